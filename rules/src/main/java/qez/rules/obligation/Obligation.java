package qez.rules.obligation;

import java.util.List;
import qez.kernel.Term;
import qez.notation.source.Span;

/**
 * A predicate to be proved for all of its generic formals.
 *
 * @param exact false if the statement asks for more than is needed, so that a counterexample to it
 *     shows no fault in the specification
 */
public record Obligation(
    String name, Span span, List<Term> formals, Term statement, boolean exact) {
  public Obligation {
    formals = List.copyOf(formals);
  }
}
