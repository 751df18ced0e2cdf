package qez.repl.terminal;

/** What a piece of output is, and so how it looks in colour. */
public enum Style {
  GOOD("32"),
  BAD("1;31"),
  DOUBTFUL("33"),
  HEADING("1"),
  LABEL("36"),
  CHANGED("1;33"),
  FAINT("2");

  private final String code;

  Style(String code) {
    this.code = code;
  }

  String paint(String text) {
    return "\033[" + code + "m" + text + "\033[0m";
  }
}
