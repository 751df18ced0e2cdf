package qez.notation.print;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import qez.notation.tree.Name;
import qez.notation.tree.Operator;
import qez.notation.tree.Paragraph;
import qez.notation.tree.Phrase;
import qez.notation.tree.SchemaText;

/** Documents in the interchange format of version 1.1, Annex E. */
final class SgmlWriter extends Writer {
  private final Tokens tokens;

  /** How many groups of free types have been written. */
  private int groups;

  SgmlWriter(Tokens tokens, int width) {
    super(tokens, width);
    this.tokens = tokens;
  }

  private static String attribute(String name, String value) {
    return value.isEmpty() ? "" : " " + name + "=\"" + SgmlSpeller.escaped(value) + "\"";
  }

  private static Doc tagged(String name, String attributes, Doc content) {
    Doc open = Doc.text("<" + name + attributes + ">");
    return Doc.group(2, List.of(open, Doc.BREAK, content, Doc.text(" </" + name + ">")));
  }

  private static String block(String name, String attributes, String content) {
    return "<" + name + attributes + ">\n" + content + "</" + name + ">\n";
  }

  private static String formal(String elements) {
    return block("Z", "", elements);
  }

  private String formals(List<Name> formals) {
    return formals.isEmpty() ? "" : indented(tagged("formals", "", tokens.names(formals)));
  }

  @Override
  String schema(Paragraph.SchemaBox box) {
    String heading = indented(tokens.name(box.name())) + formals(box.formals());
    return formal(block("schemadef", "", heading + parts(box.text())));
  }

  @Override
  String axioms(List<Name> formals, SchemaText text) {
    return formal(
        block(formals.isEmpty() ? "axdef" : "gendef", "", formals(formals) + parts(text)));
  }

  private String parts(SchemaText text) {
    StringBuilder declarations = new StringBuilder();
    for (Doc declaration : layout.declarations(text)) {
      declarations.append(indented(tagged("declaration", "", declaration)));
    }
    String decpart = declarations.isEmpty() ? "" : block("decpart", "", declarations.toString());
    if (text.predicate() == null) {
      return decpart;
    }
    StringBuilder predicates = new StringBuilder();
    for (Phrase line : PhraseLayout.leftSpine(text.predicate(), Phrase.Connective.AND)) {
      String label = "";
      Phrase predicate = line;
      if (line instanceof Phrase.Labelled labelled) {
        label = attribute("label", PhraseLayout.words(labelled));
        predicate = labelled.predicate();
      }
      predicates.append(indented(tagged("predicate", label, layout.phrases.whole(predicate))));
    }
    return decpart + block("axpart", "", predicates.toString());
  }

  @Override
  String unboxed(Paragraph paragraph) {
    if (paragraph instanceof Paragraph.GivenSets given) {
      return formal(block("givendef", "", indented(tokens.names(given.names()))));
    }
    if (paragraph instanceof Paragraph.Abbreviation abbreviation) {
      String name = indented(tokens.name(abbreviation.name()));
      String body = indented(tagged("body", "", layout.phrases.whole(abbreviation.body())));
      return formal(block("abbrevdef", "", name + formals(abbreviation.formals()) + body));
    }
    if (paragraph instanceof Paragraph.FreeTypes free) {
      return formal(freeTypes(free.types()));
    }
    if (paragraph instanceof Paragraph.Conjecture conjecture) {
      return formal(goal(conjecture));
    }
    if (paragraph instanceof Paragraph.Template template) {
      return formal(fixity(template.operator()));
    }
    if (paragraph instanceof Paragraph.Section section) {
      return formal(block("section", "", indented(layout.lineage(section))));
    }
    return formal(block("constraint", "", indented(layout.unboxed(paragraph))));
  }

  private String freeTypes(List<Paragraph.FreeType> types) {
    String group = types.size() > 1 ? " group=types" + ++groups : "";
    StringBuilder out = new StringBuilder();
    for (Paragraph.FreeType type : types) {
      StringBuilder content = new StringBuilder(indented(tokens.name(type.name())));
      for (Paragraph.Branch branch : type.branches()) {
        Phrase domain = branch.domain();
        Doc exp =
            domain == null
                ? Doc.text("<exp> </exp>")
                : tagged("exp", "", layout.phrases.whole(domain));
        content.append(
            indented(tagged("branch", "", Doc.of(tokens.name(branch.name()), Doc.SPACE, exp))));
      }
      out.append(block("structsetdef", group, content.toString()));
    }
    return out.toString();
  }

  private String goal(Paragraph.Conjecture conjecture) {
    Name name = conjecture.name();
    StringJoiner marks = new StringJoiner(" ", " marks=\"", "\"").setEmptyValue("");
    for (String mark : conjecture.marks()) {
      marks.add(SgmlSpeller.escaped(mark).replace(" ", "&#32;"));
    }
    List<Doc> parts = new ArrayList<>();
    if (!conjecture.formals().isEmpty()) {
      parts.add(layout.formals(conjecture.formals()));
    }
    if (!conjecture.closesFreeVariables()) {
      parts.add(tokens.symbol("⊢"));
    }
    parts.add(layout.predicate(conjecture.predicate()));
    String attributes =
        attribute("id", name == null ? "" : name.text())
            + marks
            + (conjecture.closesFreeVariables() ? " free=closed" : "");
    return block("goal", attributes, indented(Doc.group(0, Doc.join(parts, Doc.SPACE))));
  }

  private String fixity(Operator operator) {
    String kind = operator.category() == Operator.Category.GENERIC ? "type" : "normal";
    String category =
        operator.category() == Operator.Category.RELATION
            ? "rel"
            : (operator.rightAssociative() ? "rightfun" : "leftfun")
                + " prec="
                + operator.precedence();
    String attributes =
        " category="
            + category
            + (operator.opensLeft() ? " firstarg=" + kind : "")
            + (operator.opensRight() ? " lastarg=" + kind : "");
    List<String> parts = operator.parts();
    StringBuilder content = new StringBuilder(indented(tokens.symbol(operator.firstWord())));
    for (int at = operator.opensLeft() ? 3 : 2; at < parts.size(); at += 2) {
      boolean list = parts.get(at - 1).equals(Operator.LIST);
      String midarg = list ? "" : " midarg=" + kind;
      content.append(
          indented(tagged(list ? "exparg" : "namearg", midarg, tokens.symbol(parts.get(at)))));
    }
    return block("fixity", attributes, content.toString());
  }

  @Override
  String prose(String line) {
    return SgmlSpeller.escaped(line);
  }

  @Override
  String finish(String body) {
    return "<!-- Z Interchange Format -->\n" + body.replace("</Z>\n\n<Z>\n", "");
  }
}
