package qez.notation.parse;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import qez.notation.lex.Token;
import qez.notation.lex.Token.Kind;
import qez.notation.markup.Precedence;
import qez.notation.markup.Symbols;
import qez.notation.markup.Vocabulary;
import qez.notation.source.Span;
import qez.notation.tree.Name;
import qez.notation.tree.Operator;
import qez.notation.tree.Operator.Category;
import qez.notation.tree.Phrase;

/** Applications of operators, by their templates. Templates may share their first words. */
final class Mixfix {
  private static final Vocabulary.Expansion PLAIN = new Vocabulary.Expansion(List.of(), Map.of());

  private final PhraseParser parser;
  private final Cursor in;

  /** The word that ends the slot being read; it starts nothing there. */
  private String awaited = "";

  Mixfix(PhraseParser parser, Cursor in) {
    this.parser = parser;
    this.in = in;
  }

  /** Forgets the awaited word, inside brackets. */
  String suspend() {
    String outer = awaited;
    awaited = "";
    return outer;
  }

  void resume(String outer) {
    awaited = outer;
  }

  static int levelOf(List<Operator> candidates) {
    int level = Precedence.ATOM;
    for (Operator candidate : candidates) {
      level = Math.min(level, Precedence.of(candidate));
    }
    return level;
  }

  private String nextWord() {
    return in.sees(Kind.OPERATOR) ? Roles.word(in.peek(), in.vocabulary) : "";
  }

  String strokesOf(Token token) {
    return token.text().substring(Roles.word(token, in.vocabulary).length());
  }

  /** The operators that the next token can continue. */
  List<Operator> continuations() {
    if (!in.sees(Kind.OPERATOR) || nextWord().equals(awaited)) {
      return List.of();
    }
    return Roles.continuations(in.peek(), in.vocabulary);
  }

  boolean startsArgument() {
    List<Operator> candidates = in.vocabulary.startingWith(nextWord());
    return !candidates.isEmpty()
        && !nextWord().equals(awaited)
        && continuations().isEmpty()
        && levelOf(candidates) > Precedence.RELATION;
  }

  /** An operator that starts with a word. Spivey's {@code #} may also stand as a plain name. */
  Phrase prefixed() {
    Token first = in.peek();
    List<Operator> candidates = in.vocabulary.startingWith(nextWord());
    if (candidates.isEmpty()) {
      throw in.unexpected("an expression or a predicate");
    }
    Operator only = candidates.get(0);
    if (only.parts().size() == 2
        && only.category() == Category.FUNCTION
        && nextWord().equals("#")) {
      in.next();
      if (!in.seesOperand() || parser.operands.seesActuals()) {
        return parser.operands.reference(first, new Name(first.span(), only.name()));
      }
      return rest(first, first, candidates, new ArrayList<>(), 1);
    }
    return operation(first, null, candidates);
  }

  /** Reads from the first word of one of the candidates to its end. */
  Phrase operation(Token first, @Nullable Phrase left, List<Operator> candidates) {
    List<Phrase> operands = new ArrayList<>();
    if (left != null) {
      operands.add(left);
    }
    return rest(first, in.next(), candidates, operands, operands.size() + 1);
  }

  private Phrase rest(
      Token first, Token word, List<Operator> all, List<Phrase> operands, int consumed) {
    List<Operator> candidates = all;
    String strokes = word.text().equals(Symbols.NEGATE) ? "" : strokesOf(word);
    List<Phrase> actuals = all.size() == 1 ? actualsAfterWord(all.get(0), consumed) : List.of();
    for (int at = consumed; ; at += 2) {
      Operator ended = ofLength(candidates, at);
      Operator open = ofLength(candidates, at + 1);
      List<Operator> longer = longerThan(candidates, at + 1);
      if (ended != null && (candidates.size() == 1 || !in.seesOperand())) {
        return build(first, word, ended, strokes, operands, actuals);
      }
      if (open != null && longer.isEmpty()) {
        operands.add(parser.phrase(lastOperandLevel(open)));
        return build(first, word, open, strokes, operands, actuals);
      }
      Token start = in.peek();
      List<Phrase> items = slot(longer, at, open);
      candidates = continuedBy(longer, at, items.size());
      if (candidates.isEmpty() && open != null && items.size() == 1) {
        operands.add(items.get(0));
        return build(first, word, open, strokes, operands, actuals);
      }
      if (candidates.isEmpty()) {
        throw in.unclosed(Hints.show(longer.get(0).parts().get(at + 1), in.dialect), word);
      }
      boolean list = candidates.get(0).parts().get(at).equals(Operator.LIST);
      operands.add(list ? new Phrase.Items(in.from(start), items) : items.get(0));
      String more = strokesOf(in.next());
      strokes = more.isEmpty() ? strokes : more;
      if (candidates.size() == 1 && candidates.get(0).parts().size() == at + 2) {
        actuals = actualsAfterWord(candidates.get(0), at + 2);
      }
    }
  }

  /** Z/EVES has actuals that touch an operator's last word, as in {@code S ∪[X] T}. */
  private List<Phrase> actualsAfterWord(Operator operator, int consumed) {
    boolean last = consumed == operator.parts().size() - (operator.opensRight() ? 1 : 0);
    return last && operator.category() != Category.GENERIC && seesActuals(0, operator.opensRight())
        ? parser.operands.actuals()
        : List.of();
  }

