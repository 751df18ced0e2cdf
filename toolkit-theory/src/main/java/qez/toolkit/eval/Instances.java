package qez.toolkit.eval;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import qez.kernel.Integers;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Type;
import qez.rules.logic.Deferred;
import qez.rules.logic.Equation;
import qez.rules.logic.Structures;
import qez.toolkit.eval.Search.Aim;

/** Chooses the terms at which a search uses a ∀, or a denied ∃, that speaks of its unknowns. */
final class Instances {
  private static final int MOST = 64;

  private final Evaluator evaluator;
  private final Term quantifier;
  private final Set<List<Term>> found = new LinkedHashSet<>();

  private Instances(Evaluator evaluator, Term quantifier) {
    this.evaluator = evaluator;
    this.quantifier = quantifier;
  }

  static Set<List<Term>> of(Search search, Branch branch, Term quantifier) {
    Instances instances = new Instances(search.evaluator, quantifier);
    if (search.aim == Aim.SUPERSET) {
      instances.addParts(branch.solution.get(0).right());
    } else {
      instances.addExceptions();
      if (instances.found.isEmpty() || instances.found.size() >= MOST) {
        instances.addSamples(branch);
      }
    }
    return instances.found;
  }

  /** The term and its parts, where they have the type of the quantifier's one variable. */
  private void addParts(Term term) {
    if (quantifier.head().types().equals(List.of(term.type()))) {
      found.add(List.of(term));
    } else if (Structures.isDisplay(term)) {
      term.args().forEach(this::addParts);
    }
  }

  /** The values at which the fact may be false. */
  private void addExceptions() {
    List<Term> variables = evaluator.fresh(quantifier);
    Search.Leaf leaf =
        (inner, solution) -> {
          found.add(solution.stream().map(Equation::right).toList());
          if (found.size() >= MOST) {
            inner.stop();
          }
          return null;
        };
    new Search(evaluator, Aim.INSTANCES, leaf)
        .run(variables, List.of(Deferred.assume(Steps.witnessed(quantifier, variables))));
  }

  /**
   * For a range that is too large: any one member, and the numbers next to each unknown. These are
   * what a least or a greatest member is compared with.
   */
  private void addSamples(Branch branch) {
    List<Term> variables = evaluator.fresh(quantifier);
    List<Term> parts = quantifier.open(variables);
    Term range = Terms.and(parts.get(0), parts.get(1));
    if (variables.containsAll(range.freeVariables())
        && evaluator.solutions.solve(variables, range) instanceof Solutions.Witness witness) {
      found.add(witness.values());
    }
    if (quantifier.head().types().equals(List.of(Type.INTEGER))) {
      for (Term unknown : branch.unknowns) {
        if (unknown.type().equals(Type.INTEGER) && quantifier.mentions(unknown)) {
          found.add(List.of(Integers.plus(unknown, Terms.number(1))));
          found.add(List.of(Integers.plus(unknown, Terms.number(-1))));
        }
      }
    }
  }
}
