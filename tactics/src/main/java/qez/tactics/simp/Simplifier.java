package qez.tactics.simp;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import qez.kernel.Op;
import qez.kernel.Rules;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Theorem;
import qez.kernel.Type;
import qez.rules.logic.Beta;
import qez.rules.logic.Deferred;
import qez.rules.logic.Equation;
import qez.rules.logic.OnePoint;
import qez.rules.logic.Structures;
import qez.rules.logic.Tableau;
import qez.rules.logic.Tautology;
import qez.rules.logic.Variables;
import qez.tactics.lemma.Mark;
import qez.tactics.limit.Budget;

/** Rewrites for a reader: connectives, declarations and names stay as they were written. */
final class Simplifier extends Rewriter {
  private final RuleBook book;
  private final Knowledge known;
  private final Map<Term, Optional<Deferred>> conditions = new HashMap<>();

  Simplifier(RuleBook book, Knowledge known, Budget budget) {
    super(budget);
    this.book = book;
    this.known = known;
  }

  private Simplifier assuming(Term p) {
    return Normalizer.isDecided(p) ? this : new Simplifier(book, known.assuming(p), budget);
  }

  @Override
  public @Nullable Deferred prove(Term condition) {
    return conditions
        .computeIfAbsent(condition, p -> Optional.ofNullable(known.prove(p)))
        .orElse(null);
  }

  @Override
  @Nullable Equation whole(Term term) {
    return term.op() == Op.THETA ? Equation.refl(term) : null;
  }

  /** The right operand of ∧ and ⇒ is simplified assuming the left, and that of ∨ denying it. */
  @Override
  public Equation inside(Term term) {
    Op op = term.op();
    if (op != Op.AND && op != Op.IMPLIES && op != Op.OR) {
      return super.inside(term);
    }
    Equation left = rewrite(term.arg(0));
    Term given = op == Op.OR ? Terms.not(left.right()) : left.right();
    Equation first = Equation.inArgument(term, 0, left);
    if (Normalizer.isDecided(left.right())) {
      return first.then(Equation.inArgument(first.right(), 1, rewrite(term.arg(1))));
    }
    Equation right = assuming(given).rewrite(term.arg(1));
    Term result = Terms.of(op, left.right(), right.right());
    return first.then(
        Equation.of(first.right(), result, () -> inContext(first.right(), result, given, right)));
  }

  private static Theorem inContext(Term before, Term after, Term given, Equation right) {
    Theorem premise = Rules.impI(given, right.theorem());
    Term law = Terms.implies(premise.conclusion(), Terms.same(before, after));
    List<Term> atoms = List.of(before.arg(0), right.left(), right.right());
    return Rules.impE(Tableau.prove(law, new HashSet<>(atoms)), premise);
  }

  @Override
  Equation underBinder(Term binder) {
    List<Term> variables = Variables.of(binder, known.assumptions());
    List<Term> parts = binder.open(variables);
    Equation declaration = declaration(parts.get(0), variables);
    Simplifier declared = assuming(declaration.right());
    Equation constraint = declared.rewrite(parts.get(1));
    Simplifier constrained = declared.assuming(constraint.right());
    Term body = parts.get(2);
    Equation value =
        binder.op() == Op.LAMBDA && body.op() == Op.TUPLE
            ? Equation.inArgument(body, 1, constrained.rewrite(body.arg(1)))
            : constrained.rewrite(body);
    return Equation.underBinder(binder, variables, List.of(declaration, constraint, value));
  }

  /** What declares a variable stays a declaration. */
  private Equation declaration(Term p, List<Term> variables) {
    if (p.op() == Op.AND) {
      Equation both =
          Equation.congruence(
              p, List.of(declaration(p.arg(0), variables), declaration(p.arg(1), variables)));
      Equation shorter = Tautology.reduce(both.right());
      return shorter == null ? both : both.then(shorter);
    }
    boolean declares =
        (p.op() == Op.MEMBER || p.op() == Op.EQUAL)
            && (variables.contains(p.arg(0))
                || (p.arg(0).op() == Op.BINDING && Variables.anyFreeIn(variables, p.arg(0))));
    return declares ? Equation.inArgument(p, 1, rewrite(p.arg(1))) : rewrite(p);
  }

  @Override
  @Nullable Equation step(Term term) {
    Equation step = builtIn(term);
    for (RuleBook.Entry entry : book.candidates(term, Integer.MAX_VALUE)) {
      if (step == null && entry.lemma().has(Mark.SIMP)) {
        step = first(entry.asWritten(), term);
      }
    }
    return step == null && term.type().equals(Type.INTEGER) ? shorter(term) : step;
  }

  private @Nullable Equation builtIn(Term term) {
    Equation decided =
        term.isPredicate() && !Normalizer.isDecided(term) ? known.decide(term) : null;
    if (decided != null) {
      return decided;
    }
    return switch (term.op()) {
      case NOT, AND, OR, IMPLIES, IFF -> Tautology.reduce(term);
      case IF, SELECT, LET -> Equation.meaning(term);
      case FIELD -> field(term);
      case FORALL, EXISTS -> OnePoint.apply(term);
      case APPLY -> conditional(Beta.of(term));
      case EQUAL ->
          Structures.isDisplay(term.arg(0)) && Structures.isDisplay(term.arg(1))
              ? Equation.meaning(term)
              : null;
      case MEMBER -> isSpeltOut(term) ? Equation.meaning(term) : null;
      default -> null;
    };
  }

  private static @Nullable Equation field(Term term) {
    Equation binding = term.arg(0).op() == Op.THETA ? Equation.meaning(term.arg(0)) : null;
    return binding == null ? Equation.meaning(term) : Equation.inArgument(term, 0, binding);
  }

  private static boolean isSpeltOut(Term membership) {
    Term set = membership.arg(1);
    return switch (set.op()) {
      case COMPREHENSION, LAMBDA -> true;
      case DISPLAY -> set.arity() <= 1;
      case PRODUCT -> membership.arg(0).op() == Op.TUPLE;
      default -> false;
    };
  }

  /** Arithmetic is multiplied out and collected only if that makes it shorter. */
  private @Nullable Equation shorter(Term integer) {
    Equation normal = integer.op() == Op.APPLY ? known.normal(integer) : null;
    return normal != null && normal.right().size() < integer.size() ? settled(normal) : null;
  }
}
