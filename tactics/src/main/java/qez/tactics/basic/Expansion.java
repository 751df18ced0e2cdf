package qez.tactics.basic;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import qez.kernel.Op;
import qez.kernel.Rules;
import qez.kernel.Term;
import qez.kernel.Theorem;
import qez.notation.parse.Reader;
import qez.notation.source.DiagnosticException;
import qez.notation.source.Source;
import qez.notation.source.Span;
import qez.notation.typing.Global;
import qez.notation.typing.Specification;
import qez.rules.logic.Equation;
import qez.rules.logic.Logic;
import qez.rules.logic.Structures;
import qez.tactics.goal.Goal;
import qez.tactics.goal.Hypothesis;
import qez.tactics.goal.Step;
import qez.tactics.goal.TacticFailure;
import qez.tactics.goal.Unfolding;
import qez.tactics.limit.Budget;
import qez.tactics.script.Location;

/** Puts definitions in the place of names, and says what the core language's operators mean. */
final class Expansion {
  private static final String POWER = "ℙ";
  private static final Set<String> POWERS = Set.of(POWER, "\\power", "power");
  private static final List<String> TEMPLATES = List.of("%s", "_ %s _", "%s _", "_ %s");

  /** Which constants are unfolded, and whether ℙ is. */
  private final Predicate<Term> chosen;

  /** Whether schema operators are unfolded wherever they stand, and whether the others are. */
  private final boolean schemas;

  private final boolean core;

  private Expansion(Predicate<Term> chosen, boolean schemas, boolean core) {
    this.chosen = chosen;
    this.schemas = schemas;
    this.core = core;
  }

  /** Unfolds the names given or, if there are none, every schema. */
  static Step expand(Goal goal, List<Span> words, Location location, Budget budget) {
    if (words.isEmpty()) {
      Predicate<Term> schema =
          term -> term.op() == Op.CONSTANT && term.type().isSchema() && !isLibrary(goal, term);
      return new Expansion(schema, true, false).run(goal, location, budget, "no schema is");
    }
    Specification specification = goal.context().specification();
    List<String> names = new ArrayList<>();
    boolean schemas = false;
    for (Span word : words) {
      if (POWERS.contains(word.text())) {
        names.add(POWER);
      } else {
        Term constant = abbreviation(specification, word);
        names.add(constant.name());
        schemas |= constant.type().isSchema();
      }
    }
    Predicate<Term> named =
        term ->
            term.op() == Op.POWER
                ? names.contains(POWER)
                : term.op() == Op.CONSTANT && names.contains(term.name());
    List<String> written = words.stream().map(Span::text).toList();
    return new Expansion(named, schemas, false)
        .run(goal, location, budget, "there is no " + String.join(" or ", written) + " to expand");
  }

  static Step reduce(Goal goal, Location location, Budget budget) {
    return new Expansion(term -> false, true, true).run(goal, location, budget, "nothing reduces");
  }

  private static boolean isLibrary(Goal goal, Term constant) {
    Global global = goal.context().specification().lookup(constant.name());
    return global != null && global.library();
  }

  /** An operator may be written without its slots, and in any mark-up. */
  private static Term abbreviation(Specification specification, Span word) {
    Term opaque = null;
    for (String template : TEMPLATES) {
      Global global = lookup(specification, template.replace("%s", word.text()));
      Term term = global == null ? null : global.term();
      if (term != null && term.op() == Op.CONSTANT && term.constant().body() != null) {
        return term;
      }
      opaque = opaque == null ? term : opaque;
    }
    for (Global global : specification.globals()) {
      if (global.term() != null && global.name().replaceAll("[_ ,]", "").equals(word.text())) {
        opaque = global.term();
        if (opaque.op() == Op.CONSTANT && opaque.constant().body() != null) {
          return opaque;
        }
      }
    }
    throw new TacticFailure(
        opaque == null
            ? word.text() + " is not defined"
            : word.text()
                + " is not an abbreviation or a schema, so it has no expansion; `use` or"
                + " `rewrite` can cite what its paragraph says");
  }

  private static @Nullable Global lookup(Specification specification, String written) {
    Global global = specification.lookup(written);
    try {
      Span text = Source.of("", written).all();
      return global != null
          ? global
          : specification.lookup(Reader.name(text, specification.vocabulary()).text());
    } catch (DiagnosticException notAName) {
      return null;
    }
  }

