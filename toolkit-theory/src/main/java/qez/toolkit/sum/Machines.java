package qez.toolkit.sum;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import qez.kernel.Op;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.notation.source.Span;
import qez.notation.sum.Modules;
import qez.notation.typing.Checked;
import qez.notation.typing.Global;
import qez.notation.typing.Specification;
import qez.rules.obligation.Declarations;
import qez.rules.obligation.Machine;
import qez.rules.obligation.Operators;
import qez.tactics.script.Item;

/** The obligations that Sum's text states by itself: of imports, {@code init} and {@code pre}. */
final class Machines {
  /** The state of a module that has none. */
  private static final Term NO_STATE =
      Terms.bind(Op.SCHEMA, List.of(), Terms.TRUE, Terms.TRUE, Terms.TRUE);

  private Machines() {}

  static List<Item> items(Checked paragraph, Modules modules, Operators operators) {
    List<Item> items = new ArrayList<>();
    for (Modules.Constraint constraint : modules.constraints()) {
      if (constraint.site().isAt(paragraph)) {
        Term claim = constraint.predicate();
        items.add(
            item(
                constraint.name(),
                Item.Kind.CONSISTENCY,
                constraint.span(),
                constraint.site(),
                claim));
      }
    }
    for (Modules.Machine module : modules.machines().values()) {
      Modules.Operation init = module.init();
      if (!module.copy() && init != null && init.site().isAt(paragraph)) {
        Term claim = of(module, init.site().scope(), List.of()).initialState();
        items.add(
            item(init.title() + ".exists", Item.Kind.INIT, paragraph.span(), init.site(), claim));
      }
      for (Modules.Operation operation : module.operations()) {
        Modules.Precondition stated = operation.stated();
        if (!module.copy() && stated != null && operation.site().isAt(paragraph)) {
          Specification scope = operation.site().scope();
          Term claim =
              Machine.enabled(
                  of(module, scope, List.of()).state(),
                  global(operation.name(), scope),
                  stated.predicate(),
                  new Declarations(operators, scope));
          String name = operation.title() + ".precondition";
          items.add(item(name, Item.Kind.PRECONDITION, stated.span(), operation.site(), claim));
        }
      }
    }
    return items;
  }

  private static Item item(String name, Item.Kind kind, Span span, Modules.Site site, Term claim) {
    return new Item(name, kind, span, site.scope(), site.paragraph().formals(), claim, List.of());
  }

  /** The machine as far as the scope has it. Without an {@code init}, any state is initial. */
  static Machine of(Modules.Machine module, Specification scope, List<Machine.Part> operations) {
    Term state = find(module.state(), scope, NO_STATE);
    Term init = find(module.init() == null ? null : module.init().name(), scope, state);
    return new Machine(
        Objects.requireNonNullElse(module.state(), ""),
        state,
        new Machine.Part("init", init),
        operations);
  }

  static Term global(String name, Specification scope) {
    return Objects.requireNonNull(Objects.requireNonNull(scope.lookup(name)).term());
  }

  private static Term find(@Nullable String name, Specification scope, Term otherwise) {
    Global global = name == null ? null : scope.lookup(name);
    Term term = global == null ? null : global.term();
    return term != null && term.type().isSchema() ? term : otherwise;
  }
}
