package qez.notation.print;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import qez.notation.markup.LatexSpelling;
import qez.notation.tree.Name;
import qez.notation.tree.Paragraph;
import qez.notation.tree.SchemaText;

/** LaTeX documents. Their preambles define what they use, so that no style for Z is needed. */
final class LatexWriter extends Writer {
  /** A line of the preamble that is wanted only if the command that it defines is used. */
  private static final Pattern OPTIONAL = Pattern.compile("\\\\def(\\\\[A-Za-z]+).*");

  /** The characters beyond ASCII that LaTeX's default fonts have. */
  private static final Pattern TYPESET = Pattern.compile("[À-ÿŒœŠšŽž‘’“”–—…§£&&[^ÐÞðþ×÷]]");

  LatexWriter(Tokens tokens, int width) {
    super(tokens, width);
  }

  private static String environment(String name, String arguments, String body) {
    return "\\begin{" + name + "}" + arguments + "\n" + body + "\\end{" + name + "}\n";
  }

  private String inside(SchemaText text) {
    return inside(text, " \\\\", "\\where");
  }

  @Override
  String schema(Paragraph.SchemaBox box) {
    String name = "{" + inline(layout.tokens.name(box.name())) + "}";
    return environment("schema", name + inline(layout.formals(box.formals())), inside(box.text()));
  }

  @Override
  String axioms(List<Name> formals, SchemaText text) {
    String name = formals.isEmpty() ? "axdef" : "gendef";
    return environment(name, inline(layout.formals(formals)), inside(text));
  }

  @Override
  String unboxed(Paragraph paragraph) {
    if (paragraph instanceof Paragraph.Conjecture conjecture && conjecture.name() != null) {
      List<String> words = new ArrayList<>(conjecture.marks());
      words.add(conjecture.name().text());
      if (words.stream().allMatch(word -> word.matches("\\S+"))) {
        return theorem(conjecture, String.join(" ", words));
      }
    }
    String name = paragraph instanceof Paragraph.Section ? "zsection" : "zed";
    return environment(name, "", indented(layout.unboxed(paragraph)));
  }

  private String theorem(Paragraph.Conjecture conjecture, String title) {
    Doc claim = layout.predicate(conjecture.predicate());
    return environment(
        "theorem",
        "{" + LatexSpeller.escaped(title) + "}" + inline(layout.formals(conjecture.formals())),
        indented(
            conjecture.closesFreeVariables()
                ? claim
                : Doc.of(layout.turnstile(), Doc.SPACE, claim)));
  }

  @Override
  String prose(String line) {
    StringBuilder out = new StringBuilder();
    for (int c : line.codePoints().toArray()) {
      String one = Character.toString(c);
      out.append(
          switch (one) {
            case "\\" -> "\\textbackslash{}";
            case "~" -> "\\textasciitilde{}";
            case "^" -> "\\textasciicircum{}";
            case "<" -> "\\textless{}";
            case ">" -> "\\textgreater{}";
            case "|" -> "\\textbar{}";
            case "#", "$", "%", "&", "_", "{", "}" -> "\\" + one;
            default -> c < 127 || TYPESET.matcher(one).matches() ? one : beyondText(one);
          });
    }
    return out.toString();
  }

  private static String beyondText(String character) {
    String command = "↗↙├".contains(character) ? null : LatexSpelling.commandFor(character);
    return command != null ? "$\\" + command + "$" : Speller.zchar(character);
  }

  @Override
  String finish(String body) {
    StringBuilder out = new StringBuilder();
    for (String line : preamble().lines().toList()) {
      Matcher optional = OPTIONAL.matcher(line);
      if (!optional.matches() || body.contains(optional.group(1))) {
        out.append(line).append('\n');
      }
    }
    return out + "\\begin{document}\n\n" + body + "\n\\end{document}\n";
  }

  private static String preamble() {
    try (InputStream in = LatexWriter.class.getResourceAsStream("preamble.tex")) {
      return new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
