package qez.toolkit;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import qez.kernel.Op;
import qez.kernel.Rules;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Theorem;
import qez.notation.typing.Specification;
import qez.rules.logic.Deferred;
import qez.rules.logic.Equation;
import qez.rules.logic.GivenSets;
import qez.rules.logic.Logic;
import qez.rules.logic.Match;
import qez.rules.logic.Structures;
import qez.tactics.lemma.Law;
import qez.tactics.lemma.Lemma;
import qez.tactics.lemma.Lemmas;
import qez.toolkit.snapshot.Snapshot;

/** The rewriting of the toolkit's operators that no one law can state. */
public final class Conversions {
  private Conversions() {}

  /** The laws as a library about these definitions, with the conversions that go with them. */
  public static Lemmas library(Lemmas laws, Specification definitions) {
    return laws.withOpaque(Snapshot.definitions(definitions.theory()))
        .withConversions(List.of(Conversions::display, Conversions::projection))
        .asLibrary();
  }

  /** {a, b, …} = {a} ∪ {b, …}, so that laws about singletons and unions serve for any display. */
  private static @Nullable Equation display(
      Term set, Lemmas lemmas, Function<Term, Equation> normalizer) {
    Lemma law = set.op() == Op.DISPLAY && set.arity() > 1 ? lemmas.find("member_union") : null;
    if (law == null) {
      return null;
    }
    Term operator = Law.conclusions(law.statement()).get(0).arg(0).arg(1).arg(0);
    Term union = operator.with(List.of(Terms.universe(set.type().element())));
    Term first = set.with(set.args().subList(0, 1));
    Term rest = set.with(set.args().subList(1, set.arity()));
    Term joined = Terms.apply(union, Terms.pair(first, rest));
    return Equation.of(
        set,
        joined,
        () -> {
          Theorem byMembers = Rules.meaning(Terms.equal(set, joined));
          Equation truth = normalizer.apply(byMembers.conclusion().arg(1));
          return Logic.backwards(byMembers, Logic.fromTrue(truth.theorem()));
        });
  }

  /** Membership of dom R and ran R is unfolded at once if that of R can be, and otherwise waits. */
  private static @Nullable Equation projection(
      Term atom, Lemmas lemmas, Function<Term, Equation> normalizer) {
    Term set = atom.op() == Op.MEMBER ? atom.arg(1) : atom;
    if (set == atom || set.op() != Op.APPLY || set.arg(0).op() != Op.CONSTANT) {
      return null;
    }
    String name = set.arg(0).name();
    Term relation = set.arg(1);
    boolean hasOwnLaws =
        relation.op() == Op.CONSTANT
            && relation.arity() == 0
            && lemmas.isOpaque(relation.constant());
    if (!(name.equals("dom") || name.equals("ran")) || relation.op() == Op.VARIABLE || hasOwnLaws) {
      return null;
    }
    Term pair = Structures.expand(GivenSets.any(relation.type().element())).right();
    Term member = normalizer.apply(Terms.member(pair, relation)).right();
    if (member.op() == Op.MEMBER && member.arg(0).equals(pair)) {
      return null;
    }
    Lemma lemma = lemmas.find("member_" + name);
    Law law = lemma == null ? null : Law.of(lemma, false).get(0).widen(List.of());
    Match match = law == null ? null : new Match(law.variables(), law.types());
    if (law == null || match == null || !match.term(law.conclusion().arg(0), atom)) {
      return null;
    }
    Deferred instance = law.at(match.substitution());
    Term p = instance.statement();
    return Equation.of(
        instance.derive(
            p.arg(1),
            step -> Rules.impE(step, Logic.fromTrue(normalizer.apply(p.arg(0)).theorem()))));
  }
}
