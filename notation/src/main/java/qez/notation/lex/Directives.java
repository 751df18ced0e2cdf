package qez.notation.lex;

import java.util.ArrayList;
import java.util.List;
import java.util.StringTokenizer;
import qez.notation.markup.LatexSpelling;
import qez.notation.markup.Macro;
import qez.notation.markup.Symbols;
import qez.notation.source.Diagnostic;
import qez.notation.source.Span;
import qez.notation.tree.Operator;
import qez.notation.tree.Operator.Category;

/** What a LaTeX document says, outside its Z, about how its Z is to be read. */
final class Directives {
  private final Context context;
  private final Findings findings;

  Directives(Context context, Findings findings) {
    this.context = context;
    this.findings = findings;
  }

  /** Obeys a line that starts with {@code %%} and a letter. Any other word starts a comment. */
  void line(Span span) {
    List<String> words = new ArrayList<>();
    for (StringTokenizer all = new StringTokenizer(span.text().substring(2), " \t\u00A0");
        all.hasMoreTokens(); ) {
      String word = all.nextToken();
      if (word.startsWith("%")) {
        break;
      }
      words.add(word);
    }
    String directive = words.remove(0);
    switch (directive) {
      case "inop" -> {
        String last = words.isEmpty() ? "" : words.remove(words.size() - 1);
        operators(span, directive + last, words);
      }
      case "postop", "inrel", "prerel", "ingen", "pregen" -> operators(span, directive, words);
      case "ignore" -> ignore(span, words);
      case "Zchar", "Zinchar", "Zprechar", "Zpostchar" -> character(span, words);
      case "Zword", "Zinword", "Zpreword", "Zpostword" -> word(span, words);
      default -> {
        return;
      }
    }
  }

  /** Obeys Z/EVES's <code>\syndef{\name}{class}{look}</code>. */
  void syndef(Span span, String name, String kind) {
    if (kind.equals("ignore")) {
      ignore(span, List.of(name));
    } else if (kind.equals("word")) {
      wordOf(span, name);
    } else {
      operators(span, kind.replace("infun", "inop").replace("postfun", "postop"), List.of(name));
    }
  }

  private void operators(Span span, String kind, List<String> symbols) {
    for (String symbol : symbols) {
      String word = wordOf(span, symbol);
      if (word.isEmpty() || Symbols.isReserved(word)) {
        malformed(span, symbol + " cannot be made an operator");
        return;
      }
      String infix = "_ " + word + " _";
      int level = kind.length() == 5 && kind.startsWith("inop") ? kind.charAt(4) - '0' : -1;
      Operator operator =
          switch (kind) {
            case "postop" -> Operator.of(Category.FUNCTION, 0, false, "_ " + word);
            case "inrel" -> Operator.of(Category.RELATION, 0, false, infix);
            case "prerel" -> Operator.of(Category.RELATION, 0, false, word + " _");
            case "ingen" -> Operator.of(Category.GENERIC, 5, true, infix);
            case "pregen" -> Operator.of(Category.GENERIC, 0, false, word + " _");
            default ->
                level < 1 || level > 9
                    ? null
                    : Operator.of(Category.FUNCTION, 10 * level, false, infix);
          };
      if (operator == null) {
        malformed(span, "expected a class of operator, and for an infix function a digit from 1");
        return;
      }
      findings.operator(span, operator);
    }
    if (symbols.isEmpty()) {
      malformed(span, "expected symbols, and for an infix function its priority after them");
    }
  }

  /** The word that a symbol of a directive is. A command of the user's is no longer expanded. */
  private String wordOf(Span span, String symbol) {
    Tex in = new Tex(symbol, 0, symbol.length());
    if (in.peek(0) != '\\') {
      String word = Commands.lettersOf(symbol);
      return word.indexOf('_') < 0 ? word : lexed(span, symbol);
    }
    String name = in.command();
    Macro macro = context.vocabulary().macro(name);
    String customary = LatexSpelling.customary(name);
    boolean spare = customary != null && name.equals(LatexSpelling.commandFor(customary));
    boolean known = macro != null ? macro.kind() == Macro.Kind.WORD : spare;
    if (!known && LatexSpelling.standard(name) == null && !in.sees("{") && name.length() > 0) {
      define(span, name, Macro.word(name));
    }
    return lexed(span, symbol);
  }

