package qez.notation.lex;

import java.util.List;
import org.jspecify.annotations.Nullable;
import qez.notation.lex.Token.Kind;
import qez.notation.lex.Words.Joint;
import qez.notation.markup.AsciiSpelling;
import qez.notation.markup.Symbols;
import qez.notation.source.Diagnostic;
import qez.notation.source.Span;

/** Formal text to tokens. It never fails: what it cannot read becomes an error token. */
public final class Lexer {
  private static final String COMPOUNDS = "+-*.=<>/|:!^";

  final Context context;
  final Dialect dialect;
  final Words words = new Words();
  final Indices indices = new Indices(this);
  private final Span whole;
  private final Commands commands = new Commands(this);

  /** The open braces: {@code ^} for one that holds a superscript. */
  private final StringBuilder braces = new StringBuilder();

  /** What each open {@code <<} is closed by. */
  private final StringBuilder chevrons = new StringBuilder();

  /** The text being read: the user's own, or the body of a macro. */
  Tex in;

  /** Whether {@code &} only aligns columns. */
  boolean aligned;

  private @Nullable SgmlSigns sgml;
  private boolean inFreeType;
  private int start;
  private @Nullable Span macroUse;

  Lexer(Span span, Dialect dialect, Context context) {
    this.whole = span;
    this.dialect = dialect;
    this.context = context;
    this.in = new Tex(span.source().text(), span.start(), span.end());
  }

  /** The tokens of the text. */
  public static List<Token> tokens(Span span, Dialect dialect, Context context) {
    return new Lexer(span, dialect, context).run();
  }

  static List<Token> sgml(Span span, Context context, Entities entities) {
    Lexer lexer = new Lexer(span, Dialect.SGML, context);
    lexer.sgml = new SgmlSigns(lexer, entities);
    return lexer.run();
  }

  /** Goes on with another stretch of the same source, in the same paragraph. */
  void resume(int from, int to) {
    in = new Tex(whole.source().text(), from, to);
    run();
  }

  List<Token> run() {
    while (in.more()) {
      start = in.at;
      step();
    }
    return words.tokens();
  }

  /** Reads the body of a macro as if it stood where the macro is used. */
  void expand(String body) {
    expandAt(here(), body);
  }

  void expandAt(Span use, String body) {
    Tex outer = in;
    Span outerUse = macroUse;
    int outerStart = start;
    macroUse = use;
    in = new Tex(body, 0, body.length());
    run();
    in = outer;
    macroUse = outerUse;
    start = outerStart;
  }

  /** From the start of the present token to the position reached. */
  Span here() {
    return macroUse != null ? macroUse : whole.source().span(start, Math.min(in.at, in.end));
  }

  boolean inFreeType() {
    return inFreeType;
  }

  void error(String message) {
    words.add(Kind.ERROR, message, here());
  }

  void newline() {
    words.add(Kind.NEWLINE, "", here());
  }

  private void step() {
    int c = in.text.codePointAt(in.at);
    if (sgml != null && sgml.read()) {
      return;
    }
    if (Tex.isSpace(c) || "│─═".indexOf(c) >= 0) {
      space(c);
    } else if (Symbols.isLetter(c) && (words.takes(Joint.LETTERS) || "λμµθ".indexOf(c) < 0)) {
      word();
    } else if (c == '.' && Symbols.isLetter(in.peek(1)) && words.isQualifier(context)) {
      in.at++;
      words.letters(".".concat(alphanumerics()), here());
    } else if (Symbols.isDigit(c)) {
      number();
    } else if (c == '"' || c == '“' || in.sees("``")) {
      Strings.read(this);
    } else if (!(dialect.isLatex() ? latex(c) : plain(c)) && !asciiSign()) {
      character(c);
    }
  }

  private void space(int c) {
    in.at++;
    boolean breaks = c == '\n' || c == '\u2028' || c == '\u2029';
    if (breaks && !dialect.isLatex() && dialect != Dialect.SGML) {
      newline();
    } else {
      // TeX ignores spaces, so that a stroke after one still belongs to the word.
      words.limit(dialect.isLatex() ? Joint.STROKES : Joint.NOTHING);
    }
  }

  private void word() {
    String word = alphanumerics();
    boolean prefix = word.equals("Delta") || word.equals("Xi");
    if (prefix
        && dialect.hasAscii()
        && !words.takes(Joint.LETTERS)
        && in.peek(0) == ' '
        && Character.isUpperCase(in.peek(1))
        && !context.vocabulary().declares(word)) {
      word = word.equals("Xi") ? "Ξ" : "Δ";
    }
    words.letters(word, here());
  }

  String alphanumerics() {
    int from = in.at;
    while (in.more() && Symbols.isAlphanumeric(in.text.codePointAt(in.at))) {
      in.at += Character.charCount(in.text.codePointAt(in.at));
    }
    return in.text.substring(from, in.at);
  }

