package qez.notation.print;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import qez.notation.markup.Precedence;
import qez.notation.markup.Symbols;
import qez.notation.tree.Declaration;
import qez.notation.tree.Name;
import qez.notation.tree.Operator;
import qez.notation.tree.Paragraph;
import qez.notation.tree.Phrase;
import qez.notation.tree.SchemaText;

/** The parts of paragraphs that are alike in the mark-ups. */
final class ParagraphLayout {
  final Tokens tokens;
  final PhraseLayout phrases;

  ParagraphLayout(Tokens tokens) {
    this.tokens = tokens;
    this.phrases = new PhraseLayout(tokens);
  }

  /** {@code [X, Y]}, or nothing. */
  Doc formals(List<Name> formals) {
    return formals.isEmpty() ? Doc.text("") : tokens.bracketed("[", tokens.names(formals), "]");
  }

  List<Doc> declarations(SchemaText text) {
    List<Doc> lines = new ArrayList<>();
    for (Declaration declaration : text.declarations()) {
      Doc line = phrases.declaration(declaration);
      lines.add(declaration instanceof Declaration.Inclusion ? phrases.standingAlone(line) : line);
    }
    return lines;
  }

  /** A predicate that cannot be taken for given sets or formals. */
  Doc predicate(Phrase predicate) {
    return phrases.standingAlone(phrases.whole(predicate));
  }

  /** A paragraph that needs no box. */
  Doc unboxed(Paragraph paragraph) {
    if (paragraph instanceof Paragraph.GivenSets given) {
      return formals(given.names());
    }
    if (paragraph instanceof Paragraph.Abbreviation abbreviation) {
      Doc head =
          isGenericOperator(abbreviation)
              ? genericOperator(abbreviation)
              : Doc.of(tokens.name(abbreviation.name()), formals(abbreviation.formals()));
      return tokens.hanging(head, "==", phrases.whole(abbreviation.body()));
    }
    if (paragraph instanceof Paragraph.FreeTypes free) {
      List<Doc> types = new ArrayList<>();
      for (Paragraph.FreeType type : free.types()) {
        types.add(freeType(type));
      }
      return Doc.group(0, Doc.join(types, Doc.BREAK, tokens.symbol("&"), Doc.SPACE));
    }
    if (paragraph instanceof Paragraph.Constraint constraint) {
      Doc predicate = predicate(constraint.predicate());
      boolean doubtful =
          !constraint.formals().isEmpty() && tokens.vocabulary.declares(predicate.first());
      return words(
          formals(constraint.formals()), doubtful ? tokens.parenthesised(predicate) : predicate);
    }
    if (paragraph instanceof Paragraph.Conjecture conjecture) {
      return conjecture(conjecture);
    }
    if (paragraph instanceof Paragraph.Template template) {
      return template(template.operator());
    }
    if (paragraph instanceof Paragraph.Section section) {
      return words(tokens.symbol("section"), lineage(section));
    }
    throw new IllegalArgumentException(
        "the paragraph at " + paragraph.span() + " has no such form");
  }

  /** Those of the parts that are not empty, with gaps between them. */
  private Doc words(Doc... parts) {
    List<Doc> present = new ArrayList<>();
    for (Doc part : parts) {
      if (!part.first().isEmpty()) {
        present.add(part);
      }
    }
    return Doc.group(0, Doc.join(present, tokens.gap));
  }

  private boolean isGenericOperator(Paragraph.Abbreviation abbreviation) {
    Operator operator = tokens.vocabulary.operator(abbreviation.name().text());
    return operator != null
        && operator.category() == Operator.Category.GENERIC
        && !operator.parts().contains(Operator.LIST)
        && operator.parts().stream().filter(Operator::isSlot).count()
            == abbreviation.formals().size()
        && (operator.opensRight() || operator.parts().size() > 2);
  }

