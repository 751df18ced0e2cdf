package qez.toolkit.obligation;

import java.util.ArrayList;
import java.util.List;
import qez.notation.typing.Checked;
import qez.notation.typing.Specification;
import qez.rules.obligation.Consistency;
import qez.rules.obligation.DomainChecks;
import qez.rules.obligation.Finitary;
import qez.rules.obligation.Obligation;
import qez.rules.obligation.Operators;
import qez.tactics.goal.Tactic;
import qez.tactics.script.CommandForm;
import qez.tactics.script.Engine;
import qez.tactics.script.Item;
import qez.tactics.script.ItemSource;
import qez.tactics.script.Language;

/** The consistency and domain obligations of each paragraph. */
public final class Obligations implements ItemSource {
  /** Marks an item that asks for more than is needed, so that no counterexample refutes it. */
  static final String SUFFICIENT = "sufficient";

  /**
   * The steps for each general tactic on a statement of consistency for which nothing was found.
   */
  private static final long SECOND_OPINION = 100_000;

  private final Operators operators;
  private final Construct construct;

  public Obligations(Specification toolkit) {
    this.operators = new Operators(toolkit);
    this.construct = new Construct(operators);
  }

  /** The engine with these obligations, and the commands and searches that go with them. */
  public Engine addTo(Engine engine) {
    Language language = engine.language().with(construct.form());
    for (CommandForm command : MachineCommands.forms(operators)) {
      language = language.with(command);
    }
    return new Engine(
        engine.base(),
        engine.lemmas(),
        language,
        Lists.concat(engine.sources(), List.of(this)),
        Lists.concat(engine.automation(), List.of(construct.lastResort())),
        new Refutation(engine.refuter(), operators),
        engine.widening());
  }

  @Override
  public List<Item> items(Checked paragraph, Specification whole) {
    List<Item> items = new ArrayList<>();
    if (paragraph instanceof Checked.Box box) {
      items.add(item(Consistency.of(box, operators), Item.Kind.CONSISTENCY, paragraph));
    } else if (paragraph instanceof Checked.FreeTypes types) {
      items.add(item(Finitary.of(types, operators), Item.Kind.CONSISTENCY, paragraph));
    }
    for (Obligation check : DomainChecks.of(paragraph, operators)) {
      items.add(item(check, Item.Kind.DOMAIN, paragraph));
    }
    return items;
  }

  /** A construction has asked the general prover already, and a refutation should not wait long. */
  @Override
  public List<Tactic> automation(Item item, List<Tactic> usual) {
    if (item.kind() != Item.Kind.CONSISTENCY) {
      return usual;
    }
    List<Tactic> tactics = new ArrayList<>(List.of(construct.automatic()));
    for (Tactic tactic : usual) {
      tactics.add((goal, budget) -> tactic.apply(goal, budget.part(SECOND_OPINION)));
    }
    return tactics;
  }

  private static Item item(Obligation obligation, Item.Kind kind, Checked paragraph) {
    return new Item(
        obligation.name(),
        kind,
        obligation.span(),
        paragraph.scope(),
        obligation.formals(),
        obligation.statement(),
        obligation.exact() ? List.of() : List.of(SUFFICIENT));
  }
}
