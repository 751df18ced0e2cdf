package qez.notation.lex;

import java.util.List;
import qez.notation.markup.Symbols;
import qez.notation.source.Source;
import qez.notation.source.Span;

/** Finds the boxes of a document in Unicode or in the e-mail mark-up. */
public final class BoxScanner {
  /** What the text outside the boxes is. */
  private enum Outside {
    PROSE,
    FORMAL,
    /** Each block of lines is Z if it looks like Z. */
    EITHER
  }

  private final Source source;
  private final Tex in;
  private final Dialect dialect;
  private final Outside outside;
  private final Context context;
  private final Findings findings;
  private int outsideStart;

  private BoxScanner(
      Span span, Dialect dialect, Outside outside, Context context, Findings findings) {
    this.source = span.source();
    this.in = new Tex(source.text(), span.start(), span.end());
    this.dialect = dialect;
    this.outside = outside;
    this.context = context;
    this.findings = findings;
    this.outsideStart = span.start();
  }

  /** Scans a document in Unicode, where all Z is marked. */
  public static void scanUnicode(Span span, Context context, Findings findings) {
    new BoxScanner(span, Dialect.UNICODE, Outside.PROSE, context, findings).run();
  }

  /** Scans a document in ASCII. Unless it marks some with {@code %%Z}, paragraphs may be bare. */
  public static void scanEmail(Span span, Context context, Findings findings) {
    Outside outside = span.text().contains("%%Z\n") ? Outside.PROSE : Outside.EITHER;
    new BoxScanner(span, Dialect.EMAIL, outside, context, findings).run();
  }

  /** Scans text that is all Z, with or without boxes. */
  public static void scanFormal(Span span, Context context, Findings findings) {
    new BoxScanner(span, Dialect.ofPhrase(span.text()), Outside.FORMAL, context, findings).run();
  }

  private void run() {
    boolean fresh = true;
    while (in.more()) {
      char c = in.peek(0);
      if (dialect != Dialect.EMAIL && opensUnicode(fresh)) {
        unicodeBox();
        fresh = true;
      } else if (fresh && dialect != Dialect.UNICODE && opensEmail()) {
        emailBox();
      } else {
        fresh = c == '\n' || c == '\u2028' || (fresh && Tex.isSpace(c));
        in.at++;
      }
    }
    endOutside(in.end);
  }

  private boolean opensUnicode(boolean fresh) {
    char c = in.peek(0);
    if (c == '┌') {
      // The top of a table drawn in the prose has a corner at its other end, and no name.
      int ahead = 1;
      while (in.peek(ahead) == '─' || in.peek(ahead) == '┬') {
        ahead++;
      }
      return in.peek(ahead) != '┐';
    }
    boolean alone = in.peek(1) != '─' && (in.at == 0 || in.text.charAt(in.at - 1) != '─');
    return c == '╷' || c == '╒' || (c == '─' && alone && (fresh || Tex.isSpace(in.peek(1))));
  }

  private void unicodeBox() {
    int start = in.at++;
    char opener = in.text.charAt(start);
    while (in.more()
        && "└\u2029┌╷╒".indexOf(in.peek(0)) < 0
        && !(in.sees("─ ") && in.startsLine(in.at))) {
      in.at++;
    }
    int end = in.at;
    boolean closed = in.take("└") || in.take("\u2029");
    if (!closed && opener == '─' && !in.startsLine(start)) {
      in.at = start + 1;
      return;
    }
    while (closed && in.peek(0) == '─' && (in.peek(1) == '─' || in.text.charAt(in.at - 1) == '─')) {
      in.at++;
    }
    Box.Kind kind =
        opener == '─' ? Box.Kind.UNBOXED : opener == '┌' ? Box.Kind.SCHEMA : Box.Kind.AXIOMS;
    box(kind, start, lex(start + 1, end), closed ? "" : "└");
  }

  private boolean opensEmail() {
    if (in.sees("%%Z")) {
      return in.peek(3) == 0 || Tex.isSpace(in.peek(3));
    }
    int ahead = 1;
    while (in.peek(ahead) == '-') {
      ahead++;
    }
    return in.sees("+..") || in.sees("+==") || (in.sees("+--") && in.peek(ahead) != '+');
  }

