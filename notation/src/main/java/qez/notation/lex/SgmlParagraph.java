package qez.notation.lex;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringTokenizer;
import qez.notation.lex.Token.Kind;
import qez.notation.markup.Symbols;
import qez.notation.source.Source;
import qez.notation.source.Span;

/** Turns the elements of one paragraph into the tokens that the other mark-ups have for it. */
final class SgmlParagraph {
  /** The paragraph elements, and the elements that each may hold. */
  private static final Map<String, String> CONTENTS =
      Map.of(
          "givendef", "",
          "section", "",
          "constraint", "formals",
          "goal", "formals",
          "axdef", "decpart declaration axpart predicate",
          "gendef", "formals decpart declaration axpart predicate",
          "schemadef", "formals decpart declaration axpart predicate",
          "abbrevdef", "formals body",
          "structsetdef", "branch exp",
          "fixity", "namearg exparg exp");

  final Tag opening;
  private final Source source;
  private final Entities entities;
  private final List<Token> tokens = new ArrayList<>();

  /** The declarations, predicates, branches or expressions met so far in the present part. */
  private int items;

  /** Where the turnstile of a goal belongs. */
  private int claimStart;

  SgmlParagraph(Tag opening, Source source, Entities entities) {
    this.opening = opening;
    this.source = source;
    this.entities = entities;
    switch (opening.name()) {
      case "givendef" -> sign("[", opening);
      case "section" -> add(Kind.SYMBOL, "section", opening);
      case "goal" -> goal();
      case "fixity" -> fixity();
      default -> claimStart = 0;
    }
  }

  static boolean isOpenedBy(Tag tag) {
    return CONTENTS.containsKey(tag.name());
  }

  private Span span(Tag tag) {
    return source.span(tag.start(), tag.end());
  }

  private void add(Kind kind, String text, Tag tag) {
    tokens.add(new Token(kind, text, span(tag)));
  }

  private void sign(String sign, Tag tag) {
    add(Kind.SIGN, sign, tag);
  }

  void error(String message, Tag tag) {
    add(Kind.ERROR, message, tag);
  }

  private void goal() {
    for (StringTokenizer marks = new StringTokenizer(opening.get("marks"));
        marks.hasMoreTokens(); ) {
      add(Kind.STRING, entities.decode(marks.nextToken()), opening);
    }
    add(Kind.STRING, entities.decode(opening.get("id")), opening);
    sign(":", opening);
    claimStart = tokens.size();
  }

  private void fixity() {
    String category = opening.get("category").toLowerCase(Locale.ROOT);
    String precedence = opening.get("prec");
    boolean known = List.of("rel", "leftfun", "rightfun").contains(category);
    add(Kind.WORD, "fixity", opening);
    add(Kind.WORD, known ? category : "rel", opening);
    if (!known || !precedence.chars().allMatch(Symbols::isDigit)) {
      error("expected category=rel, or leftfun or rightfun with a number as prec", opening);
    } else if (!precedence.isEmpty()) {
      add(Kind.NUMBER, precedence, opening);
    }
    slot(opening, "firstarg");
  }

  private void slot(Tag tag, String attribute) {
    if (tag.has(attribute, "type")) {
      add(Kind.SYMBOL, "$", tag);
    } else if (tag.has(attribute, "normal")) {
      sign("_", tag);
    } else if (!tag.get(attribute).isEmpty() || attribute.equals("midarg")) {
      error("expected " + attribute + "=normal or " + attribute + "=type", tag);
    }
  }

  void text(List<Token> lexed) {
    tokens.addAll(lexed);
  }

  /** Takes a tag inside the paragraph. */
  void tag(Tag tag) {
    String element = tag.name().startsWith("/") ? tag.name().substring(1) : tag.name();
    if (!(" " + CONTENTS.get(opening.name()) + " ").contains(" " + element + " ")) {
      error("<" + tag.name() + "> cannot stand inside <" + opening.name() + ">", tag);
      return;
    }
    boolean fixity = opening.name().equals("fixity");
    switch (tag.name()) {
      case "formals" -> sign("[", tag);
      case "/formals" -> {
        sign("]", tag);
        claimStart = tokens.size();
      }
      case "decpart" -> add(Kind.NEWLINE, "", tag);
      case "axpart" -> {
        sign(Symbols.WHERE, tag);
        items = 0;
      }
      case "declaration", "predicate" -> item(tag);
      case "body" -> sign("==", tag);
      case "branch" -> sign(items++ == 0 ? "::=" : "|", tag);
      case "namearg" -> slot(tag, "midarg");
      case "exparg" -> {
        sign("…", tag);
        items = 0;
      }
      case "exp" -> sign(!fixity ? "⟪" : items++ == 0 ? "(" : ",", tag);
      case "/exp" -> endExpression(fixity, tag);
      default -> {
        return;
      }
    }
  }

  private void item(Tag tag) {
    if (items++ > 0) {
      sign(";", tag);
    }
    String label = entities.decode(tag.get("label")).strip();
    if (!label.isEmpty() && tag.name().equals("predicate")) {
      add(Kind.LABEL, label.replaceAll("\\s+", " "), tag);
    }
  }

  private void endExpression(boolean fixity, Tag tag) {
    if (!fixity && tokens.get(tokens.size() - 1).is("⟪")) {
      // The format gives every branch an expression, so that of a constant is empty.
      tokens.remove(tokens.size() - 1);
    } else if (!fixity || items == 3) {
      sign(fixity ? ")" : "⟫", tag);
    }
  }

  /** The paragraph that ends at the offset. */
  Box close(int end) {
    switch (opening.name()) {
      case "givendef" -> tokens.add(new Token(Kind.SIGN, "]", source.span(end, end)));
      case "fixity" -> slot(opening, "lastarg");
      case "goal" -> addTurnstile();
      default -> claimStart = 0;
    }
    Box.Kind kind =
        switch (opening.name()) {
          case "axdef", "gendef" -> Box.Kind.AXIOMS;
          case "schemadef" -> Box.Kind.SCHEMA;
          case "goal" -> Box.Kind.THEOREM;
          default -> Box.Kind.UNBOXED;
        };
    return new Box(kind, source.span(opening.start(), end), tokens, Dialect.SGML);
  }

  private void addTurnstile() {
    for (Token token : tokens) {
      if (token.is("⊢")) {
        return;
      }
    }
    if (!opening.has("free", "closed")) {
      tokens.add(claimStart, new Token(Kind.SIGN, "⊢", span(opening)));
    }
  }
}
