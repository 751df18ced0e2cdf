package qez.notation.lex;

import java.util.List;
import java.util.StringTokenizer;
import org.jspecify.annotations.Nullable;
import qez.notation.markup.Symbols;
import qez.notation.source.Diagnostic;
import qez.notation.source.Edits;
import qez.notation.source.Source;
import qez.notation.source.Span;

/** Finds the Z environments, directives and macros of a LaTeX document. */
public final class LatexScanner {
  private final Source source;
  private final Tex in;
  private final Context context;
  private final Findings findings;
  private final Directives directives;
  private final Dialect dialect;
  private final boolean hasBody;
  private boolean keepsMacros = true;
  private boolean inPreamble;
  private boolean unchecked;

  /** Whether an unchecked environment is open. */
  private boolean skipping;

  private boolean theoremsAreProse;
  private int proseStart;

  private LatexScanner(Span span, Context context, Findings findings) {
    this.source = span.source();
    this.in = new Tex(source.text(), span.start(), span.end());
    this.context = context;
    this.findings = findings;
    this.directives = new Directives(context, findings);
    this.dialect = isForFuzz(source.text()) ? Dialect.FUZZ : Dialect.LATEX;
    this.hasBody = source.text().contains("\\begin{document}");
    this.proseStart = span.start();
  }

  /** Scans a document. */
  public static void scan(Span span, Context context, Findings findings) {
    new LatexScanner(span, context, findings).run();
  }

  /** Scans a package. The macros of the well-known Z styles only draw symbols that are known. */
  public static void scanStyle(Source style, String name, Context context, Findings findings) {
    LatexScanner scanner = new LatexScanner(style.all(), context, findings);
    scanner.inPreamble = true;
    scanner.keepsMacros =
        !List.of("fuzz", "zed", "zed-csp", "zed-cm", "oz", "oz2e", "objectz", "czt", "z-eves")
            .contains(name);
    scanner.run();
  }

  /** To the other tools, a line that starts with {@code %%} and a space is a comment. */
  private static boolean isForFuzz(String text) {
    return !text.contains("\\SECTION")
        && (text.contains("fuzz")
            || !(text.contains("{oz}") || text.contains("{czt}") || text.contains("{z-eves}")));
  }

  private void run() {
    while (in.more()) {
      char c = in.peek(0);
      if (c == '%') {
        comment();
      } else if (c == '\\') {
        command();
      } else {
        in.at++;
      }
    }
    endProse(in.end);
  }

  private Span from(int start) {
    return source.span(start, in.at);
  }

  /** Hands over the informal text before {@code end}; the next starts at the position reached. */
  private void endProse(int end) {
    if (end > proseStart && !inPreamble) {
      String text = in.text.substring(proseStart, end);
      if (!text.isBlank()) {
        findings.prose(source.span(proseStart, end), text, true);
      }
    }
    proseStart = in.at;
  }

  private void comment() {
    int start = in.at;
    boolean marked = in.sees("%%") && in.startsLine(start);
    String line = in.restOfLine();
    if (!marked || line.length() < 3) {
      return;
    }
    if (line.startsWith("%%unchecked")) {
      unchecked = true;
    } else if (Symbols.isLetter(line.charAt(2))) {
      directives.line(from(start));
    } else if (dialect == Dialect.FUZZ
        && Tex.isSpace(line.charAt(2))
        && line.substring(2).strip().startsWith("\\begin")) {
      in.at = start + 2;
    }
  }

  private void command() {
    int start = in.at;
    String name = in.command();
    switch (name) {
      case "begin" -> begin(start);
      case "end" -> {
        if (in.take("{document}")) {
          endProse(start);
          in.at = in.end;
          proseStart = in.end;
        } else {
          strayEnd(start);
        }
      }
      case "verb", "lstinline" -> verbatim();
      case "iffalse" -> skipConditional();
      case "newcommand",
          "renewcommand",
          "providecommand",
          "def",
          "gdef",
          "let",
          "DeclareMathOperator",
          "DeclareRobustCommand" -> {
        directives.macro(from(start), name, in, keepsMacros);
        endProse(start);
      }
      case "newenvironment", "renewenvironment" -> {
        in.braces();
        in.brackets();
        in.brackets();
        in.braces();
        in.braces();
        endProse(start);
      }
      case "documentclass" -> inPreamble = hasBody;
      case "newtheorem" -> theoremsAreProse |= in.sees("{theorem}");
      case "syndef" -> syndef(start);
      case "input", "include", "subfile" -> input(start);
      case "usepackage", "RequirePackage", "documentstyle" -> styles(start, name);
      default -> {
        return;
      }
    }
  }

