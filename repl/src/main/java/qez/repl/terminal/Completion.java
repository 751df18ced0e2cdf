package qez.repl.terminal;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.jline.reader.Candidate;
import org.jline.reader.Completer;
import org.jline.reader.LineReader;
import org.jline.reader.ParsedLine;

/** Offers commands, names, symbols or paths, by where the cursor stands. */
final class Completion implements Completer {
  /** The words after which a tactic starts. */
  static final Set<String> BEFORE_TACTIC = Set.of("by", "then", "or", "try", "repeat", "all");

  private static final Set<String> BEFORE_PATH = Set.of("load", "save");

  private final Words words;

  Completion(Words words) {
    this.words = words;
  }

  /** Where the word that ends at the cursor starts. A path starts at its opening quote. */
  static int wordStart(String line, int cursor) {
    String command = firstWord(line);
    if (BEFORE_PATH.contains(command) && cursor > line.indexOf(command) + command.length()) {
      long quotes = line.chars().limit(cursor).filter(c -> c == '"').count();
      return quotes % 2 == 1
          ? line.lastIndexOf('"', cursor - 1)
          : line.lastIndexOf(' ', cursor - 1) + 1;
    }
    int start = cursor;
    while (start > 0 && inName(line.codePointBefore(start))) {
      start = line.offsetByCodePoints(start, -1);
    }
    return start > 0 && line.charAt(start - 1) == '\\' ? start - 1 : start;
  }

  private static boolean inName(int c) {
    return Character.isLetterOrDigit(c) || "_'?!$.".indexOf(c) >= 0;
  }

  private static String firstWord(String line) {
    return line.strip().split("\\s", 2)[0];
  }

  @Override
  public void complete(LineReader reader, ParsedLine line, List<Candidate> candidates) {
    String before = line.line().substring(0, line.cursor() - line.wordCursor()).strip();
    String command = firstWord(before);
    if (BEFORE_PATH.contains(command)) {
      addPaths(line.word(), candidates);
    } else if (line.word().startsWith("\\")) {
      words
          .symbols()
          .forEach(
              (name, symbol) ->
                  candidates.add(
                      new Candidate(name, name + " " + symbol, null, null, null, null, false)));
    } else {
      String previous = before.replaceAll("[\\s(]+$", "").replaceAll("(?s).*[\\s(]", "");
      if (previous.isEmpty() || BEFORE_TACTIC.contains(previous)) {
        add(words.commands(), candidates);
      }
      if (!previous.isEmpty()) {
        add(words.after(before.contains(" by ") ? previous : command), candidates);
      }
    }
  }

  private static void add(Collection<String> names, List<Candidate> candidates) {
    for (String name : names) {
      candidates.add(new Candidate(Text.harmless(name)));
    }
  }

  private static void addPaths(String word, List<Candidate> candidates) {
    String quote = word.startsWith("\"") ? "\"" : "";
    String directory =
        word.substring(quote.length(), Math.max(quote.length(), word.lastIndexOf('/') + 1));
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(Path.of(directory))) {
      for (Path entry : entries) {
        String name = Text.harmless(String.valueOf(entry.getFileName()));
        boolean file = !Files.isDirectory(entry);
        String shown = file ? name : name + "/";
        String value = quote + directory + shown + (file ? quote : "");
        if (!name.startsWith(".") || word.startsWith(quote + directory + ".")) {
          candidates.add(new Candidate(value, shown, null, null, null, null, file));
        }
      }
    } catch (IOException | InvalidPathException | DirectoryIteratorException e) {
      candidates.clear();
    }
  }
}
