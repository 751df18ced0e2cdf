package qez.notation.typing;

import java.util.List;
import java.util.Objects;
import qez.kernel.Constant;
import qez.kernel.FreeType;
import qez.kernel.Term;
import qez.kernel.Theorem;
import qez.kernel.Theory;
import qez.kernel.Type;
import qez.notation.source.Span;

/** A paragraph after type checking, with its meaning in the kernel. */
public sealed interface Checked {
  /** What every paragraph has. */
  Site site();

  default Span span() {
    return site().span();
  }

  /** The user's name for it, the first name that it declares, or one made from its text. */
  default String name() {
    return site().name();
  }

  /** The specification just before it. */
  default Specification scope() {
    return site().scope();
  }

  default Theory before() {
    return scope().theory();
  }

  default Theory after() {
    return site().after();
  }

  default List<Term> formals() {
    return site().formals();
  }

  /** Where a paragraph stands, in the text and in the theory. */
  record Site(
      Span span, String name, Specification scope, Theory after, List<Term> formals, Spans spans) {}

  /** {@code [A, B]}. */
  record Given(Site site, List<Type> types) implements Checked {}

  /** An abbreviation or a schema, also an implicit ΔS or ΞS. The constant has the body. */
  record Abbreviation(Site site, Constant constant) implements Checked {}

  /** An axiomatic or generic box or, if it has no constants, a constraint. */
  record Box(
      Site site, List<Constant> constants, Term declaration, Term predicate, List<Label> labels)
      implements Checked {
    /** The declaration and the predicate conjoined, without either that is {@code true}. */
    public Theorem fact() {
      return Objects.requireNonNull(after().facts().get(name()));
    }
  }

  /** One free type or a mutually recursive group; their facts are those of {@link #after}. */
  record FreeTypes(Site site, List<FreeType> types) implements Checked {}

  /** A claim. {@code closed} are a Z/EVES theorem's free variables, which an outer ∀ now binds. */
  record Conjecture(Site site, List<String> marks, Term statement, List<String> closed)
      implements Checked {}

  /** A paragraph that has an error, or that uses a name whose paragraph has one. */
  record Failed(Site site, boolean conjecture) implements Checked {}

  /** A conjunct of a box's predicate that has a Z/EVES label. */
  record Label(Span span, String name, List<String> marks, Term predicate) {}
}
