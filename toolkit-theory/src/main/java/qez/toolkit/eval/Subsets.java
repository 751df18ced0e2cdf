package qez.toolkit.eval;

import static java.util.Objects.requireNonNull;
import static qez.kernel.Rules.assume;
import static qez.kernel.Terms.member;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import qez.kernel.Rules;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Theorem;
import qez.rules.logic.Deferred;
import qez.rules.logic.Logic;
import qez.tactics.arith.Arithmetic;

/** The cases for an unknown set: the subsets of a display that the facts confine it to. */
final class Subsets {
  private static final int LARGEST = 12;

  private final Evaluator evaluator;
  private final Term unknown;
  private final Solutions.Cover cover;

  private Subsets(Evaluator evaluator, Term unknown, Solutions.Cover cover) {
    this.evaluator = evaluator;
    this.unknown = unknown;
    this.cover = cover;
  }

  static @Nullable Subsets of(Evaluator evaluator, Branch branch, Term unknown) {
    List<Deferred> facts = branch.facts();
    facts.removeIf(
        fact -> !fact.statement().mentions(unknown) && !Arithmetic.isAtom(fact.statement()));
    Term z = evaluator.fresh("z", unknown.type().element());
    Solutions.Cover cover = evaluator.solutions.cover(member(z, unknown), facts, false);
    return cover == null || cover.display().arity() > LARGEST
        ? null
        : new Subsets(evaluator, unknown, cover);
  }

  @Nullable Supplier<Theorem> enumerate(Search search, Branch branch) {
    int count = 1 << cover.display().arity();
    Map<Term, Supplier<Theorem>> proofs =
        search.cases(branch, () -> IntStream.range(0, count).mapToObj(this::isSubset).iterator());
    return proofs == null ? null : () -> decide(0, 0, cover.inside().get(), proofs);
  }

  /** The equation for the subset whose members' positions are the bits of a number. */
  private Term isSubset(int bits) {
    List<Term> members = new ArrayList<>();
    for (int i = 0; i < cover.display().arity(); i++) {
      if ((bits >> i & 1) != 0) {
        members.add(cover.display().arg(i));
      }
    }
    return Terms.equal(unknown, Terms.display(unknown.type().element(), members));
  }

  /** Proves false, by cases on whether each candidate from this position on is a member. */
  private Theorem decide(
      int position, int bits, Theorem inside, Map<Term, Supplier<Theorem>> proofs) {
    if (position < cover.display().arity()) {
      return Logic.byCases(
          member(cover.display().arg(position), unknown),
          decide(position + 1, bits | 1 << position, inside, proofs),
          decide(position + 1, bits, inside, proofs));
    }
    Term equation = isSubset(bits);
    Term subset = equation.arg(1);
    Term z = inside.conclusion().arg(0);
    Theorem within = Displays.cases(inside, member(z, subset), same -> place(same, subset));
    Theorem equal = Displays.extensional(unknown, within, v -> assume(member(v, unknown)));
    return Rules.cut(equal, requireNonNull(proofs.get(equation)).get());
  }

  /** That a member z of the unknown set is in the subset, from z = v for a candidate v. */
  private Theorem place(Theorem same, Term subset) {
    Term z = same.conclusion().arg(0);
    Term value = same.conclusion().arg(1);
    if (subset.args().contains(value)) {
      return evaluator.displays.include(same, subset);
    }
    Theorem in = Steps.moveMember(same, assume(member(z, unknown)));
    return Rules.falseE(Rules.absurd(in, assume(Terms.not(in.conclusion()))), member(z, subset));
  }
}
