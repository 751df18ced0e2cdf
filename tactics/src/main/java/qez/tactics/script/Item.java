package qez.tactics.script;

import java.util.List;
import java.util.Locale;
import qez.kernel.Term;
import qez.notation.source.Span;
import qez.notation.typing.Checked;
import qez.notation.typing.Specification;

/** Something to prove, for all of its generic formals, in the theory of {@code scope}. */
public record Item(
    String name,
    Kind kind,
    Span span,
    Specification scope,
    List<Term> formals,
    Term statement,
    List<String> marks) {

  /** A conjecture is the user's; the others are obligations. */
  public enum Kind {
    CONJECTURE,
    CONSISTENCY,
    DOMAIN,
    INIT,
    INVARIANT,
    PRECONDITION,
    REFINEMENT;

    /** The word for it on the command line and in reports. */
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public Item {
    formals = List.copyOf(formals);
    marks = List.copyOf(marks);
  }

  /** The item of a document's conjecture. */
  public static Item of(Checked.Conjecture claim) {
    return new Item(
        claim.name(),
        Kind.CONJECTURE,
        claim.span(),
        claim.scope(),
        claim.formals(),
        claim.statement(),
        claim.marks());
  }
}
