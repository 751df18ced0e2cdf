package qez.repl.report;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import qez.notation.source.Diagnostic;

/** The report for programs: one JSON object, with an error, warning or result on each line. */
public final class Json {
  private Json() {}

  public static String report(List<Diagnostic> diagnostics) {
    List<String> errors = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    for (Diagnostic diagnostic : diagnostics) {
      (diagnostic.isError() ? errors : warnings).add(diagnostic(diagnostic));
    }
    return "{\"errors\": "
        + rows(errors)
        + ",\n \"warnings\": "
        + rows(warnings)
        + ",\n \"results\": "
        + rows(List.of())
        + "}\n";
  }

  private static String rows(List<String> objects) {
    return objects.isEmpty() ? "[]" : "[\n  " + String.join(",\n  ", objects) + "]";
  }

  private static String diagnostic(Diagnostic diagnostic) {
    return "{\"file\": "
        + string(diagnostic.span().file())
        + ", \"line\": "
        + diagnostic.span().line()
        + ", \"column\": "
        + diagnostic.span().column()
        + ", \"message\": "
        + string(diagnostic.message())
        + ", \"hint\": "
        + string(diagnostic.hint())
        + "}";
  }

  /** A JSON string that is also safe to show on a terminal. */
  static String string(@Nullable String text) {
    if (text == null) {
      return "null";
    }
    StringBuilder out = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
      int c = text.codePointAt(i);
      if (c == '"' || c == '\\') {
        out.append('\\').append((char) c);
      } else if (c == '\n') {
        out.append("\\n");
      } else if (isInvisible(c)) {
        for (char unit : Character.toChars(c)) {
          out.append("\\u").append(Integer.toHexString(0x10000 | unit), 1, 5);
        }
      } else {
        out.appendCodePoint(c);
      }
    }
    return out.append('"').toString();
  }

  private static boolean isInvisible(int c) {
    int type = Character.getType(c);
    return type == Character.CONTROL
        || type == Character.FORMAT
        || type == Character.SURROGATE
        || type == Character.LINE_SEPARATOR
        || type == Character.PARAGRAPH_SEPARATOR;
  }
}
