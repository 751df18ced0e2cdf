package qez.notation.tree;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import qez.notation.source.Span;

/**
 * An expression, a predicate or a schema expression. As in ISO Z there is one tree for all three,
 * because only types tell {@code S ∧ T} the schema from {@code S ∧ T} the predicate. Parentheses
 * leave no node.
 */
public sealed interface Phrase {
  /** Where the phrase was written. */
  Span span();

  /**
   * A name, with its generic actuals if they were written. Strokes that touch the word are part of
   * the name: scope decides whether {@code S'} is declared or is {@code S} decorated.
   */
  record Reference(Span span, Name name, List<Phrase> actuals) implements Phrase {}

  /** A natural number. */
  record Numeral(Span span, BigInteger value) implements Phrase {}

  /** A string literal, without its quotes and escapes. */
  record Text(Span span, String value) implements Phrase {}

  /** {@code true} or {@code false}. */
  record Truth(Span span, boolean value) implements Phrase {}

  /** {@code (a, b)}, with two or more components. */
  record Tuple(Span span, List<Phrase> components) implements Phrase {}

  /** {@code A × B}, with two or more factors. */
  record Product(Span span, List<Phrase> factors) implements Phrase {}

  /** {@code {a, b}}, perhaps empty. */
  record SetDisplay(Span span, List<Phrase> members) implements Phrase {}

  /** {@code ⦉a == e, b == f⦊}, perhaps empty. */
  record Binding(Span span, List<Declaration.Definition> fields) implements Phrase {}

  /** {@code f x}. */
  record Application(Span span, Phrase function, Phrase argument) implements Phrase {}

  /**
   * An operator with one operand for each slot of its template. Binary infix relations are a {@link
   * Chain} instead.
   */
  record Operation(Span span, Operator.Category category, Name operator, List<Phrase> operands)
      implements Phrase {}

  /** What fills a {@code ,,} slot of an {@link Operation}: it means {@code {(1, a), (2, b)}}. */
  record Items(Span span, List<Phrase> items) implements Phrase {}

  /**
   * {@code a = b} or {@code a < b ≤ c}: one more operand than relations. A relation is {@code =},
   * {@code ∈}, an operator name such as {@code _ ≤ _}, or any name that was set infix by {@code
   * \inrel}.
   */
  record Chain(Span span, List<Phrase> operands, List<Name> relations) implements Phrase {
    public static final String EQUALS = "=";
    public static final String MEMBER = "∈";
  }

  /** {@code b.x}. */
  record Selection(Span span, Phrase binding, Name component) implements Phrase {}

  /** {@code t.1}; the index is as written, so it may be out of range. */
  record TupleSelection(Span span, Phrase tuple, int index) implements Phrase {}

  /**
   * {@code θ S '}. In {@code θ S'} the stroke is part of the reference's name, and {@code strokes}
   * is empty.
   */
  record Theta(Span span, Phrase schema, String strokes) implements Phrase {}

  /** {@code S '} or {@code (S ∧ T)'}: one or more strokes that are not part of a name. */
  record Decoration(Span span, Phrase schema, String strokes) implements Phrase {}

  /** {@code ¬ p}, {@code pre S} or {@code ℙ s}. */
  record Unary(Span span, Prefix prefix, Phrase operand) implements Phrase {}

  /** Two predicates or schemas joined. A new line or {@code ;} between predicates is AND. */
  record Binary(Span span, Connective connective, Phrase left, Phrase right) implements Phrase {}

  /** {@code if p then a else b}; the branches may be predicates. */
  record Conditional(Span span, Phrase condition, Phrase then, Phrase otherwise)
      implements Phrase {}

  /** A binder. Only SET and MU may lack a body; LET declares by definitions alone. */
  record Quantified(Span span, Binder binder, SchemaText text, @Nullable Phrase body)
      implements Phrase {}

  /** {@code [D | P]}; also Z/EVES's set of bindings {@code ⦉x : T⦊}. */
  record Construction(Span span, SchemaText text) implements Phrase {}

  /** {@code S ⧹ (a, b)}. */
  record Hiding(Span span, Phrase schema, List<Name> names) implements Phrase {}

  /** {@code S[new/old]}. */
  record Renaming(Span span, Phrase schema, List<Rename> renames) implements Phrase {}

  /** Z/EVES's {@code S[x := e]}: the schema without {@code x}, with {@code e} in its place. */
  record Substitution(Span span, Phrase schema, List<Declaration.Definition> replacements)
      implements Phrase {}

  /** A predicate with a Z/EVES label; {@code marks} are the words before the name. */
  record Labelled(Span span, List<String> marks, Name label, Phrase predicate) implements Phrase {}

  /** One pair of a {@link Renaming}. */
  record Rename(Name fresh, Name old) {}

  /** The built-in prefix operators. */
  enum Prefix {
    NOT,
    PRE,
    POWER
  }

  /** The built-in infix operators on predicates and schemas; the last three take schemas only. */
  enum Connective {
    AND,
    OR,
    IMPLIES,
    IFF,
    COMPOSE,
    PIPE,
    PROJECT
  }

  /** What a {@link Quantified} phrase is; SET is comprehension. */
  enum Binder {
    FORALL,
    EXISTS,
    EXISTS_ONE,
    LAMBDA,
    MU,
    LET,
    SET
  }
}