  /**
   * The box ends at a line of rules; a margin of bars, and a rule after the heading, may be drawn.
   */
  private void emailBox() {
    int start = in.at;
    boolean unboxed = in.take("%%Z");
    Box.Kind kind = unboxed ? Box.Kind.UNBOXED : in.sees("+--") ? Box.Kind.SCHEMA : Box.Kind.AXIOMS;
    while (!unboxed && in.more() && "+-=.".indexOf(in.peek(0)) >= 0) {
      in.at++;
    }
    int from = in.at;
    int to = from + in.restOfLine().stripTrailing().length();
    while (!unboxed && to > from && "-=.".indexOf(in.text.charAt(to - 1)) >= 0) {
      to--;
    }
    Lexer lexer = new Lexer(source.span(from, to), dialect, context);
    List<Token> tokens = lexer.run();
    boolean closed = false;
    boolean margin =
        !unboxed && in.text.substring(in.at, Math.min(in.end, in.at + 20)).strip().startsWith("| ");
    while (!closed && in.more()) {
      lexer.words.add(Token.Kind.NEWLINE, "", source.span(in.at, in.at));
      in.skipSpace();
      from = in.at;
      String line = in.restOfLine().stripTrailing();
      closed = unboxed ? line.equals("%%") : isRule(line) && line.charAt(0) != '|';
      if (!closed && isRule(line)) {
        lexer.words.add(Token.Kind.SIGN, Symbols.WHERE, source.span(from, in.at));
      } else if (!closed) {
        lexer.resume(margin && line.startsWith("|") ? from + 1 : from, in.at);
      }
    }
    box(kind, start, tokens, closed ? "" : unboxed ? "%%" : "---");
  }

  private static boolean isRule(String line) {
    for (int i = 1; i < line.length(); i++) {
      if ("-=.".indexOf(line.charAt(i)) < 0) {
        return false;
      }
    }
    return line.length() >= 3 && "-+|=".indexOf(line.charAt(0)) >= 0;
  }

  private List<Token> lex(int start, int end) {
    return Lexer.tokens(source.span(start, end), dialect, context);
  }

  private void box(Box.Kind kind, int start, List<Token> tokens, String missing) {
    if (!missing.isEmpty()) {
      Span opener = source.span(start, start + 1);
      tokens.add(new Token(Token.Kind.ERROR, "this box is not closed by " + missing, opener));
    }
    endOutside(start);
    findings.box(new Box(kind, source.span(start, in.at), tokens, dialect));
  }

  private void endOutside(int end) {
    for (int start = outsideStart; start < end; ) {
      int stop = outside == Outside.EITHER ? endOfBlock(start, end) : end;
      Span span = source.span(start, stop);
      String text = span.text();
      if (outside == Outside.FORMAL || (outside == Outside.EITHER && looksFormal(text))) {
        findings.box(new Box(Box.Kind.UNBOXED, span, lex(start, stop), dialect));
      } else if (!text.isBlank()) {
        findings.prose(span, text, false);
      }
      start = stop;
    }
    outsideStart = in.at;
  }

  private int endOfBlock(int start, int end) {
    Tex lines = new Tex(in.text, start, end);
    lines.skipSpace();
    while (lines.more() && !lines.restOfLine().isBlank()) {
      lines.take("\n");
    }
    return lines.at;
  }

  private static boolean looksFormal(String block) {
    String text = block.strip();
    int lineEnd = text.indexOf('\n');
    String first = lineEnd < 0 ? text : text.substring(0, lineEnd).strip();
    for (String start : new String[] {"fixity ", "|-", "⊢", "%A", "%E", "forall ", "∀", "∃"}) {
      if (first.startsWith(start)) {
        return true;
      }
    }
    if (first.startsWith("% ") && lineEnd >= 0) {
      int next = 0;
      while (next >= 0 && text.startsWith("% ", next)) {
        next = text.indexOf('\n', next) < 0 ? -1 : text.indexOf('\n', next) + 1;
      }
      return next >= 0 && looksFormal(text.substring(next));
    }
    if (first.startsWith("section ")) {
      return first.contains(" parents") || first.indexOf(' ', 8) < 0;
    }
    int definition = Math.max(first.indexOf(" == "), first.indexOf("::="));
    String head = definition < 0 ? first : first.substring(0, definition);
    boolean signed = first.startsWith("[") && first.endsWith("]");
    for (String sign :
        new String[] {"=", "<", ">", " %", "|-", "(_", "_)", " in ", "∈", "⊆", "≤", "≥", "≠"}) {
      signed |= first.contains(sign);
    }
    return signed && !isRule(first) && !first.startsWith("% ") && !Prose.hasSentence(head);
  }
}
