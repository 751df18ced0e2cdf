package qez.notation.typing;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Type;
import qez.notation.parse.Reader;
import qez.notation.source.DiagnosticException;
import qez.notation.source.Source;
import qez.notation.source.Span;
import qez.notation.tree.Phrase;

/**
 * Makes a term of one phrase, in the scope of a specification and of some local names. Each method
 * throws a {@link DiagnosticException} for the first error in the phrase.
 */
public final class Elaborator {
  /** The names of a specification to which nothing can be added. */
  private record Fixed(Specification specification) implements Globals {
    @Override
    public boolean expandsInPlace(String name, Span use) {
      return DeltaXi.schemaOf(name, use, this) != null;
    }
  }

  private final Specification specification;
  private final Map<String, Term> locals;

  Elaborator(Specification specification) {
    this(specification, Map.of());
  }

  private Elaborator(Specification specification, Map<String, Term> locals) {
    this.specification = specification;
    this.locals = locals;
  }

  /** Adds names for closed terms, as a rule variables. They hide global and earlier names. */
  public Elaborator withLocals(Map<String, Term> more) {
    Map<String, Term> all = new LinkedHashMap<>(locals);
    all.putAll(more);
    return new Elaborator(specification, all);
  }

  /** Adds variables and generic parameters, each under its own name. */
  public Elaborator withLocals(Collection<Term> variables) {
    Map<String, Term> named = new LinkedHashMap<>();
    for (Term variable : variables) {
      named.put(variable.name(), variable);
    }
    return withLocals(named);
  }

  public Term predicate(Phrase phrase) {
    return expression(phrase, Type.PREDICATE);
  }

  public Term predicate(Source text) {
    return predicate(parse(text));
  }

  public Term expression(Phrase phrase) {
    return elaborate(phrase, false, null);
  }

  public Term expression(Source text) {
    return expression(parse(text));
  }

  /** A term of the given type, which may be {@link Type#PREDICATE}. */
  public Term expression(Phrase phrase, Type expected) {
    return elaborate(phrase, expected.isPredicate(), expected);
  }

  public Term expression(Source text, Type expected) {
    return expression(parse(text), expected);
  }

  /** A predicate or an expression, whichever the phrase is. A schema is an expression. */
  public Term term(Phrase phrase) {
    return elaborate(phrase, Predicates.isPredicate(phrase, Scope.of(locals)), null);
  }

  public Term term(Source text) {
    return term(parse(text));
  }

  /** A predicate or an expression in which {@code _} stands for any term. */
  public Pattern pattern(Phrase phrase) {
    return pattern(phrase, Predicates.isPredicate(phrase, Scope.of(locals)) || joinsHoles(phrase));
  }

  public Pattern pattern(Source text) {
    return pattern(Reader.pattern(text.all(), specification.vocabulary()));
  }

  public Pattern predicatePattern(Phrase phrase) {
    return pattern(phrase, true);
  }

  public Pattern predicatePattern(Source text) {
    return predicatePattern(Reader.pattern(text.all(), specification.vocabulary()));
  }

  private Phrase parse(Source text) {
    return Reader.phrase(text.all(), specification.vocabulary());
  }

  /** {@code _ ∧ _} could be a schema, but no signature could be found for it. */
  private static boolean joinsHoles(Phrase phrase) {
    return Predicates.connective(phrase) != null
        && !(phrase instanceof Phrase.Quantified let && let.binder() == Phrase.Binder.LET);
  }

  /** Infers the types of a phrase, and builds nothing. */
  void check(Phrase phrase, boolean predicate) {
    draft(phrase, predicate, null);
  }

  private Term elaborate(Phrase phrase, boolean predicate, @Nullable Type expected) {
    return new TermBuilder(phrase.span()).build(draft(phrase, predicate, expected));
  }

  private Draft draft(Phrase phrase, boolean predicate, @Nullable Type expected) {
    Inference in = new Inference(new Fixed(specification), Inference.Mode.STRICT, false);
    Draft draft = infer(in, phrase, predicate, expected);
    if (!in.finish()) {
      throw new DiagnosticException(in.firstError());
    }
    return draft;
  }

  private Draft infer(Inference in, Phrase phrase, boolean predicate, @Nullable Type expected) {
    Scope scope = Scope.of(locals);
    Draft draft;
    do {
      draft =
          predicate ? Predicates.infer(in, phrase, scope) : Expressions.infer(in, phrase, scope);
      if (expected != null && !predicate) {
        in.expect(phrase.span(), "this term", Inferred.of(expected), draft.type());
      }
    } while (in.again());
    return draft;
  }

  private Pattern pattern(Phrase phrase, boolean predicate) {
    Inference in = new Inference(new Fixed(specification), Inference.Mode.PATTERN, false);
    Draft draft = infer(in, phrase, predicate, null);
    Set<Type> typeHoles = new LinkedHashSet<>();
    for (Inferred type : in.wantedTypes()) {
      for (Inferred open = type.anUnknown(); open != null; open = type.anUnknown()) {
        Type hole = Type.variable("_" + (typeHoles.size() + 1));
        typeHoles.add(hole);
        open.unify(Inferred.of(hole));
      }
    }
    if (!in.finish()) {
      throw new DiagnosticException(in.firstError());
    }
    List<Term> holes = new ArrayList<>();
    for (Local hole : in.holes) {
      Term variable = Terms.variable(hole.name, holes.size() + 1, hole.type.toType());
      hole.value = variable;
      holes.add(variable);
    }
    Term term = new TermBuilder(phrase.span()).build(draft);
    return new Pattern(term, new LinkedHashSet<>(holes), typeHoles);
  }
}
