package qez.notation.parse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import qez.notation.lex.Box;
import qez.notation.lex.Context;
import qez.notation.lex.Token;
import qez.notation.lex.Token.Kind;
import qez.notation.markup.Precedence;
import qez.notation.markup.Symbols;
import qez.notation.markup.Vocabulary;
import qez.notation.source.DiagnosticException;
import qez.notation.source.Span;
import qez.notation.tree.Name;
import qez.notation.tree.Operator;
import qez.notation.tree.Operator.Category;
import qez.notation.tree.Paragraph;
import qez.notation.tree.Phrase;

/**
 * Section headers and operator templates. They decide how the other paragraphs are parsed, so they
 * are read first, from tokens whose roles are not yet known.
 */
final class Headers {
  private final Box box;
  private final List<Token> tokens;
  private final Context context;
  private int at;

  Headers(Box box, Context context) {
    this.box = box;
    this.tokens = box.tokens();
    this.context = context;
  }

  /** The index after the header that was read last. */
  int position() {
    return at;
  }

  private Token get(int index) {
    if (index < tokens.size()) {
      return tokens.get(index);
    }
    Span last = tokens.get(tokens.size() - 1).span();
    return new Token(Kind.END, "", last.source().span(last.end(), last.end()));
  }

  private boolean isWord(int index, String word) {
    return get(index).isWord() && get(index).text().equals(word);
  }

  private boolean take(String word) {
    boolean seen = isWord(at, word);
    at += seen ? 1 : 0;
    return seen;
  }

  private boolean endsLine(int index) {
    return get(index).kind() == Kind.NEWLINE || get(index).kind() == Kind.END;
  }

  /** Whether a header starts at the index. In bare letters, its keyword could also be a name. */
  boolean startsAt(int index) {
    Token token = get(index);
    if (!token.isWord()) {
      return false;
    }
    boolean fresh = index == 0 || endsLine(index - 1) || get(index - 1).is(";");
    Token next = get(index + 1);
    return switch (token.text()) {
      case "section" ->
          fresh
              && (token.kind() == Kind.SYMBOL
                  || next.kind() == Kind.STRING
                  || (next.isWord() && (endsLine(index + 2) || isWord(index + 2, "parents"))));
      case "function", "generic", "relation" ->
          (fresh || (token.kind() == Kind.SYMBOL && get(index - 1).is(")"))) && hasSlot(index);
      case "fixity" ->
          fresh
              && next.isWord()
              && List.of("rel", "leftfun", "rightfun", "↔").contains(next.text());
      default -> false;
    };
  }

  private boolean hasSlot(int from) {
    for (int i = from; !endsLine(i) && i < from + 8 && !get(i).is("==") && !get(i).is("="); i++) {
      if (Declarations.isSlot(get(i))) {
        return i > from + 1;
      }
    }
    return get(from).kind() == Kind.SYMBOL
        && (get(from + 1).is("(") || get(from + 1).kind() == Kind.NUMBER);
  }

  /** Reads the header at the index. A template's operator is not yet in force. */
  Paragraph read(int index) {
    at = index + 1;
    Token first = get(index);
    try {
      return switch (first.text()) {
        case "section" -> section(first);
        case "fixity" -> fixity(first);
        default -> template(first);
      };
    } catch (DiagnosticException e) {
      context.report(e.diagnostic());
      while (!endsLine(at)) {
        at++;
      }
      return new Paragraph.Broken(from(first), Paragraph.Kind.OTHER, null, List.of());
    }
  }

  private Span from(Token first) {
    return first.span().to(get(at - 1).span());
  }

  private DiagnosticException expected(String what) {
    Token found = get(at);
    return PhraseParser.error(
        found,
        found.kind() == Kind.ERROR
            ? found.text()
            : "expected " + what + ", but found " + Hints.describe(found));
  }

  private void skipBreaks() {
    while (get(at).kind() == Kind.NEWLINE) {
      at++;
    }
  }

  private Paragraph section(Token first) {
    Name name = sectionName();
    List<Name> parents = new ArrayList<>();
    skipBreaks();
    boolean more = take("parents");
    if (more && !box.dialect().isLatex() && endsLine(at)) {
      more = false;
    }
    while (more && get(at).kind() != Kind.END) {
      skipBreaks();
      parents.add(sectionName());
      more = get(at).is(",");
      at += more ? 1 : 0;
    }
    return new Paragraph.Section(from(first), name, List.copyOf(parents));
  }

  /** The name of a section is also that of a file, so it may have digits first, and hyphens. */
  private Name sectionName() {
    Token first = get(at);
    if (!first.isWord() && first.kind() != Kind.NUMBER && first.kind() != Kind.STRING) {
      throw expected("the name of a section");
    }
    StringBuilder name = new StringBuilder();
    do {
      boolean lowered = false;
      for (char c : get(at++).text().toCharArray()) {
        name.append(Symbols.isSubscript(c) && !lowered ? "_" : "");
        lowered = Symbols.isSubscript(c);
        name.append(lowered ? (char) (c - '₀' + '0') : c);
      }
    } while (get(at).span().start() == get(at - 1).span().end()
        && (get(at).isWord() || get(at).kind() == Kind.NUMBER || get(at).is("_"))
        && !isWord(at, "parents"));
    return new Name(from(first), name.toString());
  }

