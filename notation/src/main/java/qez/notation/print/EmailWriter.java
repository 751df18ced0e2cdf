package qez.notation.print;

import java.util.List;
import qez.notation.markup.AsciiSpelling;
import qez.notation.tree.Name;
import qez.notation.tree.Paragraph;
import qez.notation.tree.SchemaText;

/** Documents in ASCII. */
final class EmailWriter extends Writer {
  private static final String OPEN = "%%Z\n";
  private static final String CLOSE = "%%\n";

  EmailWriter(Tokens tokens, int width) {
    super(tokens, width);
  }

  @Override
  String schema(Paragraph.SchemaBox box) {
    String heading = inline(layout.tokens.name(box.name())) + inline(layout.formals(box.formals()));
    return "+-- " + heading + " ---\n" + inside(box.text(), "", "|--") + "---\n";
  }

  @Override
  String axioms(List<Name> formals, SchemaText text) {
    return formals.isEmpty()
        ? "+..\n" + inside(text, "", "|--") + "-..\n"
        : "+== " + inline(layout.formals(formals)) + " ===\n" + inside(text, "", "|--") + "-==\n";
  }

  @Override
  String unboxed(Paragraph paragraph) {
    return OPEN + indented(layout.unboxed(paragraph)) + CLOSE;
  }

  @Override
  String prose(String line) {
    StringBuilder out = new StringBuilder();
    for (int c : withoutTellTales(line).codePoints().toArray()) {
      String one = Character.toString(c);
      String sign = AsciiSpelling.signFor(one);
      out.append(c < 128 ? one : sign != null ? sign : layout.tokens.speller.numbered(one));
    }
    boolean opensBox = out.toString().matches("\\s*(%%Z|\\+--|\\+\\.\\.|\\+==).*");
    return opensBox ? "> " + out : out.toString();
  }

  /** Only in a document that marks some paragraph is all that is unmarked taken for prose. */
  @Override
  String finish(String body) {
    return body.startsWith(OPEN) || body.contains("\n" + OPEN) ? body : OPEN + CLOSE + "\n" + body;
  }
}
