package qez.notation.print;

import org.jspecify.annotations.Nullable;
import qez.notation.markup.LatexSpelling;
import qez.notation.markup.Symbols;
import qez.notation.markup.Vocabulary;

/** LaTeX, with the commands that Spivey's and ISO's mark-ups share where there are such. */
final class LatexSpeller extends Speller {
  private final Vocabulary vocabulary;

  LatexSpeller(Vocabulary vocabulary) {
    this.vocabulary = vocabulary;
  }

  @Override
  @Nullable String known(String symbol) {
    if (symbol.length() == 1 && "{}_#&".contains(symbol)) {
      return "\\" + symbol;
    }
    String command = LatexSpelling.commandFor(symbol);
    return symbol.equals("•") ? "@" : command == null ? null : "\\" + command;
  }

  @Override
  String symbol(String symbol) {
    boolean lowered = symbol.length() > 1 && symbol.endsWith("₁");
    String base = lowered ? known(symbol.substring(0, symbol.length() - 1)) : null;
    return base != null ? base + "_1" : super.symbol(symbol);
  }

  @Override
  String name(String word) {
    return word.equals("dom") || word.equals("ran") ? "\\" + word : super.name(word);
  }

  @Override
  String letters(String word) {
    StringBuilder out = new StringBuilder();
    // TeX refuses a second subscript or superscript on one atom.
    boolean lowered = false;
    boolean raised = false;
    for (int at = 0; at < word.length(); ) {
      String digits = subscript(word, at);
      String next = Character.toString(word.codePointAt(at));
      boolean prime = next.equals("'");
      if ((lowered && !digits.isEmpty()) || (raised && prime && word.charAt(at - 1) != '\'')) {
        out.append("{}");
        lowered = false;
        raised = false;
      }
      if (digits.isEmpty()) {
        out.append(
            "_$".contains(next) ? "\\" + next : next.charAt(0) < 128 ? next : letter(word, at));
      } else {
        boolean bare =
            digits.length() == 1 && !vocabulary.declares(word.substring(0, at) + "_" + digits);
        out.append(bare ? "_" + digits : "_{" + digits + "}");
      }
      lowered = !digits.isEmpty() || (lowered && prime);
      raised = prime || (raised && !digits.isEmpty());
      at += Math.max(digits.length(), next.length());
    }
    return out.toString();
  }

  private String letter(String word, int at) {
    String letter = Character.toString(word.codePointAt(at));
    String command = Symbols.isReserved(letter) ? null : known(letter);
    int next = at + letter.length();
    if (command == null) {
      return zchar(letter);
    }
    if (at == 0 && (next == word.length() || !Symbols.isAlphanumeric(word.codePointAt(next)))) {
      return command;
    }
    boolean convention = at == 0 && "ΔΞ".contains(letter) && Character.isLetter(word.charAt(next));
    return convention ? command + " " : "{" + command + "}";
  }

  @Override
  String numbered(String word) {
    return zchar(word);
  }

  @Override
  boolean isLiteral(String symbol) {
    return isPunctuation(symbol);
  }

  @Override
  String keyword(String word) {
    return "\\" + word;
  }

  @Override
  String gap() {
    return "~";
  }

  @Override
  boolean isCompact() {
    return false;
  }

  @Override
  String newLine(int margin, int indent) {
    String tab = indent == 0 ? "" : "\\t" + Math.min(9, (indent + 3) / 4) + " ";
    return " \\\\\n" + " ".repeat(margin) + tab;
  }

  @Override
  String string(String value) {
    return "\\mbox{\\texttt{\"" + escaped(value) + "\"}}";
  }

  /** Text that LaTeX prints as it is, and that the reader takes back. */
  static String escaped(String text) {
    StringBuilder out = new StringBuilder();
    for (int c : text.codePoints().toArray()) {
      String one = Character.toString(c);
      boolean plain = c >= ' ' && c < 127 && "\\^~\"<>|`{}".indexOf(c) < 0;
      out.append(!plain ? zchar(one) : "#$%&_".contains(one) ? "\\" + one : one);
    }
    return out.toString();
  }
}
