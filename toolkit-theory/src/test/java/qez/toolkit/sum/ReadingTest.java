package qez.toolkit.sum;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import qez.kernel.Term;
import qez.notation.markup.Markup;
import qez.notation.source.Diagnostic;
import qez.notation.source.Source;
import qez.notation.sum.Documents;
import qez.notation.sum.Modules;
import qez.notation.typing.Extension;
import qez.notation.typing.Specification;
import qez.toolkit.script.Scripts;

/** Files, names and diagnostics. */
class ReadingTest {
  private static final String LIBRARY =
      """
      module A is one == 1; schema state is dec n : nat end state; op schema put is dec v, v' : nat end put end A
      module B is import A; two == 2 end B
      module P(S; k : nat) is c : S; d : S end P
      """;

  @TempDir Path directory;

  private static Extension read(String text) {
    return Documents.read(Sums.ENGINE.base(), Source.of("test.sum", text));
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(directory.resolve(name), text);
  }

  /** Each has one fault, which is reported once, at its place, and does not hide what follows. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '~',
      textBlock =
          """
          x == 1 + ; y == x ¦ ; ¦ expected an expression
          x == (1, 2; y == x ¦ ; ¦ expected `)`
          x == "open ¦ " ¦ not closed
          x == head <1> ^ <2> ¦ ^ ¦ expected an expression
          f : nat --> nat; x == f 1 ¦ 1 ¦ needs brackets
          x : ℕ ¦ ℕ ¦ written in ASCII
          schema S is dec x : nat pred x > end S; T == (S and S) ¦ end ¦ expected an expression
          axiom is dec x, y : nat pred x < < end; z == x + y ¦ end ¦ expected an expression
          T ::= a | b << >> | c; z == (a, c) ¦ > ¦ expected an expression
          let y : nat @ y = 1 ¦ let ¦ no meaning
          x == 1 union {2} ¦ 1 ¦ operand of union: expected power
          x == if 1 then 2 else 3 fi ¦ 1 ¦ a predicate is needed
          'a' = "a" ¦ "a" ¦ expected char, found string
          length : nat; x == lenght ¦ lenght ¦ did you mean length
          x : nat; x : nat ¦ x ¦ declared
          x == y; y == 1 ¦ y ¦ y is not declared
          x == A.one ¦ A.one ¦ A is not imported
          import A; x == one ¦ one ¦ add `visible A`
          import B; visible B; x == one ¦ one ¦ write A.one
          import A; visible A{state}; x == one ¦ one ¦ one is not declared
          import A; visible A{once} ¦ once ¦ did you mean one
          import A; x == A.two ¦ A.two ¦ not declared
          visible A ¦ A ¦ not imported
          import Absent; visible Absent; x == Absent.y + z ¦ Absent ¦ cannot find the module
          import M ¦ M ¦ imports itself
          import P; x == P.c ¦ P ¦ has parameters
          import P(nat) as p; x == p.c ¦ P ¦ takes 2 parameters, not 1
          import P(1, 1) as p; x == p.c ¦ 1 ¦ the parameter S is a set
          import P(nat, "k") as p; x == p.c ¦ "k" ¦ expected int, found string
          import P(nat, 1){e/f} as p ¦ f ¦ does not declare f
          import P(nat, 1){d/c} as p ¦ d ¦ not a new name
          import P(nat, 1) as p; import P(int, 1) as p ¦ p ¦ already a module p
          import P(nat, 1) as p; import P(string, 1) as q; p.c = q.c ¦ q.c ¦ type mismatch
          module Q(S) is x == 1 + {} end Q; import Q(nat) as a; import Q(int) as b ¦ {} ¦ type mismatch
          import A; op schema o is dec A.state; n : string pred n = A.n end o ¦ A.n ¦ type mismatch
          schema S is dec x : nat pred x' = x end S ¦ x' ¦ has the state after
          op schema o is dec x : nat pred pre(x > 0); pre(x < 9) end o ¦ pre(x < 9) ¦ at most one
          op schema o is dec x, x' : nat pred pre(x' > 0) end o ¦ pre(x' > 0) ¦ cannot use
          op schema o is end o; schema state is dec x : nat end state ¦ state ¦ must come before
          op schema o is dec x : nat pred changes_only{x} end o ¦ x ¦ there is no x'
          op schema o is dec x, x' : nat pred assign x, x := 1, 2 end o ¦ x ¦ assigned twice
          op schema o is dec x, x' : nat pred assign x := 1, 2 end o ¦ assign x := 1, 2 ¦ one value for each
          op schema o is dec x, x' : nat pred assign x := x' end o ¦ x' ¦ cannot use the state after
          op schema o is dec x, x' : nat pred assign x := "s" end o ¦ "s" ¦ type mismatch
          op schema o is dec x, x' : nat pred forall x : nat @ changes_only{} end o ¦ changes_only{} ¦ hides
          op schema o is dec x, x' : nat pred while x do assign x := 1 done end o ¦ x ¦ a predicate is needed
          op schema o is dec x, x' : nat pred while x > 0 do assign x := {} done end o ¦ {} ¦ type mismatch
          import A; op schema o is dec A.state; A.state' pred call(A.put, (w => 1), ()) end o ¦ w ¦ not an input
          import A; op schema o is dec A.state; A.state' pred call(A.put, (), (v => A.n)) end o ¦ call(A.put, (), (v => A.n)) ¦ twice
          import A; op schema o is pred call(A.one, (), ()) end o ¦ A.one ¦ not a schema
          function f : nat pred true end ¦ f : nat ¦ declares one function
          function f : nat --> nat pred f(0) = 0 end ¦ f(0) = 0 ¦ form of a `function`
          import A; state_machine == module(A.state, A.one) ¦ A.one ¦ not the name of a schema
          """)
  void anErrorIsReportedOnceAtItsPlace(String members, String place, String message) {
    Extension read = read(LIBRARY + "module M is " + members + "\n; last == 0 end M");
    assertEquals(1, read.diagnostics().size(), read.diagnostics().toString());
    Diagnostic error = read.diagnostics().get(0);
    assertTrue(error.isError());
    assertEquals(place, error.span().text());
    assertTrue((error.message() + " " + error.hint()).contains(message), error.render());
    assertTrue(read.specification().lookup("M.last").term() != null);
  }

  @Test
  void aCommentMayMentionZ() {
    assertEquals(List.of(), read("module M is // as in \\begin{zed}\nend M").diagnostics());
  }

  @Test
  void aWrongNameAfterEndIsAWarning() {
    Extension read = read("module M is schema S is end T end M");
    assertFalse(read.hasErrors());
    assertEquals("this ends S, not T", read.diagnostics().get(0).message());
  }

  @Test
  void schemasThatDeclareAVariableInTwoSetsAreJoinedWithAWarning() {
    Extension read =
        read(
            "module M is S == ([x : nat] or [x : 1 .. 3]); N == nat; T == ([x : nat] or [x : N]) end M");
    assertFalse(read.hasErrors());
    assertEquals(
        List.of("M.x is declared in two sets"),
        read.diagnostics().stream().map(Diagnostic::message).toList());
  }

  @Test
  void modulesAreFoundBesideTheImporterAndReadOnce() throws IOException {
    Path user =
        write(
            "user.txt",
            "// Sum\nmodule User is import Left; import Right; x == Left.Base.b + Right.r end User");
    write("left.sum", "module Left is import Base end Left");
    Path others =
        write(
            "others.sum",
            "module Base is b : nat end Base module Right is import Base; r == Base.b end Right");
    write("unrelated.sum", "module Broken is 1 + end Broken");
    Extension read = Documents.read(Sums.ENGINE.base(), List.of(user, others));
    assertEquals(List.of(), read.diagnostics());
    assertEquals(
        List.of("Base.b", "Right.r", "User.x"),
        read.added().stream().map(one -> one.name()).toList());
  }

  @Test
  void anErrorInAnImportedFileIsPlacedThere() throws IOException {
    Path first = write("First.sum", "module First is import Second end First");
    Path second = write("Second.sum", "module Second is\n  import First\nend Second");
    Diagnostic error = Documents.read(Sums.ENGINE.base(), List.of(first)).diagnostics().get(0);
    assertEquals(second + ":2:10", error.span().toString());
  }

  @Test
  void zAfterSumUsesItsQualifiedNames() throws IOException {
    Path sum = write("m.sum", "module M is top_1 : nat end M");
    Path z = write("z.tex", "\\begin{zed} twice == 2 * M.top\\_1 \\end{zed}");
    assertEquals(List.of(), Documents.read(Sums.ENGINE.base(), List.of(sum, z)).diagnostics());
  }

  @Test
  void sumIsRefusedWhereTheToolkitIsHidden() throws IOException {
    Path z = write("z.tex", "\\begin{zed} first == 1 \\end{zed}");
    Path sum = write("m.sum", "module M is x == first(1, 2) end M");
    assertTrue(
        Documents.read(Sums.ENGINE.base(), List.of(z, sum))
            .diagnostics()
            .get(0)
            .message()
            .contains("first"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "module theory is hard\n\\begin{zed} [A] \\end{zed}",
        "module one is next\n%%Z\n[A]\n%%",
        "modules == 1",
        "module == 1"
      })
  void zIsReadWithoutSum(String text) {
    assertNull(Modules.of(read(text).specification()));
  }

  @ParameterizedTest
  @EnumSource(names = {"UNICODE", "EMAIL", "LATEX"})
  void goalsReadBack(Markup markup) {
    Specification read =
        read("module M(T) is schema R is dec f_1 : T end R; schema S is dec r : R; b? : bool pred b? or r.f_1 in T end S end M")
            .specification();
    Term body = read.lookup("M.S").constant().body();
    String printed = read.printer().withMarkup(markup).print(body);
    assertTrue(printed.contains("M.b?"), printed);
    assertEquals(body, read.elaborator().expression(Source.of("", printed)));
  }

  @Test
  void whatGrowsWithoutBoundIsRefused() {
    assertTrue(
        read("module M is x == " + "(".repeat(5_000) + " end M")
            .diagnostics()
            .get(0)
            .message()
            .contains("nested"));
    StringBuilder copies = new StringBuilder("module M0 is end M0\n");
    for (int i = 1; i < 40; i++) {
      copies.append(
          "module M%d is import M%d as a; import M%2$d as b end M%1$d\n".formatted(i, i - 1));
    }
    assertTrue(read(copies.toString()).diagnostics().get(0).message().contains("copies"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"modules", "declarations", "statements", "expressions"})
  void damagedTextGivesOnlyDiagnostics(String topic) {
    String text = Scripts.resource(ReadingTest.class, topic + ".sum");
    Random random = new Random(topic.hashCode());
    int rejected = 0;
    for (int i = 0; i < 15; i++) {
      int cut = 100 + random.nextInt(text.length() - 130);
      int from = random.nextInt(text.length() - 10);
      String damaged =
          text.substring(0, cut)
              + text.substring(from, from + random.nextInt(10))
              + text.substring(cut + random.nextInt(30));
      rejected += read(damaged).hasErrors() ? 1 : 0;
    }
    assertTrue(rejected > 7);
  }
}
