package qez.repl.prompt;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import qez.tactics.script.Help;

/**
 * The page of commands says what {@code help} says. With the environment variable {@code
 * QEZ_WRITE_DOCS} set, this test writes its tables afresh.
 */
class ManualTest {
  private static final Path PAGE = Path.of("../docs/commands.md");

  @Test
  void thePageHasEveryCommandAndKey() throws IOException {
    StringBuilder tables = new StringBuilder("<!-- generated -->\n");
    for (Verb.Group group : Verb.Group.values()) {
      tables.append("\n### ").append(group.title);
      tables.append("\n\n| usage | what it does | example |\n|---|---|---|\n");
      for (Verb verb : Verb.values()) {
        Help help = verb.help();
        if (verb.group == group) {
          String usage = help.usage().replace("|", "\\|");
          tables.append("| `%s` | %s | `%s` |\n".formatted(usage, help.summary(), help.example()));
        }
      }
    }
    tables.append("\n### Keys\n\n| key | what it does |\n|---|---|\n");
    for (List<String> key : Manual.KEYS) {
      tables.append("| ").append(String.join(" | ", key)).append(" |\n");
    }
    String fresh =
        Files.readString(PAGE)
            .replaceFirst(
                "(?s)<!-- generated -->.*<!-- end -->",
                Matcher.quoteReplacement(tables + "\n<!-- end -->"));
    if (System.getenv("QEZ_WRITE_DOCS") != null) {
      Files.writeString(PAGE, fresh);
    }
    assertThat(Files.readString(PAGE)).contains(tables).isEqualTo(fresh);
  }

  @Test
  void everyWordHasHelpWithAnExample(@TempDir Path directory) {
    Sitting user = new Sitting(directory);
    String contents = user.enter("help");
    for (String word : new Lexicon(user.desk).commands()) {
      assertThat(contents).contains(" " + word);
      assertThat(user.enter("help " + word)).contains(word, "example: ");
    }
    assertThat(user.enter("help symbols")).containsPattern("∀ \\\\forall +%A");
    assertThat(user.enter("help intor")).contains("did you mean intro");
  }

  @Test
  void noCommandOfThePromptHidesATactic(@TempDir Path directory) {
    List<String> words = new Sitting(directory).desk.engine.language().words();
    assertThat(words.stream().filter(word -> Verb.named(word) != null)).containsExactly("load");
  }
}
