package qez.tactics.query;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import qez.kernel.Constant;
import qez.kernel.FreeType;
import qez.kernel.Term;
import qez.kernel.Theorem;
import qez.notation.parse.Reader;
import qez.notation.source.DiagnosticException;
import qez.notation.source.Source;
import qez.notation.typing.Global;
import qez.notation.typing.Specification;
import qez.notation.typing.TermPrinter;

/** What a specification says about one of its names. */
public final class Definitions {
  /** A line of the answer: some words, and perhaps a term after them. */
  public record Line(String words, @Nullable Term term) {}

  private Definitions() {}

  /** The meaning of a name in any mark-up. An operator may be written without its slots. */
  public static @Nullable Global lookup(Specification specification, String written) {
    for (String form : List.of(written, "_ " + written + " _", written + " _", "_ " + written)) {
      Global global = specification.lookup(form);
      try {
        String name = Reader.name(Source.of("", form).all(), specification.vocabulary()).text();
        global = global != null ? global : specification.lookup(name);
      } catch (DiagnosticException notAName) {
        // Another form may be one.
      }
      if (global != null) {
        return global;
      }
    }
    return null;
  }

  /**
   * The definition or the declaration of a name, then the facts of its paragraph by their names.
   */
  public static List<Line> of(Global global, TermPrinter printer) {
    Term term = global.term();
    if (term == null) {
      return List.of(new Line("the paragraph of " + global.name() + " has an error", null));
    }
    List<Line> lines = new ArrayList<>();
    Constant constant = global.constant();
    String name = global.name() + formals(global.formals());
    if (constant != null && constant.body() != null) {
      return List.of(new Line(name + " ==", constant.body()));
    }
    for (FreeType type : global.home().freeTypeGroup()) {
      lines.add(new Line(freeType(type, printer), null));
    }
    if (lines.isEmpty()) {
      String given = global.library() ? name + " is built in" : "[" + name + "]";
      lines.add(
          new Line(constant == null ? given : name + " : " + printer.print(term.type()), null));
    }
    for (Map.Entry<String, Theorem> fact : global.home().facts().entrySet()) {
      // A branch's index is the kernel's way to tell branches apart, and has no name in Z.
      boolean own =
          fact.getKey().startsWith(global.name() + ".") && !fact.getKey().endsWith(".index");
      if (own || global.home().freeTypeGroup().isEmpty()) {
        lines.add(new Line(fact.getKey() + ":", fact.getValue().conclusion()));
      }
    }
    return lines;
  }

  private static String freeType(FreeType type, TermPrinter printer) {
    StringJoiner text = new StringJoiner(" | ", type.type().name() + " ::= ", "");
    for (FreeType.Branch branch : type.branches()) {
      Term domain = branch.domain();
      text.add(
          branch.constant().name() + (domain == null ? "" : " ⟪" + printer.print(domain) + "⟫"));
    }
    return text.toString();
  }

  /** Generic parameters in their brackets, or nothing. */
  public static String formals(List<Term> formals) {
    StringJoiner text = new StringJoiner(", ", "[", "]").setEmptyValue("");
    formals.forEach(formal -> text.add(formal.name()));
    return text.toString();
  }
}
