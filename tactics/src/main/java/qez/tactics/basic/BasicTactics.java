package qez.tactics.basic;

import java.util.ArrayList;
import java.util.List;
import qez.kernel.Term;
import qez.notation.source.Span;
import qez.notation.tree.Phrase;
import qez.tactics.goal.Goal;
import qez.tactics.goal.Hypothesis;
import qez.tactics.goal.Obvious;
import qez.tactics.goal.Step;
import qez.tactics.goal.Tactic;
import qez.tactics.goal.TacticFailure;
import qez.tactics.script.Arguments;
import qez.tactics.script.Citation;
import qez.tactics.script.Language;
import qez.tactics.script.Location;
import qez.tactics.script.Quote;
import qez.tactics.script.Reference;
import qez.tactics.script.TacticForm;

/** How scripts write the basic tactics. Each of them closes the goals it makes that are obvious. */
public final class BasicTactics {
  private BasicTactics() {}

  /** The commands, the tacticals, the basic tactics and the rules of Annex F. */
  public static Language language() {
    return Language.core()
        .withTactics(introductions())
        .withTactics(eliminations())
        .withTactics(uses())
        .withTactics(rewrites())
        .withTactics(locals())
        .withRules(RuleTactics.all());
  }

  private static TacticForm form(
      String usage, String summary, String example, TacticForm.Parser parser) {
    return TacticForm.of(
        usage,
        summary,
        example,
        arguments -> {
          Tactic tactic = parser.parse(arguments);
          return (goal, budget) -> tactic.apply(goal, budget).then(Obvious::close);
        });
  }

  private static List<TacticForm> introductions() {
    return List.of(
        form(
            "intro [NAME... | as NAME...]",
            "Takes the variables of a ∀, and assumes its range, the left of a ⇒, or what a ¬ denies."
                + " Alone it takes every outer ∀ and ⇒, and `as` names the hypotheses. With names,"
                + " for variables and hypotheses in their order, it stops when they are used up.",
            "intro x h",
            BasicTactics::intro),
        form(
            "split",
            "Makes a goal of each conjunct, or of each direction of an equivalence.",
            "split",
            arguments -> (goal, budget) -> Introduction.split(goal)),
        form(
            "left",
            "Proves a disjunction by its left side.",
            "left",
            arguments -> (goal, budget) -> Introduction.side(goal, true)),
        form(
            "right",
            "Proves a disjunction by its right side.",
            "right",
            arguments -> (goal, budget) -> Introduction.side(goal, false)),
        form(
            "witness VALUE, ...",
            "Gives values to the variables of an ∃, in order or as `x := e`. One that is given none,"
                + " or `_`, stays quantified.",
            "witness y := x + 1",
            arguments -> {
              List<Citation.Value> values = arguments.values();
              return (goal, budget) -> Introduction.witness(goal, values);
            }),
        form(
            "ext [NAME...]",
            "Proves sets equal by their members, and tuples or bindings by their parts. A member"
                + " that is a tuple is written out, unless it is given just one name.",
            "ext a b",
            arguments -> {
              List<String> names = arguments.names();
              return (goal, budget) -> Introduction.ext(goal, names);
            }),
        form(
            "congr",
            "Proves an equation whose sides have one operator by the equations of their arguments.",
            "congr",
            arguments -> (goal, budget) -> Introduction.congr(goal)),
        TacticForm.of(
            "trivial",
            "Closes a goal that is obvious: a hypothesis, e = e, that a term lies in its type, or a"
                + " conjunction or disjunction of such.",
            "trivial",
            arguments -> (goal, budget) -> trivial(goal)),
        TacticForm.of(
            "sorry",
            "Leaves the goal unproved. The item, and all that rests on it, is reported as open.",
            "sorry",
            arguments -> (goal, budget) -> Uses.sorry(goal)));
  }

