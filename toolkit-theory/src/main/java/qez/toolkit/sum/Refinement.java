package qez.toolkit.sum;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import qez.kernel.Op;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.notation.source.Span;
import qez.notation.sum.Modules;
import qez.notation.typing.Hints;
import qez.notation.typing.Specification;
import qez.rules.obligation.Declarations;
import qez.rules.obligation.Machine;
import qez.rules.obligation.Operators;
import qez.rules.obligation.Signature;
import qez.rules.obligation.Simulation;
import qez.tactics.goal.Goal;
import qez.tactics.script.Arguments;
import qez.tactics.script.Item;
import qez.tactics.script.Quote;
import qez.tactics.script.Session;

/** The claim that one module refines another, as the obligations of a simulation. */
final class Refinement {
  private static final String SAME_PARAMETERS =
      "to give two modules the same parameters, import one into the other with `as`";

  private final Specification scope;
  private final Span place;
  private final Declarations declarations;
  private final Machine spec;
  private final Machine impl;

  private Refinement(Specification scope, Span place, Operators operators, Span old, Span fresh) {
    this.scope = scope;
    this.place = place;
    this.declarations = new Declarations(operators, scope);
    this.impl = machine(fresh, scope);
    this.spec = machine(old, scope);
  }

  static Session state(Session session, Arguments arguments, Operators operators) {
    Span fresh = arguments.word("a module's name");
    arguments.expect("refines");
    boolean backward = arguments.accept("backward");
    Span old = arguments.word("a module's name");
    Refinement refinement =
        new Refinement(session.specification(), arguments.span(), operators, old, fresh);
    arguments.expect("using");
    Quote written = arguments.term();
    Term retrieve = written.expression(Goal.of(session.context(), List.of(), Terms.TRUE));
    String prefix = fresh.text() + ".refines." + last(old.text()) + (backward ? ".backward." : ".");
    List<Item> items =
        refinement.items(prefix, refinement.retrieve(retrieve, written.span()), backward);
    return Claims.announce(session, items, arguments.span()).withItems(items);
  }

  private static Machine machine(Span name, Specification scope) {
    Modules modules = Modules.of(scope);
    Map<String, Modules.Machine> all = modules == null ? Map.of() : modules.machines();
    Modules.Machine module = all.get(name.text());
    if (module == null) {
      throw Claims.refusal(
          name,
          "no Sum module called " + name.text() + " has a state machine",
          Hints.nearest(name.text(), List.copyOf(all.keySet())));
    }
    List<Machine.Part> operations = new ArrayList<>();
    for (Modules.Operation operation : module.operations()) {
      operations.add(
          new Machine.Part(last(operation.name()), Machines.global(operation.name(), scope)));
    }
    Machine machine = Machines.of(module, scope, operations);
    if (module.faulty()
        || machine.init().schema().hasFreeVariables()
        || operations.stream().anyMatch(part -> part.schema().hasFreeVariables())) {
      throw Claims.refusal(
          name, "a schema of this module's machine has an error, or is generic", null);
    }
    return machine;
  }

  /** The relation with both states, which must be all that it relates. */
  private Term retrieve(Term written, Span span) {
    List<Term> components = new ArrayList<>(Signature.of(spec.state()));
    components.addAll(Signature.of(impl.state()));
    if (!written.type().isSchema() || !components.containsAll(Signature.of(written))) {
      throw Claims.refusal(
          span,
          "this is not a schema on the states " + spec.name() + " and " + impl.name(),
          SAME_PARAMETERS);
    }
    return declarations.including(declarations.including(written, spec.state()), impl.state());
  }

  private List<Item> items(String prefix, Term retrieve, boolean backward) {
    Simulation simulation = new Simulation(spec, impl, retrieve, backward);
    List<Item> items = new ArrayList<>(List.of(item(prefix + "init", simulation.initialisation())));
    if (backward) {
      items.add(item(prefix + "finalisation", simulation.finalisation()));
    }
    for (Machine.Part old : spec.operations()) {
      Machine.Part fresh =
          impl.operations().stream()
              .filter(part -> part.name().equals(old.name()))
              .findFirst()
              .orElseThrow(
                  () ->
                      Claims.refusal(place, "the new module has no operation " + old.name(), null));
      List<Term> pair = aligned(old.name(), old.schema(), fresh.schema());
      String name = prefix + old.name();
      items.add(item(name + ".applicability", simulation.applicability(pair.get(0), pair.get(1))));
      items.add(item(name + ".correctness", simulation.correctness(pair.get(0), pair.get(1))));
    }
    return items;
  }

  private Item item(String name, Term statement) {
    return new Item(name, Item.Kind.REFINEMENT, place, scope, List.of(), statement, List.of());
  }

  /**
   * The two operations with the same parameters. The intermediate language has x and x' for x? and
   * x!. The new operation must work whatever such an x is that the old one lacks, and nobody sees
   * such an x'.
   */
  private List<Term> aligned(String operation, Term old, Term fresh) {
    List<Term> left = new ArrayList<>(impl.parameters(fresh));
    Map<String, String> renames = new HashMap<>();
    for (Term parameter : spec.parameters(old)) {
      Term match = counterpart(parameter, left);
      if (match == null || !match.type().equals(parameter.type())) {
        String fault = match == null ? " is not in both modules" : " has two types";
        throw Claims.refusal(
            place,
            "the parameter " + last(parameter.name()) + " of " + operation + fault,
            match == null ? null : SAME_PARAMETERS);
      }
      left.remove(match);
      renames.put(parameter.name(), match.name());
    }
    List<String> hidden = new ArrayList<>();
    List<Term> inputs = new ArrayList<>();
    List<Term> ranges = new ArrayList<>();
    for (Term parameter : left) {
      String name = parameter.name();
      if (name.endsWith("'") && renames.containsValue(name.substring(0, name.length() - 1))) {
        hidden.add(name);
      } else if (renames.containsValue(name + "'")) {
        inputs.add(parameter);
        declarations.in(Signature.holds(fresh), parameter).stream()
            .filter(set -> !set.hasFreeVariables())
            .forEach(set -> ranges.add(Terms.member(parameter, set)));
      } else {
        throw Claims.refusal(
            place,
            "the parameter " + last(name) + " of " + operation + " is not in both modules",
            null);
      }
    }
    List<String> names =
        old.alphabet().stream().map(name -> renames.getOrDefault(name, name)).toList();
    Term before = names.equals(old.alphabet()) ? old : Terms.named(Op.RENAME, names, old);
    if (!inputs.isEmpty()) {
      Term any = Terms.bind(Op.SCHEMA, inputs, Terms.and(ranges), Terms.TRUE, Terms.TRUE);
      before = Terms.of(Op.SCHEMA_AND, before, any);
    }
    return List.of(before, hidden.isEmpty() ? fresh : Terms.named(Op.HIDE, hidden, fresh));
  }

  private static @Nullable Term counterpart(Term parameter, List<Term> candidates) {
    String name = last(parameter.name());
    for (boolean exact : new boolean[] {true, false}) {
      for (Term candidate : candidates) {
        String other = last(candidate.name());
        if (exact ? other.equals(name) : procedural(other).equals(procedural(name))) {
          return candidate;
        }
      }
    }
    return null;
  }

  private static String procedural(String name) {
    return name.replaceAll("\\?$", "").replaceAll("!$", "'");
  }

  private static String last(String path) {
    return path.substring(path.lastIndexOf('.') + 1);
  }
}