  private int precedence() {
    Token token = get(at);
    if (token.kind() != Kind.NUMBER) {
      return -1;
    }
    if (token.text().length() > 4) {
      throw PhraseParser.error(token, "a precedence is at most " + Precedence.MAX_TEMPLATE);
    }
    at++;
    return Integer.parseInt(token.text());
  }

  private Paragraph template(Token first) {
    Category category =
        switch (first.text()) {
          case "relation" -> Category.RELATION;
          case "generic" -> Category.GENERIC;
          default -> Category.FUNCTION;
        };
    int precedence = precedence();
    boolean right = take("rightassoc");
    if (!right) {
      take("leftassoc");
    }
    if (!get(at).is("(")) {
      throw expected("the template in parentheses");
    }
    List<String> parts = new ArrayList<>();
    for (at++; !get(at).is(")"); at++) {
      parts.add(part(parts, Declarations.isSlot(get(at)) ? get(at).text() : ""));
    }
    at++;
    return checked(first, new Operator(category, precedence, right, List.copyOf(parts)));
  }

  /** The slot that is given, or else the word that is next; they must come in turn. */
  private String part(List<String> before, String slot) {
    boolean afterSlot = !before.isEmpty() && Operator.isSlot(before.get(before.size() - 1));
    boolean afterWord = !before.isEmpty() && !afterSlot;
    Token token = get(at);
    if (!slot.isEmpty() && !afterSlot) {
      return slot;
    }
    if (slot.isEmpty() && (token.isWord() || token.is("/")) && !afterWord) {
      return token.text().equals(Symbols.NEGATE) ? "-" : token.text();
    }
    throw expected(afterWord ? "a slot or the end of the template" : "a word of the operator");
  }

  private Paragraph checked(Token first, Operator operator) {
    List<String> parts = operator.parts();
    if (parts.size() < 2) {
      throw new DiagnosticException(from(first), "a template needs a word and a slot");
    }
    if (parts.get(0).equals(Operator.LIST) || parts.get(parts.size() - 1).equals(Operator.LIST)) {
      throw new DiagnosticException(from(first), "a list of operands needs a word on each side");
    }
    boolean infix = operator.opensLeft() && operator.opensRight();
    boolean ranked = infix && operator.category() != Category.RELATION;
    if (ranked && operator.precedence() < 0) {
      throw new DiagnosticException(from(first), "an infix operator needs a precedence");
    }
    return new Paragraph.Template(
        from(first), ranked ? operator : new Operator(operator.category(), 0, false, parts));
  }

  /** Version 1.1's {@code fixity leftfun 30 _ op $}, where {@code $} is a generic actual. */
  private Paragraph fixity(Token first) {
    String kind = get(at++).text();
    int precedence = precedence();
    List<String> parts = new ArrayList<>();
    List<Integer> types = new ArrayList<>();
    Map<Integer, List<Phrase>> folds = new HashMap<>();
    int slots = 0;
    while (!endsLine(at)) {
      Token token = get(at);
      boolean type = token.text().equals("$") && token.kind() != Kind.STRING;
      String slot = token.is("…") || token.is(",,") ? ",," : type || token.is("_") ? "_" : "";
      parts.add(part(parts, slot));
      at++;
      if (type) {
        types.add(slots);
      } else if (slot.equals(Operator.LIST) && get(at).is("(")) {
        folds.put(slots, fold());
      }
      slots += slot.isEmpty() ? 0 : 1;
    }
    boolean relation = !kind.endsWith("fun");
    boolean generic = !relation && types.size() == slots;
    Category category =
        relation ? Category.RELATION : generic ? Category.GENERIC : Category.FUNCTION;
    Operator operator =
        new Operator(category, precedence, kind.equals("rightfun"), List.copyOf(parts));
    Paragraph paragraph = checked(first, operator);
    if (!generic && !(types.isEmpty() && folds.isEmpty())) {
      Vocabulary.Expansion expansion =
          new Vocabulary.Expansion(List.copyOf(types), Map.copyOf(folds));
      context.learn(from(first), context.vocabulary().withExpansion(operator.name(), expansion));
    }
    return paragraph;
  }

  private List<Phrase> fold() {
    int start = at;
    int depth = 0;
    do {
      depth += Cursor.nesting(get(at++));
    } while (depth > 0 && !endsLine(at));
    Cursor in = new Cursor(tokens.subList(start, at), box.span(), box.dialect(), context);
    if (new PhraseParser(in, false).phrase() instanceof Phrase.Tuple triple
        && triple.components().size() == 3) {
      return triple.components();
    }
    throw PhraseParser.error(get(start), "expected a zero, a unit injection and a union");
  }
}