  private static List<TacticForm> eliminations() {
    return List.of(
        form(
            "cases HYPOTHESIS|TERM [as NAME...]",
            "Replaces a hypothesis by its disjuncts, conjuncts or witnesses. For a predicate the"
                + " cases are that it holds and that it does not; for a value of a free type, the"
                + " branches; for a tuple or a binding, one case that names its parts.",
            "cases x ∈ S as inside outside",
            BasicTactics::cases),
        form(
            "obtain NAME... from FACT [as NAME...] [by TACTIC]",
            "Takes new variables for the ∃ that a fact gives. `obtain x : S | P` states the ∃, and"
                + " makes it the first goal.",
            "obtain y from h as small",
            BasicTactics::obtain),
        form(
            "contradiction",
            "Closes a goal in which one hypothesis denies another, or is false.",
            "contradiction",
            arguments -> (goal, budget) -> Elimination.contradiction(goal)),
        form(
            "contradict [HYPOTHESIS] [as NAME]",
            "Assumes the opposite of the conclusion, and asks for the opposite of the hypothesis, or"
                + " for false.",
            "contradict as denial",
            arguments -> {
              Reference target = arguments.atReference() ? arguments.reference() : null;
              List<String> names = arguments.as();
              return (goal, budget) ->
                  Elimination.contradict(
                      goal, target == null ? null : target.hypothesis(goal), new Names(names));
            }));
  }

  private static List<TacticForm> uses() {
    return List.of(
        form(
            "have [NAME:] PREDICATE [by TACTIC]",
            "Makes a claim: first a goal to prove it, then the present goal with it as a hypothesis.",
            "have h: x ∈ S by trivial",
            arguments -> {
              List<String> name = label(arguments);
              Quote claim = arguments.term();
              return arguments.by(
                  (goal, budget) ->
                      Uses.have(
                          goal,
                          claim.predicate(goal),
                          fact -> new Names(name).assumeWhole(goal, fact)));
            }),
        form(
            "suffices [NAME:] PREDICATE [by TACTIC]",
            "First the present goal with the claim as a hypothesis, then the claim.",
            "suffices h: x ∈ S by left",
            arguments -> {
              List<String> name = label(arguments);
              Quote claim = arguments.term();
              return arguments.by(
                  (goal, budget) -> Uses.suffices(goal, claim.predicate(goal), new Names(name)));
            }),
        form(
            "apply FACT",
            "Matches the conclusion of a fact with the goal's, if need be under its ∀ and ⇒, and"
                + " leaves its premises as goals.",
            "apply h(y := 0)",
            arguments -> {
              Citation cited = arguments.citation();
              return (goal, budget) -> Uses.apply(goal, cited);
            }),
        form(
            "use FACT [from HYPOTHESIS...] [as NAME...] [by TACTIC]",
            "Adds an instance of a fact as a hypothesis, after goals for its premises. The"
                + " hypotheses after `from` are matched with premises.",
            "use h(x + 1) as k",
            BasicTactics::use),
        form(
            "instantiate FACT with VALUE, ... [as NAME]",
            "Adds an instance of a fact, in which premises stay as an implication and variables"
                + " that are given no value stay quantified.",
            "instantiate h with x, _ as k",
            arguments -> {
              Citation plain = arguments.citation();
              Citation cited = arguments.accept("with") ? plain.with(arguments.values()) : plain;
              List<String> names = arguments.as();
              return (goal, budget) -> Uses.instantiate(goal, cited, new Names(names));
            }),
        form(
            "describe TERM [as NAME]",
            "Adds all that is known of an application or a μ: its value, if that is unique.",
            "describe f x as value",
            arguments -> {
              Quote term = arguments.term();
              List<String> names = arguments.as();
              return (goal, budget) -> Uses.describe(goal, term.expression(goal), new Names(names));
            }));
  }

