package qez.notation.lex;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import qez.notation.lex.Token.Kind;
import qez.notation.lex.Words.Joint;
import qez.notation.markup.LatexSpelling;
import qez.notation.markup.Macro;
import qez.notation.markup.Symbols;

/** Reads LaTeX commands inside formal text: symbols, layout and the user's macros. */
final class Commands {
  private static final int MAX_DEPTH = 50;

  /** Commands that only space or size things. */
  private static final Set<String> SPACING =
      names(
          "quad qquad enspace enskip thinspace hfill hfil indent noindent nonumber notag relax"
              + " displaystyle textstyle scriptstyle big Big bigg Bigg bigl bigr Bigl Bigr biggl"
              + " biggr small footnotesize scriptsize tiny normalsize large Large smallskip medskip"
              + " bigskip newpage pagebreak nopagebreak linebreak nolinebreak allowbreak nobreak"
              + " zbreak Zbreak znewpage protect xspace strut limits nolimits par M O Local Global"
              + " zedindent middle bigm Bigm Biggl Biggr mathstrut");

  /** Commands that only choose a font or a class for what follows. */
  private static final Set<String> FONTS =
      names(
          "mathit mathrm mathsf mathbf mathtt mathcal mathfrak mathscr boldsymbol mathord mathop"
              + " mathbin mathopen mathclose mathpunct text textit textrm textsf textbf texttt textsc"
              + " textsl textnormal emph mbox hbox operatorname ensuremath it rm sf bf tt sl sc em"
              + " cal itshape bfseries sffamily ttfamily rmfamily scshape upshape keyword");

  /** Commands whose argument is not Z. */
  private static final Set<String> ASIDES =
      names(
          "label index hspace vspace phantom hphantom vphantom comment remark znote footnote tag"
              + " marginpar color textcolor intertext zlabel");

  /** Commands that make a macro's body a picture, and not Z. */
  private static final Set<String> DRAWING =
      names(
          "kern mkern raise lower raisebox rlap llap ooalign stackrel overset underset vbox vcenter"
              + " rule char symbol mathchar overline widehat hat bar tilde vec joinrel mathchoice"
              + " scalebox rotatebox fbox ifmmode csname hskip mskip frac");

  private final Lexer lexer;
  private final List<String> expanding = new ArrayList<>();
  private int greekEnd = -1;

  Commands(Lexer lexer) {
    this.lexer = lexer;
  }

  /** Whether the command only changes how text looks. */
  static boolean isLayout(String name) {
    return FONTS.contains(name) || SPACING.contains(name);
  }

  static Set<String> names(String list) {
    return Set.of(list.split(" ", -1));
  }

  /** The letters and digits that a piece of LaTeX shows. */
  static String lettersOf(String latex) {
    StringBuilder letters = new StringBuilder();
    for (Tex in = new Tex(latex, 0, latex.length()); in.more(); ) {
      if (in.peek(0) == '\\') {
        String name = in.command();
        String symbol = LatexSpelling.symbol(name);
        boolean shows = name.length() > 1 && !isLayout(name);
        letters.append(symbol != null ? symbol : shows || name.equals("_") ? name : "");
      } else {
        char c = latex.charAt(in.at++);
        letters.append(Tex.isSpace(c) || "{}~$".indexOf(c) >= 0 ? "" : String.valueOf(c));
      }
    }
    return letters.toString();
  }

  private String peekName() {
    Tex in = lexer.in;
    int start = in.at;
    String name = in.peek(0) == '\\' ? in.command() : "";
    in.at = start;
    return name;
  }

  /** Outside LaTeX, a backslash that starts no known command is the set difference. */
  boolean seesKnown() {
    String name = peekName();
    return LatexSpelling.symbol(name) != null
        || lexer.context.vocabulary().macro(name) != null
        || name.equals("_")
        || name.equals("#")
        || name.equals("Label")
        || name.equals("inrel")
        || name.equals("zchar");
  }

  boolean seesGreek() {
    return isGreek(LatexSpelling.standard(peekName()));
  }

  /** Whether the brace just read closes a Greek letter, so that its word can go on. */
  boolean endedGreek() {
    return greekEnd == lexer.in.at - 1;
  }

