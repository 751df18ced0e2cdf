package qez.toolkit.sum;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import qez.kernel.Constant;
import qez.notation.sum.Modules;
import qez.notation.typing.Specification;
import qez.tactics.goal.Context;
import qez.tactics.lemma.Conversion;
import qez.tactics.lemma.Lemma;
import qez.tactics.lemma.Lemmas;
import qez.tactics.lemma.Mark;
import qez.tactics.script.Engine;

/**
 * The lemmas that Sum adds to a context: the laws of its toolkit, those of loops, and each theorem
 * of a module for each copy. Each is proved when a proof uses it.
 */
final class Theorems {
  private final Context given;
  private final Specification scope;
  private final Modules modules;
  private final Engine engine;

  Theorems(Context given, Modules modules, Engine engine) {
    this.given = given;
    this.scope = given.specification();
    this.modules = modules;
    this.engine = engine;
  }

  Context context() {
    return new Context(scope, this::lemmas, this::cited);
  }

  private List<Modules.Instance> instances() {
    return modules.instances().stream()
        .filter(instance -> scope.theory().includes(instance.scope().theory()))
        .toList();
  }

  private List<Lemma> loops(String prefix) {
    List<Lemma> lemmas = new ArrayList<>();
    for (Modules.Loop loop : modules.loops()) {
      if (loop.name().startsWith(prefix) && scope.theory().includes(loop.site().scope().theory())) {
        lemmas.addAll(LoopRule.lemmas(new Loop(loop), this::stated));
      }
    }
    return lemmas;
  }

  private Lemmas lemmas() {
    List<Constant> opaque = new ArrayList<>(Laws.opaque(scope));
    for (Modules.Loop loop : modules.loops()) {
      opaque.add(Machines.global(loop.name(), loop.site().scope()).constant());
    }
    List<Conversion> conversions = new ArrayList<>(given.lemmas().conversions());
    conversions.add(Laws::power);
    Lemmas all = given.lemmas().withOpaque(opaque).withConversions(conversions);
    for (Modules.Law law : modules.laws()) {
      all = all.plus(Laws.lemma(law, modules, engine));
    }
    for (Lemma lemma : loops("")) {
      all = all.plus(lemma);
    }
    for (Modules.Instance instance : instances()) {
      for (Lemma lemma : all.own()) {
        String name = instance.rename(lemma.name());
        Lemma copy =
            lemma.has(Mark.MANUAL) || all.find(name) != null
                ? null
                : transfer(instance).of(name, lemma);
        all = copy == null ? all : all.plus(copy);
      }
    }
    return all;
  }

  private @Nullable Lemma stated(String name) {
    Lemma lemma = given.lemma(name);
    for (Modules.Law law : lemma == null ? modules.laws() : List.<Modules.Law>of()) {
      if (law.statement().name().equals(name)) {
        return Laws.lemma(law, modules, engine);
      }
    }
    return lemma;
  }

  /** Obligations and unproved claims can be cited too, and so can their copies. */
  private @Nullable Lemma cited(String name) {
    Lemma found = stated(name);
    if (found == null && name.contains(".loop")) {
      found =
          loops(name.substring(0, name.lastIndexOf('.'))).stream()
              .filter(lemma -> lemma.name().equals(name))
              .findFirst()
              .orElse(null);
    }
    for (Modules.Instance instance : instances()) {
      String origin = found == null ? instance.origin(name) : null;
      Lemma original = origin == null ? null : cited(origin);
      found = original == null ? found : transfer(instance).of(name, original);
    }
    return found;
  }

  private Transfer transfer(Modules.Instance instance) {
    return new Transfer(instance, () -> cited(instance.path() + Modules.PARAMETERS), engine, scope);
  }
}
