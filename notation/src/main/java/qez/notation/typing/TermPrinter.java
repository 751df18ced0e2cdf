package qez.notation.typing;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Type;
import qez.notation.markup.Markup;
import qez.notation.print.Printer;
import qez.notation.source.DiagnosticException;
import qez.notation.tree.Phrase;

/**
 * Prints terms as Z, leaving out what a reader would put back: generic actuals, characteristic
 * tuples, carriers, and the names inside θ and inside a schema used as a predicate or declaration.
 *
 * <p>A term that was elaborated from text reads back as itself. One that only a proof can make,
 * such as a quantifier without a declaration or a negative literal, reads back as an equivalent
 * term.
 */
public final class TermPrinter {
  private final Specification specification;
  private final Markup markup;
  private final int width;
  private final Map<String, Term> locals;

  TermPrinter(Specification specification) {
    this(specification, Markup.UNICODE, Printer.ONE_LINE, Map.of());
  }

  private TermPrinter(
      Specification specification, Markup markup, int width, Map<String, Term> locals) {
    this.specification = specification;
    this.markup = markup;
    this.width = width;
    this.locals = locals;
  }

  public TermPrinter withMarkup(Markup other) {
    return new TermPrinter(specification, other, width, locals);
  }

  /** Breaks lines so as to fit the columns. */
  public TermPrinter withWidth(int columns) {
    return new TermPrinter(specification, markup, columns, locals);
  }

  /** Names free variables. Any other is printed as its name, with its serial as a subscript. */
  public TermPrinter withLocals(Map<String, Term> more) {
    Map<String, Term> all = new LinkedHashMap<>(locals);
    all.putAll(more);
    return new TermPrinter(specification, markup, width, all);
  }

  public String print(Term term) {
    return new Printer(markup, specification.vocabulary(), width).print(phrase(term));
  }

  /** A type, as its carrier set. */
  public String print(Type type) {
    return type.isPredicate() ? type.name() : print(Terms.carrier(type));
  }

  /** The tree of a term. An actual is written out where inference would not find it. */
  public Phrase phrase(Term term) {
    Set<Integer> explicit = new HashSet<>();
    while (true) {
      Spelling spelling = new Spelling(specification, locals, term);
      Omissions omissions = new Omissions(explicit);
      Phrase phrase = new Phrases(spelling, omissions).of(term);
      if (omissions.areSafe() || !term.isClosed()) {
        return phrase;
      }
      try {
        specification.elaborator().withLocals(spelling.locals()).check(phrase, term.isPredicate());
        return phrase;
      } catch (DiagnosticException undetermined) {
        int site = omissions.siteAt(undetermined.diagnostic().span());
        if (site < 0 || !explicit.add(site)) {
          return phrase;
        }
      }
    }
  }
}
