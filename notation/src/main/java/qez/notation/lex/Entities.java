package qez.notation.lex;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import qez.notation.markup.LatexSpelling;
import qez.notation.markup.SgmlSpelling;
import qez.notation.markup.Symbols;

/** The entities of one SGML document. An external entity is never fetched. */
final class Entities {
  private static final int MAX_DEPTH = 20;

  /** What a reference stands for. */
  enum Kind {
    SYMBOL,
    /** Text that may hold further references. */
    TEXT,
    /** Nothing; the text says why. */
    ERROR
  }

  record Meaning(Kind kind, String text) {}

  private final Map<String, Meaning> declared = new HashMap<>();
  private final Context context;
  private int depth;

  Entities(Context context) {
    this.context = context;
  }

  /** Takes the rest of an entity's declaration, as far as its value. The first of a name stands. */
  void declare(Tex in) {
    String name = Tag.word(in);
    String keyword = Tag.word(in).toUpperCase(Locale.ROOT);
    String value = Tag.value(in);
    declared.putIfAbsent(
        name,
        switch (keyword) {
          case "SYSTEM", "PUBLIC" ->
              new Meaning(Kind.ERROR, "the entity &" + name + "; is external, and is not fetched");
          case "SDATA" -> new Meaning(Kind.SYMBOL, symbolOf(name, value.strip()));
          default -> new Meaning(Kind.TEXT, value);
        });
  }

  /** The value is a code for some typesetter, and says nothing here unless it is the character. */
  private static String symbolOf(String name, String value) {
    String known = SgmlSpelling.symbol(name);
    boolean character = value.codePoints().count() == 1 && value.charAt(0) > 127;
    return character ? value : known != null ? known : name.replaceAll("[-.]", "_");
  }

  /** Takes the reference that is next, if one is. */
  @Nullable Meaning read(Tex in) {
    boolean numeric = in.sees("&#") && Symbols.isAlphanumeric(in.peek(2));
    if (!numeric && !(in.peek(0) == '&' && Symbols.isLetter(in.peek(1)))) {
      return null;
    }
    in.at += numeric ? 2 : 1;
    String name = Tag.word(in);
    in.take(";");
    if (numeric) {
      boolean hex = name.startsWith("x") || name.startsWith("X");
      int c = Strings.codePoint(name.substring(hex ? 1 : 0), hex ? 16 : 10);
      return c < 0
          ? new Meaning(Kind.ERROR, "&#" + name + "; is not a character")
          : new Meaning(Kind.SYMBOL, Character.toString(c));
    }
    Meaning own = declared.get(name);
    String symbol = SgmlSpelling.symbol(name);
    // A document may say where the standard's entities come from; they keep their meanings.
    boolean standard = symbol != null && !symbol.equals(LatexSpelling.customary(name));
    if (symbol != null && (own == null || (standard && own.kind() == Kind.ERROR))) {
      return new Meaning(Kind.SYMBOL, symbol);
    }
    return own != null ? own : new Meaning(Kind.ERROR, "the entity &" + name + "; is not declared");
  }

  /** Whether the text of an entity may be read; if so, {@link #leave} must follow. */
  boolean enter(String text) {
    boolean allowed = depth < MAX_DEPTH && context.mayExpand(text.length() + MAX_DEPTH);
    depth += allowed ? 1 : 0;
    return allowed;
  }

  void leave() {
    depth--;
  }

  /** The characters that the text stands for. A reference without a meaning stays as it is. */
  String decode(String text) {
    StringBuilder out = new StringBuilder();
    for (Tex in = new Tex(text, 0, text.length()); in.more(); ) {
      int start = in.at;
      Meaning meaning = read(in);
      if (meaning == null) {
        out.append(text.charAt(in.at++));
      } else if (meaning.kind() == Kind.SYMBOL) {
        out.append(meaning.text());
      } else if (meaning.kind() == Kind.TEXT && enter(meaning.text())) {
        out.append(decode(meaning.text()));
        leave();
      } else {
        out.append(text, start, in.at);
      }
    }
    return out.toString();
  }
}
