package qez.toolkit.eval;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import qez.kernel.Constant;
import qez.kernel.Op;
import qez.kernel.Substitution;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Theorem;
import qez.kernel.Theory;
import qez.rules.logic.Deferred;
import qez.rules.logic.Equation;
import qez.rules.logic.Match;
import qez.tactics.lemma.Lemma;
import qez.tactics.lemma.Lemmas;

/** The equations by which boxes define their names, such as ∀ n : ℕ • f (n + 1) = 2 * f n. */
final class Boxes {
  private final Evaluator evaluator;
  private final Theory theory;

  private final Lemmas library;

  private final Map<Constant, List<Recipe>> recipes = new HashMap<>();

  Boxes(Evaluator evaluator, Theory theory, Lemmas library) {
    this.evaluator = evaluator;
    this.theory = theory;
    this.library = library;
  }

  /** The rules in the box that declares the name, and in the constraints after it. */
  List<Recipe> about(Constant constant) {
    return recipes.computeIfAbsent(constant, this::find);
  }

  private List<Recipe> find(Constant constant) {
    List<Recipe> found = new ArrayList<>();
    for (Theory at = theory; at != null; at = at.parent()) {
      boolean declares = at.constants().contains(constant);
      if (at.kind() == Theory.Kind.BOX && (declares || at.constants().isEmpty())) {
        for (Theorem fact : at.facts().values()) {
          List<Recipe> here = Recipe.of(Deferred.of(fact), at.formals());
          for (Deferred conjunct : Deferred.of(fact).conjuncts()) {
            here.addAll(graph(conjunct, at.formals()));
          }
          found.addAll(0, here);
        }
      }
      if (declares) {
        break;
      }
    }
    return found;
  }

  /** The rule for the pairs of a name, if the fact declares it to be a total function. */
  private List<Recipe> graph(Deferred fact, List<Term> formals) {
    Term p = fact.statement();
    Lemma graph = p.op() == Op.MEMBER ? library.find("graph_by_application") : null;
    if (graph == null) {
      return List.of();
    }
    Term arrow = graph.statement().arg(0).arg(1);
    if (p.arg(1).op() != Op.CONSTANT || p.arg(1).constant() != arrow.constant()) {
      return List.of();
    }
    Substitution sets = Substitution.ofActuals(graph.formals(), p.arg(1).args());
    Deferred law = Steps.instantiate(graph.fact(), sets);
    return Recipe.of(Steps.detach(Steps.specialize(law, List.of(p.arg(0))), fact), formals);
  }

  /** Rewrites a ground application by a rule whose arguments can be made equal to its own. */
  @Nullable Equation solve(Recipe recipe, Term term) {
    Match match = new Match(recipe.formals(), recipe.types());
    if (!match.term(Recipe.head(recipe.left()), Recipe.head(term)) || !match.isComplete()) {
      return null;
    }
    Substitution actuals = match.substitution();
    Deferred law = recipe.at(actuals);
    List<Term> conditions = new ArrayList<>();
    Term equation = law.statement();
    for (; equation.op() == Op.IMPLIES; equation = equation.arg(1)) {
      conditions.add(equation.arg(0));
    }
    for (Term mine = term, its = equation.arg(0);
        mine.op() == Op.APPLY;
        mine = mine.arg(0), its = its.arg(0)) {
      conditions.add(0, Terms.equal(mine.arg(1), its.arg(1)));
    }
    List<Term> variables = recipe.variables().stream().map(actuals::apply).toList();
    if (!(evaluator.solutions.solve(variables, Terms.and(conditions))
        instanceof Solutions.Witness witness)) {
      return null;
    }
    Map<Term, Term> values = new HashMap<>();
    for (int i = 0; i < variables.size(); i++) {
      values.put(variables.get(i), witness.values().get(i));
    }
    Equation result =
        evaluator.conclude(Steps.instantiate(law, new Substitution(Map.of(), values)));
    Equation same = result == null ? null : equate(term, result.left());
    return result == null || same == null ? null : same.then(result);
  }

  /** Two applications of one name are equal, if their arguments are. */
  private @Nullable Equation equate(Term mine, Term its) {
    if (mine.op() != Op.APPLY) {
      return Equation.refl(mine);
    }
    Equation function = equate(mine.arg(0), its.arg(0));
    Verdict argument = evaluator.decide(Terms.equal(mine.arg(1), its.arg(1)));
    return function == null || argument == null || !argument.holds()
        ? null
        : Equation.congruence(mine, List.of(function, Equation.of(argument.fact())));
  }
}
