package qez.notation.lex;

import org.jspecify.annotations.Nullable;
import qez.notation.lex.Token.Kind;
import qez.notation.lex.Words.Joint;
import qez.notation.markup.Symbols;

/** Reads what is special to SGML inside a phrase: entities, comments and the inline elements. */
final class SgmlSigns {
  private static final int MAX_ELEMENT = 20_000;

  private final Lexer lexer;
  private final Entities entities;

  SgmlSigns(Lexer lexer, Entities entities) {
    this.lexer = lexer;
    this.entities = entities;
  }

  /** Reads such a thing, if one is next. */
  boolean read() {
    Tex in = lexer.in;
    if (in.take("<!--")) {
      in.skipPast("-->");
      lexer.words.limit(Joint.NOTHING);
      return true;
    }
    if (in.take("\"")) {
      string();
      return true;
    }
    Tag tag = Tag.read(in);
    if (tag != null) {
      element(tag);
      return true;
    }
    Entities.Meaning meaning = entities.read(in);
    if (meaning != null) {
      reference(meaning);
    }
    return meaning != null;
  }

  private void string() {
    Tex in = lexer.in;
    int start = in.at;
    while (in.more() && in.peek(0) != '"' && in.peek(0) != '\n') {
      in.at++;
    }
    String value = entities.decode(in.text.substring(start, in.at));
    if (in.take("\"")) {
      lexer.words.add(Kind.STRING, value, lexer.here());
    } else {
      lexer.error("this string is not closed on its line");
    }
  }

  private void reference(Entities.Meaning meaning) {
    if (meaning.kind() == Entities.Kind.ERROR) {
      lexer.error(meaning.text());
    } else if (meaning.kind() == Entities.Kind.SYMBOL) {
      word(Symbols.canonical(meaning.text()), false);
    } else if (entities.enter(meaning.text())) {
      lexer.expand(meaning.text());
      entities.leave();
    } else {
      lexer.error("entities expand without end here, or beyond the limit");
    }
  }

  /** An entity is a token by itself: only a mixed name joins it to letters. */
  private void word(String text, boolean mixed) {
    if (!Strings.isWord(text)) {
      lexer.error("expected a name or a symbol, with nothing invisible in it");
    } else if (mixed && Symbols.isLetter(text.codePointAt(0))) {
      lexer.words.add(Kind.WORD, text, lexer.here());
      lexer.words.reopen();
    } else {
      lexer.symbol(text);
    }
  }

  private void element(Tag tag) {
    String content = tag.isInline() ? content(tag.name()) : null;
    if (content == null) {
      lexer.error("the tag <" + tag.name() + "> has no partner");
      return;
    }
    String joined = content.replaceAll("\\s", "");
    switch (tag.name()) {
      case "sub" -> lexer.words.subscript(joined, lexer.here());
      case "label" -> lexer.words.add(Kind.LABEL, content.strip(), lexer.here());
      case "inrel" -> lexer.words.add(Kind.INFIXED, joined, lexer.here());
      default -> word(joined, true);
    }
  }

  /** Takes the characters up to the element's end tag. */
  private @Nullable String content(String name) {
    Tex in = new Tex(lexer.in.text, lexer.in.at, Math.min(lexer.in.end, lexer.in.at + MAX_ELEMENT));
    while (in.more() && in.peek(0) != '<') {
      in.at++;
    }
    Tag end = Tag.read(in);
    if (end == null || !end.name().equals("/" + name)) {
      return null;
    }
    String content = entities.decode(in.text.substring(lexer.in.at, end.start()));
    lexer.in.at = in.at;
    return content;
  }
}