  private String lexed(Span span, String latex) {
    Lexer lexer = new Lexer(span, Dialect.LATEX, context);
    lexer.expandAt(span, latex);
    StringBuilder word = new StringBuilder();
    for (Token token : lexer.words.tokens()) {
      word.append(token.kind() == Token.Kind.ERROR ? "" : token.text().replace(" ", ""));
    }
    return word.toString();
  }

  private void ignore(Span span, List<String> commands) {
    for (String command : commands) {
      if (command.startsWith("\\")) {
        define(span, command.substring(1), new Macro(Macro.Kind.IGNORED, 0, ""));
      }
    }
  }

  private void character(Span span, List<String> words) {
    boolean shaped = words.size() >= 2 && words.get(0).startsWith("\\");
    String number = shaped ? words.get(1) : "";
    boolean numbered = number.startsWith("U+") || number.startsWith("U-");
    int c = numbered ? Strings.codePoint(number.substring(2), 16) : -1;
    if (c < 0 || !Symbols.isVisible(c) || Tex.isSpace(c)) {
      malformed(span, "expected a command and a visible character, as in %%Zchar \\bot U+22A5");
    } else {
      defineWord(span, words.get(0), Symbols.canonical(Character.toString(c)));
    }
  }

  private void word(Span span, List<String> words) {
    String word =
        words.size() < 2 ? "" : lexed(span, String.join(" ", words.subList(1, words.size())));
    if (word.isEmpty() || !words.get(0).startsWith("\\")) {
      malformed(span, "expected a command and a word, as in %%Zword \\nil nil");
    } else {
      defineWord(span, words.get(0), word);
    }
  }

  /** Directives for the standard commands, which copies of the toolkit have, change nothing. */
  private void defineWord(Span span, String command, String word) {
    String name = command.substring(1);
    if (LatexSpelling.standard(name) == null && Tex.wordEnd(name, 0, name.length()) > 0) {
      define(span, name, Macro.word(word));
    }
  }

  /** Takes the rest of a {@code \newcommand}, a {@code \def} or one of their kin. */
  void macro(Span span, String definer, Tex in, boolean keep) {
    in.take("*");
    Tex.Group braced = in.braces();
    in.skipSpace();
    String name =
        braced != null ? braced.text().strip() : in.peek(0) == '\\' ? "\\" + in.command() : "";
    int parameters = 0;
    String body = null;
    if (definer.equals("let")) {
      in.skipSpace();
      in.take("=");
      in.skipSpace();
      body = in.peek(0) == '\\' ? "\\" + in.command() : null;
    } else {
      for (; in.peek(0) == '#' && Symbols.isDigit(in.peek(1)); in.at += 2) {
        parameters++;
      }
      Tex.Group count = in.brackets();
      if (count != null) {
        parameters = Math.max(0, Strings.codePoint(count.text().strip(), 10));
      }
      boolean optional = in.brackets() != null;
      Tex.Group group = in.braces();
      body = group == null || optional ? null : group.text();
    }
    if (keep && body != null && name.startsWith("\\") && parameters <= 9) {
      Macro old = context.vocabulary().macro(name.substring(1));
      boolean yields = old != null && (old.kind() != Macro.Kind.TEXT || definer.startsWith("prov"));
      if (!yields && LatexSpelling.standard(name.substring(1)) == null) {
        define(span, name.substring(1), new Macro(Macro.Kind.TEXT, parameters, body));
      }
    }
  }

  private void define(Span span, String name, Macro macro) {
    context.learn(span, context.vocabulary().withMacro(name, macro));
  }

  private void malformed(Span span, String why) {
    context.report(Diagnostic.warning(span, "this directive is ignored: " + why));
  }
}
