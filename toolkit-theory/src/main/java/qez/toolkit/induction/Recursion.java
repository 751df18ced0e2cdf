package qez.toolkit.induction;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import qez.kernel.Constant;
import qez.kernel.Op;
import qez.kernel.Term;
import qez.kernel.Theorem;
import qez.kernel.Theory;

/**
 * The functions that a specification's boxes define in terms of themselves, and the arguments on
 * which they recur. It only guides the search, so it need not be exact.
 */
final class Recursion {
  /** An argument, counted through tuples and curried applications. */
  private record Position(Constant function, int index) {}

  private final Set<Position> positions = new HashSet<>();

  Recursion(Theory last) {
    for (Theory theory = last; theory != null; theory = theory.parent()) {
      if (theory.kind() == Theory.Kind.BOX) {
        for (Theorem fact : theory.facts().values()) {
          read(fact.conclusion(), theory.constants());
        }
      }
    }
  }

  boolean isEmpty() {
    return positions.isEmpty();
  }

  /**
   * Notes where an equation that calls the box's functions twice gives one more than a variable.
   */
  private void read(Term term, List<Constant> declared) {
    if (term.op() != Op.EQUAL) {
      term.args().forEach(arg -> read(arg, declared));
      return;
    }
    List<Term> calls =
        applications(term).stream()
            .filter(call -> function(call).op() == Op.CONSTANT)
            .filter(call -> declared.contains(function(call).constant()))
            .toList();
    for (Term call : calls.size() > 1 ? calls : List.<Term>of()) {
      List<Term> arguments = arguments(call);
      for (int i = 0; i < arguments.size(); i++) {
        if (arguments.get(i).op() != Op.BOUND && !arguments.get(i).isClosed()) {
          positions.add(new Position(function(call).constant(), i));
        }
      }
    }
  }

  /** How often the variable is an argument on which a function recurs. */
  int count(Term variable, Term term) {
    int count = 0;
    for (Term call : applications(term)) {
      List<Term> arguments = arguments(call);
      for (int i = 0; function(call).op() == Op.CONSTANT && i < arguments.size(); i++) {
        Position position = new Position(function(call).constant(), i);
        count += arguments.get(i).equals(variable) && positions.contains(position) ? 1 : 0;
      }
    }
    return count;
  }

  /** The applications in a term, inner ones first; of a curried one, only the whole. */
  static List<Term> applications(Term term) {
    List<Term> found = new ArrayList<>();
    for (Term part : term.op() == Op.APPLY ? arguments(term) : term.args()) {
      found.addAll(applications(part));
    }
    if (term.op() == Op.APPLY) {
      found.add(term);
    }
    return found;
  }

  private static Term function(Term call) {
    return call.op() == Op.APPLY ? function(call.arg(0)) : call;
  }

  static List<Term> arguments(Term call) {
    if (call.op() != Op.APPLY) {
      return List.of();
    }
    List<Term> all = new ArrayList<>(arguments(call.arg(0)));
    all.addAll(call.arg(1).op() == Op.TUPLE ? call.arg(1).args() : List.of(call.arg(1)));
    return all;
  }
}
