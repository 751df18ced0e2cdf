package qez.notation.sum;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import qez.kernel.Term;
import qez.kernel.Type;
import qez.notation.source.Diagnostic;
import qez.notation.source.DiagnosticException;
import qez.notation.source.Span;
import qez.notation.tree.Name;
import qez.notation.tree.Paragraph;
import qez.notation.tree.Phrase;
import qez.notation.typing.Checked;
import qez.notation.typing.Extension;
import qez.notation.typing.Global;
import qez.notation.typing.Specification;

/** The specification that one reading of Sum builds, and what the reading has to say. */
final class Output {
  /** Copies of copies grow exponentially. */
  private static final int MAX_COPIES = 1_000;

  private static final int MAX_PARAGRAPHS = 20_000;

  /** A name whose paragraph has failed, so that the type checker passes over its uses. */
  private static final String FAULT = "math.?";

  final Modules modules;

  /** The import whose copy is being made, if any. */
  @Nullable Span copying;

  /** Whether all errors would only follow from one that has been reported. */
  boolean muted;

  private final List<Checked> added = new ArrayList<>();
  private final List<Diagnostic> diagnostics = new ArrayList<>();
  private final Set<Span> reported = new HashSet<>();
  private Specification specification;
  private int paragraphs;
  private int copies;

  Output(Specification start) {
    this.modules = new Modules(Modules.of(start));
    this.specification = start.withNote(modules);
  }

  Specification specification() {
    return specification;
  }

  void advance(Specification later) {
    specification = later;
  }

  /** Counts a copy of a module. */
  void countCopy(Span imported) {
    if (++copies > MAX_COPIES) {
      throw new DiagnosticException(
          copying != null ? copying : imported,
          "there are more than " + MAX_COPIES + " copies of modules");
    }
  }

  /** Lets Z text, as in scripts, have the names that begin with this path. */
  void qualifier(String path) {
    word(path + ".");
  }

  /** Makes Z's reader take the word as it stands. */
  void word(String word) {
    advance(specification.withVocabulary(specification.vocabulary().withDeclared(word)));
  }

  /** Checks a paragraph. One that is not {@code listed} has no obligations of its own. */
  Modules.Site add(Paragraph paragraph, boolean listed) {
    if (++paragraphs > MAX_PARAGRAPHS) {
      throw new DiagnosticException(
          copying != null ? copying : paragraph.span(),
          "with their copies, the modules have more than " + MAX_PARAGRAPHS + " paragraphs");
    }
    Extension extension = specification.add(List.of(paragraph), specification.vocabulary());
    specification = extension.specification();
    extension.diagnostics().forEach(this::reportInSum);
    if (listed) {
      added.addAll(extension.added());
    }
    return new Modules.Site(extension.added().get(extension.added().size() - 1), specification);
  }

  /** A global at its own formals; null if it is not declared, or its paragraph has an error. */
  @Nullable Term term(String name) {
    Global global = specification.lookup(name);
    return global == null ? null : global.term();
  }

  /** An expression as a term; null if it has an error, or its type depends on its place. */
  @Nullable Term termOf(Phrase expression, Place place) {
    try {
      return specification.elaborator().withLocals(place.terms()).expression(expression);
    } catch (DiagnosticException elsewhere) {
      return null;
    }
  }

  @Nullable Type typeOf(Phrase expression, Place place) {
    Term term = termOf(expression, place);
    return term == null ? null : term.type();
  }

  Phrase phrase(Term term, Place place) {
    return specification.printer().withLocals(place.terms()).phrase(term);
  }

  /** A predicate as a term; null, with a report, if it has an error. */
  @Nullable Term predicate(Phrase predicate, Place place) {
    try {
      return specification.elaborator().withLocals(place.terms()).predicate(predicate);
    } catch (DiagnosticException e) {
      if (!e.diagnostic().message().contains(FAULT)) {
        reportInSum(e.diagnostic());
      }
      return null;
    }
  }

  String show(Type type) {
    return Operators.respell(specification.printer().print(type));
  }

  private void reportInSum(Diagnostic z) {
    String hint = z.hint() == null ? null : Operators.respell(z.hint());
    report(new Diagnostic(z.severity(), z.span(), Operators.respell(z.message()), hint));
  }

  /** Says one thing about each place, since a module's text is read again for every copy. */
  void report(Diagnostic diagnostic) {
    if (!muted && reported.add(diagnostic.span())) {
      boolean explains = copying != null && diagnostic.hint() == null;
      diagnostics.add(
          explains ? diagnostic.withHint("this is in the copy made at " + copying) : diagnostic);
    }
  }

  /** Reports an error, and gives a phrase that makes its paragraph fail without another. */
  Phrase error(Span span, String message, @Nullable String hint) {
    report(Diagnostic.error(span, message).withHint(hint));
    return fault(span);
  }

  Phrase fault(Span span) {
    if (specification.lookup(FAULT) == null) {
      add(
          new Paragraph.Broken(span, Paragraph.Kind.OTHER, null, List.of(new Name(span, FAULT))),
          false);
    }
    return Trees.name(span, FAULT);
  }

  /** The diagnostics go by file, in the order in which each first had one, and then by place. */
  Extension result() {
    Map<String, Integer> ranks = new HashMap<>();
    diagnostics.forEach(diagnostic -> ranks.putIfAbsent(diagnostic.span().file(), ranks.size()));
    diagnostics.sort(
        Comparator.comparing((Diagnostic one) -> ranks.getOrDefault(one.span().file(), 0))
            .thenComparing(one -> one.span().start()));
    return new Extension(specification, List.copyOf(added), List.copyOf(diagnostics));
  }
}