  private void number() {
    if (words.takes(Joint.LETTERS)) {
      words.letters(alphanumerics(), here());
    } else {
      words.add(Kind.NUMBER, in.digits(), here());
    }
  }

  /** Reads what is special to LaTeX, if that is next. */
  private boolean latex(int c) {
    switch (c) {
      case '\\' -> {
        if (dialect.hasAscii() && (in.sees("\\/") || in.sees("\\ "))) {
          return false;
        }
        commands.read();
      }
      case '%' -> comment();
      case '~', '$' -> {
        in.at++;
        words.limit(Joint.NOTHING);
      }
      case '{' -> {
        in.at++;
        braces.append('{');
        warnOfBareBrace();
        words.limit(commands.seesGreek() ? Joint.LETTERS : Joint.PARTS);
      }
      case '}' -> closeBrace();
      case '^' -> indices.superscript();
      case '_' -> indices.subscript();
      case '&' -> {
        if (!aligned) {
          return false;
        }
        in.at++;
        words.limit(Joint.NOTHING);
      }
      default -> {
        return false;
      }
    }
    return true;
  }

  /** LaTeX hides the braces of {@code S = {x}}, and so must we; but a set was surely meant. */
  private void warnOfBareBrace() {
    boolean shows = Symbols.isAlphanumeric(in.peek(0)) || in.peek(0) == ' ' || in.peek(0) == '(';
    if (shows && macroUse == null && words.awaitsSet(start)) {
      context.report(
          Diagnostic.warning(here(), "these braces only group, and do not make a set")
              .withHint("a set stands between \\{ and \\}"));
    }
  }

  /** Reads what is special to the mark-ups other than LaTeX, if that is next. */
  private boolean plain(int c) {
    if (c == '\\' && commands.seesKnown()) {
      commands.read();
    } else if (c == '_') {
      indices.plainUnderscore();
    } else if (c == '{') {
      in.at++;
      braces.append('{');
      symbol("{");
    } else if (c == '}') {
      closeBrace();
    } else if (in.sees("^{") && dialect.hasAscii()) {
      indices.superscript();
    } else if (c == '~' && dialect == Dialect.TYPED && isHardSpace()) {
      in.at++;
      words.limit(Joint.NOTHING);
    } else if (c == '%' && (in.peek(1) == 0 || Tex.isSpace(in.peek(1)))) {
      in.restOfLine();
    } else if (c == '$' && words.takes(Joint.LETTERS) && Symbols.isLetter(in.peek(1))) {
      in.at++;
      words.part("$", here());
    } else if (in.sees("%{")) {
      in.at++;
      codePoint();
    } else {
      return false;
    }
    return true;
  }

  /** In {@code f~x} and {@code S~'} the tilde is LaTeX's space, and not the inverse. */
  private boolean isHardSpace() {
    char next = in.peek(1);
    return Symbols.isAlphanumeric(next)
        || "'?!_\\\"".indexOf(next) >= 0
        || (next == '(' && in.peek(2) != '|');
  }

  /** A character, or a whole symbol, given by numbers in braces. */
  void codePoint() {
    String text = Strings.hexadecimal(in);
    if (!Strings.isWord(text)) {
      error("expected the hexadecimal number of a visible character, in braces");
    } else {
      spelt(text);
    }
  }

  /** A symbol or a letter that the mark-up has spelt out. */
  void spelt(String text) {
    int c = text.codePointAt(0);
    boolean single = text.length() == Character.charCount(c);
    boolean inWord = words.takes(Joint.LETTERS) && (c > 127 || c == '_');
    if (single && (c == '_' || Symbols.isLetter(c)) && (inWord || !Symbols.isReserved(text))) {
      words.letters(text, here());
    } else {
      symbol(text);
    }
  }

  private void comment() {
    boolean hidden = dialect == Dialect.FUZZ && in.sees("%%") && in.startsLine(in.at);
    int from = in.at;
    String line = in.restOfLine();
    if (hidden && line.length() > 2 && Tex.isSpace(line.charAt(2)) && looksFormal(line)) {
      in.at = from + 2;
    }
    words.limit(Joint.STROKES);
  }

  /** Many people start their comments with two signs. */
  private boolean looksFormal(String line) {
    boolean boxIsHidden =
        in.text.startsWith("%%", in.text.lastIndexOf('\n', whole.start() - 1) + 1);
    return boxIsHidden || (Prose.hasSign(line.substring(2)) && !Prose.hasSentence(line));
  }

  /** Notes that the next brace to close ends a superscript. */
  void openSuperscript() {
    braces.append('^');
  }

  private void closeBrace() {
    in.at++;
    int last = braces.length() - 1;
    boolean raised = last >= 0 && braces.charAt(last) == '^';
    braces.setLength(Math.max(0, last));
    if (raised) {
      symbol("↙");
    } else if (!dialect.isLatex()) {
      symbol("}");
    } else if (!commands.endedGreek()) {
      words.limit(Joint.PARTS);
    }
  }

