package qez.repl.terminal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import org.jline.keymap.KeyMap;
import org.jline.reader.Buffer;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.Reference;
import org.jline.reader.UserInterruptException;
import org.jline.utils.AttributedString;
import org.jspecify.annotations.Nullable;

/** Reads commands at a terminal, with editing, completion, colour and history. */
public final class Editor {
  private static final String COMPLETE = "complete-or-convert";

  private final LineReader reader;
  private final Words words;

  public Editor(Tty tty, Words words, Screen screen, @Nullable Path history) {
    this.words = words;
    LineReaderBuilder builder =
        LineReaderBuilder.builder()
            .terminal(tty.terminal)
            .appName("qez")
            .parser(new LineSyntax(words))
            .completer(new Completion(words))
            .highlighter(
                screen.hasColour()
                    ? new Highlighting(words::commands)
                    : (unused, line) -> new AttributedString(Text.harmless(line)))
            .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
            .option(LineReader.Option.HISTORY_IGNORE_SPACE, false)
            .option(LineReader.Option.INSERT_TAB, false)
            .option(LineReader.Option.COMPLETE_MATCHER_TYPO, false)
            .option(LineReader.Option.EMPTY_WORD_OPTIONS, true)
            .variable(LineReader.SECONDARY_PROMPT_PATTERN, "%P.. ")
            .variable(LineReader.BLINK_MATCHING_PAREN, 0)
            .variable(LineReader.HISTORY_SIZE, 2000);
    if (history != null) {
      builder.variable(LineReader.HISTORY_FILE, history);
    }
    if (!screen.hasColour()) {
      builder
          .variable(LineReader.COMPLETION_STYLE_STARTING, "")
          .variable(LineReader.COMPLETION_STYLE_DESCRIPTION, "")
          .variable(LineReader.COMPLETION_STYLE_LIST_BACKGROUND, "");
    }
    this.reader = builder.build();
    reader.getWidgets().put(COMPLETE, this::completeOrConvert);
    Objects.requireNonNull(reader.getKeyMaps().get(LineReader.MAIN))
        .bind(new Reference(COMPLETE), "\t");
  }

  /** Tab turns a whole LaTeX command into its symbol, and otherwise completes. */
  private boolean completeOrConvert() {
    if (!convert()) {
      String before = reader.getBuffer().toString();
      reader.callWidget(LineReader.COMPLETE_WORD);
      if (!reader.getBuffer().toString().equals(before) && isOnlySymbol()) {
        convert();
      }
    }
    return true;
  }

  private String word() {
    String line = reader.getBuffer().upToCursor();
    return line.substring(Completion.wordStart(line, line.length()));
  }

  private boolean isOnlySymbol() {
    String word = word();
    return words.symbols().keySet().stream().filter(name -> name.startsWith(word)).count() == 1;
  }

  private boolean convert() {
    String word = word();
    String symbol = word.startsWith("\\") ? words.symbols().get(word) : null;
    if (symbol != null) {
      Buffer buffer = reader.getBuffer();
      buffer.backspace(Text.width(word));
      buffer.write(symbol);
    }
    return symbol != null;
  }

  /**
   * The next command, or null at Ctrl-D. Ctrl-C drops what was typed.
   *
   * @throws IOException if the terminal has gone
   */
  public @Nullable String read(String prompt) throws IOException {
    try {
      return reader.readLine(Text.harmless(prompt).replace("%", "%%"));
    } catch (UserInterruptException e) {
      return "";
    } catch (EndOfFileException e) {
      if (KeyMap.ctrl('D').equals(reader.getLastBinding())) {
        return null;
      }
      throw new IOException("the terminal has closed", e);
    }
  }
}
