package qez.toolkit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import qez.notation.typing.Specification;
import qez.tactics.auto.Auto;
import qez.tactics.auto.AutoTactics;
import qez.tactics.auto.Existence;
import qez.tactics.basic.BasicTactics;
import qez.tactics.calculate.Calculations;
import qez.tactics.goal.Tactic;
import qez.tactics.goal.Tacticals;
import qez.tactics.lemma.Lemmas;
import qez.tactics.script.Engine;
import qez.tactics.script.ItemSource;
import qez.tactics.script.Language;
import qez.tactics.script.Refuter;
import qez.toolkit.eval.Evaluation;
import qez.toolkit.induction.InductionTactics;
import qez.toolkit.obligation.Obligations;
import qez.toolkit.refute.Counterexamples;
import qez.toolkit.refute.Witnesses;
import qez.toolkit.sum.Sum;

/** Puts together the tactics, commands, obligations and searches that make up the prover. */
public final class Prover {
  private Prover() {}

  /** The prover over the standard toolkit. */
  public static Engine engine() {
    Toolkit toolkit = Toolkit.standard();
    return engine(toolkit.specification(), toolkit::lemmas);
  }

  /** The prover over the toolkit's definitions and any laws, as while those are being proved. */
  public static Engine engine(Specification base, Supplier<Lemmas> lemmas) {
    Language language = BasicTactics.language();
    language = Evaluation.extend(language.withTactics(AutoTactics.forms()));
    Refuter refuter = new Counterexamples();
    InductionTactics induction = new InductionTactics(Auto.closing(), refuter);
    language = language.withTactics(induction.forms());
    language = Counterexamples.extend(language);
    language = Calculations.extend(language);

    List<ItemSource> sources = new ArrayList<>();

    List<Tactic> automation = new ArrayList<>();
    automation.add(Evaluation.glance());
    automation.add(induction.glance());
    automation.add(new Existence());
    automation.add(new Auto(List.of()));
    automation.add(new FiniteSchemas());
    automation.add(Evaluation.thorough());
    automation.add(Witnesses.proving(Tacticals.then(Evaluation.glance(), Auto.closing())));
    automation.add(induction.search());

    Engine general =
        new Engine(base, lemmas, language, sources, automation, refuter, context -> context);
    return Sum.addTo(new Obligations(base).addTo(general));
  }
}
