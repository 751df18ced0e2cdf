package qez.tactics.goal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import qez.kernel.Op;
import qez.kernel.Rules;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Theorem;
import qez.kernel.Theory;
import qez.rules.logic.Deferred;
import qez.rules.logic.Equation;
import qez.rules.logic.Logic;
import qez.rules.logic.Variables;
import qez.tactics.lemma.Lemma;

/**
 * Proves what a user should never have to: a hypothesis, e = e, that a term lies in its type, and
 * what these give by the rules that introduce connectives. It does not search, and uses no laws, so
 * the goals that a script leaves do not change when the automatic tactics do.
 */
public final class Obvious {
  /** Knows no facts, so its theorems have no hypotheses. */
  public static final Obvious PURE = new Obvious(null, Map.of());

  private final @Nullable Context context;
  private final Map<Term, Deferred> facts;

  private Obvious(@Nullable Context context, Map<Term, Deferred> facts) {
    this.context = context;
    this.facts = facts;
  }

  /** Knows the goal's hypotheses, and the declarations of its specification. */
  public static Obvious in(Goal goal) {
    return new Obvious(goal.context(), Map.of()).assuming(goal.assumptions());
  }

  /** Closes the goal if it is obvious, and otherwise leaves it. */
  public static Step close(Goal goal) {
    Obvious obvious = in(goal);
    Theorem theorem = obvious.prove(goal.conclusion());
    if (theorem == null && obvious.facts.containsKey(Terms.FALSE)) {
      theorem = Rules.falseE(obvious.facts.get(Terms.FALSE).theorem(), goal.conclusion());
    }
    return theorem == null ? Step.to(goal) : Step.closed(theorem);
  }

  public Obvious assuming(List<Term> hypotheses) {
    Map<Term, Deferred> more = new LinkedHashMap<>(facts);
    for (Term hypothesis : hypotheses) {
      Deferred whole = Deferred.assume(hypothesis);
      more.put(hypothesis, whole);
      for (Deferred conjunct : whole.conjuncts()) {
        more.putIfAbsent(conjunct.statement(), conjunct);
      }
    }
    return new Obvious(context, more);
  }

  /** The hypotheses and their conjuncts, latest first. */
  public List<Term> facts() {
    List<Term> all = new ArrayList<>(facts.keySet());
    Collections.reverse(all);
    return all;
  }

  /** A proof of the predicate, or null if it is not obvious. */
  public @Nullable Theorem prove(Term p) {
    // An absent constraint is `true`, which no rule would discharge if it were assumed.
    Deferred known = p.op() == Op.TRUE ? null : facts.get(p);
    if (known != null) {
      return known.theorem();
    }
    return switch (p.op()) {
      case TRUE -> Rules.trueI();
      case EQUAL, IFF -> same(p);
      case MEMBER -> member(p);
      case AND -> {
        Theorem left = prove(p.arg(0));
        Theorem right = left == null ? null : prove(p.arg(1));
        yield left == null || right == null ? null : Rules.andI(left, right);
      }
      case OR -> {
        Theorem left = prove(p.arg(0));
        Theorem right = left == null ? prove(p.arg(1)) : null;
        yield left != null
            ? Rules.orIr(left, p.arg(1))
            : right == null ? null : Rules.orIl(p.arg(0), right);
      }
      case NOT -> {
        boolean isFalse = p.arg(0).op() == Op.FALSE;
        yield isFalse ? Rules.notI(Terms.FALSE, Rules.assume(Terms.FALSE)) : null;
      }
      default -> null;
    };
  }

  private @Nullable Theorem same(Term equation) {
    if (equation.arg(0).equals(equation.arg(1))) {
      return Rules.refl(equation.arg(0));
    }
    Deferred reversed = facts.get(Terms.same(equation.arg(1), equation.arg(0)));
    return reversed == null ? null : Rules.symm(reversed.theorem());
  }

  private @Nullable Theorem member(Term p) {
    Term element = p.arg(0);
    Term set = p.arg(1);
    Theorem found =
        switch (set.op()) {
          case UNIVERSE, PRODUCT, DISPLAY, SCHEMA -> by(Equation.meaning(p));
          case POWER -> subset(p);
          case GIVEN -> given(p);
          case CONSTANT -> by(named(p));
          default -> null;
        };
    if (found == null && element.op() == Op.CONSTANT && context != null) {
      Lemma declared = context.lemma(element.name() + ".declaration");
      found = declared != null && declared.statement().equals(p) ? declared.theorem() : null;
    }
    return found != null ? found : inSubset(p);
  }