  private static boolean isGreek(@Nullable String symbol) {
    return symbol != null && symbol.charAt(0) >= 'Α' && symbol.charAt(0) <= 'ω';
  }

  /** Reads the command that is next. */
  void read() {
    String name = lexer.in.command();
    Macro macro = lexer.context.vocabulary().macro(name);
    String standard = LatexSpelling.standard(name);
    if (macro != null && macro.kind() == Macro.Kind.IGNORED) {
      lexer.words.limit(Joint.STROKES);
    } else if (macro != null && macro.kind() == Macro.Kind.WORD) {
      lexer.spelt(macro.body());
      lexer.words.limit(Joint.PARTS);
    } else if (standard != null) {
      symbol(standard);
    } else if (name.isEmpty() || !Symbols.isLetter(name.charAt(0))) {
      controlSymbol(name);
    } else if (!structure(name) && (macro == null || !expand(name, macro)) && !layout(name)) {
      word(name);
    }
  }

  private void symbol(String symbol) {
    if (isGreek(symbol) && !Symbols.isReserved(symbol)) {
      lexer.spelt(symbol);
      greekEnd = lexer.in.at;
    } else if (symbol.equals("⁀") && lexer.in.take("/")) {
      lexer.symbol("⁀/");
    } else {
      lexer.symbol(symbol);
    }
  }

  private void word(String name) {
    String customary = LatexSpelling.customary(name);
    boolean own =
        customary != null && LatexSpelling.commandFor(customary) != null && isOwnName(name);
    if (customary != null && !own) {
      symbol(customary);
      return;
    }
    if (own) {
      define(name);
    }
    lexer.symbol(name);
  }

  /** Whether a command that is another name for a standard symbol is declared here, as a name. */
  private boolean isOwnName(String name) {
    String symbol = LatexSpelling.customary(name);
    return symbol != null
        && !name.equals(LatexSpelling.commandFor(symbol))
        && !lexer.words.lastIs("_")
        && (lexer.words.lastIs("::=") || follows(":") || follows("=="))
        && !symbol.equals("⟩");
  }

  private void define(String name) {
    Context context = lexer.context;
    context.learn(lexer.here(), context.vocabulary().withMacro(name, Macro.word(name)));
  }

  private void controlSymbol(String name) {
    Tex in = lexer.in;
    switch (name) {
      case "\\" -> {
        lexer.newline();
        in.take("*");
        skipDimension();
      }
      case "_" -> lexer.indices.underscore();
      case "{", "}", "#", "&" -> lexer.symbol(name);
      case "$", "%" -> {
        // The names that Z/EVES makes have a dollar in them.
        if (name.equals("$") && lexer.words.takes(Joint.LETTERS) && Symbols.isLetter(in.peek(0))) {
          lexer.words.part(name, lexer.here());
        } else {
          lexer.words.add(Kind.SYMBOL, name, lexer.here());
        }
      }
      case "|" -> lexer.symbol("∥");
      case "-", "/" -> lexer.words.limit(Joint.LETTERS);
      case "" -> lexer.error("a command is missing after this backslash");
      default -> {
        if (",;:! >()[]".contains(name) || Tex.isSpace(name.charAt(0))) {
          lexer.words.limit(Joint.NOTHING);
        } else {
          lexer.error("the command \\" + name + " has no meaning in Z");
        }
      }
    }
  }

  /** Skips the {@code [2ex]} after a line break, but not given sets. */
  private void skipDimension() {
    Tex in = lexer.in;
    int start = in.at;
    Tex.Group group = in.brackets();
    String size = group == null ? "" : group.text().strip();
    boolean measure =
        !size.isEmpty()
            && ("0123456789.-".indexOf(size.charAt(0)) >= 0
                || size.endsWith("skip")
                || size.endsWith("\\jot"));
    in.at = measure ? in.at : start;
  }

