package qez.toolkit.induction;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import qez.kernel.Op;
import qez.kernel.Term;
import qez.notation.source.Span;
import qez.tactics.basic.Introduction;
import qez.tactics.basic.Names;
import qez.tactics.goal.Goal;
import qez.tactics.goal.Hypothesis;
import qez.tactics.goal.Obvious;
import qez.tactics.goal.Schematic;
import qez.tactics.goal.Step;
import qez.tactics.goal.Tactic;
import qez.tactics.goal.TacticFailure;
import qez.tactics.limit.Budget;
import qez.tactics.script.Arguments;
import qez.tactics.script.Citation;
import qez.tactics.script.Quote;
import qez.tactics.script.Reference;
import qez.tactics.script.Refuter;
import qez.tactics.script.TacticForm;

/** How scripts write induction, and the search for an induction that nobody has written. */
public final class InductionTactics {
  private static final long GLANCE_STEPS = 250_000;
  private static final long SEARCH_STEPS = 2_000_000;
  private static final long RECURSION_STEPS = 4_000_000;

  private final Induction induction;
  private final Refuter refuter;

  /**
   * {@code auto} closes the cases of a search, and proves what nested free types need. The refuter
   * spares a search the claims that are false.
   */
  public InductionTactics(Tactic auto, Refuter refuter) {
    this.induction = new Induction(auto);
    this.refuter = refuter;
  }

  /**
   * A short try of {@code auto} and then of induction, which spares an easy induction the wait for
   * a long search to fail. Where a function recurs on a variable, induction is tried in full.
   */
  public Tactic glance() {
    return (goal, budget) -> {
      Step direct = Induction.attempt(induction.auto(), goal, budget.part(GLANCE_STEPS));
      if (direct != null && direct.isClosed()) {
        return direct;
      }
      Recursion recursion = new Recursion(goal.theory());
      Step step =
          recursion.isEmpty()
              ? Step.to(goal)
              : new RecursionSearch(search(RECURSION_STEPS), recursion, refuter)
                  .apply(goal, budget);
      return step.isClosed() ? step : search(GLANCE_STEPS).apply(goal, budget);
    };
  }

  /** Closes a goal by one induction and {@code auto}, or else leaves it as it is. */
  public Tactic search() {
    return search(SEARCH_STEPS);
  }

  private InductionSearch search(long steps) {
    return new InductionSearch(induction, steps);
  }

  public List<TacticForm> forms() {
    return List.of(
        TacticForm.of(
            "induction SUBJECT, ... [varying VARIABLE...|*] [using FACT] [as NAME...]",
            "Induction on a variable, a term or a hypothesis `t ∈ S`, by the principle that its"
                + " declaration points to. The induction hypothesis is `ih`, and holds for all"
                + " values of the variables after `varying`. `as` names the cases' variables.",
            "induction n varying m",
            this::parse),
        TacticForm.of(
            "injection HYPOTHESIS [as NAME...] [by TACTIC]",
            "Uses an equation between branches of a free type: if they differ the goal is closed,"
                + " and otherwise their arguments are equal.",
            "injection h as same",
            arguments -> {
              Reference target = arguments.reference();
              List<String> names = arguments.as();
              return arguments.by(
                  (goal, budget) ->
                      Injection.apply(goal, target.hypothesis(goal), new Names(names))
                          .then(Obvious::close));
            }));
  }

  /** What follows the subjects; {@code varying} is null for all variables. */
  private record Manner(
      @Nullable List<String> varying, @Nullable Citation using, List<String> names) {}

  private Tactic parse(Arguments arguments) {
    List<Quote> subjects = new ArrayList<>();
    do {
      subjects.add(arguments.term(",", "varying"));
    } while (arguments.accept(","));
    List<String> varying = List.of();
    if (arguments.accept("varying")) {
      varying = arguments.accept("*") ? null : arguments.names();
    }
    Manner manner =
        new Manner(
            varying, arguments.accept("using") ? arguments.citation() : null, arguments.as());
    List<String> written = subjects.stream().map(subject -> subject.span().text()).toList();
    if (subjects.size() > 1) {
      if (manner.using() != null || !List.of().equals(varying)) {
        throw arguments.error("mutual induction takes neither `varying` nor `using`");
      }
      return (goal, budget) ->
          Introduction.strip(goal, Names.none())
              .then(next -> induction.mutual(next, written, manner.names(), budget));
    }
    Span span = subjects.get(0).span();
    Reference pattern = span.text().startsWith("\"") ? arguments.within(span).reference() : null;
    return (goal, budget) ->
        Induction.introduce(goal, span.text())
            .then(
                next -> {
                  Hypothesis target =
                      pattern != null ? pattern.hypothesis(next) : next.hypothesis(span.text());
                  return target == null
                      ? apply(
                          next,
                          subjects.get(0).expression(next),
                          next.assumptions(),
                          manner,
                          budget)
                      : on(next, target, manner, budget);
                });
  }

  private Step on(Goal goal, Hypothesis target, Manner manner, Budget budget) {
    if (target.term().op() != Op.MEMBER) {
      throw new TacticFailure(target.name() + " is not a membership: " + goal.show(target.term()));
    }
    return Induction.withPair(goal, target)
        .then(
            next -> {
              Term p = Objects.requireNonNull(next.hypothesis(target.name())).term();
              return apply(next, p.arg(0), List.of(p), manner, budget);
            });
  }

  private Step apply(Goal goal, Term subject, List<Term> hypotheses, Manner manner, Budget budget) {
    List<Term> varying = new ArrayList<>(manner.varying() == null ? goal.variables() : List.of());
    for (String name : Objects.requireNonNullElse(manner.varying(), List.<String>of())) {
      Term variable = goal.variable(name);
      if (variable == null) {
        throw new TacticFailure("no variable is called " + name);
      }
      varying.add(variable);
    }
    Citation using = manner.using();
    if (using != null) {
      Principle.Fit fit = cited(goal, using, subject, Evidence.about(subject, hypotheses, budget));
      return Induction.on(goal, subject, fit, varying, manner.names());
    }
    List<Principle.Fit> fits =
        induction.fits(goal, subject, Principle.marked(goal), hypotheses, budget);
    if (fits.isEmpty()) {
      throw new TacticFailure(
          "no induction principle fits "
              + goal.show(subject)
              + ", of type "
              + goal.printer().print(subject.type()));
    }
    return Induction.on(goal, subject, fits.get(0), varying, manner.names());
  }

  private static Principle.Fit cited(
      Goal goal, Citation cited, Term subject, List<Evidence> facts) {
    Principle principle = Principle.of(Schematic.of(cited.lemma(goal)));
    if (principle == null) {
      throw new TacticFailure(
          cited.name()
              + " is not an induction principle: it must conclude that something is in a set W, for all W");
    }
    Principle.Fit fit = principle.fit(subject, facts, Obvious.in(goal));
    if (fit == null) {
      throw new TacticFailure(
          cited.name()
              + " does not fit "
              + goal.show(subject)
              + ", or nothing tells what its other variables are; it concludes\n    "
              + Schematic.show(principle.rule().conclusion(), goal));
    }
    return fit;
  }
}
