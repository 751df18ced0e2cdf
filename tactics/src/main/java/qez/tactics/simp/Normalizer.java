package qez.tactics.simp;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import qez.kernel.Constant;
import qez.kernel.Op;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Type;
import qez.rules.logic.Beta;
import qez.rules.logic.Conditionals;
import qez.rules.logic.Deferred;
import qez.rules.logic.Equation;
import qez.rules.logic.Existential;
import qez.rules.logic.GivenSets;
import qez.rules.logic.Structures;
import qez.rules.logic.Tautology;
import qez.rules.logic.Variables;
import qez.tactics.arith.TermOrder;
import qez.tactics.lemma.Conversion;
import qez.tactics.limit.Budget;

/**
 * Rewrites to the solver's normal form. Its only connectives are ∧, ¬, ⇔ and ∃; membership is
 * pushed through every operator that has a rule; a user's abbreviations are unfolded, except for
 * schemas, which the solver expands when it needs to.
 */
public final class Normalizer extends Rewriter {
  private final RuleBook book;
  private final int before;
  private final Map<Term, Equation> definitions;

  /** If this one opens schemas, the one that does not: a μ or a set keeps one form in both. */
  private final @Nullable Normalizer closed;

  private final Quantifiers quantifiers = new Quantifiers(this);
  private boolean converts = true;
  private @Nullable Normalizer plain;

  public Normalizer(RuleBook book, Budget budget) {
    this(book, Integer.MAX_VALUE, budget);
  }

  Normalizer(RuleBook book, int before, Budget budget) {
    this(book, before, Map.of(), null, budget);
  }

  private Normalizer(
      RuleBook book,
      int before,
      Map<Term, Equation> definitions,
      @Nullable Normalizer closed,
      Budget budget) {
    super(budget);
    this.book = book;
    this.before = before;
    this.definitions = definitions;
    this.closed = closed;
  }

  /** One that also replaces variables, constants and given sets, by equations without a cycle. */
  public Normalizer with(Map<Term, Equation> newDefinitions) {
    return new Normalizer(book, before, newDefinitions, null, budget);
  }

  /** One that also expands the schemas that constrain the variables of an ∃, while any do. */
  public Normalizer openingSchemas() {
    return new Normalizer(book, before, definitions, this, budget);
  }

  public Deferred rewrite(Deferred fact) {
    return fact.rewrite(rewrite(fact.statement()));
  }

  /** Whether the term is the name of a schema. */
  public static boolean isSchemaName(Term term) {
    Term body = term.op() == Op.CONSTANT ? term.constant().body() : null;
    return body != null && (isSchemaForm(body.op()) || isSchemaName(body));
  }

  private static boolean isSchemaForm(Op op) {
    return (op.isBinder() && !op.isNameless())
        || (op.compareTo(Op.SCHEMA_NOT) >= 0 && op.compareTo(Op.DECORATE) <= 0);
  }

  @Override
  @Nullable Equation whole(Term term) {
    if (closed != null && !term.isPredicate()) {
      return closed.rewrite(term);
    }
    Equation step =
        switch (term.op()) {
          case THETA, LET, EXISTS1 -> Equation.meaning(term);
          case FORALL -> Existential.dual(term);
          case OR, IMPLIES -> Tautology.eliminate(term);
          case IF -> term.isPredicate() ? Conditionals.asCases(term) : null;
          case MEMBER -> isDisplayed(term.arg(1)) ? Equation.meaning(term) : null;
          case VARIABLE, GIVEN, CONSTANT -> definitions.get(term);
          default -> null;
        };
    if (step != null) {
      return onward(step);
    }
    return term.op() == Op.EXISTS ? quantifiers.normalize(term) : null;
  }

  /** Whether the set says itself what its members are. */
  private static boolean isDisplayed(Term set) {
    return switch (set.op()) {
      case COMPREHENSION, LAMBDA, DISPLAY, PRODUCT, UNIVERSE -> true;
      default -> isSchemaForm(set.op());
    };
  }

  @Override
  Equation underBinder(Term binder) {
    if (!binder.op().isNameless()) {
      return Equation.refl(binder);
    }

    List<Term> variables = Variables.of(binder);
    List<Equation> parts = new ArrayList<>();
    for (Term part : binder.open(variables)) {
      boolean maplet = binder.op() == Op.LAMBDA && parts.size() == 2 && part.op() == Op.TUPLE;
      parts.add(maplet ? Equation.inArgument(part, 1, rewrite(part.arg(1))) : rewrite(part));
    }
    return Equation.underBinder(binder, variables, parts);
  }

