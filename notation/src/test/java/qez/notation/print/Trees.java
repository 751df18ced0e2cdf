package qez.notation.print;

import static qez.notation.source.Span.NONE;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import qez.notation.Syntax;
import qez.notation.markup.Vocabulary;
import qez.notation.parse.Reading;
import qez.notation.tree.Declaration;
import qez.notation.tree.Name;
import qez.notation.tree.Operator;
import qez.notation.tree.Paragraph;
import qez.notation.tree.Phrase;
import qez.notation.tree.Phrase.Binder;
import qez.notation.tree.SchemaText;

/** Random trees of every form, with no regard for types. */
final class Trees {
  /** A user's operators, and names that are also operators or keywords of some mark-up. */
  static final Reading PRELUDE =
      Syntax.read(
          """
          ─ function 30 rightassoc (_ op _); function 8 leftassoc (_ ⊔ _); relation (_ likes _)
            function (_ ++ _ ⊤); function 30 leftassoc (_ ** _); relation (_ even); relation (_ within _ upto _)
            function (⌊ _ ⌋); generic (opt _); function (total ,, over _)
          └
          ╷ id, in, nat, x_1, Delta, let, prefix : A └
          """);

  static final Vocabulary VOCABULARY = PRELUDE.vocabulary();

  private static final List<String> WORDS =
      List.of(
          ("a b S T f x' in? out! x₁ x₁₂' y'₂ x_1 long_name x₁_a ΔS ΞT' α βeta Σ année 𝑥 ℕ ℕ₁ ∅ ⋃ ⁀/"
                  + " ⊥ ☃ dom a$b id in nat Delta prefix")
              .split(" ", -1));
  private static final List<String> STRINGS =
      List.of("", "two words in a row", "\"\\{}%&$#_^~", "</Z><z>", "\\end{zed}", "└ é ∀\n\t");

  private final Random random;

  Trees(long seed) {
    this.random = new Random(seed);
  }

  private <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private <T> List<T> some(int least, int most, Supplier<T> item) {
    List<T> items = new ArrayList<>();
    for (int n = least + random.nextInt(most - least + 1); n > 0; n--) {
      items.add(item.get());
    }
    return items;
  }

  private Name word() {
    return Name.of(any(WORDS));
  }

  private Name name() {
    return random.nextInt(8) == 0 ? Name.of(any(VOCABULARY.operators()).name()) : word();
  }

  private Name plain() {
    return Name.of(any(List.of("X", "Y", "Z₁", "ΔU")));
  }

  private List<Phrase> phrases(int least, int depth) {
    return some(least, 3, () -> phrase(depth));
  }

  Phrase phrase(int depth) {
    if (depth <= 0) {
      return leaf();
    }
    int below = depth - 1 - random.nextInt(2);
    return switch (random.nextInt(24)) {
      case 0 -> new Phrase.Reference(NONE, name(), phrases(1, below));
      case 1 -> new Phrase.Tuple(NONE, phrases(2, below));
      case 2 -> new Phrase.Product(NONE, phrases(2, below));
      case 3 -> new Phrase.SetDisplay(NONE, phrases(0, below));
      case 4 -> new Phrase.Binding(NONE, some(0, 2, () -> definition(below)));
      case 5, 6 -> new Phrase.Application(NONE, phrase(below), phrase(below));
      case 7 -> chain(below);
      case 8 -> new Phrase.Unary(NONE, any(List.of(Phrase.Prefix.values())), phrase(below));
      case 9, 10 ->
          new Phrase.Binary(
              NONE, any(List.of(Phrase.Connective.values())), phrase(below), phrase(below));
      case 11 -> new Phrase.Conditional(NONE, phrase(below), phrase(below), phrase(below));
      case 12, 13 -> quantified(below);
      case 14 -> new Phrase.Construction(NONE, text(below));
      case 15, 16, 17 -> suffixed(phrase(below), below);
      case 18 ->
          new Phrase.Labelled(NONE, some(0, 1, () -> "rule"), Name.of("a_é%"), phrase(below));
      default -> operation(below);
    };
  }

  private Phrase leaf() {
    return switch (random.nextInt(10)) {
      case 0 -> new Phrase.Numeral(NONE, BigInteger.valueOf(random.nextInt(20)));
      case 1 -> new Phrase.Text(NONE, any(STRINGS));
      case 2 -> new Phrase.Truth(NONE, random.nextBoolean());
      default -> new Phrase.Reference(NONE, name(), List.of());
    };
  }

