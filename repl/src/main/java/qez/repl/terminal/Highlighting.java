package qez.repl.terminal;

import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jline.reader.Highlighter;
import org.jline.reader.LineReader;
import org.jline.utils.AttributedString;
import org.jline.utils.AttributedStringBuilder;
import org.jline.utils.AttributedStyle;

/** Colours the line that is being typed: commands, symbols, numbers, strings and comments. */
final class Highlighting implements Highlighter {
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?<comment>(?m:^|(?<=\\s))%(?![a-zA-Z]).*)|(?<string>\"[^\"\\n]*\"?)"
              + "|(?<symbol>\\\\[a-zA-Z]+|[\\p{Sm}•@⟨⟩⦇⦈⦉⦊⟦⟧⁀]+)|(?<number>\\d+)"
              + "|(?<word>\\p{L}[\\p{L}\\p{N}_'?!]*)|(?s:.)");
  private static final Set<String> Z_WORDS =
      Set.of(
          "forall", "exists", "exists1", "lambda", "mu", "let", "theta", "pre", "not", "and", "or",
          "in", "notin", "if", "then", "else", "true", "false");

  private final Supplier<Set<String>> commands;

  Highlighting(Supplier<Set<String>> commands) {
    this.commands = commands;
  }

  @Override
  public AttributedString highlight(LineReader reader, String buffer) {
    Set<String> known = commands.get();
    AttributedStringBuilder out = new AttributedStringBuilder();
    Matcher token = TOKEN.matcher(Text.harmless(buffer));
    boolean commandNext = true;
    while (token.find()) {
      String text = token.group();
      boolean command = commandNext && known.contains(text);
      out.styled(command ? AttributedStyle.BOLD : style(token), text);
      if (!text.isBlank() && !text.equals("(")) {
        commandNext = Completion.BEFORE_TACTIC.contains(text);
      }
      commandNext |= text.equals("\n");
    }
    return out.toAttributedString();
  }

  private static AttributedStyle style(Matcher token) {
    AttributedStyle plain = AttributedStyle.DEFAULT;
    if (token.group("comment") != null) {
      return plain.faint();
    }
    if (token.group("string") != null || token.group("number") != null) {
      return plain.foreground(AttributedStyle.GREEN);
    }
    boolean symbol = token.group("symbol") != null || Z_WORDS.contains(token.group());
    return symbol ? plain.foreground(AttributedStyle.CYAN) : plain;
  }
}