  @Override
  @Nullable Equation step(Term term) {
    return switch (term.op()) {
      case NOT, AND, IFF -> Tautology.reduce(term);
      case VARIABLE, NUMBER, STRING, TRUE, FALSE, UNIVERSE, TUPLE -> null;
      case BINDING -> Structures.contract(term);
      case IF -> Equation.meaning(term);
      case SELECT, FIELD -> selection(term);
      case POWER, PRODUCT -> wholeType(term);
      case CONSTANT -> constant(term);
      case EQUAL -> equality(term);
      case MEMBER -> membership(term);
      case APPLY -> application(term);
      default -> byRule(term);
    };
  }

  private @Nullable Equation byRule(Term term) {
    for (RuleBook.Entry entry : book.candidates(term, before)) {
      Equation step = first(entry.inNormalForm(), term);
      if (step != null) {
        return step;
      }
    }
    for (Conversion conversion : converts ? book.lemmas().conversions() : List.<Conversion>of()) {
      Equation step = conversion.apply(term, book.lemmas(), this::plainly);
      if (step != null) {
        return step;
      }
    }
    return null;
  }

  /** For conversions, which may ask when their proofs are made, and so outside any budget. */
  private synchronized Equation plainly(Term term) {
    if (plain == null) {
      plain = new Normalizer(book, before, Budget.unlimited());
      plain.converts = false;
    }
    return plain.rewrite(term);
  }

  private @Nullable Equation selection(Term term) {
    Equation step = Equation.meaning(term);
    return step != null ? step : byRule(term);
  }

  /** ℙ and × of whole types are whole types. */
  private @Nullable Equation wholeType(Term set) {
    for (Term arg : set.args()) {
      if (arg.op() != Op.UNIVERSE) {
        return byRule(set);
      }
    }
    return GivenSets.wholeType(set);
  }

  private @Nullable Equation constant(Term term) {
    Equation step = byRule(term);
    Constant constant = term.constant();
    boolean folded = book.lemmas().isOpaque(constant) || isSchemaName(term);
    return step != null || folded ? step : Equation.meaning(term);
  }

  private @Nullable Equation equality(Term term) {
    Term left = term.arg(0);
    Term right = term.arg(1);
    if (left.equals(right)) {
      return reflexive(term);
    }
    boolean literals =
        left.op() == right.op() && (left.op() == Op.NUMBER || left.op() == Op.STRING);
    if (literals || Structures.isDisplay(left) || Structures.isDisplay(right)) {
      return Equation.meaning(term);
    }
    Equation step = byRule(term);
    if (step != null) {
      return step;
    }
    if (left.type().equals(Type.INTEGER) && (Sums.isCompound(left) || Sums.isCompound(right))) {
      return Sums.equation(term, this);
    }
    return TermOrder.INSTANCE.compare(left, right) > 0 ? turn(term) : null;
  }

  private @Nullable Equation membership(Term term) {
    Term element = term.arg(0);
    Term set = term.arg(1);
    if (isDisplayed(set)) {
      return Equation.meaning(term);
    }
    if (set.op() == Op.GIVEN) {
      return GivenSets.inhabitation(term);
    }
    if (set.op() == Op.IF) {
      return Conditionals.lift(term, 1);
    }
    if (element.type().kind() == Type.Kind.PRODUCT && element.op() != Op.TUPLE) {
      return Equation.inArgument(term, 0, Structures.expand(element));
    }
    if (Sums.isComparison(term)) {
      return Sums.comparison(term, this);
    }
    Equation step = byRule(term);
    if (step != null) {
      return step;
    }

    return set.op() == Op.POWER ? Equation.meaning(term) : null;
  }

  /** Membership of an abbreviation, as membership of its body. */
  public static @Nullable Equation expansion(Term membership) {
    Equation body = Equation.meaning(membership.arg(1));
    return body == null ? null : Equation.inArgument(membership, 1, body);
  }

  boolean opensSchemas() {
    return closed != null;
  }

  /** Whether the predicate is membership of a schema that is still a name. */
  public static boolean isFolded(Term p) {
    return p.op() == Op.MEMBER && isSchemaName(p.arg(1));
  }

  private @Nullable Equation application(Term term) {
    Term argument = term.arg(1);
    if (argument.type().kind() == Type.Kind.PRODUCT && argument.op() != Op.TUPLE) {
      return Equation.inArgument(term, 1, Structures.expand(argument));
    }
    if (Sums.isCompound(term)) {
      return Sums.polynomial(term, this);
    }
    Equation step = conditional(Beta.of(term));
    return step != null ? step : byRule(term);
  }

  /** Whether the predicate is true or false. */
  static boolean isDecided(Term p) {
    return p.equals(Terms.TRUE) || p.equals(Terms.FALSE);
  }
}
