package qez.repl.prompt;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import qez.repl.Run;

/** Follows the tutorial: writes its files, types its commands, and expects its output. */
class TutorialTest {
  private static final Pattern BLOCK =
      Pattern.compile("(?s)(?:<!-- (\\S+) -->\\s+)?```(\\w+)\n(.*?)```");
  private static final Pattern ENTRY = Pattern.compile("(?s)(\\$ |\\w+> )([^\n]*)\n(.*)");

  @TempDir Path directory;
  private Sitting sitting;
  private int entries;

  @Test
  void everyTranscriptIsWhatQezPrints() throws IOException {
    Matcher block = BLOCK.matcher(Files.readString(Path.of("../docs/tutorial.md")));
    while (block.find()) {
      String text = block.group(3);
      switch (block.group(2)) {
        case "latex" -> Files.writeString(directory.resolve(block.group(1)), text);
        case "diff" -> edit(directory.resolve(block.group(1)), text.lines().toList());
        default -> {
          for (String entry : text.split("(?m)^(?=\\$ |\\w+> )")) {
            follow(entry);
          }
        }
      }
    }
    assertThat(entries).isGreaterThan(20);
  }

  private static void edit(Path file, List<String> diff) throws IOException {
    String text = Files.readString(file);
    assertThat(text).containsOnlyOnce(diff.get(0).substring(1));
    Files.writeString(file, text.replace(diff.get(0).substring(1), diff.get(1).substring(1)));
  }

  private void follow(String text) throws IOException {
    Matcher entry = ENTRY.matcher(text);
    assertThat(entry.matches()).as(text).isTrue();
    String shown;
    if (entry.group(1).equals("$ ")) {
      shown = shell(entry.group(2).split(" "));
    } else {
      assertThat(Conversation.label(sitting.desk)).as(text).isEqualTo(entry.group(1));
      shown = sitting.enter(entry.group(2));
    }
    String expected =
        entry
            .group(3)
            .lines()
            .filter(line -> !line.isBlank())
            .map(line -> line.equals("...") ? ".*" : Pattern.quote(words(line)))
            .collect(Collectors.joining(" ?"));
    assertThat(words(shown)).as(entry.group(2)).doesNotContain("a fault in qez").matches(expected);
    entries++;
  }

  private String shell(String[] words) throws IOException {
    String name = words[words.length - 1];
    if (words[0].equals("cat")) {
      return Files.readString(directory.resolve(name));
    }
    if (words.length == 2) {
      sitting = new Sitting(directory, name);
      return sitting.shown();
    }
    Run run = Run.of(words[1], directory.resolve(name));
    assertThat(run.status()).isZero();
    return run.out().replace(directory + File.separator, "");
  }

  /** Where lines break depends on the length of the directory's name. */
  private static String words(String text) {
    return text.strip().replaceAll("\\s+", " ");
  }
}
