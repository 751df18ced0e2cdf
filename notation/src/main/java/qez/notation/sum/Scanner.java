package qez.notation.sum;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import qez.notation.source.Diagnostic;
import qez.notation.source.DiagnosticException;
import qez.notation.source.Source;
import qez.notation.source.Span;
import qez.notation.tree.Name;

/**
 * A cursor in Sum text. A token is cut only when it is wanted, so that the parser can take the
 * {@code >} that closes a sequence out of {@code >=}.
 */
final class Scanner {
  /** Each comes before those that it begins with. */
  private static final List<String> SIGNS =
      List.of(
          (">-||-> >-->> >-|-> -|->> -||-> <--> -|-> >--> -->> |--> --> <=> ::= "
                  + "== => <= >= /= := ;; .. ** |^ |[")
              .split(" "));

  private static final Set<String> KEYWORDS =
      Set.of(
          ("module is end import as visible schema op axiom dec pred function theorem enum forall"
                  + " exists exists_1 var lambda mu the theta if then else fi ifc while do done"
                  + " assign call upd changes_only cross true false")
              .split(" "));

  private final Source source;
  private final String text;
  private int start;
  private int end;
  private int previousEnd;

  Scanner(Source source) {
    this.source = source;
    this.text = source.text();
    moveTo(0);
  }

  /** The next token; empty at the end of the text. */
  String peek() {
    String token = text.substring(start, end);
    return switch (token) {
      case "Is" -> "is";
      case "Axiom" -> "axiom";
      case "; ;" -> ";;";
      default -> token;
    };
  }

  boolean sees(String token) {
    return peek().equals(token);
  }

  /** Whether the text goes on with these characters, however they would be cut. */
  boolean seesText(String characters) {
    return text.startsWith(characters, start);
  }

  boolean take(String token) {
    boolean seen = sees(token);
    if (seen) {
      next();
    }
    return seen;
  }

  /** Takes these characters, although they may be part of a token or several tokens. */
  boolean takeText(String characters) {
    boolean seen = seesText(characters);
    if (seen) {
      moveTo(start + characters.length());
    }
    return seen;
  }

  void expect(String token) {
    if (!take(token)) {
      throw expected("`" + token + "`");
    }
  }

  void expectText(String characters) {
    if (!takeText(characters)) {
      throw expected("`" + characters + "`");
    }
  }

  Name next() {
    Name token = new Name(here(), peek());
    moveTo(end);
    return token;
  }

  /** Whether a name comes next, perhaps a qualified one. */
  boolean seesName() {
    String token = peek();
    return isLetter(start)
        && !KEYWORDS.contains(token)
        && Operators.infix(token) == null
        && Operators.prefix(token) == null;
  }

  Name name() {
    if (!seesName()) {
      throw expected("a name");
    }
    return next();
  }

  /** A name without dots. */
  Name simpleName() {
    Name name = name();
    if (name.text().contains(".")) {
      throw new DiagnosticException(name.span(), "a name that is declared cannot be qualified");
    }
    return name;
  }

  /** One or more items with the separator between them. */
  <T> List<T> list(String separator, Supplier<T> item) {
    List<T> items = new ArrayList<>();
    do {
      items.add(item.get());
    } while (take(separator));
    return items;
  }

  /** Runs a test that may move the cursor, and puts the cursor back. */
  boolean lookAhead(Supplier<Boolean> test) {
    int mark = previousEnd;
    try {
      return test.get();
    } finally {
      moveTo(mark);
    }
  }

  Span here() {
    return source.span(start, end);
  }

  /** From the start of the span to the end of the last token taken. */
  Span since(Span first) {
    return source.span(first.start(), Math.max(first.start(), previousEnd));
  }

  boolean startsLine() {
    return text.lastIndexOf('\n', start) >= previousEnd;
  }

  DiagnosticException expected(String what) {
    String found = start == end ? "the end of the file" : "`" + peek() + "`";
    Diagnostic error = Diagnostic.error(here(), "expected " + what + ", found " + found);
    boolean foreign = start < end && text.charAt(start) > 127;
    return new DiagnosticException(error.withHint(foreign ? "Sum is written in ASCII" : null));
  }

  /** Goes to the first token at or after the offset. */
  void moveTo(int offset) {
    previousEnd = offset;
    start = offset;
    while (start < text.length()) {
      if (text.startsWith("//", start)) {
        start = lineEnd(start);
      } else if (Character.isWhitespace(text.charAt(start)) || text.charAt(start) == '\u00a0') {
        start++;
      } else {
        break;
      }
    }
    end = start == text.length() ? start : tokenEnd();
  }

  private int tokenEnd() {
    if (isLetter(start)) {
      return nameEnd();
    }
    int at = start;
    while (isDigit(at)) {
      at++;
    }
    if (at > start) {
      return at;
    }
    if (seesText("\"")) {
      int close = text.indexOf('"', start + 1);
      return close < 0 || close > lineEnd(start) ? start + 1 : close + 1;
    }
    int second = text.offsetByCodePoints(start, 1);
    if (seesText("'") && second < lineEnd(start)) {
      int close = text.offsetByCodePoints(second, 1);
      return text.startsWith("'", close) ? close + 1 : second;
    }
    for (String sign : SIGNS) {
      if (seesText(sign)) {
        return start + sign.length();
      }
    }
    return seesText("; ;") ? start + 3 : second;
  }

  private int nameEnd() {
    int at = start;
    do {
      at++;
      while (isAlphanumeric(at) || (text.startsWith("_", at) && isAlphanumeric(at + 1))) {
        at++;
      }
      while (at < text.length() && "'?!".indexOf(text.charAt(at)) >= 0) {
        at++;
      }
    } while (text.startsWith(".", at) && isLetter(at + 1));
    return at;
  }

  private int lineEnd(int from) {
    int found = text.indexOf('\n', from);
    return found < 0 ? text.length() : found;
  }

  private boolean isAlphanumeric(int at) {
    return isLetter(at) || isDigit(at);
  }

  private boolean isLetter(int at) {
    return at < text.length() && text.charAt(at) < 128 && Character.isLetter(text.charAt(at));
  }

  private boolean isDigit(int at) {
    return at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9';
  }
}
