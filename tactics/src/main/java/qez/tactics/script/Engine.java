package qez.tactics.script;

import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import qez.notation.typing.Specification;
import qez.tactics.goal.Context;
import qez.tactics.goal.Tactic;
import qez.tactics.lemma.Lemmas;

/**
 * All that is plugged into a session: the theory and laws that it starts from, its language, the
 * sources of obligations, the tactics that are tried in turn on an item with no script, the search
 * for counterexamples, and what adds the lemmas that no paragraph states to a context.
 */
public record Engine(
    Specification base,
    Supplier<Lemmas> lemmas,
    Language language,
    List<ItemSource> sources,
    List<Tactic> automation,
    Refuter refuter,
    UnaryOperator<Context> widening) {

  /** A session in which nothing is loaded. */
  public Session start() {
    return Session.start(this);
  }

  /** The tactics that are tried in turn on this item. */
  public List<Tactic> automation(Item item) {
    List<Tactic> tactics = automation;
    for (ItemSource source : sources) {
      tactics = source.automation(item, tactics);
    }
    return tactics;
  }

  /** The same engine, stating no obligations. */
  public Engine withoutSources() {
    return new Engine(base, lemmas, language, List.of(), automation, refuter, widening);
  }

  public Engine withLanguage(Language other) {
    return new Engine(base, lemmas, other, sources, automation, refuter, widening);
  }
}
