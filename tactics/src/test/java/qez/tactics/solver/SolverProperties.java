package qez.tactics.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import qez.kernel.Integers;
import qez.kernel.Op;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Theorem;
import qez.kernel.Type;
import qez.rules.logic.Deferred;
import qez.rules.logic.Logic;
import qez.tactics.limit.Budget;

/** The solver against a look at every assignment, on random predicates without quantifiers. */
class SolverProperties {
  private static final int COUNT = 4;
  private static final Type THING = Type.variable("X");
  private static final Term SET = Terms.variable("S", Type.power(THING));

  @Property(seed = "11", tries = 400)
  void decidesEqualityAndMembership(@ForAll long seed) {
    Random random = new Random(seed);
    List<Term> facts = new ArrayList<>();
    for (int i = 0; i < 7; i++) {
      facts.add(predicate(random, 2, THING));
    }
    check(facts);
  }

  @Property(seed = "12", tries = 400)
  void decidesBoundedIntegers(@ForAll long seed) {
    Random random = new Random(seed);
    List<Term> facts = new ArrayList<>();
    for (int i = 0; i < COUNT; i++) {
      facts.add(Integers.atMost(Integers.ZERO, variable(i, Type.INTEGER)));
      facts.add(Integers.atMost(variable(i, Type.INTEGER), Terms.number(COUNT - 1)));
      facts.add(predicate(random, 2, Type.INTEGER));
    }
    check(facts);
  }

  /** Facts come one at a time, with a search after each, as they do in a proof. */
  private static void check(List<Term> facts) {
    Solver solver = new Solver(Budget.unlimited());
    for (int size = 1; size <= facts.size(); size++) {
      List<Term> given = facts.subList(0, size);
      solver.add(Deferred.assume(facts.get(size - 1)), List.of(), 0);
      if (!solver.solve()) {
        Theorem proof = solver.proof();
        assertThat(proof.conclusion()).isEqualTo(Terms.FALSE);
        assertThat(given).containsAll(proof.hypotheses());
        assertThat(isSatisfiable(given)).isFalse();
        return;
      }
    }
    assertThat(isSatisfiable(facts)).isTrue();
  }

  private static Term variable(int index, Type type) {
    return Terms.variable("x", index, type);
  }

  private static Term predicate(Random random, int depth, Type type) {
    Term p;
    if (depth == 0 || random.nextInt(4) == 0) {
      p = atom(random, type);
    } else {
      Op op = random.nextInt(3) == 0 ? Op.IFF : Op.AND;
      p = Terms.of(op, predicate(random, depth - 1, type), predicate(random, depth - 1, type));
    }
    return random.nextInt(3) == 0 ? p : Logic.opposite(p);
  }

  private static Term atom(Random random, Type type) {
    List<Term> x = random.ints(4, 0, COUNT).mapToObj(i -> variable(i, type)).toList();
    if (type.equals(Type.INTEGER)) {
      Term twice = Integers.times(Terms.number(2), x.get(2));
      return Integers.atMost(
          Integers.plus(x.get(0), x.get(1)), Integers.plus(twice, Terms.number(random.nextInt(2))));
    }
    return random.nextBoolean() ? Terms.equal(x.get(0), x.get(1)) : Terms.member(x.get(0), SET);
  }

  /** An assignment has two bits for each variable, and then one for each member of the set. */
  private static boolean isSatisfiable(List<Term> facts) {
    for (int bits = 0; bits < 1 << (3 * COUNT); bits++) {
      int assignment = bits;
      if (facts.stream().allMatch(fact -> holds(fact, assignment))) {
        return true;
      }
    }
    return false;
  }

  private static boolean holds(Term p, int bits) {
    return switch (p.op()) {
      case NOT -> !holds(p.arg(0), bits);
      case AND -> holds(p.arg(0), bits) && holds(p.arg(1), bits);
      case IFF -> holds(p.arg(0), bits) == holds(p.arg(1), bits);
      case EQUAL -> value(p.arg(0), bits) == value(p.arg(1), bits);
      default ->
          p.arg(1).equals(SET)
              ? (bits >> (2 * COUNT + value(p.arg(0), bits)) & 1) == 1
              : value(p.arg(0).arg(0), bits) <= value(p.arg(0).arg(1), bits);
    };
  }

  private static int value(Term term, int bits) {
    if (term.op() != Op.APPLY) {
      return term.op() == Op.NUMBER ? term.number().intValue() : bits >> (2 * term.index()) & 3;
    }
    int left = value(term.arg(1).arg(0), bits);
    int right = value(term.arg(1).arg(1), bits);
    return term.arg(0).equals(Integers.PLUS) ? left + right : left * right;
  }
}