  private boolean asciiSign() {
    if (!dialect.hasAscii() || (in.peek(0) == '!' && words.takes(Joint.STROKES))) {
      return false;
    }
    int compound = compoundLength();
    for (int length = Math.min(AsciiSpelling.LONGEST, in.end - in.at); length > 0; length--) {
      String symbol = AsciiSpelling.sign(in.text.substring(in.at, in.at + length));
      if (symbol != null && length >= compound && !endsInCommand(length)) {
        if (symbol.equals("⟪") || symbol.equals("⟫")) {
          return longSign();
        }
        in.at += length;
        spelt(symbol);
        return true;
      }
    }
    return false;
  }

  /** In {@code |\dom} the backslash belongs to the command. */
  private boolean endsInCommand(int length) {
    in.at += length - 1;
    boolean command = in.peek(0) == '\\' && commands.seesKnown();
    in.at -= length - 1;
    return command;
  }

  /** The length of the user's own symbol that is next, such as {@code ++}; or zero. */
  private int compoundLength() {
    int run = 0;
    while (run < 8 && isCompounding(in.peek(run))) {
      run++;
    }
    if (run > 1 && words.lastIs("_") && isBeforeSlot(run)) {
      String symbol = in.text.substring(in.at, in.at + run);
      if (!dialect.hasAscii() || AsciiSpelling.sign(symbol) == null) {
        context.addCompound(symbol);
      }
    }
    while (run > 1 && !context.isCompound(in.text.substring(in.at, in.at + run))) {
      run--;
    }
    return run > 1 ? run : 0;
  }

  private static boolean isCompounding(char c) {
    return COMPOUNDS.indexOf(c) >= 0 || (c > 127 && Character.getType(c) == Character.MATH_SYMBOL);
  }

  private boolean isBeforeSlot(int length) {
    int ahead = length;
    while (in.peek(ahead) == ' ' || in.peek(ahead) == '~' || in.peek(ahead) == '\\') {
      ahead++;
    }
    return in.peek(ahead) == '_' || in.text.startsWith("varg", in.at + ahead);
  }

  private void character(int c) {
    int compound = compoundLength();
    if (compound > 0 && !(compound == 2 && in.sees("..."))) {
      in.at += compound;
      symbol(in.text.substring(in.at - compound, in.at));
    } else if (!longSign()) {
      in.at += Character.charCount(c);
      String text = Character.toString(c);
      single(c < 128 ? text : Symbols.canonical(text));
    }
  }

  /** Reads a sign of several characters, if one is next. */
  private boolean longSign() {
    if (in.take("<<")) {
      boolean data = inFreeType && chevrons.length() == 0;
      chevrons.append(data ? '⟫' : '⟩');
      symbol(data ? "⟪" : "⟨");
    } else if (in.take(">>")) {
      closeChevron();
    } else if (in.take("...")) {
      symbol("…");
    } else if (in.take("?⊢")) {
      symbol("⊢");
    } else if (in.take("↗+↙")) {
      symbol("⁺");
    } else if (in.take("↗*↙")) {
      symbol("⋆");
    } else if (in.take("↗∼↙") || in.take("⁻¹")) {
      symbol("∼");
    } else {
      for (String sign : new String[] {"::=", "==", ":=", "..", ",,", "⁀/"}) {
        if (in.take(sign)) {
          symbol(sign);
          return true;
        }
      }
      return false;
    }
    return true;
  }

  private void closeChevron() {
    int last = chevrons.length() - 1;
    symbol(last < 0 ? "⨠" : chevrons.substring(last));
    chevrons.setLength(Math.max(0, last));
  }

  private void single(String text) {
    char c = text.charAt(0);
    if (c == '!' && words.lastIs("∃")) {
      words.strokes("₁", here());
    } else if (c == '\'' || c == '?' || c == '!' || Symbols.isSubscript(c)) {
      words.strokes(text, here());
    } else if (c == '↘') {
      String lowered = alphanumerics();
      if (in.take("↖")) {
        words.subscript(lowered, here());
      } else {
        error("this subscript is not closed by ↖");
      }
    } else if (c == '@') {
      symbol("•");
    } else if (c == '~') {
      symbol("∼");
    } else if (c == '\\') {
      symbol("∖");
    } else if (c == '%' || c == '`' || c == '\uFFFD' || !Symbols.isVisible(text.codePointAt(0))) {
      error("the character " + Strings.describe(text.codePointAt(0)) + " has no meaning in Z");
    } else {
      spelt(text);
    }
  }

  void symbol(String text) {
    if (text.equals("⊢")) {
      int after = in.at;
      in.skipSpace();
      in.at = in.take("?") || in.take("{?}") ? in.at : after;
    }
    boolean inDomain = chevrons.indexOf("⟫") >= 0;
    if (text.equals("::=")
        || (text.equals("==") && !inDomain)
        || text.equals("≙")
        || text.equals("⊢")) {
      inFreeType = text.equals("::=");
    }
    words.symbol(text, here());
  }
}
