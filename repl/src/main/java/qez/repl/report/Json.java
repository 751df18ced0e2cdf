package qez.repl.report;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import qez.notation.source.Diagnostic;
import qez.tactics.query.Foundations;
import qez.tactics.query.Foundations.Doubt;
import qez.tactics.script.Result;

/** The report for programs: one JSON object, with an error, warning or result on each line. */
public final class Json {
  private Json() {}

  public static String report(List<Diagnostic> diagnostics) {
    return object(diagnostics, List.of());
  }

  public static String report(
      List<Diagnostic> diagnostics, List<Result> results, Foundations foundations) {
    List<String> rows = new ArrayList<>();
    for (Result result : results) {
      rows.add(result(result, foundations.doubts(result)));
    }
    return object(diagnostics, rows);
  }

  private static String object(List<Diagnostic> diagnostics, List<String> results) {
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
        + rows(results)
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

  private static String result(Result result, List<Doubt> doubts) {
    StringJoiner restsOn = new StringJoiner(", ", "[", "]");
    for (String name : result.restsOn()) {
      restsOn.add(string(name));
    }
    StringJoiner doubtful = new StringJoiner(", ", "{", "}");
    for (Doubt doubt : doubts) {
      doubtful.add(string(doubt.paragraph()) + ": " + string(doubt.status().label()));
    }
    return new StringJoiner(", ", "{", "}")
        .add("\"name\": " + string(result.name()))
        .add("\"kind\": " + string(result.kind().label()))
        .add("\"file\": " + string(result.span().file()))
        .add("\"line\": " + result.span().line())
        .add("\"status\": " + string(result.status().label()))
        .add("\"how\": " + string(result.how()))
        .add("\"millis\": " + result.millis())
        .add("\"restsOn\": " + restsOn)
        .add("\"doubts\": " + doubtful)
        .add("\"counterexample\": " + string(result.counterexample()))
        .add("\"detail\": " + string(result.detail()))
        .toString();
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
