package qez.rules.export;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/** A line being written: words, quoted names, and references such as e12, with spaces between. */
final class Line {
  private final StringBuilder text;

  Line(String keyword) {
    text = new StringBuilder(keyword);
  }

  Line word(Object word) {
    text.append(' ').append(word);
    return this;
  }

  Line reference(char table, int number) {
    text.append(' ').append(table).append(number);
    return this;
  }

  Line name(String name) {
    text.append(" \"");
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (c == '"' || c == '\\' || Character.isISOControl(c) || Character.isSurrogate(c)) {
        text.append("\\u").append(HexFormat.of().toHexDigits(c));
      } else {
        text.append(c);
      }
    }
    text.append('"');
    return this;
  }

  /** The tokens of a line. A name is unescaped, and keeps its opening quote as a mark. */
  static List<String> split(String line) {
    List<String> tokens = new ArrayList<>();
    int at = 0;
    while (at < line.length()) {
      boolean quoted = line.charAt(at) == '"';
      int end = line.indexOf(quoted ? '"' : ' ', at + 1);
      end = end < 0 ? line.length() : end;
      tokens.add(quoted ? unescape(line.substring(at, end)) : line.substring(at, end));
      at = end + (quoted ? 2 : 1);
    }
    return tokens;
  }

  private static String unescape(String escaped) {
    StringBuilder name = new StringBuilder();
    int at = 0;
    while (at < escaped.length()) {
      char c = escaped.charAt(at);
      name.append(c == '\\' ? (char) HexFormat.fromHexDigits(escaped, at + 2, at + 6) : c);
      at += c == '\\' ? 6 : 1;
    }
    return name.toString();
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
