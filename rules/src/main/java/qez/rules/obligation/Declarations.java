package qez.rules.obligation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import qez.kernel.Meaning;
import qez.kernel.Op;
import qez.kernel.Substitution;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Theorem;
import qez.kernel.Theory;
import qez.notation.typing.Global;
import qez.notation.typing.Specification;
import qez.rules.logic.Structures;
import qez.rules.logic.Variables;

/** Reads off the sets in which names are declared, through schemas and abbreviations. */
public final class Declarations {
  private final Operators operators;
  private final Specification scope;

  public Declarations(Operators operators, Specification scope) {
    this.operators = operators;
    this.scope = scope;
  }

  /** Sets that hold the term if it is defined and the assumptions are true. */
  public Set<Term> setsOf(Term term, List<Term> assumptions) {
    Set<Term> sets = new LinkedHashSet<>();
    for (Term assumption : assumptions) {
      sets.addAll(in(assumption, term));
    }
    switch (term.op()) {
      case CONSTANT -> sets.addAll(ofConstant(term));
      case FIELD, SELECT -> {
        Term whole = Structures.expand(term.arg(0)).right();
        for (Term set : setsOf(term.arg(0), assumptions)) {
          sets.addAll(in(Terms.member(whole, set), term));
        }
      }
      case APPLY -> {
        for (Term set : setsOf(term.arg(0), assumptions)) {
          Term functions = resolve(set);
          if (isFunctions(functions) && !operators.is(functions, "bag _")) {
            sets.add(functions.arg(functions.arity() - 1));
          }
        }
      }
      default -> {}
    }
    return sets;
  }

  /** The set with the user's abbreviations at its top unfolded. */
  public Term resolve(Term set) {
    Term body = operators.isAbbreviation(set) ? Meaning.of(set) : null;
    return body == null ? set : resolve(body);
  }

  /** Whether the set is one of the toolkit's sets of functions. */
  public boolean isFunctions(Term set) {
    String name = operators.nameOf(set);
    return Operators.TOTAL.contains(name)
        || Operators.PARTIAL.contains(name)
        || Operators.SEQUENCES.contains(name)
        || name.equals("bag _");
  }

  private Set<Term> ofConstant(Term constant) {
    Global global = scope.lookup(constant.name());
    Set<Term> sets = new LinkedHashSet<>();
    if (global != null
        && constant.constant().equals(global.constant())
        && global.home().kind() == Theory.Kind.BOX) {
      Substitution actuals = Substitution.ofActuals(global.formals(), constant.args());
      for (Theorem fact : global.home().facts().values()) {
        sets.addAll(in(actuals.apply(fact.conclusion()), constant));
      }
    }
    return sets;
  }

  /** The schema if its declarations include the other one, and otherwise their conjunction. */
  public Term including(Term schema, Term other) {
    Term wanted = Signature.holds(other);
    Term plain = other.op() == Op.DECORATE ? unfold(wanted.arg(0), other) : wanted;
    boolean included = in(Signature.holds(schema), plain.arg(0)).contains(plain.arg(1));
    return included ? schema : Terms.of(Op.SCHEMA_AND, schema, other);
  }

  /** The sets in which the predicate declares the term; a schema's predicate part is not read. */
  public Set<Term> in(Term predicate, Term term) {
    return in(predicate, term, new HashMap<>());
  }

  private Set<Term> in(Term predicate, Term term, Map<Term, Set<Term>> seen) {
    Set<Term> sets = seen.get(predicate);
    if (sets != null) {
      return sets;
    }
    sets = new LinkedHashSet<>();
    switch (predicate.op()) {
      case AND -> {
        sets.addAll(in(predicate.arg(0), term, seen));
        sets.addAll(in(predicate.arg(1), term, seen));
      }
      case OR -> {
        sets.addAll(in(predicate.arg(0), term, seen));
        sets.retainAll(in(predicate.arg(1), term, seen));
      }
      case EXISTS -> {
        List<Term> hidden = Variables.of(predicate, List.of(term));
        sets.addAll(in(Terms.instance(predicate, hidden), term, seen));
        sets.removeIf(set -> Variables.anyFreeIn(hidden, set));
      }
      case MEMBER -> {
        Term element = predicate.arg(0);
        if (element.equals(term)) {
          sets.add(predicate.arg(1));
        }
        List<Term> sought = term.op() == Op.BINDING ? term.args() : List.of(term);
        if (Structures.isDisplay(element) && element.args().containsAll(sought)) {
          sets.addAll(in(unfold(element, resolve(predicate.arg(1))), term, seen));
        }
      }
      default -> {}
    }
    seen.put(predicate, sets);
    return sets;
  }

  private static Term unfold(Term display, Term set) {
    if (set.op() == Op.SCHEMA) {
      List<Term> values = new ArrayList<>();
      for (String name : set.head().names()) {
        values.add(display.arg(display.type().position(name)));
      }
      return set.open(values).get(0);
    }
    Term meaning = Meaning.of(Terms.member(display, set));
    return meaning == null ? Terms.TRUE : meaning;
  }
}
