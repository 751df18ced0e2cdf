package qez.repl.terminal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Objects;
import org.jline.keymap.KeyMap;
import org.jline.reader.Buffer;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.Reference;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jline.utils.AttributedString;
import org.jspecify.annotations.Nullable;

/** Reads commands at a terminal, with editing, completion, colour and history. */
public final class Editor implements AutoCloseable {
  private static final String COMPLETE = "complete-or-convert";
  private static final int USUAL_WIDTH = 80;

  private final Terminal terminal;
  private final LineReader reader;
  private final Words words;

  /** Takes over the terminal of this process. */
  public Editor(Words words, Screen screen, @Nullable Path history) throws IOException {
    this.words = words;
    this.terminal =
        TerminalBuilder.builder()
            .system(true)
            .providers("jni,exec")
            .dumb(true)
            .encoding(StandardCharsets.UTF_8)
            .build();
    LineReaderBuilder builder =
        LineReaderBuilder.builder()
            .terminal(terminal)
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

  /** Says what Ctrl-C does while no line is being read. */
  public void onInterrupt(Runnable action) {
    terminal.handle(Terminal.Signal.INT, signal -> action.run());
  }

  public int width() {
    int columns = terminal.getWidth();
    return columns > 0 ? columns : USUAL_WIDTH;
  }

  @Override
  public void close() throws IOException {
    terminal.close();
  }
}
