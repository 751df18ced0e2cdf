package qez.toolkit;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import qez.notation.markup.Markup;
import qez.notation.markup.Vocabulary;
import qez.notation.parse.Reader;
import qez.notation.print.Printer;
import qez.notation.source.DiagnosticException;
import qez.notation.source.Source;
import qez.notation.tree.Name;
import qez.notation.tree.Paragraph;
import qez.tactics.lemma.Mark;
import qez.toolkit.ToolkitText.Topic;

/** Sets the toolkit's Z files as Markdown: their prose, definitions and laws, in their order. */
final class LawsPage {
  private static final int WIDTH = 100;
  private static final String INDENT = "    ";
  private static final Pattern COMMENT = Pattern.compile("(?m)(?<!\\\\)%.*\n?");
  private static final Pattern HEADING = Pattern.compile("\\\\(sub)?section\\*?\\{(.*)}");
  private static final Pattern MATHS = Pattern.compile("\\$([^$]+)\\$");
  private static final Pattern CODE =
      Pattern.compile("\\\\texttt\\{([^}]*)}|\\\\verb\\|([^|]*)\\|");

  private final StringBuilder page = new StringBuilder();
  private final List<String> block = new ArrayList<>();
  private final Vocabulary vocabulary = Toolkit.standard().specification().vocabulary();
  private final Printer printer = new Printer(Markup.UNICODE, vocabulary, WIDTH - INDENT.length());

  private LawsPage() {}

  static String text() {
    LawsPage all = new LawsPage();
    all.page.append("## Definitions\n\n");
    all.add(ToolkitText.definitionsText(), Vocabulary.EMPTY);
    all.page.append("## Laws\n\n");
    for (Topic topic : ToolkitText.topics()) {
      all.add(topic.laws(), all.vocabulary);
    }
    return all.page.toString().strip() + "\n";
  }

  private void add(Source file, Vocabulary before) {
    for (Paragraph paragraph : Reader.document(file, before).paragraphs()) {
      if (paragraph instanceof Paragraph.Prose prose) {
        prose(prose.text());
      } else if (paragraph instanceof Paragraph.Conjecture law) {
        block.add(law(law));
      } else {
        block.add(bare(printer.print(paragraph)));
      }
    }
    endBlock();
  }

  /** A definition or a template without the lines that open and close its paragraph. */
  private static String bare(String paragraph) {
    return paragraph.replaceAll("^─|└$", "").strip();
  }

  private String law(Paragraph.Conjecture law) {
    String heading = Objects.requireNonNull(law.name()).text();
    if (!law.formals().isEmpty()) {
      heading += law.formals().stream().map(Name::text).collect(Collectors.joining(", ", "[", "]"));
    }
    for (Mark mark : Mark.of(law.marks())) {
      heading += "  " + mark.word();
    }
    return heading + "\n" + INDENT + printer.print(law.predicate()).replace("\n", "\n" + INDENT);
  }

  private void prose(String latex) {
    String text = COMMENT.matcher(latex).replaceAll("");
    text =
        HEADING
            .matcher(text)
            .replaceAll(found -> found.group(1) == null ? "\n### $2\n" : "\n#### $2\n");
    text = MATHS.matcher(text).replaceAll(found -> Matcher.quoteReplacement(maths(found.group(1))));
    text =
        CODE.matcher(text)
            .replaceAll("`$1$2`")
            .replace("\\_", "_")
            .replaceAll("\n{3,}", "\n\n")
            .strip();
    if (!text.isEmpty()) {
      endBlock();
      page.append(text).append("\n\n");
    }
  }

  private String maths(String latex) {
    try {
      return "`" + printer.print(Reader.phrase(Source.of("", latex).all(), vocabulary)) + "`";
    } catch (DiagnosticException noPhrase) {
      return "`" + latex + "`";
    }
  }

  private void endBlock() {
    if (!block.isEmpty()) {
      page.append("```\n").append(String.join("\n", block)).append("\n```\n\n");
      block.clear();
    }
  }
}
