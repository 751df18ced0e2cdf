package qez.tactics.script;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import qez.notation.source.Span;

/**
 * The command that opens a proof, as written: {@code prove NAME}, or {@code lemma MARKS NAME[X]: P}
 * with its statement. {@code by} is the tactic of a proof that takes one line.
 */
public record Heading(
    Span name,
    List<String> marks,
    List<String> formals,
    @Nullable Quote statement,
    @Nullable Span by) {

  /** Reads a whole command, with its first word. */
  public static Heading read(Arguments arguments) {
    if (arguments.accept("prove")) {
      return prove(arguments);
    }
    arguments.expect("lemma");
    return lemma(arguments);
  }

  static Heading prove(Arguments arguments) {
    Span name = arguments.word("the name of a conjecture or an obligation");
    return new Heading(name, List.of(), List.of(), null, by(arguments));
  }

  static Heading lemma(Arguments arguments) {
    List<String> marks = new ArrayList<>();
    Span name = arguments.nameSpan();
    while (arguments.atName()) {
      marks.add(name.text());
      name = arguments.nameSpan();
    }
    List<String> formals = List.of();
    if (arguments.accept("[")) {
      formals = arguments.names();
      arguments.expect("]");
    }
    if (!arguments.accept(":")) {
      throw arguments.error("a lemma is written `lemma NAME: PREDICATE`");
    }
    return new Heading(name, marks, formals, arguments.term(), by(arguments));
  }

  private static @Nullable Span by(Arguments arguments) {
    Span tactic = arguments.accept("by") ? arguments.rest() : null;
    arguments.finish();
    return tactic;
  }
}