  private void strayEnd(int start) {
    Tex.Group group = in.braces();
    Box.Kind kind = group == null ? null : kindOf(group.text());
    if (kind != null
        && kind != Box.Kind.THEOREM
        && !skipping
        && !in.text.startsWith("\\end{zsection}", start)) {
      context.report(
          Diagnostic.warning(from(start), "nothing begins this environment, so it is not read"));
    }
    skipping &= kind == null;
  }

  /** A slip in the name of an environment would hide its Z in silence. */
  private void warnOfNearName(int start, String name) {
    for (String known : new String[] {"schema", "axdef", "gendef"}) {
      boolean near =
          Math.abs(name.length() - known.length()) < 2 && Edits.distance(name, known) == 1;
      if (near && !name.equals("scheme") && !name.endsWith("*")) {
        context.report(
            Diagnostic.warning(from(start), name + " is not an environment of Z, and is not read")
                .withHint("did you mean " + known + "?"));
      }
    }
  }

  private void verbatim() {
    in.take("*");
    if (in.braces() == null && in.more()) {
      char delimiter = in.text.charAt(in.at++);
      while (in.more() && in.peek(0) != '\n' && in.peek(0) != delimiter) {
        in.at++;
      }
      in.take(String.valueOf(delimiter));
    }
  }

  private void skipConditional() {
    int start = in.at;
    for (int depth = 1; depth > 0 && in.more(); ) {
      if (in.peek(0) == '%') {
        in.restOfLine();
      } else if (in.peek(0) != '\\') {
        in.at++;
      } else {
        String name = in.command();
        boolean opens = name.startsWith("if") && !name.equals("iff") && !name.equals("ifthenelse");
        depth += opens ? 1 : name.equals("fi") || (depth == 1 && name.equals("else")) ? -1 : 0;
      }
    }
    endProse(start - "\\iffalse".length());
  }

  private void syndef(int start) {
    Tex.Group name = in.braces();
    Tex.Group kind = in.braces();
    in.braces();
    endProse(start);
    if (name != null && kind != null) {
      directives.syndef(from(start), name.text().strip(), kind.text().strip());
    }
  }

  private void input(int start) {
    Tex.Group group = in.braces();
    String file = group == null ? "" : group.text().strip();
    if (group == null && in.take(" ")) {
      int from = in.at;
      while (in.more() && !Tex.isSpace(in.peek(0)) && "\\%}".indexOf(in.peek(0)) < 0) {
        in.at++;
      }
      file = in.text.substring(from, in.at);
    }
    endProse(start);
    if (file.endsWith(".sty")) {
      findings.style(from(start), file.substring(0, file.length() - 4));
    } else if (!file.isEmpty()) {
      findings.input(from(start), file);
    }
  }

  private void styles(int start, String command) {
    Tex.Group options = in.brackets();
    Tex.Group argument = in.braces();
    Tex.Group names = command.equals("documentstyle") ? options : argument;
    endProse(start);
    if (names != null) {
      for (StringTokenizer all = new StringTokenizer(names.text(), ", \t\n");
          all.hasMoreTokens(); ) {
        findings.style(from(start), all.nextToken());
      }
    }
  }

  private void begin(int start) {
    Tex.Group option = in.brackets();
    Tex.Group group = in.braces();
    String name = group == null ? "" : group.text().strip();
    Box.Kind kind = kindOf(name);
    switch (name) {
      case "document" -> {
        inPreamble = false;
        proseStart = in.at;
      }
      case "verbatim", "verbatim*", "Verbatim", "lstlisting", "minted", "alltt" ->
          in.skipPast("\\end{" + name + "}");
      case "comment" -> skip(start, name);
      case "zproof" -> {
        context.reportOnce(
            Diagnostic.note(from(start), "zproof scripts are for Z/EVES, and are skipped"));
        skip(start, name);
      }
      case "class" -> {
        context.report(
            Diagnostic.error(from(start), "this is a class of Object-Z, which is not Z"));
        skip(start, name);
      }
      default -> {
        // %%unchecked is about the next environment, even if that is one that no tool reads.
        if (kind != null && !unchecked) {
          environment(start, name, kind, option);
        } else if (kind == null) {
          warnOfNearName(start, name);
        }
        skipping |= kind != null && unchecked;
        unchecked = false;
      }
    }
  }

