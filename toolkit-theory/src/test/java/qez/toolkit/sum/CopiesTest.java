package qez.toolkit.sum;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import qez.tactics.check.Report;
import qez.tactics.script.Item.Kind;
import qez.tactics.script.Result;
import qez.toolkit.script.Scripts;

/** What an import must prove, and what it gets. */
class CopiesTest {
  private static final String MODULES =
      """
      module Shared is schema Clock is dec now : nat end Clock end Shared
      module Pool(T; limit : nat_1) [limit < 100] is
        import Shared;
        [Ticket];
        Slot ::= free | taken << T >>;
        spare : nat;
        spare < limit;
        schema state is dec Shared.Clock; held : power T; waiting : nat pred waiting <= spare + Shared.now end state;
        op schema add is dec item? : T pred held' = held union {item?}; changes_only{held} end add;
        theorem bounded is forall state @ waiting < 100 + Shared.now end;
        theorem grows is forall add @ held subset held' and theta Shared.Clock = theta Shared.Clock' end;
        theorem distinct is forall t : T @ taken(t) /= free end;
        theorem tickets is forall a : Ticket; f : Ticket --> T @ f(a) in T end
      end Pool
      module Zoo(n : 1 .. 9) is import Pool(nat, n) as inner end Zoo
      module User is
        [Person];
        import Pool(%s, %s)%s as p;
        import Zoo(3) as z
      end User
      """;

  private static Report check(String set, String limit, String renames, String script) {
    String text = MODULES.formatted(set, limit, renames);
    return Sums.check(text, script, Kind.CONJECTURE);
  }

  /** The proof is {@code apply} alone, so that nothing but the theorem of the module can do it. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "nat | '' | waiting | held",
        "Person | '' | waiting | held",
        "power Person cross 1 .. 3 | '' | waiting | held",
        "nat | {aardvarks/waiting, zebras/held} | aardvarks | zebras"
      })
  void theoremsHoldOfTheCopy(String set, String renames, String waiting, String held) {
    String script =
        """
        lemma a: ∀ User.p.state • User.p.%s < 100 + Shared.now by intro then apply User.p.bounded then trivial
        lemma b: ∀ User.p.add • User.p.%s ⊆ User.p.%2$s' ∧ θShared.Clock = θShared.Clock' by intro then apply User.p.grows then trivial
        lemma c: ∀ t : User.p.T • User.p.taken t ≠ User.p.free by apply User.p.distinct
        lemma d: ∀ a : User.p.Ticket; f : User.p.Ticket → User.p.T • f a ∈ User.p.T by apply User.p.tickets
        """;
    Scripts.assertProved(check(set, "7", renames, script.formatted(waiting, held)));
  }

  @Test
  void theoremsReachTheCopiesInsideCopies() {
    String script =
        "lemma a: ∀ User.z.inner.state • User.z.inner.waiting < 100 + Shared.now"
            + " by intro then apply User.z.inner.bounded then trivial";
    Scripts.assertProved(check("nat", "7", "", script));
  }

  @Test
  void lemmasOfScriptsAreCarriedOverIfNamedForTheirModule() {
    String script =
        """
        Room == Pool.limit - Pool.spare
        lemma Pool.room: Room > 0 by auto
        lemma a: User.p.limit - User.p.spare > 0 by apply User.p.room
        """;
    Scripts.assertProved(check("nat", "7", "", script));
  }

  @Test
  void nothingIsProvedFromConstraintsThatDoNotHold() {
    String script =
        "lemma Pool.small: Pool.limit < 100 by auto\nlemma a: User.p.limit < 100 by apply User.p.small";
    Result result = Sums.result(check("nat", "200", "", script), "a");
    assertEquals(Result.Status.OPEN, result.status());
    assertTrue(result.detail().contains("User.p.parameters"), result.detail());
  }

  @Test
  void anImportMustMeetTheConstraints() {
    String text =
        """
        module M(S; x : S) [exists y : S @ y /= x] is end M
        module N is import M(nat, 1) as a; import M(nat, -1) as b; import M({1}, 1) as c end N
        """;
    assertEquals(
        List.of("N.a.parameters proved", "N.b.parameters refuted", "N.c.parameters refuted"),
        Sums.verdicts(Sums.check(text, "", Kind.CONSISTENCY)).subList(1, 4));
  }

  @Test
  void aSetParameterNeedNotBeAllOfItsType() {
    String text = "module M(S) is theorem t is forall f : S -|-> S; x : S @ f(x) in S end end M";
    assertNotEquals(
        Result.Status.PROVED, Sums.result(Sums.check(text, "", Kind.CONJECTURE), "M.t").status());
  }

  @Test
  void whatACopyAssumesMustBeConsistentForItsActuals() {
    String text = "module M(k : nat) is k < 5 end M module N is import M(9) as m end N";
    List<Result> results = Sums.check(text, "", Kind.CONSISTENCY).results();
    assertEquals(Result.Status.REFUTED, results.get(results.size() - 1).status());
  }
}