  private Doc genericOperator(Paragraph.Abbreviation abbreviation) {
    List<Doc> parts = new ArrayList<>();
    int formal = 0;
    for (String part : Operator.partsOf(abbreviation.name().text())) {
      parts.add(
          Operator.isSlot(part)
              ? tokens.name(abbreviation.formals().get(formal++))
              : tokens.symbol(part));
    }
    return Doc.group(0, Doc.join(parts, tokens.gap));
  }

  private Doc freeType(Paragraph.FreeType type) {
    List<Doc> branches = new ArrayList<>();
    for (Paragraph.Branch branch : type.branches()) {
      Doc name = tokens.name(branch.name());
      Phrase domain = branch.domain();
      branches.add(
          domain == null
              ? name
              : Doc.of(name, Doc.SPACE, tokens.bracketed("⟪", phrases.whole(domain), "⟫")));
    }
    Doc all = Doc.fill(0, Doc.join(branches, Doc.BREAK, tokens.symbol("|"), Doc.SPACE));
    return tokens.hanging(tokens.name(type.name()), "::=", all);
  }

  private Doc conjecture(Paragraph.Conjecture conjecture) {
    List<Doc> head = new ArrayList<>();
    Name name = conjecture.name();
    if (name != null || conjecture.closesFreeVariables()) {
      head.add(Doc.text("theorem"));
      for (String mark : conjecture.marks()) {
        head.add(title(mark));
      }
      head.add(title(name == null ? "" : name.text()));
    }
    head.add(formals(conjecture.formals()));
    head.add(conjecture.closesFreeVariables() ? tokens.symbol(":") : turnstile());
    Doc claim = predicate(conjecture.predicate());
    return Doc.group(2, List.of(words(head.toArray(Doc[]::new)), Doc.BREAK, claim));
  }

  Doc turnstile() {
    return Doc.of(tokens.symbol("⊢"), Doc.text("?"));
  }

  /** The name of a conjecture or a section, which is in quotes unless it is a harmless word. */
  private Doc title(String text) {
    boolean word =
        text.matches("[A-Za-z][A-Za-z0-9]*(_[A-Za-z][A-Za-z0-9]*)*")
            && !tokens.speller.isContested(text, tokens.vocabulary)
            && !List.of("parents", "theorem").contains(text);
    return Doc.text(word ? tokens.speller.name(text) : tokens.speller.string(text));
  }

  /** A section's name and its parents. */
  Doc lineage(Paragraph.Section section) {
    List<Doc> parents = new ArrayList<>();
    for (Name parent : section.parents()) {
      parents.add(title(parent.text()));
    }
    Doc name = title(section.name().text());
    return parents.isEmpty() ? name : words(name, tokens.symbol("parents"), tokens.commas(parents));
  }

  private Doc template(Operator operator) {
    Doc keyword = keyword(operator.category().name().toLowerCase(Locale.ROOT));
    Doc slots = tokens.parenthesised(tokens.template(operator.parts(), ""));
    if (!isRanked(operator)) {
      return words(keyword, slots);
    }
    Doc precedence = Doc.text(Integer.toString(operator.precedence()));
    Doc side = keyword(operator.rightAssociative() ? "rightassoc" : "leftassoc");
    return words(keyword, precedence, side, slots);
  }

  private static boolean isRanked(Operator operator) {
    return operator.opensLeft()
        && operator.opensRight()
        && Precedence.of(operator) > Precedence.RELATION;
  }

  private Doc keyword(String word) {
    return Doc.text(tokens.speller.keyword(word));
  }

  /** Informal text as lines, with no blank one first, last or twice, and nothing invisible. */
  static List<String> lines(String prose) {
    List<String> lines = new ArrayList<>();
    for (String line : prose.strip().split("\\R", -1)) {
      StringBuilder visible = new StringBuilder();
      line.codePoints()
          .forEach(
              c ->
                  visible.appendCodePoint(
                      Symbols.isVisible(c) && !Character.isSpaceChar(c) ? c : ' '));
      String kept = visible.toString().stripTrailing();
      if (!kept.isEmpty() || (!lines.isEmpty() && !lines.get(lines.size() - 1).isEmpty())) {
        lines.add(kept);
      }
    }
    return lines;
  }
}
