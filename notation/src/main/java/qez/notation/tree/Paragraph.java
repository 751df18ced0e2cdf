package qez.notation.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;
import qez.notation.source.Span;

/** One unit of a document. {@code formals} are generic parameters, and empty if there are none. */
public sealed interface Paragraph {
  /** Where the paragraph was written. */
  Span span();

  /** The informal text between formal paragraphs, kept for conversion: LaTeX, or plain. */
  record Prose(Span span, String text, boolean latex) implements Paragraph {}

  /** A section header. The paragraphs of parents that were found in files come before it. */
  record Section(Span span, Name name, List<Name> parents) implements Paragraph {}

  /** {@code [A, B]}. */
  record GivenSets(Span span, List<Name> names) implements Paragraph {}

  /** An axiomatic box, or a generic one if it has formals. */
  record AxiomBox(Span span, List<Name> formals, SchemaText text) implements Paragraph {}

  /** A schema box. */
  record SchemaBox(Span span, Name name, List<Name> formals, SchemaText text)
      implements Paragraph {}

  /**
   * {@code N[X] == e} or {@code S ≙ e}. {@code X ↔ Y == e} has the name {@code _ ↔ _} and the
   * formals X and Y.
   */
  record Abbreviation(Span span, Name name, List<Name> formals, Phrase body) implements Paragraph {}

  /** One free type, or several that were joined by {@code &} and may refer to each other. */
  record FreeTypes(Span span, List<FreeType> types) implements Paragraph {}

  /** A predicate that stands as a paragraph. */
  record Constraint(Span span, List<Name> formals, Phrase predicate) implements Paragraph {}

  /**
   * A claim to prove. {@code marks} are the words before its name. {@code closesFreeVariables} is
   * set for a Z/EVES theorem, whose undeclared names are universally quantified.
   */
  record Conjecture(
      Span span,
      @Nullable Name name,
      List<String> marks,
      List<Name> formals,
      Phrase predicate,
      boolean closesFreeVariables)
      implements Paragraph {}

  /** An operator template. It has had its effect on parsing, and declares no name. */
  record Template(Span span, Operator operator) implements Paragraph {}

  /**
   * A paragraph whose syntax error has been reported. Uses of the names that it seems to declare
   * should pass in silence. {@code name} is that of a conjecture, a schema or an abbreviation.
   */
  record Broken(Span span, Kind kind, @Nullable Name name, List<Name> declared)
      implements Paragraph {}

  /** {@code T ::= a | b ⟪e⟫}. */
  record FreeType(Span span, Name name, List<Branch> branches) {}

  /** A constant of a free type, or a constructor if it has a domain. */
  record Branch(Name name, @Nullable Phrase domain) {}

  /** What a {@link Broken} paragraph was meant to be. */
  enum Kind {
    DEFINITION,
    CONJECTURE,
    OTHER
  }
}