  /** Reads a command that is part of Z's mark-up, if this is one. */
  private boolean structure(String name) {
    Tex in = lexer.in;
    switch (name) {
      case "also", "Also", "ALSO", "newline", "cr" -> lexer.newline();
      case "t" -> {
        in.skipSpace();
        if (in.digits().isEmpty()) {
          in.braces();
        }
        lexer.words.limit(Joint.NOTHING);
      }
      case "zchar" -> lexer.codePoint();
      case "Label" -> {
        Tex.Group label = in.braces();
        if (label == null || label.text().isBlank()) {
          lexer.error("expected the label in braces");
        } else {
          lexer.words.add(Kind.LABEL, LatexHeadings.plain(label.text()), lexer.here());
        }
      }
      case "inrel" -> infixed();
      case "function", "generic", "relation", "leftassoc", "rightassoc" -> lexer.symbol(name);
      default -> {
        return false;
      }
    }
    return true;
  }

  private void infixed() {
    Tex.Group group = lexer.in.braces();
    List<Token> tokens = lexer.words.tokens();
    int before = tokens.size();
    lexer.words.limit(Joint.NOTHING);
    if (group != null && mayNest("{}", group.text())) {
      lexer.expand(group.text());
      expanding.remove(expanding.size() - 1);
    }
    if (tokens.size() == before + 1 && tokens.get(before).isWord()) {
      Token word = tokens.remove(before);
      lexer.words.add(Kind.INFIXED, word.text(), word.span());
    }
  }

  /** Reads a command of LaTeX itself, if this is one. */
  private boolean layout(String name) {
    Tex in = lexer.in;
    if (FONTS.contains(name)) {
      lexer.words.limit(Joint.PARTS);
      return true;
    }
    switch (name) {
      case "mathrel", "underline" -> infixed();
      case "mathbb", "Bbb" -> doubleStruck();
      case "emptyseq" -> lexer.expand("\\langle\\rangle");
      case "emptybag" -> lexer.expand("\\lbag\\rbag");
      case "prime" -> lexer.words.strokes("'", lexer.here());
      case "not" -> negated();
      case "widehat", "hat", "stackrel", "overset" -> {
        return definitionSign(name.endsWith("hat"));
      }
      case "left", "right" -> in.take(".");
      case "begin", "end" -> environment(name);
      default -> {
        if (ASIDES.contains(name) && hasArgument()) {
          lexer.words.limit(Joint.NOTHING);
        } else if (SPACING.contains(name)) {
          lexer.words.limit(Joint.NOTHING);
        } else {
          return false;
        }
      }
    }
    return true;
  }

  /** Reads an equals sign with something drawn over it, if that is next. */
  private boolean definitionSign(boolean hat) {
    Tex in = lexer.in;
    int start = in.at;
    boolean drawn = hat || in.braces() != null;
    in.skipSpace();
    if (drawn && (in.take("{=}") || in.take("="))) {
      lexer.symbol("≙");
      return true;
    }
    in.at = start;
    return false;
  }

  private boolean hasArgument() {
    lexer.in.take("*");
    return lexer.in.braces() != null;
  }

  private void doubleStruck() {
    Tex.Group group = lexer.in.braces();
    lexer.in.skipSpace();
    String letter = group != null ? group.text().strip() : "";
    if (group == null && lexer.in.more()) {
      letter = String.valueOf(lexer.in.text.charAt(lexer.in.at++));
    }
    int index = letter.length() == 1 ? "NZPFARQBC".indexOf(letter) : -1;
    if (index >= 0) {
      lexer.symbol("ℕ ℤ ℙ 𝔽 𝔸 ℝ ℚ 𝔹 ℂ".split(" ", -1)[index]);
    } else if (!lettersOf(letter).isEmpty()) {
      lexer.symbol(lettersOf(letter));
    }
  }

  private void negated() {
    Tex in = lexer.in;
    in.skipSpace();
    if (in.take("=")) {
      lexer.symbol("≠");
    } else if (in.takeCommand("in")) {
      lexer.symbol("∉");
    } else {
      lexer.error("\\not can only strike out = and \\in; the negation of a predicate is \\lnot");
    }
  }

