package qez.tactics.script;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import qez.notation.parse.Reader;
import qez.notation.source.DiagnosticException;
import qez.notation.source.Source;
import qez.notation.source.Span;

/**
 * Cuts a script into commands. A command is a line, which goes on while a bracket is open, when it
 * ends in a connective, or when the next line starts with one.
 */
public final class Script {
  private static final String BOXES = "┌╷─";
  private static final String SYMBOLS_THAT_GO_ON = "∧∨⇒⇔•⦁@|,:;=";
  private static final List<String> ENDS_THAT_GO_ON = List.of("=>", "/\\", "\\/", "\\\\");
  private static final Set<String> WORDS_THAT_GO_ON =
      Set.of(
          "then",
          "or",
          "by",
          "with",
          "from",
          "using",
          "and",
          "else",
          "\\land",
          "\\lor",
          "\\implies",
          "\\iff",
          "\\spot",
          "\\mid");
  private static final Set<String> WORDS_THAT_START = Set.of("prove", "lemma", "qed", "load");

  /** One proof in a script, from {@code prove} or {@code lemma} to its end. */
  public record Block(String name, Span span) {}

  private Script() {}

  /** The commands, in a copy of the source that has spaces for its comments. */
  public static List<Span> commands(Source source) {
    Span all = source.all();
    Source plain =
        Source.fragment(source.name(), uncomment(source.text()), all.line(), all.column());
    String text = plain.text();
    List<Span> commands = new ArrayList<>();
    int at = skipSpace(text, 0);
    while (at < text.length()) {
      int end = commandEnd(text, at);
      commands.add(plain.span(at, at + text.substring(at, end).stripTrailing().length()));
      at = skipSpace(text, end);
    }
    return commands;
  }

  /** Whether the text is a whole command, or else a prompt should ask for another line. */
  public static boolean isComplete(String text) {
    String command = uncomment(text).strip();
    return command.isEmpty() || !goesOn(command);
  }

  /** The proofs of a script. One that lacks its {@code qed} ends where the next begins. */
  public static List<Block> blocks(Source source) {
    List<Span> commands = commands(source);
    List<Block> blocks = new ArrayList<>();
    int at = 0;
    while (at < commands.size()) {
      Span first = commands.get(at);
      Heading heading = heading(first);
      int end = heading == null || heading.by() != null ? at + 1 : proofEnd(commands, at + 1);
      if (heading != null) {
        Span whole = source.span(first.start(), commands.get(end - 1).end());
        blocks.add(new Block(heading.name().text(), whole));
      }
      at = end;
    }
    return blocks;
  }

  private static @Nullable Heading heading(Span command) {
    try {
      return opensProof(command) ? Heading.read(new Arguments(command, Language.core())) : null;
    } catch (DiagnosticException unreadable) {
      return null;
    }
  }

  /** Whether the command is {@code prove} or {@code lemma}. */
  public static boolean opensProof(Span command) {
    String word = firstWord(command.text());
    return word.equals("prove") || word.equals("lemma");
  }

  /** The index after the last command of the proof whose steps start at {@code from}. */
  public static int proofEnd(List<Span> commands, int from) {
    for (int i = from; i < commands.size(); i++) {
      String word = firstWord(commands.get(i).text());
      if (word.equals("qed") || word.equals("abort")) {
        return i + 1;
      }
      if (WORDS_THAT_START.contains(word)) {
        return i;
      }
    }
    return commands.size();
  }

  /** The word or symbol with which a command starts. */
  public static String firstWord(String command) {
    return command.isEmpty()
        ? ""
        : command.substring(0, Brackets.tokenEnd(command, 0, command.length()));
  }

  /** Whether the text starts as only a paragraph of Z can. */
  static boolean isBox(String command) {
    return command.startsWith("\\begin")
        || command.startsWith("+-")
        || command.startsWith("+=")
        || command.startsWith("+.")
        || BOXES.indexOf(command.charAt(0)) >= 0;
  }

  private static int commandEnd(String text, int start) {
    int end = lineEnd(text, start);
    while (end < text.length()) {
      String command = text.substring(start, end).strip();
      String next = text.substring(end + 1, lineEnd(text, end + 1)).strip();
      boolean stops = WORDS_THAT_START.contains(firstWord(next));
      if (stops || !(goesOn(command) || continues(next))) {
        break;
      }
      end = lineEnd(text, end + 1);
    }
    return end;
  }

  private static boolean goesOn(String command) {
    if (command.startsWith("\\begin{")) {
      int close = command.indexOf('}');
      return close > 0 && !command.contains("\\end" + command.substring(6, close + 1));
    }
    if (isBox(command)) {
      return !Reader.isComplete(command);
    }
    if (Brackets.depth(command) > 0) {
      return true;
    }
    if (firstWord(command).equals("expand") && !command.contains("then")) {
      return command.endsWith(",");
    }
    int word = command.length();
    while (word > 0 && !Character.isWhitespace(command.charAt(word - 1))) {
      word--;
    }
    String last = command.substring(word);
    return (word > 0 && WORDS_THAT_GO_ON.contains(last))
        || SYMBOLS_THAT_GO_ON.indexOf(last.charAt(last.length() - 1)) >= 0
        || ENDS_THAT_GO_ON.stream().anyMatch(last::endsWith);
  }

  private static boolean continues(String line) {
    return !line.isEmpty()
        && (WORDS_THAT_GO_ON.contains(firstWord(line))
            || SYMBOLS_THAT_GO_ON.indexOf(line.charAt(0)) >= 0
            || line.startsWith("<=>")
            || ENDS_THAT_GO_ON.stream().anyMatch(line::startsWith));
  }

  /** A comment starts at a % that is first on its line or before a space, and not in a string. */
  private static String uncomment(String text) {
    char[] out = text.toCharArray();
    boolean lineStart = true;
    int at = 0;
    while (at < out.length) {
      int end = Brackets.tokenEnd(text, at, out.length);
      boolean spaced = end == out.length || Character.isWhitespace(text.charAt(end));
      boolean escaped = at > 0 && text.charAt(at - 1) == '\\';
      if (text.charAt(at) == '%' && !escaped && (lineStart || spaced)) {
        end = lineEnd(text, at);
        Arrays.fill(out, at, end, ' ');
      }
      lineStart = out[at] == '\n' || (lineStart && Character.isWhitespace(out[at]));
      at = end;
    }
    return new String(out);
  }

  private static int lineEnd(String text, int from) {
    int end = text.indexOf('\n', from);
    return end < 0 ? text.length() : end;
  }

  private static int skipSpace(String text, int from) {
    int at = from;
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
    return at;
  }
}