  private Step run(Goal goal, Location location, Budget budget, String failure) {
    List<Hypothesis> targets = location.hypotheses(goal);
    Traversal traversal = new Traversal(Traversal.Order.DOWNWARDS, this::convert, budget);
    Step step = Rewriting.convert(goal, targets, location.conclusion(), traversal);
    if (step == null) {
      throw new TacticFailure(failure + " in " + location.describe());
    }
    if (!schemas) {
      return step;
    }
    return step.thenLast(next -> splitSchemas(next, targets))
        .thenLast(next -> location.conclusion() && !core ? tidy(next, budget) : Step.to(next));
  }

  /** Schemas repeat what they include, so their obvious conjuncts are dropped from a conclusion. */
  private static Step tidy(Goal goal, Budget budget) {
    Traversal traversal = new Traversal(Traversal.Order.DOWNWARDS, Expansion::tidy, budget);
    return Introduction.convert(goal, traversal.apply(goal.conclusion(), Place.top(goal)));
  }

  private static @Nullable Equation tidy(Term p, Place place) {
    if (p.op() != Op.AND || place.isDeclaration()) {
      return null;
    }
    List<Term> kept = new ArrayList<>();
    for (Term conjunct : Logic.operands(Op.AND, p)) {
      if (!kept.contains(conjunct) && place.obvious().prove(conjunct) == null) {
        kept.add(conjunct);
      }
    }
    Term rest = Unfolding.conjunction(kept);
    return Equation.of(
        p,
        rest,
        () -> {
          Theorem back = Objects.requireNonNull(place.obvious().assuming(List.of(rest)).prove(p));
          return Rules.iffI(Logic.select(Rules.assume(p), rest), back);
        });
  }

  /** A schema that was a hypothesis becomes one hypothesis for each of its lines. */
  private static Step splitSchemas(Goal goal, List<Hypothesis> before) {
    Step step = Step.to(goal);
    for (Hypothesis old : before) {
      Hypothesis now = goal.hypothesis(old.name());
      boolean schema = old.term().op() == Op.MEMBER && old.term().arg(1).type().isSchema();
      if (schema && now != null && !now.equals(old) && now.term().op() == Op.AND) {
        step = step.then(next -> Names.none().assume(next.without(now), Rules.assume(now.term())));
      }
    }
    return step;
  }

  private @Nullable Equation convert(Term term, Place place) {
    return switch (term.op()) {
      case CONSTANT, APPLY -> isChosen(term) ? Unfolding.definition(term, place::require) : null;
      case MEMBER -> member(term, place);
      case THETA -> core || isChosen(term.arg(1)) ? Equation.meaning(term) : null;
      case FIELD, SELECT ->
          term.arg(0).op() == Op.THETA
              ? Equation.inArgument(term, 0, Equation.of(Rules.meaning(term.arg(0))))
              : Equation.meaning(term);
      case EQUAL -> isApart(term.arg(0)) && isApart(term.arg(1)) ? Unfolding.parts(term) : null;
      case LET, IF -> core ? Equation.meaning(term) : null;
      default -> null;
    };
  }

  private boolean isApart(Term side) {
    return side.op() == Op.THETA
        ? core || isChosen(side.arg(1))
        : core && Structures.isDisplay(side);
  }

  /** Whether the term is a chosen name, perhaps applied, decorated or renamed. */
  private boolean isChosen(Term term) {
    return switch (term.op()) {
      case APPLY -> (core && term.arg(0).op() == Op.LAMBDA) || isChosen(term.arg(0));
      case DECORATE, RENAME -> isChosen(term.arg(0)) || (schemas && isCalculus(term.arg(0)));
      default -> chosen.test(term);
    };
  }

  private boolean isCalculus(Term set) {
    return switch (set.op()) {
      case DECORATE, RENAME -> isCalculus(set.arg(0));
      case HIDE, PROJECT, PRE, COMPOSE, PIPE, CARRIED -> true;
      default -> set.op().name().startsWith("SCHEMA");
    };
  }

  private @Nullable Equation member(Term p, Place place) {
    Term set = p.arg(1);
    if (!isChosen(set)) {
      boolean built = set.op() != Op.POWER && set.op() != Op.UNIVERSE && set.op() != Op.CONSTANT;
      return (core && built) || (schemas && isCalculus(set)) ? Unfolding.membership(p) : null;
    }
    Equation body = Unfolding.definition(set, place::require);
    if (body == null) {
      return Unfolding.membership(p);
    }
    Equation inBody = Equation.inArgument(p, 1, body);
    Equation members = body.right().op() == Op.POWER ? null : Unfolding.membership(inBody.right());
    boolean named = body.right().op() == Op.DECORATE || body.right().op() == Op.RENAME;
    return members == null || named ? inBody : inBody.then(members);
  }
}
