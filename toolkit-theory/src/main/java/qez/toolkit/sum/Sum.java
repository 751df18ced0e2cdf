package qez.toolkit.sum;

import java.util.ArrayList;
import java.util.List;
import qez.notation.sum.Modules;
import qez.notation.typing.Checked;
import qez.notation.typing.Specification;
import qez.rules.obligation.Operators;
import qez.tactics.goal.Context;
import qez.tactics.goal.Goal;
import qez.tactics.goal.Step;
import qez.tactics.goal.Tactic;
import qez.tactics.limit.Budget;
import qez.tactics.script.CommandForm;
import qez.tactics.script.Engine;
import qez.tactics.script.Item;
import qez.tactics.script.ItemSource;
import qez.tactics.script.Language;

/** Plugs Sum into a prover. The rest of this package is not loaded until some Sum is read. */
public final class Sum {
  private Sum() {}

  public static Engine addTo(Engine engine) {
    Operators operators = new Operators(engine.base());
    Language language =
        engine
            .language()
            .with(
                CommandForm.of(
                    "module NEW refines [backward] OLD using RETRIEVE",
                    "States that the state machine of one Sum module refines that of another."
                        + " Operations and their parameters correspond by name.",
                    "module Arrays refines Arrays.spec using Arrays.retrieve",
                    (session, arguments) -> Refinement.state(session, arguments, operators)))
            .with(
                CommandForm.of(
                    "while LOOP invariant PREDICATE variant EXPRESSION",
                    "States that a Sum loop keeps the invariant and lowers the variant. The lemmas"
                        + " `LOOP.result` and `LOOP.ends` follow.",
                    "while Count.run.loop invariant Count.n ≤ 10 variant 10 - Count.n",
                    (session, arguments) -> Loop.state(session, arguments, operators)));
    List<ItemSource> sources = new ArrayList<>(engine.sources());
    sources.add((paragraph, whole) -> items(paragraph, whole, operators));
    List<Tactic> automation = new ArrayList<>(engine.automation());
    automation.add(0, Sum::loops);
    return new Engine(
        engine.base(),
        engine.lemmas(),
        language,
        sources,
        automation,
        engine.refuter(),
        context -> widen(context, engine));
  }

  private static List<Item> items(Checked paragraph, Specification whole, Operators operators) {
    Modules modules = Modules.of(whole);
    return modules == null ? List.of() : Machines.items(paragraph, modules, operators);
  }

  private static Step loops(Goal goal, Budget budget) {
    Modules modules = Modules.of(goal.context().specification());
    return modules == null || modules.loops().isEmpty()
        ? Step.to(goal)
        : Termination.prove(goal, modules, budget);
  }

  private static Context widen(Context context, Engine engine) {
    Modules modules = Modules.of(context.specification());
    return modules == null ? context : new Theorems(context, modules, engine).context();
  }
}