  private static List<TacticForm> rewrites() {
    return List.of(
        form(
            "rewrite [←]FACT, ... [at PLACE] [by TACTIC]",
            "Replaces the outermost instances of each equation's left side by its right, or with `←`"
                + " or `<-` the other way. Its premises come first as goals.",
            "rewrite ← h at k",
            BasicTactics::rewrite),
        form(
            "expand [NAME...] [at PLACE] [by TACTIC]",
            "Unfolds abbreviations, operators and schemas, or with no name all schemas. With schemas,"
                + " the conclusion loses its obvious conjuncts. That an"
                + " argument is in its function's domain comes first as a goal.",
            "expand ∪ ⊆ at *",
            arguments -> {
              List<Span> words = arguments.words();
              Location location = arguments.location();
              return arguments.by(
                  (goal, budget) -> Expansion.expand(goal, words, location, budget));
            }),
        form(
            "reduce [at PLACE] [by TACTIC]",
            "Unfolds no name, but membership of comprehensions, displays, products and schema"
                + " operators such as `pre`, and applied λ, let, θ, selections and equal tuples.",
            "reduce at h",
            arguments -> {
              Location location = arguments.location();
              return arguments.by((goal, budget) -> Expansion.reduce(goal, location, budget));
            }),
        form(
            "onepoint [at PLACE]",
            "Removes each quantified variable that an equation fixes.",
            "onepoint",
            arguments -> {
              Location location = arguments.location();
              return (goal, budget) -> Rewriting.onePoint(goal, location, budget);
            }),
        form(
            "unpack",
            "Introduces, expands all schemas, takes apart the hypotheses that are ∧ or ∃, and removes"
                + " the variables that equations fix.",
            "unpack",
            arguments -> Unpacking::apply),
        form(
            "subst [HYPOTHESIS|VARIABLE...]",
            "Puts e for the variable x everywhere by a hypothesis x = e, and drops both. Alone it"
                + " does so for all such hypotheses.",
            "subst x",
            BasicTactics::subst));
  }

  private static List<TacticForm> locals() {
    return List.of(
        form(
            "let NAME == TERM [as NAME]",
            "Gives a term a name, which takes its place in the goal.",
            "let n == x + 1",
            arguments -> {
              String name = arguments.name();
              arguments.expect("==");
              Quote value = arguments.term();
              List<String> names = arguments.as();
              return (goal, budget) ->
                  Locals.let(goal, name, value.expression(goal), new Names(names));
            }),
        form(
            "revert HYPOTHESIS|VARIABLE...",
            "Moves hypotheses and variables back into the conclusion. A variable takes with it all"
                + " the hypotheses about it.",
            "revert x",
            arguments -> {
              List<Reference> targets = some(arguments);
              return (goal, budget) -> Locals.revert(goal, targets);
            }),
        form(
            "clear HYPOTHESIS|VARIABLE...",
            "Drops hypotheses, and variables with all the hypotheses about them.",
            "clear h",
            arguments -> {
              List<Reference> targets = some(arguments);
              return (goal, budget) -> Locals.clear(goal, targets);
            }),
        form(
            "keep [HYPOTHESIS...]",
            "Drops all hypotheses but these and the variables' declarations.",
            "keep h k",
            arguments -> {
              List<Reference> targets = arguments.references();
              return (goal, budget) -> Locals.keep(goal, targets);
            }),
        form(
            "rename HYPOTHESIS|VARIABLE as NAME",
            "Gives a hypothesis or a variable another name.",
            "rename \"_ ∈ S\" as inside",
            arguments -> {
              Reference target = arguments.reference();
              arguments.expect("as");
              String name = arguments.name();
              return (goal, budget) -> Locals.rename(goal, target, name);
            }));
  }

  private static Tactic intro(Arguments arguments) {
    List<String> names = arguments.names();
    if (!names.isEmpty()) {
      return (goal, budget) -> Introduction.intro(goal, new Names(names));
    }
    List<String> labels = arguments.as();
    return (goal, budget) -> {
      Names hypotheses = new Names(labels);
      Step step = Introduction.introAll(goal, hypotheses);
      hypotheses.finish();
      return step;
    };
  }

