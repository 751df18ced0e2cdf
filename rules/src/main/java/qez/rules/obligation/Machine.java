package qez.rules.obligation;

import static qez.kernel.Terms.TRUE;
import static qez.rules.obligation.Signature.holds;
import static qez.rules.obligation.Signature.primed;
import static qez.rules.obligation.Signature.quantify;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import qez.kernel.Op;
import qez.kernel.Substitution;
import qez.kernel.Term;
import qez.kernel.Terms;

/**
 * A state schema with its initialisation and operations, and the statements about them. The
 * initialisation includes the state, primed or not; each operation includes both.
 */
public record Machine(String name, Term state, Part init, List<Part> operations) {

  /** A schema, with the name that it has in the names of obligations. */
  public record Part(String name, Term schema) {}

  public Machine {
    operations = List.copyOf(operations);
  }

  /** Whether the schema has all the components of the other, with their types. */
  public static boolean covers(Term schema, Term other) {
    return Signature.of(schema).containsAll(Signature.of(other));
  }

  private boolean hasPrimedInit() {
    return covers(init.schema, primed(state));
  }

  /** The initialisation as a schema on the primed state. */
  Term primedInit() {
    if (hasPrimedInit()) {
      return init.schema;
    }
    List<String> names = new ArrayList<>(init.schema.alphabet());
    names.replaceAll(
        component -> state.alphabet().contains(component) ? component + "'" : component);
    return parameters(init.schema).isEmpty()
        ? primed(init.schema)
        : Terms.named(Op.RENAME, names, init.schema);
  }

  /** The predicate with the state's components primed. */
  private Term after(Term predicate) {
    Map<Term, Term> primes = new HashMap<>();
    for (Term component : Signature.of(state)) {
      primes.put(component, Terms.variable(component.name() + "'", component.type()));
    }
    return new Substitution(Map.of(), primes).apply(predicate);
  }

  /** ∃ Init • true. */
  public Term initialState() {
    return quantify(Op.EXISTS, Signature.of(init.schema), holds(init.schema), TRUE, TRUE);
  }

  /** ∀ Init • I'. */
  public Term established(Term invariant) {
    Term claim = hasPrimedInit() ? after(invariant) : invariant;
    return quantify(Op.FORALL, Signature.of(init.schema), holds(init.schema), TRUE, claim);
  }

  /** ∀ Op | I • I'. */
  public Term kept(Term invariant, Term operation) {
    List<Term> variables = Signature.of(operation);
    return quantify(Op.FORALL, variables, holds(operation), invariant, after(invariant));
  }

  /** The components of an operation's precondition: the state's and the inputs. */
  public static List<Term> before(Term operation) {
    return Signature.of(Terms.of(Op.PRE, operation));
  }

  /** ∀ State; inputs | P • pre Op, where the inputs range over their declared sets. */
  public static Term enabled(
      Term state, Term operation, Term precondition, Declarations declarations) {
    List<Term> ranges =
        new ArrayList<>(state.alphabet().isEmpty() ? List.of() : List.of(holds(state)));
    List<Term> variables = Signature.of(state);
    for (Term input : Signature.without(before(operation), variables)) {
      List<Term> sets = new ArrayList<>(declarations.in(holds(operation), input));
      Term carrier = Terms.carrier(input.type());
      sets.removeIf(set -> set.hasFreeVariables() || set.equals(carrier));
      for (Term set : sets.isEmpty() ? List.of(carrier) : sets) {
        ranges.add(Terms.member(input, set));
      }
      variables.add(input);
    }
    Term calculated = holds(Terms.of(Op.PRE, operation));
    return quantify(Op.FORALL, variables, Terms.and(ranges), precondition, calculated);
  }

  /** The components of an operation that are not the state's. */
  public List<Term> parameters(Term operation) {
    return Signature.without(Signature.of(operation), Signature.union(state, primed(state)));
  }
}