  /** An array inside Z only lays it out, and oz.sty's zpar is prose. */
  private void environment(String command) {
    Tex.Group group = lexer.in.braces();
    String name = group == null ? "" : group.text();
    boolean columns = name.equals("array") || name.equals("tabular");
    if (columns || name.equals("aligned") || name.equals("split") || name.equals("block")) {
      lexer.aligned = true;
      lexer.words.limit(Joint.NOTHING);
      if (columns && command.equals("begin")) {
        lexer.in.brackets();
        lexer.in.braces();
      }
    } else if (name.equals("zpar") && command.equals("begin")) {
      lexer.in.skipPast("\\end{zpar}");
      lexer.newline();
    } else {
      lexer.error("\\" + command + "{" + name + "} cannot stand inside a Z paragraph");
    }
  }

  /** Expands a macro, unless it is a drawing or the document treats it as a name. */
  private boolean expand(String name, Macro macro) {
    if (isDrawing(macro.body())) {
      return false;
    }
    if (macro.parameters() == 0 && !macro.body().isBlank() && isDeclaredHere(macro.body())) {
      define(name);
      lexer.symbol(name);
      return true;
    }
    String body = withArguments(macro);
    if (body == null) {
      lexer.error("\\" + name + " needs " + macro.parameters() + " arguments in braces");
    } else if (macro.parameters() == 0 && expanding.contains(name)) {
      lexer.error("the macro \\" + name + " is defined in terms of itself");
    } else if (mayNest(name, body)) {
      lexer.words.limit(Joint.PARTS);
      lexer.expand(body);
      lexer.words.limit(Joint.PARTS);
      expanding.remove(expanding.size() - 1);
    }
    return true;
  }

  private boolean mayNest(String name, String body) {
    if (expanding.size() >= MAX_DEPTH || !lexer.context.mayExpand(body.length() + MAX_DEPTH)) {
      lexer.error("macros expand without end here, or beyond the limit");
      return false;
    }
    expanding.add(name);
    return true;
  }

  private @Nullable String withArguments(Macro macro) {
    List<String> arguments = new ArrayList<>();
    for (int i = 0; i < macro.parameters(); i++) {
      Tex.Group argument = lexer.in.braces();
      if (argument == null) {
        return null;
      }
      arguments.add(argument.text());
    }
    StringBuilder body = new StringBuilder();
    for (Tex in = new Tex(macro.body(), 0, macro.body().length()); in.more(); in.at++) {
      int index = in.peek(1) - '1';
      if (in.peek(0) == '#' && index >= 0 && index < arguments.size()) {
        body.append('{').append(arguments.get(index)).append('}');
        in.at++;
      } else {
        body.append(in.peek(0));
      }
    }
    return body.toString();
  }

  private static boolean isDrawing(String body) {
    for (Tex in = new Tex(body, 0, body.length()); in.more(); ) {
      if (in.peek(0) != '\\') {
        in.at++;
      } else if (DRAWING.contains(in.command()) || in.peek(0) == '@') {
        return true;
      }
    }
    return false;
  }

  /** To Spivey's checker a macro is a name like any other, and its body says only how it looks. */
  private boolean isDeclaredHere(String body) {
    Words words = lexer.words;
    String shown = lettersOf(body);
    if (shown.isEmpty() || Symbols.isReserved(shown)) {
      return false;
    }
    boolean oneName =
        !body.strip().contains(" ") || body.contains("\\Delta") || body.contains("\\Xi");
    for (int i = 0; i < shown.length(); i++) {
      oneName &= Symbols.isAlphanumeric(shown.charAt(i)) || shown.charAt(i) == '_';
    }
    boolean branch = lexer.inFreeType() && (words.lastIs("::=") || words.lastIs("|"));
    boolean operator = words.lastIs("_") || follows("\\_") || follows("\\varg");
    if (operator) {
      return lexer.context.vocabulary().operatorWord(shown) == null || follows("\\_ :");
    }
    return !oneName && (branch || follows(":") || follows("==") || follows("\\defs"));
  }

  private boolean follows(String text) {
    Tex in = lexer.in;
    int start = in.at;
    while (in.more() && (Tex.isSpace(in.peek(0)) || in.peek(0) == '~')) {
      in.at++;
    }
    boolean seen = in.sees(text) && !in.sees(":=");
    in.at = start;
    return seen;
  }
}
