package qez.proofs.benchmark;

import java.util.regex.Pattern;

/** Makes large specifications in LaTeX. */
final class Documents {
  private static final Pattern SECTION = Pattern.compile("\\\\SECTION\\s+");
  private static final Pattern THEOREM = Pattern.compile("(\\\\begin\\{theorem}\\{[^}]*)}");

  private Documents() {}

  /**
   * Copies of a document of at most one section. Each is a section, so their names do not clash.
   */
  static String copies(String document, int count) {
    String body = document.replace("\\end{document}", "");
    if (!SECTION.matcher(body).find()) {
      body = "\\begin{zsection} \\SECTION whole \\end{zsection}\n" + body;
    }
    StringBuilder all = new StringBuilder();
    for (int i = 0; i < count; i++) {
      String copy = SECTION.matcher(body).replaceFirst("$0copy" + i);
      all.append(THEOREM.matcher(copy).replaceAll("$1Copy" + i + "}")).append('\n');
    }
    return all.toString();
  }

  /** Schemas that each include the last by two ways, so that written out they would double. */
  static String nested(int depth) {
    StringBuilder all =
        new StringBuilder("\\begin{zed} [G] \\\\ S0 \\defs [x, y : G] \\end{zed}\n");
    for (int i = 1; i <= depth; i++) {
      all.append(
          """
          \\begin{zed}
            Left%1$d \\defs [S%2$d | x = y] \\\\
            Right%1$d \\defs [S%2$d | \\theta S%2$d \\in Left%1$d] \\\\
            S%1$d \\defs [Left%1$d; Right%1$d] \\\\
            Step%1$d \\defs \\Delta S%1$d \\lor \\Xi S%2$d
          \\end{zed}
          """
              .formatted(i, i - 1));
    }
    return all.toString();
  }
}
