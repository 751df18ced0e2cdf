package qez.notation.sum;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import qez.notation.source.Span;
import qez.notation.tree.Name;
import qez.notation.tree.Phrase;

/** One declaration of a module. */
sealed interface Member {
  Span span();

  /**
   * A module. {@code components} are the names, without strokes, that its schemas declare.
   *
   * @param broken whether it cannot be copied, as when its heading has a syntax error
   */
  record Module(
      Span span,
      Name name,
      List<Formal> formals,
      @Nullable Syntax constraint,
      List<Member> members,
      Set<String> components,
      boolean broken)
      implements Member {
    /** A module that has no text. */
    static Module empty(Name name) {
      return new Module(name.span(), name, List.of(), null, List.of(), Set.of(), true);
    }
  }

  /** A parameter of a module: a member of a set or, with none, any set. */
  record Formal(Name name, @Nullable Syntax set) {}

  /** {@code import M}, or with an alias a copy of M. */
  record Import(
      Span span,
      Name module,
      List<Syntax> actuals,
      List<Phrase.Rename> renames,
      @Nullable Name alias)
      implements Member {}

  /** {@code visible M}, or with a selection only those names. */
  record Visible(Span span, Name module, @Nullable List<Name> selection) implements Member {}

  record GivenSets(Span span, List<Name> names) implements Member {}

  record Abbreviation(Span span, Name name, Syntax body) implements Member {}

  /** An axiom, a function, a declaration of constants or a constraint. */
  record Axiom(Span span, List<Name> formals, Syntax.Text text) implements Member {}

  record Schema(Span span, boolean operation, Name name, List<Name> formals, Syntax.Text text)
      implements Member {}

  /** A free type; if {@code ordered}, an {@code enum}. */
  record FreeType(Span span, Name name, List<Branch> branches, boolean ordered) implements Member {}

  record Branch(Name name, @Nullable Syntax domain) {}

  /** {@code state_machine == module(state, init, operations)}. */
  record Machine(Span span, List<Name> schemas) implements Member {}

  record Theorem(Span span, Name name, List<Name> formals, Syntax claim) implements Member {}

  /** A declaration whose syntax error has been reported, with the names that it seems to have. */
  record Broken(Span span, Kind kind, List<Name> names) implements Member {}

  /** What the names of a broken declaration were meant to be. */
  enum Kind {
    VALUE,
    THEOREM,
    MODULE
  }
}
