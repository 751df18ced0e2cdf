package qez.notation.print;

import java.util.ArrayList;
import java.util.List;
import qez.notation.markup.Precedence;
import qez.notation.markup.Symbols;
import qez.notation.tree.Name;
import qez.notation.tree.Operator;
import qez.notation.tree.Phrase;

/** Applications of operators, by their templates. */
final class OperatorLayout {
  private final PhraseLayout phrases;
  private final Tokens tokens;

  OperatorLayout(PhraseLayout phrases, Tokens tokens) {
    this.phrases = phrases;
    this.tokens = tokens;
  }

  /** An operator that has no template is taken to bind more loosely than any that has. */
  private Operator operatorOf(Phrase.Operation operation) {
    String name = operation.operator().text();
    Operator known = tokens.operator(name);
    return known != null ? known : Operator.of(operation.category(), 0, false, name);
  }

  int level(Phrase.Operation operation) {
    Operator operator = operatorOf(operation);
    int level = Precedence.of(operator);
    return sharesItsStart(operator) ? Math.min(level, Precedence.EXPRESSION) : level;
  }

  /** Whether the reader only knows after an operand which of several operators it has met. */
  private boolean sharesItsStart(Operator operator) {
    String word = operator.firstWord();
    return (operator.opensLeft()
                ? tokens.vocabulary.continuingWith(word)
                : tokens.vocabulary.startingWith(word))
            .size()
        > 1;
  }

  Doc operation(Phrase.Operation operation) {
    List<Doc> parts = new ArrayList<>();
    append(operation, parts);
    return Doc.fill(2, parts);
  }

  private void append(Phrase.Operation operation, List<Doc> out) {
    Operator operator = operatorOf(operation);
    List<String> parts = operator.parts();
    String strokes = operation.operator().text().substring(operator.name().length());
    int slot = 0;
    for (int at = 0; at < parts.size(); at++) {
      String part = parts.get(at);
      if (!Operator.isSlot(part)) {
        out.add(tokens.word(part, at <= 1 ? strokes : ""));
        continue;
      }
      Phrase operand = operation.operands().get(slot++);
      if (at == 0) {
        left(operator, operand, out);
      } else if (at == parts.size() - 1) {
        right(operator, operand, out);
      } else {
        inner(parts.get(at - 1), operand, parts.get(at + 1), out);
      }
    }
  }

  private void left(Operator operator, Phrase operand, List<Doc> out) {
    int level = Precedence.of(operator);
    boolean infix = operator.opensRight() || level == Precedence.RELATION;
    if (infix
        && !operator.rightAssociative()
        && level > Precedence.RELATION
        && operand instanceof Phrase.Operation inner
        && level(inner) == level
        && !operatorOf(inner).rightAssociative()) {
      append(inner, out);
    } else {
      int least = infix ? level + 1 : Precedence.POSTFIX;
      out.add(phrases.besideWord(operand, least, operator.firstWord()));
    }
    String word = operator.firstWord();
    if (infix) {
      out.add(breakBefore(word));
    } else if (!touches(word)) {
      out.add(tokens.spaceBeside(word));
    }
  }

  /** A word that is also a name is an operator only with its operands on the same line. */
  private Doc breakBefore(String word) {
    Doc space = tokens.spaceBeside(word);
    return space.first().equals(" ") && !tokens.vocabulary.declares(word) ? Doc.BREAK : space;
  }

  private void right(Operator operator, Phrase operand, List<Doc> out) {
    int level = Precedence.of(operator);
    int least = operator.rightAssociative() ? level : level + 1;
    if (level == Precedence.PREFIX || sharesItsStart(operator)) {
      least = Precedence.POSTFIX;
    }
    String word = operator.parts().get(operator.parts().size() - 2);
    Doc doc = phrases.besideWord(operand, least, word);
    boolean sign = level == Precedence.PREFIX && (word.equals("-") || word.equals("#"));
    if (!sign || !(tokens.speller.isCompact() || word.equals("-"))) {
      out.add(tokens.spaceBeside(word));
    }
    out.add(doc);
  }

  private void inner(String before, Phrase operand, String after, List<Doc> out) {
    boolean doubtful =
        !tokens.vocabulary.startingWith(after).isEmpty()
            || !tokens.vocabulary.continuingWith(after).isEmpty()
            || tokens.vocabulary.startingWith(before).size() > 1
            || tokens.vocabulary.continuingWith(before).size() > 1;
    int least = doubtful ? Precedence.ATOM : Precedence.EXPRESSION;
    List<Phrase> items = operand instanceof Phrase.Items list ? list.items() : List.of(operand);
    List<Doc> docs = new ArrayList<>();
    for (Phrase item : items) {
      docs.add(phrases.besideWord(item, least, before));
    }
    if (!touches(before)) {
      out.add(tokens.spaceBeside(before));
    }
    if (!docs.isEmpty()) {
      // LaTeX cannot break a line inside a superscript.
      out.add(before.equals("↗") ? tokens.commas(docs).unbroken() : tokens.commas(docs));
      if (!touches(after)) {
        out.add(tokens.spaceBeside(after));
      }
    }
  }

  private boolean touches(String word) {
    return tokens.speller.isCompact() && word.length() == 1 && "⟨⟩⟦⟧⦇⦈↗↙∼⁺⋆⌊⌋⌈⌉".contains(word);
  }

  Doc chain(Phrase.Chain chain) {
    List<Doc> parts = new ArrayList<>();
    String word = "";
    for (int i = 0; i < chain.relations().size(); i++) {
      Name relation = chain.relations().get(i);
      String text = relation.text();
      int end = text.lastIndexOf(' ');
      String next = relation.isOperator() ? text.substring(2, end) : text;
      String doubtful = tokens.vocabulary.declares(next) ? next : word;
      parts.add(phrases.besideWord(chain.operands().get(i), Precedence.EXPRESSION, doubtful));
      word = next;
      parts.add(breakBefore(word));
      if (relation.isOperator()) {
        parts.add(tokens.word(word, text.substring(end + 2)));
      } else {
        parts.add(
            Symbols.isReserved(word)
                ? tokens.symbol(word)
                : Doc.text(tokens.speller.infixed(word)));
      }
      parts.add(tokens.spaceBeside(word));
    }
    Phrase last = chain.operands().get(chain.relations().size());
    parts.add(phrases.besideWord(last, Precedence.EXPRESSION, word));
    return Doc.group(2, parts);
  }
}
