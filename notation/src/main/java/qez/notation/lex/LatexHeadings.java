package qez.notation.lex;

import java.util.ArrayList;
import java.util.List;
import java.util.StringTokenizer;
import qez.notation.lex.Token.Kind;
import qez.notation.source.Source;
import qez.notation.source.Span;

/** Turns the arguments of a Z environment into the tokens that start its box. */
final class LatexHeadings {
  private final Source source;
  private final Tex in;
  private final Context context;
  private final List<Token> tokens = new ArrayList<>();

  private LatexHeadings(Source source, Tex in, Context context) {
    this.source = source;
    this.in = in;
    this.context = context;
  }

  /** Takes the arguments of the environment that has just begun. */
  static List<Token> read(String environment, Span begin, Tex in, Context context) {
    LatexHeadings heading = new LatexHeadings(begin.source(), in, context);
    switch (environment) {
      case "schema" -> heading.schemaName(begin);
      case "genschema" -> {
        heading.schemaName(begin);
        heading.formalsInBraces();
      }
      case "gendef", "uniqdef" -> heading.formalsInBraces();
      case "zsection" -> heading.section(begin);
      case "theorem", "conjecture" -> heading.theoremName();
      default -> {
        return new ArrayList<>();
      }
    }
    return heading.tokens;
  }

  /** The text of a label or a theorem's name, without LaTeX's escapes. */
  static String plain(String latex) {
    StringBuilder out = new StringBuilder();
    for (Tex in = new Tex(latex, 0, latex.length()); in.more(); ) {
      if (in.take("\\zchar")) {
        out.append(Strings.hexadecimal(in));
      } else if (in.peek(0) == '\\') {
        String name = in.command();
        out.append(name.length() == 1 ? name : Commands.lettersOf("\\" + name));
        if (name.length() > 1) {
          in.skipSpace();
        }
      } else {
        char c = latex.charAt(in.at++);
        if ("{}$".indexOf(c) < 0) {
          out.append(c == '~' || Tex.isSpace(c) ? ' ' : c);
        }
      }
    }
    return out.toString().strip();
  }

  private Span span(Tex.Group group) {
    return source.span(group.start(), group.end());
  }

  private List<Token> lex(Tex.Group group) {
    return Lexer.tokens(span(group), Dialect.LATEX, context);
  }

  private void schemaName(Span begin) {
    Tex.Group group = in.braces();
    List<Token> name = group == null ? List.of() : lex(group);
    if (name.isEmpty()) {
      tokens.add(new Token(Kind.ERROR, "a schema needs a name: \\begin{schema}{Name}", begin));
      return;
    }
    tokens.addAll(name);
    if (name.size() > 1 && !name.get(1).is("[")) {
      tokens.add(1, new Token(Kind.ERROR, "a schema's name must be one word", name.get(1).span()));
    }
    tokens.add(new Token(Kind.NEWLINE, "", source.span(in.at, in.at)));
  }

  /** oz.sty has the formals in braces. */
  private void formalsInBraces() {
    Tex.Group group = in.braces();
    List<Token> formals = group == null ? List.of() : lex(group);
    if (group == null || formals.isEmpty()) {
      return;
    }
    boolean bracketed = formals.get(0).is("[");
    if (!bracketed) {
      tokens.add(new Token(Kind.SIGN, "[", span(group)));
    }
    tokens.addAll(formals);
    if (!bracketed) {
      tokens.add(new Token(Kind.SIGN, "]", span(group)));
    }
  }

  /** Z/EVES has the name and the parents as arguments. */
  private void section(Span begin) {
    Tex.Group name = in.braces();
    if (name == null) {
      return;
    }
    tokens.add(new Token(Kind.SYMBOL, "section", begin));
    tokens.addAll(lex(name));
    Tex.Group parents = in.braces();
    if (parents != null) {
      tokens.add(new Token(Kind.SYMBOL, "parents", begin));
      tokens.addAll(lex(parents));
    }
  }

  private void theoremName() {
    Tex.Group group = in.braces();
    if (group != null) {
      for (StringTokenizer words = new StringTokenizer(plain(group.text()));
          words.hasMoreTokens(); ) {
        tokens.add(new Token(Kind.STRING, words.nextToken(), span(group)));
      }
    }
    tokens.add(new Token(Kind.SIGN, ":", source.span(in.at, in.at)));
  }
}
