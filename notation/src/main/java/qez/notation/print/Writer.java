package qez.notation.print;

import java.util.List;
import qez.notation.lex.PlainText;
import qez.notation.markup.Markup;
import qez.notation.markup.Vocabulary;
import qez.notation.tree.Name;
import qez.notation.tree.Paragraph;
import qez.notation.tree.SchemaText;

/** Writes paragraphs and documents in one mark-up. */
abstract class Writer {
  private static final int MARGIN = 2;

  final ParagraphLayout layout;
  private final int width;

  Writer(Tokens tokens, int width) {
    this.layout = new ParagraphLayout(tokens);
    this.width = width;
  }

  static Writer of(Markup markup, Vocabulary vocabulary, int width) {
    Tokens tokens = new Tokens(Speller.of(markup, vocabulary, false), vocabulary);
    return switch (markup) {
      case UNICODE -> new UnicodeWriter(tokens, width);
      case EMAIL -> new EmailWriter(tokens, width);
      case LATEX -> new LatexWriter(tokens, width);
      case SGML -> new SgmlWriter(tokens, width);
    };
  }

  abstract String schema(Paragraph.SchemaBox box);

  abstract String axioms(List<Name> formals, SchemaText text);

  /** Any other formal paragraph. */
  abstract String unboxed(Paragraph paragraph);

  /** A line of informal text, written so that no reader takes it for Z. */
  abstract String prose(String line);

  /** The whole document, given its paragraphs. */
  abstract String finish(String body);

  /** A paragraph; each of its lines is ended. */
  String paragraph(Paragraph paragraph) {
    if (paragraph instanceof Paragraph.Prose prose) {
      StringBuilder out = new StringBuilder();
      for (String line :
          ParagraphLayout.lines(prose.latex() ? PlainText.of(prose.text()) : prose.text())) {
        out.append(prose(line)).append('\n');
      }
      return out.toString();
    }
    if (paragraph instanceof Paragraph.SchemaBox box) {
      return schema(box);
    }
    return paragraph instanceof Paragraph.AxiomBox box
        ? axioms(box.formals(), box.text())
        : unboxed(paragraph);
  }

  String document(List<Paragraph> paragraphs) {
    StringBuilder body = new StringBuilder();
    for (Paragraph paragraph : paragraphs) {
      String text = paragraph(paragraph);
      body.append(body.isEmpty() || text.isEmpty() ? "" : "\n").append(text);
    }
    return finish(body.toString());
  }

  String inline(Doc doc) {
    return doc.render(layout.tokens.speller, Printer.ONE_LINE, 0);
  }

  /** The text set in from the margin, with its last line ended. */
  String indented(Doc doc) {
    return " ".repeat(MARGIN) + doc.render(layout.tokens.speller, width, MARGIN) + "\n";
  }

  /** The inside of a box; {@code rule} is the line above the predicates. */
  String inside(SchemaText text, String separator, String rule) {
    String declarations = stacked(layout.declarations(text), separator);
    return text.predicate() == null
        ? declarations
        : declarations + rule + "\n" + stacked(layout.phrases.lines(text.predicate()), separator);
  }

  private String stacked(List<Doc> lines, String separator) {
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < lines.size(); i++) {
      out.append(indented(Doc.of(lines.get(i), Doc.text(i + 1 < lines.size() ? separator : ""))));
    }
    return out.toString();
  }

  /** Keeps prose from showing the signs by which another mark-up is told. */
  static String withoutTellTales(String line) {
    return line.replace("\\end{", "\\end {").replaceAll("<(/?[Zz])>", "<$1 >");
  }
}