  /** Whether actuals start so far ahead. With no operand after them, they are a schema instead. */
  boolean seesActuals(int from, boolean beforeOperand) {
    if (!in.peek(from).is("[") || in.peek(from - 1).span().end() != in.peek(from).span().start()) {
      return false;
    }
    int ahead = from + 1;
    for (int depth = 1; depth > 0; ahead++) {
      Token token = in.peek(ahead);
      if (token.kind() == Kind.END
          || token.is(":")
          || token.is("|")
          || token.is("/")
          || token.is(":=")) {
        return false;
      }
      depth += Cursor.nesting(token);
    }
    return ahead > from + 2
        && (!beforeOperand
            || (Roles.startsOperand(in.peek(ahead), in.vocabulary)
                && Roles.continuations(in.peek(ahead), in.vocabulary).isEmpty()));
  }

  private static int lastOperandLevel(Operator operator) {
    int level = Precedence.of(operator);
    boolean same =
        level == Precedence.PREFIX || (operator.rightAssociative() && level > Precedence.RELATION);
    return same ? level : level + 1;
  }

  private static @Nullable Operator ofLength(List<Operator> candidates, int length) {
    Operator found = null;
    for (Operator candidate : candidates) {
      found = candidate.parts().size() == length ? candidate : found;
    }
    return found;
  }

  private static List<Operator> longerThan(List<Operator> candidates, int length) {
    List<Operator> longer = new ArrayList<>();
    for (Operator candidate : candidates) {
      if (candidate.parts().size() > length) {
        longer.add(candidate);
      }
    }
    return longer;
  }

  /** The phrases between two words. If the operator could end here, they bind as its last would. */
  private List<Phrase> slot(List<Operator> longer, int at, @Nullable Operator open) {
    boolean list = false;
    for (Operator candidate : longer) {
      list |= candidate.parts().get(at).equals(Operator.LIST);
    }
    if (list && !continuedBy(longer, at, 0).isEmpty()) {
      return List.of();
    }
    String outer = awaited;
    awaited = longer.get(0).parts().get(at + 1);
    Phrase first = parser.phrase(open == null ? Precedence.LOOSEST : lastOperandLevel(open));
    List<Phrase> items = list && open == null ? parser.listFrom(first) : List.of(first);
    awaited = outer;
    return items;
  }

  private List<Operator> continuedBy(List<Operator> candidates, int at, int items) {
    List<Operator> fitting = new ArrayList<>();
    for (Operator candidate : candidates) {
      List<String> parts = candidate.parts();
      if (parts.get(at + 1).equals(nextWord())
          && (items == 1 || parts.get(at).equals(Operator.LIST))) {
        fitting.add(candidate);
      }
    }
    return fitting;
  }

  private Phrase build(
      Token first,
      Token word,
      Operator operator,
      String strokes,
      List<Phrase> operands,
      List<Phrase> actuals) {
    Span span = in.from(first);
    Name name = new Name(word.span(), operator.name().concat(strokes));
    Vocabulary.Expansion expansion = in.vocabulary.expansion(operator.name());
    if (expansion != null || !actuals.isEmpty()) {
      return expand(span, operator, name, expansion == null ? PLAIN : expansion, operands, actuals);
    }
    if (operator.category() == Category.RELATION
        && operator.parts().size() == 3
        && operands.size() == 2) {
      return new Phrase.Chain(span, List.copyOf(operands), List.of(name));
    }
    return new Phrase.Operation(span, operator.category(), name, List.copyOf(operands));
  }

  /** Spells out the operator's generic actuals, and the lists that a fixity paragraph folds. */
  private Phrase expand(
      Span span,
      Operator operator,
      Name name,
      Vocabulary.Expansion how,
      List<Phrase> operands,
      List<Phrase> written) {
    List<Phrase> actuals = new ArrayList<>(written);
    List<Phrase> arguments = new ArrayList<>();
    for (int i = 0; i < operands.size(); i++) {
      Phrase operand = operands.get(i);
      if (how.typeSlots().contains(i)) {
        actuals.add(operand);
      }
      arguments.add(
          operand instanceof Phrase.Items list ? fold(list, how.folds().get(i)) : operand);
    }
    Phrase constant = new Phrase.Reference(name.span(), name, List.copyOf(actuals));
    Phrase argument = arguments.size() == 1 ? arguments.get(0) : new Phrase.Tuple(span, arguments);
    if (operator.category() == Category.RELATION) {
      Name member = new Name(name.span(), Phrase.Chain.MEMBER);
      return new Phrase.Chain(span, List.of(argument, constant), List.of(member));
    }
    return new Phrase.Application(span, constant, argument);
  }

  private Phrase fold(Phrase.Items list, @Nullable List<Phrase> zeroUnitUnion) {
    Span span = list.span();
    in.limitRun(list.items().size());
    if (zeroUnitUnion == null) {
      List<Phrase> pairs = new ArrayList<>();
      for (Phrase item : list.items()) {
        Phrase index = new Phrase.Numeral(span, BigInteger.valueOf(pairs.size() + 1L));
        pairs.add(new Phrase.Tuple(span, List.of(index, item)));
      }
      return new Phrase.SetDisplay(span, List.copyOf(pairs));
    }
    Phrase all = null;
    for (Phrase item : list.items()) {
      Phrase unit = new Phrase.Application(item.span(), zeroUnitUnion.get(1), item);
      all =
          all == null
              ? unit
              : new Phrase.Application(
                  span, zeroUnitUnion.get(2), new Phrase.Tuple(span, List.of(all, unit)));
    }
    return all == null ? zeroUnitUnion.get(0) : all;
  }
}
