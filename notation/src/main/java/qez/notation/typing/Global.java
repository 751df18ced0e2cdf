package qez.notation.typing;

import java.util.List;
import org.jspecify.annotations.Nullable;
import qez.kernel.Constant;
import qez.kernel.Op;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Theory;
import qez.notation.source.Span;

/** A name that a paragraph or the toolkit declares. */
public final class Global {
  static final String ALIAS_PREFIX = "toolkit_";

  private final String name;
  private final Span span;
  private final Theory home;
  private final List<Term> formals;
  private final @Nullable Term term;
  private final Inferred salvaged;
  private final boolean library;

  private Global(
      String name,
      Span span,
      Theory home,
      List<Term> formals,
      @Nullable Term term,
      Inferred salvaged,
      boolean library) {
    this.name = name;
    this.span = span;
    this.home = home;
    this.formals = List.copyOf(formals);
    this.term = term;
    this.salvaged = salvaged;
    this.library = library;
  }

  static Global of(String name, Span span, Theory home, List<Term> formals, Term term) {
    return new Global(name, span, home, formals, term, Inferred.ERROR, false);
  }

  /** A name whose paragraph has an error. What is known of its type still checks its uses. */
  static Global failed(String name, Span span, Theory home, List<Term> formals, Inferred type) {
    return new Global(name, span, home, formals, null, type.abandoned(), false);
  }

  Global inLibrary() {
    return library ? this : new Global(name, span, home, formals, term, salvaged, true);
  }

  /** The name by which a name of the toolkit can be reached when it is hidden. */
  public String alias() {
    StringBuilder alias = new StringBuilder(ALIAS_PREFIX);
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (c < 128 && Character.isLetter(c)) {
        alias.append(c);
      } else if (c != ' ' && c != '_') {
        alias.append('u').append(Integer.toHexString(c));
      }
    }
    return alias.toString();
  }

  public String name() {
    return name;
  }

  /** Where the name was declared; {@link Span#NONE} if it was not read from a text. */
  public Span span() {
    return span;
  }

  /** The theory just after its paragraph. */
  public Theory home() {
    return home;
  }

  public List<Term> formals() {
    return formals;
  }

  /** A given set, a whole type, or a constant at its own formals; null if its paragraph failed. */
  public @Nullable Term term() {
    return term;
  }

  /** Whether it is built in or the toolkit's, and so may be hidden by a name of the user's. */
  public boolean library() {
    return library;
  }

  /** Null for a given set, for ℤ and for a name whose paragraph failed. */
  public @Nullable Constant constant() {
    return term != null && term.op() == Op.CONSTANT ? term.constant() : null;
  }

  Inferred type() {
    return term == null ? salvaged : Inferred.of(term.type());
  }

  /** Whether it was defined to be a schema, so that it can be decorated and take Δ and Ξ. */
  boolean isSchemaName() {
    if (term == null) {
      return salvaged.form() == Inferred.Form.ERROR || salvaged.isSetOf(Inferred.Form.SCHEMA);
    }
    return term.type().isSchema() && term.op() == Op.CONSTANT && term.constant().body() != null;
  }

  Term at(List<Term> actuals) {
    if (term == null || actuals.size() != formals.size()) {
      throw new IllegalArgumentException(name + " has no value at these actuals");
    }
    if (actuals.isEmpty()) {
      return term;
    }
    return term.op() == Op.UNIVERSE
        ? Terms.universe(actuals.get(0).type().element())
        : Terms.constant(term.constant(), actuals);
  }

  @Override
  public String toString() {
    return name;
  }
}
