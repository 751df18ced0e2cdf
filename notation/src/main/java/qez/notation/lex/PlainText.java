package qez.notation.lex;

import java.text.Normalizer;
import java.util.Map;
import java.util.Set;
import qez.notation.markup.LatexSpelling;
import qez.notation.markup.Symbols;

/** The words of informal LaTeX, for a mark-up that cannot run its commands. */
public final class PlainText {
  private static final Set<String> HEADINGS =
      Commands.names("part chapter section subsection subsubsection paragraph title item par");

  /** Commands whose argument is not shown where it stands. */
  private static final Set<String> SILENT =
      Commands.names(
          "begin end label index vspace hspace pagestyle thispagestyle documentclass maketitle"
              + " tableofcontents bibliographystyle setlength setcounter");

  private static final Map<String, String> CHARACTERS =
      Map.of(
          "textbackslash", "\\",
          "textasciitilde", "~",
          "textasciicircum", "^",
          "textless", "<",
          "textgreater", ">",
          "textbar", "|",
          "ss", "ß",
          "LaTeX", "LaTeX",
          "TeX", "TeX");

  private static final String ACCENTS = "`'^~\"";
  private static final String MARKS = "\u0300\u0301\u0302\u0303\u0308";

  private final Tex in;
  private final StringBuilder out = new StringBuilder();

  private PlainText(String latex) {
    this.in = new Tex(latex, 0, latex.length());
  }

  /** Comments and layout go, symbols become characters, and an unknown command stays as it is. */
  public static String of(String latex) {
    PlainText text = new PlainText(latex);
    while (text.in.more()) {
      text.step();
    }
    return Normalizer.normalize(text.out, Normalizer.Form.NFC);
  }

  private void step() {
    char c = in.peek(0);
    if (c == '\\') {
      command(in.command());
    } else if (c == '%') {
      boolean alone = in.startsLine(in.at);
      in.restOfLine();
      in.at += alone && in.more() ? 1 : 0;
    } else {
      in.at++;
      out.append("{}$".indexOf(c) >= 0 ? "" : c == '~' ? " " : String.valueOf(c));
    }
  }

  private void command(String name) {
    String symbol = LatexSpelling.symbol(name);
    if (name.equals("begin") && in.take("{verbatim}")) {
      verbatim("\\end{verbatim}");
    } else if (name.equals("verb") && in.more()) {
      verbatim(String.valueOf(in.text.charAt(in.at++)));
    } else if (name.equals("zchar")) {
      out.append(Strings.hexadecimal(in));
    } else if (SILENT.contains(name)) {
      in.take("*");
      in.braces();
    } else if (HEADINGS.contains(name)) {
      in.take("*");
      out.append(name.equals("item") ? "-" : "\n\n");
    } else if (name.length() == 1 && !Symbols.isLetter(name.charAt(0))) {
      controlSymbol(name.charAt(0));
    } else if (symbol != null || CHARACTERS.containsKey(name)) {
      out.append(CHARACTERS.getOrDefault(name, symbol));
    } else if (!Commands.isLayout(name)) {
      out.append('\\').append(name).append(in.peek(0) == '{' ? " " : "");
    }
  }

  private void controlSymbol(char c) {
    int accent = ACCENTS.indexOf(c);
    if (accent >= 0) {
      in.take("{");
      out.append(Symbols.isLetter(in.peek(0)) ? in.text.charAt(in.at++) : ' ');
      out.append(MARKS.charAt(accent));
    } else if (",;: \n".indexOf(c) >= 0) {
      out.append(' ');
    } else if ("#$%&_{}".indexOf(c) >= 0) {
      out.append(c);
    }
  }

  private void verbatim(String end) {
    int start = in.at;
    boolean closed = in.skipPast(end);
    out.append(in.text, start, in.at - (closed ? end.length() : 0));
  }
}
