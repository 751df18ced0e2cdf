package qez.notation.lex;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import qez.notation.markup.Symbols;

/** An SGML tag. Names are in small letters, and that of an end tag starts with a slash. */
record Tag(String name, Map<String, String> attributes, int start, int end) {
  private static final int MAX_LENGTH = 2_000;

  /** Takes the tag that is next, if one is. */
  static @Nullable Tag read(Tex text) {
    int first = text.sees("</") ? 2 : 1;
    if (text.peek(0) != '<' || !Symbols.isLetter(text.peek(first))) {
      return null;
    }
    Tex in = new Tex(text.text, text.at + first, Math.min(text.end, text.at + MAX_LENGTH));
    String name = (first == 2 ? "/" : "") + word(in).toLowerCase(Locale.ROOT);
    Map<String, String> attributes = new HashMap<>();
    for (String key = word(in); !key.isEmpty(); key = word(in)) {
      in.skipSpace();
      attributes.put(key.toLowerCase(Locale.ROOT), in.take("=") ? value(in) : "");
    }
    if (!in.take(">")) {
      return null;
    }
    Tag tag = new Tag(name, attributes, text.at, in.at);
    text.at = in.at;
    return tag;
  }

  /** Takes the name that is next, and the space before it. */
  static String word(Tex in) {
    in.skipSpace();
    int start = in.at;
    while (Symbols.isAlphanumeric(in.peek(0))
        || ("-._".indexOf(in.peek(0)) >= 0 && Symbols.isAlphanumeric(in.peek(1)))) {
      in.at++;
    }
    return in.text.substring(start, in.at);
  }

  /** Takes a name, or a literal in quotes. */
  static String value(Tex in) {
    in.skipSpace();
    char quote = in.peek(0);
    if (quote != '"' && quote != '\'') {
      return word(in);
    }
    int start = ++in.at;
    while (in.more() && in.peek(0) != quote) {
      in.at++;
    }
    String value = in.text.substring(start, in.at);
    in.take(String.valueOf(quote));
    return value;
  }

  /** The value of an attribute, or the empty text. */
  String get(String attribute) {
    return attributes.getOrDefault(attribute, "");
  }

  /** Whether the attribute has this one of its listed values. */
  boolean has(String attribute, String value) {
    return get(attribute).equalsIgnoreCase(value);
  }

  /** Whether the element stands inside a phrase, and is no part of a paragraph's structure. */
  boolean isInline() {
    return switch (name.startsWith("/") ? name.substring(1) : name) {
      case "sub", "mixedname", "label", "inrel" -> true;
      default -> false;
    };
  }
}
