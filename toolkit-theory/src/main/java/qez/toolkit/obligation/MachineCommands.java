package qez.toolkit.obligation;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.notation.source.Diagnostic;
import qez.notation.source.DiagnosticException;
import qez.notation.source.Span;
import qez.rules.obligation.Declarations;
import qez.rules.obligation.Machine;
import qez.rules.obligation.Machine.Part;
import qez.rules.obligation.Operators;
import qez.rules.obligation.Signature;
import qez.rules.obligation.Simulation;
import qez.tactics.goal.Goal;
import qez.tactics.script.Arguments;
import qez.tactics.script.CommandForm;
import qez.tactics.script.Item;
import qez.tactics.script.Item.Kind;
import qez.tactics.script.Quote;
import qez.tactics.script.Session;

/** One use of a command that names a state machine or states obligations about one. */
final class MachineCommands {
  /** The machines that a session has named, the latest first. */
  private record Named(List<Machine> machines) {}

  private final Session session;
  private final Arguments arguments;
  private final Declarations declarations;
  private final Schemas schemas;
  private final List<Machine> machines;
  private final List<Item> stated = new ArrayList<>();

  private MachineCommands(Session session, Arguments arguments, Operators operators) {
    this.session = session;
    this.arguments = arguments;
    this.declarations = new Declarations(operators, session.specification());
    this.schemas = new Schemas(session.specification(), declarations);
    Named named = session.get(Named.class);
    this.machines = named == null ? List.of() : named.machines;
    if (session.proof() != null) {
      throw refusal(arguments.span(), "a proof is still under way", "end it with `qed` or `abort`");
    }
  }

  static List<CommandForm> forms(Operators operators) {
    return List.of(
        CommandForm.of(
            "machine [STATE [init SCHEMA] [operations SCHEMA, ...]]",
            "Names a state machine, and states that it has an initial state. What is left out is"
                + " taken from the Δ and Ξ conventions. Alone, it only proposes machines.",
            "machine Book init InitBook operations Add, Find",
            (session, arguments) -> new MachineCommands(session, arguments, operators).machine()),
        CommandForm.of(
            "invariant NAME [of STATE]: PREDICATE",
            "States that the initialisation establishes a predicate on the state, and that each"
                + " operation keeps it. The machine is the latest unless it is named.",
            "invariant small: # known ≤ 100",
            (session, arguments) -> new MachineCommands(session, arguments, operators).invariant()),
        CommandForm.of(
            "precondition OPERATION: PREDICATE",
            "States that the operation can happen whenever the state and inputs satisfy the"
                + " predicate.",
            "precondition Add: name? ∉ known",
            (session, arguments) ->
                new MachineCommands(session, arguments, operators).precondition()),
        CommandForm.of(
            "total OPERATION, ...",
            "States that each operation can happen in every state, for all inputs.",
            "total RAdd, RFind",
            (session, arguments) -> new MachineCommands(session, arguments, operators).total()),
        CommandForm.of(
            "refine [backward] STATE to STATE using RETRIEVE [operations OLD to NEW, ...]",
            "States that the second machine refines the first, by forward or backward simulation."
                + " Operations that are not paired here correspond in their order.",
            "refine Book to Arrays using Abs",
            (session, arguments) -> new MachineCommands(session, arguments, operators).refine()));
  }

  private Session machine() {
    if (arguments.atEnd()) {
      List<String> proposals = schemas.proposals();
      return session.say(
          proposals.isEmpty()
              ? "no schema includes a Δ or a Ξ, so there is no machine to propose"
              : String.join("\n", proposals));
    }
    Quote written = arguments.term("init", "operations");
    Part state = schemas.state(written);
    Part init =
        arguments.accept("init")
            ? schemas.initialisation(arguments.term("operations"), state)
            : schemas.proposedInitialisation(state, written.span());
    List<Part> operations = new ArrayList<>();
    if (arguments.accept("operations")) {
      for (Quote operation : arguments.terms()) {
        Part part = schemas.operation(operation, state);
        if (operations.contains(part)) {
          throw new DiagnosticException(operation.span(), part.name() + " is named twice");
        }
        operations.add(part);
      }
    } else {
      operations.addAll(schemas.proposedOperations(state));
    }
    Machine machine = new Machine(state.name(), state.schema(), init, operations);
    state(state.name() + ".init", Kind.INIT, machine.initialState());
    return done().with(Named.class, new Named(Lists.concat(List.of(machine), machines)));
  }

  private Session invariant() {
    String name = arguments.name();
    Machine machine = arguments.accept("of") ? named(arguments.term(":")) : latest();
    arguments.expect(":");
    Term invariant = predicate(machine.state(), Signature.of(machine.state()));
    Part init = machine.init();
    state(init.name() + ".establishes." + name, Kind.INVARIANT, machine.established(invariant));
    for (Part operation : machine.operations()) {
      Term kept = machine.kept(invariant, operation.schema());
      state(operation.name() + ".keeps." + name, Kind.INVARIANT, kept);
    }
    return done();
  }

  private Session precondition() {
    Quote written = arguments.term(":");
    Part state = stateOf(written);
    Part operation = operationOn(state, written);
    arguments.expect(":");
    Term condition = predicate(state.schema(), Machine.before(operation.schema()));
    Term enabled = Machine.enabled(state.schema(), operation.schema(), condition, declarations);
    state(operation.name() + ".precondition", Kind.PRECONDITION, enabled);
    return done();
  }

