package qez.notation.markup;

/** The ways in which Z is written down. */
public enum Markup {
  LATEX,
  UNICODE,
  /** Plain ASCII. */
  EMAIL,
  SGML;

  private static final String[] ENVIRONMENTS = {
    "zed", "schema", "axdef", "gendef", "syntax", "theorem", "zsection", "genschema", "uniqdef"
  };

  /** The mark-up of a whole document, told from its content. */
  public static Markup of(String text) {
    if (isSgml(text)) {
      return SGML;
    }
    for (String environment : ENVIRONMENTS) {
      if (text.contains("\\end{" + environment + "}")) {
        return LATEX;
      }
    }
    if (text.indexOf('└') >= 0 || text.indexOf('╷') >= 0 || text.indexOf('┌') >= 0) {
      return UNICODE;
    }
    if (hasLine(text, "%%Z\n") || hasLine(text, "+--") || hasLine(text, "+..")) {
      return EMAIL;
    }
    for (String command : new String[] {"begin", "end", "input", "include", "document", "def"}) {
      int at = text.indexOf("\\" + command);
      if (at >= 0 && !text.startsWith("\\defs", at)) {
        return LATEX;
      }
    }
    return text.contains("\\newcommand") || hasLine(text, "%%") ? LATEX : EMAIL;
  }

  private static boolean hasLine(String text, String start) {
    return text.startsWith(start) || text.contains("\n" + start);
  }

  private static boolean isSgml(String text) {
    int first = Math.max(text.indexOf("<Z>"), text.indexOf("<z>"));
    if (first < 0) {
      return false;
    }
    boolean closed = text.contains("</Z>") || text.contains("</z>");
    return text.stripLeading().startsWith("<") || (closed && !text.contains("\\begin{"));
  }
}
