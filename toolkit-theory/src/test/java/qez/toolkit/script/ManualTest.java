package qez.toolkit.script;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import qez.notation.source.Source;
import qez.rules.annexf.AnnexF;
import qez.rules.annexf.Rule;
import qez.tactics.script.Arguments;
import qez.tactics.script.Help;
import qez.tactics.script.Language;
import qez.tactics.script.TacticForm;

/**
 * The manual's tables say what {@code help} says. With the environment variable {@code
 * QEZ_WRITE_DOCS} set, this test writes them afresh.
 */
class ManualTest {
  private static final Path DOCS = Path.of("..", "docs");
  private static final Pattern TABLE = Pattern.compile("(?s)<!-- (\\w+) -->\n.*?<!-- end -->");
  private static final Language LANGUAGE = Scripts.BARE.language();

  @Test
  void scriptsPageHasEveryCommandAndTactic() throws IOException {
    compare(
        "scripts.md",
        Map.of(
            "commands", table(LANGUAGE.commands()),
            "tactics", table(LANGUAGE.tactics().stream().map(TacticForm::help).toList()),
            "tacticals", table(LANGUAGE.tacticals())));
  }

  @Test
  void rulesPageHasEveryRule() throws IOException {
    String head = row("rule", "figure", "proviso", "kind", "difference from the draft");
    String rows = AnnexF.rules().stream().map(ManualTest::row).collect(Collectors.joining());
    compare("rules.md", Map.of("rules", head + "|---|---|---|---|---|\n" + rows));
  }

  @Test
  void firstExampleOfEachPageReplays() throws IOException {
    for (String page : List.of("scripts.md", "rules.md")) {
      String example = Files.readString(DOCS.resolve(page)).split("```\n")[1];
      Scripts.assertProved(Scripts.replay(Scripts.BARE, example));
    }
  }

  @Test
  void everyExampleOfHelpCanBeRead() {
    Stream.concat(LANGUAGE.tactics().stream().map(TacticForm::help), LANGUAGE.rules().stream())
        .forEach(
            help -> {
              assertTrue(help.example().contains(help.name()), help.example());
              Arguments arguments = new Arguments(Source.of("", help.example()).all(), LANGUAGE);
              arguments.tactic();
              arguments.finish();
            });
  }

  private static void compare(String page, Map<String, String> tables) throws IOException {
    Path path = DOCS.resolve(page);
    String text = Files.readString(path);
    tables.keySet().forEach(name -> assertTrue(text.contains("<!-- " + name + " -->"), name));
    String fresh =
        TABLE
            .matcher(text)
            .replaceAll(
                found ->
                    Matcher.quoteReplacement(
                        "<!-- %s -->\n\n%s\n<!-- end -->"
                            .formatted(found.group(1), tables.get(found.group(1)))));
    if (System.getenv("QEZ_WRITE_DOCS") != null) {
      Files.writeString(path, fresh);
    }
    assertEquals(fresh, Files.readString(path), "renew " + page + " with QEZ_WRITE_DOCS=1");
  }

  private static String table(List<Help> entries) {
    return row("usage", "what it does", "example")
        + "|---|---|---|\n"
        + entries.stream()
            .map(help -> row(code(help.usage()), help.summary(), code(help.example())))
            .collect(Collectors.joining());
  }

  private static String row(Rule rule) {
    return row(
        code((rule.name() + " " + rule.operands()).strip()),
        rule.figure(),
        rule.proviso(),
        rule.primitive() ? "primitive" : "derived",
        rule.difference());
  }

  private static String row(String... cells) {
    return Stream.of(cells)
        .map(cell -> cell.replace("|", "\\|"))
        .collect(Collectors.joining(" | ", "| ", " |\n"));
  }

  private static String code(String text) {
    return "`" + text + "`";
  }
}