  private Session total() {
    for (Quote written : arguments.terms()) {
      Part state = stateOf(written);
      Part operation = operationOn(state, written);
      Term enabled = Machine.enabled(state.schema(), operation.schema(), Terms.TRUE, declarations);
      state(operation.name() + ".total", Kind.PRECONDITION, enabled);
    }
    return done();
  }

  private Session refine() {
    boolean backward = !arguments.accept("forward") && arguments.accept("backward");
    Machine spec = named(arguments.term("to"));
    arguments.expect("to");
    Machine impl = named(arguments.term());
    arguments.expect("using");
    Part retrieve = schemas.retrieve(arguments.term("operations"), spec, impl);
    Simulation simulation = new Simulation(spec, impl, retrieve.schema(), backward);
    String prefix = retrieve.name() + (backward ? ".backward." : ".");
    state(prefix + "initialisation", Kind.REFINEMENT, simulation.initialisation());
    if (backward) {
      state(prefix + "finalisation", Kind.REFINEMENT, simulation.finalisation());
    }
    for (List<Part> pair : pairs(spec, impl)) {
      Term before = pair.get(0).schema();
      Term after = pair.get(1).schema();
      if (!spec.parameters(before).equals(impl.parameters(after))) {
        String names = pair.get(0).name() + " and " + pair.get(1).name();
        throw refusal(
            arguments.span(),
            names + " differ in their inputs or outputs",
            "operations that correspond have the same; `operations A to B, ...` pairs them");
      }
      String name = prefix + pair.get(1).name();
      state(name + ".applicability", Kind.REFINEMENT, simulation.applicability(before, after));
      state(name + ".correctness", Kind.REFINEMENT, simulation.correctness(before, after));
    }
    return done();
  }

  /** Each abstract operation with its concrete one: as written, and the rest in their order. */
  private List<List<Part>> pairs(Machine spec, Machine impl) {
    List<List<Part>> pairs = new ArrayList<>();
    List<Part> abstracts = new ArrayList<>(spec.operations());
    List<Part> concretes = new ArrayList<>(impl.operations());
    for (boolean more = arguments.accept("operations"); more; more = arguments.accept(",")) {
      Part before = operation(spec, arguments.term("to"));
      arguments.expect("to");
      Part after = operation(impl, arguments.term(","));
      abstracts.remove(before);
      concretes.remove(after);
      pairs.add(List.of(before, after));
    }
    if (abstracts.size() != concretes.size()) {
      throw refusal(
          arguments.span(),
          "the operations do not pair off",
          "left of %s: %s; left of %s: %s"
              .formatted(
                  spec.name(), Schemas.names(abstracts), impl.name(), Schemas.names(concretes)));
    }
    for (int i = 0; i < abstracts.size(); i++) {
      pairs.add(List.of(abstracts.get(i), concretes.get(i)));
    }
    return pairs;
  }

  private Machine latest() {
    if (machines.isEmpty()) {
      throw refusal(arguments.span(), "no machine has been named", "`machine` proposes some");
    }
    return machines.get(0);
  }

  private Machine named(Quote state) {
    String name = schemas.name(state);
    for (Machine machine : machines) {
      if (machine.name().equals(name)) {
        return machine;
      }
    }
    throw refusal(
        state.span(), "no machine has the state " + name, "`machine " + name + "` names one");
  }

  /** The state of the latest machine that lists the operation, or else the one that it changes. */
  private Part stateOf(Quote operation) {
    String name = schemas.name(operation);
    List<Part> states = new ArrayList<>();
    for (Machine machine : machines) {
      Part state = new Part(machine.name(), machine.state());
      if (machine.operations().stream().anyMatch(part -> part.name().equals(name))) {
        return state;
      }
      states.add(state);
    }
    return schemas.changedBy(operation, states);
  }

  /** The operation as a machine on this state lists it, with its actuals, or else as written. */
  private Part operationOn(Part state, Quote written) {
    String name = schemas.name(written);
    return machines.stream()
        .filter(machine -> machine.state().equals(state.schema()))
        .flatMap(machine -> machine.operations().stream())
        .filter(part -> part.name().equals(name))
        .findFirst()
        .orElseGet(() -> schemas.operation(written, state));
  }

  private Part operation(Machine machine, Quote written) {
    String name = schemas.name(written);
    for (Part operation : machine.operations()) {
      if (operation.name().equals(name)) {
        return operation;
      }
    }
    throw refusal(
        written.span(),
        name + " is not an operation of " + machine.name(),
        "its operations are: " + Schemas.names(machine.operations()));
  }

  private Term predicate(Term state, List<Term> components) {
    List<Term> formals = List.copyOf(state.freeVariables());
    Goal scope = Goal.of(session.context(), formals, Terms.TRUE).declare(components);
    return new Quote(arguments.rest()).predicate(scope);
  }

  private void state(String name, Kind kind, Term statement) {
    if (namesOf(session.items()).contains(name) || namesOf(stated).contains(name)) {
      throw refusal(
          arguments.span(), name + " is already stated", "`prove " + name + "` starts its proof");
    }
    List<Term> formals = List.copyOf(statement.freeVariables());
    Span place = arguments.span();
    stated.add(new Item(name, kind, place, session.specification(), formals, statement, List.of()));
  }

  private static Set<String> namesOf(Collection<Item> items) {
    return new HashSet<>(items.stream().map(Item::name).toList());
  }

  private Session done() {
    return session
        .withItems(stated)
        .say("to prove: " + String.join(", ", stated.stream().map(Item::name).toList()));
  }

  static DiagnosticException refusal(Span place, String message, String hint) {
    return new DiagnosticException(Diagnostic.error(place, message).withHint(hint));
  }
}
