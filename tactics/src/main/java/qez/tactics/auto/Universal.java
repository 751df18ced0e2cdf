package qez.tactics.auto;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import qez.kernel.Rules;
import qez.kernel.Substitution;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Theorem;
import qez.kernel.Type;
import qez.rules.logic.Deferred;
import qez.rules.logic.Equation;
import qez.rules.logic.Existential;
import qez.rules.logic.Variables;
import qez.tactics.lemma.Lemmas;
import qez.tactics.simp.Normalizer;
import qez.tactics.solver.Node;

/** The rule of a false ∃. An instance may leave some of its variables quantified. */
final class Universal implements Rule {
  private final Node guard;
  private final List<Term> variables;
  private final Pattern body;
  private final List<Trigger> triggers;
  private final Map<Term, List<Term>> suggestions = new HashMap<>();

  private @Nullable List<Solutions.Solution> solutions;

  Universal(Node guard) {
    this.guard = guard;
    variables = Variables.of(guard.term());
    body = new Pattern(Terms.instance(guard.term(), variables), variables, Set.of());
    BitSet all = new BitSet();
    all.set(0, variables.size());
    Triggers choices = new Triggers(body, false);
    List<Trigger> whole = choices.covering(all, Weights.LIKELY);
    triggers = whole.isEmpty() ? choices.partial(all, Weights.LIKELY) : whole;
  }

  List<Solutions.Solution> solutions(Lemmas lemmas) {
    if (solutions == null) {
      solutions = Solutions.of(body.term, variables, lemmas);
    }
    return solutions;
  }

  List<Term> suggestions(Term variable, Normalizer normalizer) {
    return suggestions.computeIfAbsent(
        variable, x -> Witnesses.of(body.term, x, variables, normalizer));
  }

  @Override
  public List<Term> variables() {
    return variables;
  }

  @Override
  public Set<Type> types() {
    return Set.of();
  }

  @Override
  public Pattern failure() {
    return body;
  }

  @Override
  public List<Trigger> triggers() {
    return triggers;
  }

  @Override
  public Node guard() {
    return guard;
  }

  @Override
  public boolean accepts(Substitution values) {
    return !values.values().isEmpty();
  }

  @Override
  public Deferred at(Substitution values, Normalizer normalizer) {
    Term some = guard.term();
    List<Term> witnesses = variables.stream().map(values::apply).toList();
    List<Term> rest = new ArrayList<>(variables);
    rest.removeAll(values.values().keySet());
    Term instance = Terms.instance(some, witnesses);
    Equation normal = normalizer.rewrite(Existential.bind(rest, instance));
    return Deferred.of(
        Terms.implies(normal.right(), some),
        () -> {
          Theorem given = Rules.iffE(Rules.symm(normal.theorem()), Rules.assume(normal.right()));
          Theorem found = Rules.existsI(some, witnesses, Rules.assume(instance));
          return Rules.impI(
              normal.right(),
              rest.isEmpty() ? Rules.cut(given, found) : Rules.existsE(given, rest, found));
        });
  }
}
