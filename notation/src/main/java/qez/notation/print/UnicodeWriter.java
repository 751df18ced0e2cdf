package qez.notation.print;

import java.util.List;
import qez.notation.tree.Name;
import qez.notation.tree.Paragraph;
import qez.notation.tree.SchemaText;

/** Documents in Unicode, with ISO's box characters. */
final class UnicodeWriter extends Writer {
  UnicodeWriter(Tokens tokens, int width) {
    super(tokens, width);
  }

  @Override
  String schema(Paragraph.SchemaBox box) {
    String heading = inline(layout.tokens.name(box.name())) + inline(layout.formals(box.formals()));
    return (box.formals().isEmpty() ? "┌ " : "┌═ ") + heading + "\n" + rest(box.text());
  }

  @Override
  String axioms(List<Name> formals, SchemaText text) {
    return (formals.isEmpty() ? "╷" : "╷═ " + inline(layout.formals(formals))) + "\n" + rest(text);
  }

  private String rest(SchemaText text) {
    return inside(text, "", "|") + "└\n";
  }

  @Override
  String unboxed(Paragraph paragraph) {
    return "─" + indented(layout.unboxed(paragraph)).substring(1) + "└\n";
  }

  @Override
  String prose(String line) {
    return withoutTellTales(line).replaceAll("[┌╒└]", "+").replace('╷', '|').replace('─', '-');
  }

  @Override
  String finish(String body) {
    return body;
  }
}
