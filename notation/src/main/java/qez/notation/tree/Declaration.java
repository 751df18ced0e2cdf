package qez.notation.tree;

import java.util.List;
import qez.notation.source.Span;

/** One item of the declaration part of a schema text. */
public sealed interface Declaration {
  /** Where the declaration was written. */
  Span span();

  /** {@code a, b : set}. */
  record Variables(Span span, List<Name> names, Phrase set) implements Declaration {}

  /** {@code a == value}. */
  record Definition(Span span, Name name, Phrase value) implements Declaration {}

  /** A schema whose components are declared. */
  record Inclusion(Span span, Phrase schema) implements Declaration {}
}
