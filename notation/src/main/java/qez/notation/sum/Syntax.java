package qez.notation.sum;

import java.util.List;
import org.jspecify.annotations.Nullable;
import qez.notation.source.Span;
import qez.notation.tree.Name;
import qez.notation.tree.Phrase;

/** An expression, predicate or statement of Sum. Booleans are values, so one tree has them all. */
sealed interface Syntax {
  Span span();

  /** A name, perhaps with dots, strokes and generic actuals; or an operator's, as {@code _+_}. */
  record Word(Span span, Name name, List<Syntax> actuals) implements Syntax {}

  /** A number, string, character or truth value. */
  record Literal(Span span, Phrase value) implements Syntax {}

  /** An operator of {@link Operators} with its operands. */
  record Operation(Span span, Name word, List<Syntax> operands) implements Syntax {}

  /** Any other construct that binds no name. */
  record Form(Span span, Shape shape, List<Syntax> parts) implements Syntax {}

  /** A quantifier or the like, by its keyword or its opening bracket. */
  record Binder(Span span, String word, Text text, @Nullable Syntax body) implements Syntax {}

  /** {@code e.x} or {@code e.1}. */
  record Selection(Span span, Syntax whole, Name path) implements Syntax {}

  /** {@code S{new/old}}. */
  record Renaming(Span span, Syntax schema, List<Phrase.Rename> renames) implements Syntax {}

  /** {@code assign x, y := a, b}. */
  record Assignment(Span span, List<Pair> pairs) implements Syntax {}

  /** {@code call (P, (x => e), (v => w))}. */
  record Call(Span span, Word operation, List<Pair> inputs, List<Pair> outputs) implements Syntax {}

  /** A variable or a parameter, with what it is given. */
  record Pair(Name name, Syntax value) {}

  /** {@code D | P}. */
  record Text(Span span, List<Variables> declarations, @Nullable Syntax predicate) {}

  /** {@code a, b : set} or, with no names, an included schema. */
  record Variables(Span span, List<Name> names, Syntax set) {}

  /** The forms, each with its parts in the order in which they are written. */
  enum Shape {
    APPLICATION,
    TUPLE,
    PRODUCT,
    SET,
    SEQUENCE,
    BAG,
    /** {@code (i is a, j is b)}: a tuple for each index. */
    AGGREGATE,
    UPDATE,
    IF,
    THETA,
    HIDING,
    CHANGES_ONLY,
    IFC,
    WHILE
  }

  /** Whether this applies the operator. */
  default boolean is(String operator) {
    return this instanceof Operation operation && operation.word().text().equals(operator);
  }
}
