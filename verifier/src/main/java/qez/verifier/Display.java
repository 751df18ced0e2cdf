package qez.verifier;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Shows terms with every bracket, so that a reader can see what was checked. */
record Display(StringBuilder out) {
  /** Sharing lets a short file hold an enormous term; the text stops at this length. */
  private static final int LONGEST = 20_000;

  static String term(Node term) {
    StringBuilder out = new StringBuilder();
    new Display(out).show(term, List.of());
    return out + (out.length() > LONGEST ? " …" : "");
  }

  /** Escapes whatever a terminal would act on or hide. */
  static String safe(String text) {
    StringBuilder safe = new StringBuilder();
    for (int c : text.codePoints().toArray()) {
      boolean hidden = Character.isISOControl(c) || Character.getType(c) == Character.FORMAT;
      safe.append(hidden ? String.format("\\u%04x", c) : Character.toString(c));
    }
    return safe.toString();
  }

  /** The scope has the names of the bound variables, by index. */
  private void show(Node term, List<String> scope) {
    List<String> inner = new ArrayList<>(scope);
    for (int i = term.binds() - 1; i >= 0; i--) {
      String name = term.label.names().get(i);
      inner.add(0, inner.contains(name) ? name + "#" + inner.size() : name);
    }
    out.append(term.form.infix.isEmpty() ? head(term, inner) : "");
    for (int i = 0; i < term.args.size() && out.length() <= LONGEST; i++) {
      out.append(i == 0 ? "(" : term.form.infix.isEmpty() ? ", " : term.form.infix);
      show(term.arg(i), inner);
    }
    out.append(term.args.isEmpty() ? "" : ")");
  }

  private static String head(Node term, List<String> scope) {
    String word = term.form.name().toLowerCase(Locale.ROOT);
    List<String> names = term.form.binds() ? scope.subList(0, term.binds()) : term.label.names();
    return switch (term.form) {
      case VARIABLE -> "?" + term.name() + (term.label.index() > 0 ? "#" + term.label.index() : "");
      case BOUND -> scope.get(term.label.index());
      case CONSTANT -> term.label.constant().name;
      case GIVEN -> term.sort.member().names.get(0);
      case NUMBER -> term.label.number().toString();
      case SELECT -> word + term.label.number();
      default -> word + (names.isEmpty() ? "" : names);
    };
  }
}
