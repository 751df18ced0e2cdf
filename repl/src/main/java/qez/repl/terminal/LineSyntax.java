package qez.repl.terminal;

import java.util.List;
import org.jline.reader.CompletingParsedLine;
import org.jline.reader.EOFError;
import org.jline.reader.ParsedLine;
import org.jline.reader.Parser;

/** Tells JLine where words and commands end. A backslash is LaTeX here, and escapes nothing. */
final class LineSyntax implements Parser {
  private final Words words;

  LineSyntax(Words words) {
    this.words = words;
  }

  @Override
  public ParsedLine parse(String line, int cursor, ParseContext context) {
    if (context == ParseContext.ACCEPT_LINE && !isEnded(line) && !words.isComplete(line)) {
      throw new EOFError(-1, cursor, "the command goes on");
    }
    int end = Math.max(0, Math.min(cursor, line.length()));
    return new Line(line, end, line.substring(Completion.wordStart(line, end), end));
  }

  /** Two empty lines end any command, so that a missing bracket is no trap. */
  private static boolean isEnded(String line) {
    return line.endsWith("\n\n");
  }

  @Override
  public boolean isEscapeChar(char c) {
    return false;
  }

  /** A line, of which only the word before the cursor matters. */
  private record Line(String line, int cursor, String word) implements CompletingParsedLine {
    @Override
    public int wordCursor() {
      return word.length();
    }

    @Override
    public int wordIndex() {
      return 0;
    }

    @Override
    public List<String> words() {
      return List.of(word);
    }

    @Override
    public CharSequence escape(CharSequence candidate, boolean complete) {
      return candidate;
    }

    @Override
    public int rawWordCursor() {
      return word.length();
    }

    @Override
    public int rawWordLength() {
      return word.length();
    }
  }
}