  private static Step trivial(Goal goal) {
    Step step = Obvious.close(goal);
    if (!step.isClosed()) {
      throw new TacticFailure("this is not obvious: " + goal.show(goal.conclusion()));
    }
    return step;
  }

  private static Tactic cases(Arguments arguments) {
    Quote subject = arguments.term();
    List<String> names = arguments.as();
    Span span = subject.span();
    Reference pattern = span.text().startsWith("\"") ? arguments.within(span).reference() : null;
    return (goal, budget) -> {
      Hypothesis hypothesis =
          pattern != null ? pattern.hypothesis(goal) : goal.hypothesis(span.text());
      return hypothesis != null
          ? Elimination.cases(goal, hypothesis, names)
          : Elimination.cases(goal, subject.term(goal), names);
    };
  }

  private static Tactic obtain(Arguments arguments) {
    if (arguments.atNamesAnd("from")) {
      List<String> variables = arguments.names();
      arguments.expect("from");
      Citation cited = arguments.citation();
      List<Reference> from = arguments.accept("from") ? some(arguments) : List.of();
      List<String> names = arguments.as();
      return arguments.by(
          (goal, budget) ->
              Uses.use(
                  goal,
                  cited,
                  from,
                  fact -> Elimination.obtain(goal, fact, new Names(variables), new Names(names))));
    }
    Quote text = arguments.term();
    List<String> names = arguments.as();
    return arguments.by(
        (goal, budget) -> {
          Phrase truth = new Phrase.Truth(text.span(), true);
          Term some =
              goal.elaborator()
                  .predicate(
                      new Phrase.Quantified(
                          text.span(), Phrase.Binder.EXISTS, text.schemaText(goal), truth));
          Names variables = new Names(some.head().names());
          return Uses.have(
              goal, some, fact -> Elimination.obtain(goal, fact, variables, new Names(names)));
        });
  }

  private static Tactic use(Arguments arguments) {
    Citation plain = arguments.citation();
    Citation cited = arguments.accept("with") ? plain.with(arguments.values()) : plain;
    List<Reference> from = arguments.accept("from") ? some(arguments) : List.of();
    List<String> labels = arguments.as();
    return arguments.by(
        (goal, budget) -> {
          Names names = new Names(labels);
          Step step = Uses.use(goal, cited, from, fact -> names.assume(goal, fact));
          names.finish();
          return step;
        });
  }

  private static Tactic rewrite(Arguments arguments) {
    record Rule(boolean reversed, Citation cited) {}
    List<Rule> rules = new ArrayList<>();
    do {
      rules.add(new Rule(arguments.accept("←") || arguments.accept("<-"), arguments.citation()));
    } while (arguments.accept(",") || arguments.atReference());
    Location location = arguments.location();
    return arguments.by(
        (goal, budget) -> {
          Step step = Step.to(goal);
          for (Rule rule : rules) {
            step =
                step.thenLast(
                    next ->
                        Rewriting.rewrite(next, rule.cited(), rule.reversed(), location, budget));
          }
          return step;
        });
  }

  private static Tactic subst(Arguments arguments) {
    List<Reference> targets = arguments.references();
    return (goal, budget) -> {
      Step step = targets.isEmpty() ? Locals.substAll(goal) : Step.to(goal);
      for (Reference target : targets) {
        step = step.then(next -> Locals.subst(next, target));
      }
      if (step.keeps(goal)) {
        throw new TacticFailure("no hypothesis equates a variable with a term that is free of it");
      }
      return step;
    };
  }

  private static List<String> label(Arguments arguments) {
    if (!arguments.atNameAnd(":")) {
      return List.of();
    }
    String name = arguments.name();
    arguments.expect(":");
    return List.of(name);
  }

  private static List<Reference> some(Arguments arguments) {
    if (!arguments.atReference()) {
      throw arguments.error("a hypothesis is needed here");
    }
    return arguments.references();
  }
}