  private Phrase suffixed(Phrase operand, int depth) {
    String strokes = any(List.of("'", "?", "!'", "₁"));
    return switch (random.nextInt(7)) {
      case 0 -> new Phrase.Selection(NONE, operand, name());
      case 1 -> new Phrase.TupleSelection(NONE, operand, 1 + random.nextInt(3));
      case 2 -> new Phrase.Theta(NONE, operand, random.nextBoolean() ? strokes : "");
      case 3 -> new Phrase.Decoration(NONE, operand, strokes);
      case 4 -> new Phrase.Hiding(NONE, operand, some(1, 2, this::name));
      case 5 ->
          new Phrase.Renaming(NONE, operand, some(1, 2, () -> new Phrase.Rename(name(), name())));
      default -> new Phrase.Substitution(NONE, operand, some(1, 2, () -> definition(depth)));
    };
  }

  private Phrase chain(int depth) {
    List<Phrase> operands = phrases(2, depth);
    List<String> relations = List.of("=", "∈", "_ ≤ _", "_ < _", "_ ⊂ _'", "_ likes _", "R");
    int count = operands.size() - 1;
    return new Phrase.Chain(NONE, operands, some(count, count, () -> Name.of(any(relations))));
  }

  private Phrase operation(int depth) {
    Operator operator = any(VOCABULARY.operators());
    List<Phrase> operands = new ArrayList<>();
    for (String part : operator.parts()) {
      if (Operator.isSlot(part)) {
        operands.add(
            part.equals(Operator.LIST) ? new Phrase.Items(NONE, phrases(0, depth)) : phrase(depth));
      }
    }
    Name name = Name.of(operator.name());
    return operator.category() == Operator.Category.RELATION && operands.size() == 2
        ? new Phrase.Chain(NONE, operands, List.of(name))
        : new Phrase.Operation(NONE, operator.category(), name, operands);
  }

  private Phrase quantified(int depth) {
    Binder binder = any(List.of(Binder.values()));
    SchemaText text =
        binder == Binder.LET
            ? new SchemaText(NONE, some(1, 2, () -> definition(depth)), null)
            : text(depth);
    boolean bodiless =
        (binder == Binder.MU || (binder == Binder.SET && text.predicate() != null))
            && random.nextBoolean();
    return new Phrase.Quantified(NONE, binder, text, bodiless ? null : phrase(depth));
  }

  private Declaration.Definition definition(int depth) {
    return new Declaration.Definition(NONE, name(), phrase(depth));
  }

  private Declaration declaration(int depth) {
    Phrase phrase = phrase(depth);
    if (phrase instanceof Phrase.Chain || random.nextInt(6) == 0) {
      return definition(depth);
    }
    return random.nextInt(3) == 0
        ? new Declaration.Inclusion(NONE, phrase)
        : new Declaration.Variables(NONE, some(1, 2, this::name), phrase);
  }

  private SchemaText text(int depth) {
    List<Declaration> declarations = some(0, 2, () -> declaration(depth));
    boolean constrained = declarations.isEmpty() || random.nextBoolean();
    return new SchemaText(NONE, declarations, constrained ? phrase(depth) : null);
  }

  Paragraph paragraph(int depth) {
    List<Name> formals = some(0, 2, this::plain);
    return switch (random.nextInt(7)) {
      case 0 -> new Paragraph.GivenSets(NONE, some(1, 3, this::plain));
      case 1 -> new Paragraph.AxiomBox(NONE, formals, text(depth));
      case 2 -> new Paragraph.SchemaBox(NONE, plain(), formals, text(depth));
      case 3 -> new Paragraph.Abbreviation(NONE, name(), formals, phrase(depth));
      case 4 -> new Paragraph.FreeTypes(NONE, some(1, 2, () -> freeType(depth)));
      case 5 -> new Paragraph.Constraint(NONE, formals, phrase(depth));
      default -> conjecture(formals, phrase(depth));
    };
  }

  private Paragraph.FreeType freeType(int depth) {
    return new Paragraph.FreeType(
        NONE,
        plain(),
        some(
            1, 3, () -> new Paragraph.Branch(name(), random.nextBoolean() ? phrase(depth) : null)));
  }

  private Paragraph conjecture(List<Name> formals, Phrase claim) {
    boolean named = random.nextBoolean();
    Name name = named ? Name.of(any(List.of("T1", "law_2", "in", "a-b <c>", "é"))) : null;
    List<String> marks = some(0, named ? 1 : 0, () -> "rule");
    return new Paragraph.Conjecture(NONE, name, marks, formals, claim, random.nextBoolean());
  }
}
