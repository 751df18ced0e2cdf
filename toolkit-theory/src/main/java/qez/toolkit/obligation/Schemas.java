package qez.toolkit.obligation;

import static qez.rules.obligation.Machine.covers;
import static qez.rules.obligation.Signature.primed;
import static qez.toolkit.obligation.MachineCommands.refusal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import qez.kernel.Constant;
import qez.kernel.Op;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Type;
import qez.notation.parse.Reader;
import qez.notation.source.DiagnosticException;
import qez.notation.source.Span;
import qez.notation.typing.Checked;
import qez.notation.typing.Global;
import qez.notation.typing.Specification;
import qez.rules.obligation.Declarations;
import qez.rules.obligation.Machine;
import qez.rules.obligation.Machine.Part;
import qez.rules.obligation.Signature;
import qez.tactics.script.Quote;

/**
 * Finds the schemas that play the parts of a state machine, as a command names them or by the Δ and
 * Ξ conventions. A generic schema that is named without actuals takes those of the state.
 */
final class Schemas {
  private final Specification specification;
  private final Declarations declarations;
  private final List<Constant> defined = new ArrayList<>();

  Schemas(Specification specification, Declarations declarations) {
    this.specification = specification;
    this.declarations = declarations;
    for (Checked paragraph : specification.paragraphs()) {
      if (paragraph instanceof Checked.Abbreviation schema && isSchema(schema.constant().type())) {
        defined.add(schema.constant());
      }
    }
  }

  private static boolean isSchema(Type type) {
    return type.isSet() && type.element().kind() == Type.Kind.SCHEMA;
  }

  static String names(List<Part> parts) {
    return parts.isEmpty() ? "none" : String.join(", ", parts.stream().map(Part::name).toList());
  }

  /** The name of the schema, without its actuals. */
  String name(Quote written) {
    return read(written, List.of()).name();
  }

  Part state(Quote written) {
    Part state = read(written, List.of());
    if (!isState(state.schema())) {
      throw refusal(
          written.span(),
          state.name() + " is not a state",
          "a state has components, and none of them is primed or an output");
    }
    return state;
  }

  private static boolean isState(Term schema) {
    return !schema.alphabet().isEmpty()
        && schema.alphabet().stream().noneMatch(name -> name.endsWith("'") || name.endsWith("!"));
  }

  Part initialisation(Quote written, Part state) {
    Part init = read(written, state.schema().args());
    Term after = primed(state.schema());
    if (covers(init.schema(), after) && covers(init.schema(), state.schema())) {
      throw refusal(
          written.span(),
          init.name() + " has the state both before and after",
          "an initialisation has the components of " + state.name() + " once, primed or not");
    }
    boolean isPrimed = after.alphabet().stream().anyMatch(init.schema().alphabet()::contains);
    return including(init, written.span(), isPrimed ? after : state.schema());
  }

  Part operation(Quote written, Part state) {
    Part operation = read(written, state.schema().args());
    return including(operation, written.span(), state.schema(), primed(state.schema()));
  }

  Part retrieve(Quote written, Machine spec, Machine impl) {
    Part retrieve = read(written, spec.state().args());
    Part both = including(retrieve, written.span(), spec.state(), impl.state());
    List<String> others = new ArrayList<>(both.schema().alphabet());
    others.removeAll(spec.state().alphabet());
    others.removeAll(impl.state().alphabet());
    if (!others.isEmpty()) {
      throw refusal(
          written.span(),
          retrieve.name() + " has components of neither state: " + String.join(", ", others),
          "hide them, or make them part of a state");
    }
    return both;
  }

  /** The part, held to the properties of states whose components it must have. */
  private Part including(Part part, Span place, Term... states) {
    Term schema = part.schema();
    for (Term state : states) {
      List<Term> missing = new ArrayList<>(Signature.of(state));
      missing.removeAll(Signature.of(schema));
      if (!missing.isEmpty()) {
        Term component = missing.get(0);
        String type = specification.printer().print(component.type());
        throw refusal(
            place,
            part.name() + " lacks the component " + component.name() + " : " + type,
            "it needs all those of " + specification.printer().print(state));
      }
      schema = declarations.including(schema, state);
    }
    return new Part(part.name(), schema);
  }

