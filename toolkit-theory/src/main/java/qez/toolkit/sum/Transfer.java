package qez.toolkit.sum;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import qez.kernel.Derivation;
import qez.kernel.Meaning;
import qez.kernel.Op;
import qez.kernel.Refusal;
import qez.kernel.Rules;
import qez.kernel.Substitution;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Theorem;
import qez.kernel.Theory;
import qez.kernel.Type;
import qez.notation.sum.Modules;
import qez.notation.typing.Specification;
import qez.rules.export.Inferences;
import qez.rules.logic.Deferred;
import qez.tactics.goal.Context;
import qez.tactics.goal.Goal;
import qez.tactics.goal.Step;
import qez.tactics.goal.Tactic;
import qez.tactics.goal.TacticFailure;
import qez.tactics.lemma.Lemma;
import qez.tactics.script.Engine;
import qez.tactics.script.Limits;

/**
 * Proves a module's theorem for a copy, by making each inference of its proof again. The module's
 * axioms become the copy's, and what it assumed of its parameters becomes the import's obligation.
 */
final class Transfer {
  private final Modules.Instance instance;
  private final Supplier<@Nullable Lemma> obligation;
  private final Engine engine;
  private final Specification scope;
  private final Interpretation copy;
  private final IdentityHashMap<Theorem, Theorem> done = new IdentityHashMap<>();

  Transfer(
      Modules.Instance instance,
      Supplier<@Nullable Lemma> obligation,
      Engine engine,
      Specification scope) {
    this.instance = instance;
    this.obligation = obligation;
    this.engine = engine;
    this.scope = scope;
    this.copy = new Interpretation(instance);
  }

  /**
   * Null if the statement has a name that depends on the module, and that the copy does not have.
   */
  @Nullable Lemma of(String name, Lemma original) {
    try {
      Term statement = copy.term(original.statement());
      Deferred fact = Deferred.of(statement, () -> prove(name, original.theorem()));
      return new Lemma(name, fact, original.formals(), original.marks());
    } catch (Refusal illTyped) {
      return null;
    }
  }

  private Theorem prove(String name, Theorem original) {
    try {
      return again(original);
    } catch (Refusal refusal) {
      throw new TacticFailure(
          "the proof of " + name + " does not carry over to the copy: " + refusal.getMessage());
    }
  }

  private Theorem again(Theorem theorem) {
    Theorem known = done.get(theorem);
    if (known == null) {
      Term wanted = copy.term(theorem.conclusion());
      boolean same =
          wanted.equals(theorem.conclusion())
              && copy.terms(theorem.hypotheses()).equals(theorem.hypotheses());
      known = same ? theorem : infer(theorem, wanted);
      done.put(theorem, known);
    }
    return known;
  }

  private Theorem infer(Theorem theorem, Term wanted) {
    Derivation step = theorem.derivation();
    switch (step.rule()) {
      case FACT -> {
        return fact(theorem, wanted);
      }
      case UNPROVED -> {
        return instance.scope().theory().unproved(theorem.restsOn().get(0).name(), wanted);
      }
      case MEANING -> {
        Term meaning = Meaning.of(wanted.arg(0));
        return wanted.arg(1).equals(meaning)
            ? Rules.meaning(wanted.arg(0))
            : bridge(wanted, List.of());
      }
      case SNAPSHOT, FORGOTTEN ->
          throw new TacticFailure(
              "the proof of a theorem of " + instance.original() + " was not kept");
      default -> {
        List<Theorem> premises = new ArrayList<>();
        for (Theorem premise : step.premises()) {
          premises.add(again(premise));
        }
        if (step.rule() == Derivation.Rule.CONGRUENCE && step.terms().get(0).op() == Op.BINDING) {
          premises =
              List.copyOf(copy.byLabel(step.terms().get(0).head().names(), premises).values());
        }
        return Inferences.make(
            new Derivation(
                step.rule(),
                premises,
                copy.terms(step.terms()),
                substitution(step.substitution())));
      }
    }
  }

  private @Nullable Substitution substitution(@Nullable Substitution original) {
    if (original == null) {
      return null;
    }
    Map<Type, Type> types = new HashMap<>();
    Map<Term, Term> values = new HashMap<>();
    original.types().forEach((variable, type) -> types.put(variable, copy.type(type)));
    original
        .values()
        .forEach((variable, value) -> values.put(copy.term(variable), copy.term(value)));
    return new Substitution(types, values);
  }

  private Theorem fact(Theorem original, Term wanted) {
    List<Theorem> near = new ArrayList<>();
    if (original.theory().name().equals(instance.parameters())) {
      Lemma constraint = obligation.get();
      near.add(constraint == null ? Rules.trueI() : constraint.theorem());
      Theorem declared = Steps.conjoin(wanted, near.get(0));
      if (declared.hypotheses().isEmpty()) {
        return declared;
      }
    }
    String title = instance.rename(original.theory().name());
    for (Theory at = instance.scope().theory();
        at != null && at != original.theory();
        at = at.parent()) {
      for (Theorem fact : at.facts().values()) {
        if (fact.conclusion().equals(wanted)) {
          return fact;
        } else if (at.name().equals(title) || at.constants().isEmpty()) {
          near.add(fact);
        }
      }
    }
    return bridge(wanted, near);
  }

  /**
   * A step that the kernel takes in another way for the copy, as when its components sort in
   * another order, is left to automation.
   */
  private Theorem bridge(Term wanted, List<Theorem> facts) {
    if (wanted.op() == Op.EQUAL && wanted.arg(0).equals(wanted.arg(1))) {
      return Rules.refl(wanted.arg(0));
    }
    Theorem known = Rules.trueI();
    for (Theorem fact : facts) {
      known = Rules.andI(fact, known);
    }
    Context context = engine.start().library().context(scope, List.of(), name -> null);
    Term claim = Terms.implies(known.conclusion(), wanted);
    Goal goal = Goal.of(context, List.of(), claim).declare(List.copyOf(claim.freeVariables()));
    for (Tactic tactic : engine.automation()) {
      Step step = tactic.apply(goal, Limits.automatic());
      if (step.isClosed()) {
        return Rules.impE(step.justification().from(List.of()), known);
      }
    }
    throw new TacticFailure(
        "a proof in "
            + instance.original()
            + " does not carry over to "
            + instance.path()
            + ", where this is not proved: "
            + goal.show(wanted));
  }
}