  /** Of abbreviations, only types and denials are seen through: ¬ x ∈ S gives x ∉ S. */
  private static @Nullable Equation named(Term membership) {
    Term body = membership.arg(1).constant().body();
    if (body != null && body.op() == Op.COMPREHENSION && body.arg(1).op() == Op.NOT) {
      Equation unfolded = inBody(membership);
      Equation members = Unfolding.membership(unfolded.right());
      return members == null ? null : unfolded.then(members);
    }
    return isTypeLike(membership.arg(1)) ? inBody(membership) : Equation.meaning(membership);
  }

  /** Whether the constant abbreviates a set of sets or of tuples, as X ↔ Y does. */
  private static boolean isTypeLike(Term constant) {
    Term body = constant.constant().body();
    return body != null && (body.op() == Op.POWER || body.op() == Op.PRODUCT);
  }

  private static Equation inBody(Term membership) {
    return Equation.inArgument(membership, 1, Equation.of(Rules.meaning(membership.arg(1))));
  }

  private @Nullable Theorem by(@Nullable Equation equivalence) {
    Theorem right = equivalence == null ? null : prove(equivalence.right());
    return equivalence == null || right == null
        ? null
        : Logic.backwards(equivalence.theorem(), right);
  }

  private @Nullable Theorem subset(Term p) {
    Theorem meaning = Rules.meaning(p);
    Term all = meaning.conclusion().arg(1);
    List<Term> x = Variables.of(all, facts.keySet());
    Term instance = Terms.instance(all, x);
    Theorem inside = assuming(List.of(instance.arg(0))).prove(instance.arg(1));
    return inside == null
        ? null
        : Logic.backwards(meaning, Rules.allI(all, x, Rules.impI(instance.arg(0), inside)));
  }

  /** x ∈ T from x ∈ S and S ∈ ℙ T. */
  private @Nullable Theorem inSubset(Term p) {
    for (Deferred fact : facts.values()) {
      Term q = fact.statement();
      if (q.op() == Op.MEMBER && q.arg(0).equals(p.arg(0))) {
        Deferred subset = facts.get(Terms.member(q.arg(1), Terms.of(Op.POWER, p.arg(1))));
        if (subset != null) {
          Theorem all = Rules.iffE(Rules.meaning(subset.statement()), subset.theorem());
          return Rules.impE(Rules.allE(all, List.of(p.arg(0))), fact.theorem());
        }
      }
    }
    return null;
  }

  /** A given set that has any member is the whole of its type. */
  private @Nullable Theorem given(Term p) {
    Theorem member = anyMember(p.arg(1));
    if (member == null) {
      return null;
    }
    Theorem meaning = Rules.meaning(p);
    Term some = meaning.conclusion().arg(1);
    List<Term> witness = List.of(member.conclusion().arg(0));
    Theorem instance = Logic.select(member, Terms.instance(some, witness));
    return Logic.backwards(meaning, Rules.existsI(some, witness, instance));
  }

  private @Nullable Theorem anyMember(Term given) {
    for (Deferred fact : facts.values()) {
      if (fact.statement().op() == Op.MEMBER && fact.statement().arg(1).equals(given)) {
        return fact.theorem();
      }
    }
    for (Deferred fact : facts.values()) {
      Term q = fact.statement();
      if (q.op() == Op.MEMBER && q.arg(0).type().equals(given.type().element())) {
        Theorem member = inSubset(Terms.member(q.arg(0), given));
        if (member != null) {
          return member;
        }
      }
    }
    Theory theory = context == null ? null : context.theory();
    for (; theory != null; theory = theory.parent()) {
      for (Theorem fact :
          theory.freeTypeGroup().isEmpty() ? List.<Theorem>of() : theory.facts().values()) {
        if (fact.conclusion().op() == Op.MEMBER && fact.conclusion().arg(1).equals(given)) {
          return fact;
        }
      }
    }
    return null;
  }
}
