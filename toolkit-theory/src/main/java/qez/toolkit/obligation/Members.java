package qez.toolkit.obligation;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import qez.kernel.Op;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.rules.logic.Existential;

/** What a problem's goals say must be in an unknown set. */
final class Members {
  /** For all the clause's variables and under its guards, its body is a member. */
  private final List<Clause> required = new ArrayList<>();

  private final Deduction deduction;
  private final Term set;
  private boolean hasEquivalence;
  private boolean isRecursive;

  Members(Deduction deduction, Problem problem, Term set) {
    this.deduction = deduction;
    this.set = set;
    if (set.type().isSet()) {
      problem.about(set, deduction).forEach(this::read);
    }
  }

  private void read(Clause clause) {
    Term body = clause.body();
    if (body.op() == Op.IFF) {
      int side = element(body.arg(0)) != null ? 0 : 1;
      Term element = element(body.arg(side));
      if (element != null) {
        hasEquivalence = true;
        List<Term> guards = Lists.concat(clause.guards(), List.of(body.arg(1 - side)));
        isRecursive |= !add(new Clause(clause.variables(), guards, element));
      }
      return;
    }
    Term element = element(body);
    if (element != null) {
      add(clause.with(element));
    } else if (deduction.operators().relates(body, "_ ⊆ _") && body.arg(0).arg(1).equals(set)) {
      Term x = deduction.fresh("x", set.type().element());
      List<Term> inSubset = List.of(Terms.member(x, body.arg(0).arg(0)));
      add(
          new Clause(
              Lists.concat(clause.variables(), List.of(x)),
              Lists.concat(clause.guards(), inSubset),
              x));
    }
  }

  private @Nullable Term element(Term predicate) {
    return predicate.op() == Op.MEMBER && predicate.arg(1).equals(set) ? predicate.arg(0) : null;
  }

  private boolean add(Clause member) {
    return !member.body().mentions(set)
        && member.guards().stream().noneMatch(guard -> guard.mentions(set))
        && required.add(member);
  }

  /** Whether equivalences say what the members are, without recursion. */
  boolean areFixed() {
    return hasEquivalence && !isRecursive;
  }

  /** Whether an equivalence says what the members are in terms of other members. */
  boolean areRecursive() {
    return isRecursive;
  }

  /** The set of just those members. */
  Term least() {
    if (required.stream().allMatch(Clause::isPlain)) {
      return Terms.display(set.type().element(), required.stream().map(Clause::body).toList());
    }
    Term x = deduction.fresh("x", set.type().element());
    List<Term> ways = new ArrayList<>();
    for (Clause member : required) {
      List<Term> conditions = Lists.concat(member.guards(), List.of(Terms.equal(x, member.body())));
      ways.add(Existential.bind(member.variables(), Terms.and(conditions)));
    }
    return Abstractions.set(List.of(x), Terms.or(ways));
  }
}