  private void skip(int start, String environment) {
    in.skipPast("\\end{" + environment + "}");
    endProse(start);
  }

  private static Box.@Nullable Kind kindOf(String environment) {
    return switch (environment) {
      case "zed", "syntax", "zsection" -> Box.Kind.UNBOXED;
      case "axdef", "gendef", "uniqdef" -> Box.Kind.AXIOMS;
      case "schema", "genschema" -> Box.Kind.SCHEMA;
      case "theorem", "conjecture" -> Box.Kind.THEOREM;
      default -> null;
    };
  }

  private void environment(int start, String name, Box.Kind kind, Tex.@Nullable Group option) {
    Span begin = from(start);
    boolean named = in.braces() != null;
    int bodyStart = in.at;
    in.at = begin.end();
    int end = findEnd();
    int after = in.at;
    boolean closed = in.text.substring(end, after).replace(" ", "").equals("\\end{" + name + "}");
    if (kind == Box.Kind.THEOREM && !isFormal(named, Math.min(bodyStart, end), end)) {
      in.at = begin.end();
      return;
    }
    Tex inside = new Tex(in.text, begin.end(), end);
    List<Token> tokens = LatexHeadings.read(name, begin, inside, context);
    if (option != null && kind == Box.Kind.THEOREM && tokens.size() > 1) {
      tokens.add(0, new Token(Token.Kind.STRING, option.text().strip(), begin));
    }
    Lexer lexer = new Lexer(source.span(inside.at, end), dialect, context);
    lexer.aligned = name.equals("syntax") || kind != Box.Kind.UNBOXED;
    tokens.addAll(lexer.run());
    // A section of Z/EVES may enclose its paragraphs.
    if (!closed && !(named && name.equals("zsection"))) {
      String message = "this \\begin{" + name + "} is not closed by \\end{" + name + "}";
      tokens.add(new Token(Token.Kind.ERROR, message, begin));
    }
    endProse(start);
    findings.box(new Box(kind, from(start), tokens, dialect));
  }

  /** Moves past the next end of a Z environment, or up to the next beginning; gives the offset. */
  private int findEnd() {
    while (in.more()) {
      int start = in.at;
      if (in.peek(0) == '%') {
        boolean hidden = dialect == Dialect.FUZZ && in.sees("%%") && in.startsLine(start);
        String line = in.restOfLine();
        in.at =
            hidden && line.contains("\\end{") && Tex.isSpace(line.charAt(2)) ? start + 2 : in.at;
      } else if (in.peek(0) != '\\') {
        in.at++;
      } else {
        String command = in.command();
        Tex.Group group = command.equals("end") || command.equals("begin") ? in.braces() : null;
        if (group != null && group.text().equals("document")) {
          in.at = start;
          return start;
        }
        if (group != null && kindOf(group.text().strip()) != null) {
          in.at = command.equals("end") ? in.at : start;
          return start;
        }
      }
    }
    return in.end;
  }

  /** Whether a theorem is Z, and not an ordinary theorem of prose. */
  private boolean isFormal(boolean named, int start, int end) {
    StringBuilder visible = new StringBuilder();
    for (Tex body = new Tex(in.text, start, end); body.more(); ) {
      if (body.peek(0) == '%') {
        body.restOfLine();
      } else if (body.peek(0) == '\\') {
        String command = body.command();
        visible.append(command.equals("$") ? "" : "\\" + command);
      } else if (body.take("\"") && body.skipPast("\"")) {
        visible.append("()");
      } else if (body.more()) {
        visible.append(in.text.charAt(body.at++));
      }
    }
    String text = visible.toString().strip();
    if (text.contains("$") || text.contains("\\[") || text.contains("\\(") || text.isEmpty()) {
      return text.startsWith("\\vdash?") || text.startsWith("$\\vdash?");
    }
    if (text.contains("\\vdash?") || text.startsWith("\\vdash") || text.contains("⊢?")) {
      return true;
    }
    boolean oneWord = text.indexOf(' ') < 0 && !text.endsWith(".");
    return named
        && !theoremsAreProse
        && (oneWord || Prose.hasSign(text))
        && !Prose.hasSentence(text);
  }
}