  private Part read(Quote written, List<Term> actuals) {
    Global global = specification.lookup(written.span().text().replace("\\_", "_"));
    Constant constant = global == null ? null : global.constant();
    Term schema =
        constant != null
            ? at(constant, actuals)
            : specification
                .elaborator()
                .withLocals(actuals.stream().flatMap(set -> set.freeVariables().stream()).toList())
                .expression(Reader.phrase(written.span(), specification.vocabulary()));
    if (!isSchema(schema.type()) || schema.op() != Op.CONSTANT) {
      throw new DiagnosticException(written.span(), "the name of a schema is needed here");
    }
    return new Part(schema.name(), schema);
  }

  private static Term at(Constant schema, List<Term> actuals) {
    List<Term> formals = schema.formals();
    return Terms.constant(schema, formals.size() == actuals.size() ? actuals : formals);
  }

  /** The states that have a Δ or a Ξ, at these actuals if they take as many. */
  private List<Part> framedStates(List<Term> actuals) {
    List<Part> states = new ArrayList<>();
    for (Constant constant : defined) {
      String name = constant.name();
      Term schema = at(constant, actuals);
      if (isState(schema)
          && defined.stream()
              .anyMatch(one -> isFrame(one) && one.name().substring(1).equals(name))) {
        states.add(new Part(name, schema));
      }
    }
    return states;
  }

  /** The one state, of those named or else of those with a Δ or a Ξ, that an operation is on. */
  Part changedBy(Quote written, List<Part> named) {
    Part operation = read(written, List.of());
    List<Part> states = new ArrayList<>(named);
    for (Part state : framedStates(operation.schema().args())) {
      if (named.stream().noneMatch(one -> one.name().equals(state.name()))) {
        states.add(state);
      }
    }
    states.removeIf(
        state -> {
          Term before = state.schema();
          return !isOn(read(written, before.args()).schema(), before, primed(before));
        });
    if (states.size() != 1) {
      String problem =
          states.isEmpty()
              ? " is not an operation on a known state"
              : " fits several states: " + names(states);
      throw refusal(
          written.span(),
          operation.name() + problem,
          "`machine STATE operations " + operation.name() + "` says which state it is on");
    }
    return states.get(0);
  }

  /** A {@code machine} command for each state that has a Δ or a Ξ and some operation. */
  List<String> proposals() {
    List<String> proposals = new ArrayList<>();
    for (Part state : framedStates(List.of())) {
      String name = state.name();
      List<Part> operations = proposedOperations(state);
      if (!operations.isEmpty()) {
        Part init = likelyInitialisation(state);
        String start = init == null ? "?" : init.name();
        proposals.add("machine " + name + " init " + start + " operations " + names(operations));
      }
    }
    return proposals;
  }

  private static boolean isFrame(Constant schema) {
    return schema.name().startsWith("Δ") || schema.name().startsWith("Ξ");
  }

  Part proposedInitialisation(Part state, Span place) {
    Part init = likelyInitialisation(state);
    if (init == null) {
      throw refusal(
          place,
          "no one schema looks like the initialisation of " + state.name(),
          "name it: machine " + state.name() + " init ...");
    }
    return init;
  }

  /** The first schema on just one copy of the state that is called Init…, or the one on S'. */
  private @Nullable Part likelyInitialisation(Part state) {
    List<Part> after = new ArrayList<>();
    for (Constant constant : defined) {
      Term schema = at(constant, state.schema().args());
      for (Term copy : List.of(primed(state.schema()), state.schema())) {
        if (!schema.equals(state.schema()) && isOn(schema, copy)) {
          Part part = new Part(constant.name(), declarations.including(schema, copy));
          if (constant.name().toLowerCase(Locale.ROOT).contains("init")) {
            return part;
          }
          if (!copy.equals(state.schema())) {
            after.add(part);
          }
        }
      }
    }
    return after.size() == 1 ? after.get(0) : null;
  }

  /** The schemas on the state before and after, with nothing else but inputs and outputs. */
  List<Part> proposedOperations(Part state) {
    List<Part> operations = new ArrayList<>();
    Term after = primed(state.schema());
    for (Constant constant : defined) {
      Term schema = at(constant, state.schema().args());
      if (!isFrame(constant) && isOn(schema, state.schema(), after)) {
        Term whole = declarations.including(declarations.including(schema, state.schema()), after);
        operations.add(new Part(constant.name(), whole));
      }
    }
    return operations;
  }

  private static boolean isOn(Term schema, Term... states) {
    List<String> others = new ArrayList<>(schema.alphabet());
    for (Term state : states) {
      if (!covers(schema, state)) {
        return false;
      }
      others.removeAll(state.alphabet());
    }
    return others.stream().allMatch(name -> name.endsWith("?") || name.endsWith("!"));
  }
}
