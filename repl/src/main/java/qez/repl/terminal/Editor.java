package qez.repl.terminal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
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

  /** Tab turns a LaTeX command into its symbol, and otherwise completes. */
  private boolean completeOrConvert() {
    Buffer buffer = reader.getBuffer();
    String line = buffer.upToCursor();
    String word = line.substring(Completion.wordStart(line, line.length()));
    String symbol = word.startsWith("\\") ? symbol(word, words.symbols()) : null;
    if (symbol == null) {
      // callWidget would swallow a Ctrl-C that comes while the choices are shown.
      return Objects.requireNonNull(reader.getBuiltinWidgets().get(LineReader.COMPLETE_WORD))
          .apply();
    }
    buffer.backspace(Text.width(word));
    buffer.write(symbol);
    return true;
  }

  /** The symbol of the shortest command with this start, if all the others only lengthen that. */
  private static @Nullable String symbol(String start, Map<String, String> symbols) {
    List<String> fitting =
        symbols.keySet().stream().filter(name -> name.startsWith(start)).sorted().toList();
    boolean clear =
        !fitting.isEmpty() && fitting.stream().allMatch(name -> name.startsWith(fitting.get(0)));
    return clear ? symbols.get(fitting.get(0)) : null;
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
