package qez.toolkit.eval;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import qez.kernel.Constant;
import qez.kernel.Op;
import qez.kernel.Substitution;
import qez.kernel.Term;
import qez.kernel.Theory;
import qez.rules.logic.Equation;
import qez.rules.logic.Logic;
import qez.tactics.lemma.Lemma;
import qez.tactics.lemma.Lemmas;
import qez.tactics.lemma.Mark;

/** The rules that take the place of definitions: lemmas marked "eval", and those of boxes. */
final class Recipes {
  /** What a left side is about: a name, how many arguments it has, and whether it is a set in ∈. */
  private record Key(Constant constant, int arguments, boolean membership) {
    static @Nullable Key of(Term term) {
      boolean membership = term.op() == Op.MEMBER;
      Term head = membership ? term.arg(1) : term;
      int arguments = 0;
      for (; head.op() == Op.APPLY; head = head.arg(0)) {
        arguments++;
      }
      return head.op() == Op.CONSTANT ? new Key(head.constant(), arguments, membership) : null;
    }
  }

  private record Index(Map<Key, List<Recipe>> recipes) {
    static Index of(List<Lemma> lemmas) {
      Map<Key, List<Recipe>> recipes = new HashMap<>();
      for (Lemma lemma : lemmas) {
        if (lemma.has(Mark.EVAL)) {
          for (Recipe recipe : Recipe.of(lemma.fact(), lemma.formals())) {
            recipes.computeIfAbsent(Key.of(recipe.left()), key -> new ArrayList<>()).add(recipe);
          }
        }
      }
      return new Index(recipes);
    }

    List<Recipe> at(Key key) {
      return recipes.getOrDefault(key, List.of());
    }
  }

  private final Evaluator evaluator;
  private final Index library;
  private final Index own;
  private final Boxes boxes;

  Recipes(Evaluator evaluator, Theory theory, Lemmas lemmas) {
    this.evaluator = evaluator;
    this.library = lemmas.library().derived(Index.class, laws -> Index.of(laws.all()));
    this.own = Index.of(lemmas.own());
    this.boxes = new Boxes(evaluator, theory, lemmas.library());
  }

  /** Whether the library has rules for this application, because its definition cannot be run. */
  boolean replaces(Term application) {
    Key key = Key.of(application);
    return key != null && !library.at(key).isEmpty();
  }

  /** Rewrites the term by the first rule whose conditions hold. */
  @Nullable Equation rewrite(Term term) {
    Key key = Key.of(term);
    if (key == null) {
      return null;
    }
    Equation result = first(own.at(key), recipe -> match(recipe, term));
    if (result != null) {
      return result;
    }
    return key.constant.body() == null ? byBox(term, key) : byLaw(term, library.at(key));
  }

  /** Counting comes after the laws for sets of a special form, and before those for any set. */
  private @Nullable Equation byLaw(Term term, List<Recipe> laws) {
    if (laws.isEmpty()) {
      return null;
    }
    Equation result = first(laws, law -> law.isGeneral() ? null : match(law, term));
    result = result != null ? result : evaluator.sizes.measure(term);
    return result != null ? result : first(laws, law -> law.isGeneral() ? match(law, term) : null);
  }

  private @Nullable Equation byBox(Term term, Key key) {
    List<Recipe> rules = new ArrayList<>(boxes.about(key.constant));
    rules.removeIf(rule -> !key.equals(Key.of(rule.left())));
    Equation result = first(rules, rule -> match(rule, term));
    boolean solvable = result == null && term.op() == Op.APPLY && !term.hasFreeVariables();
    return solvable ? first(rules, rule -> boxes.solve(rule, term)) : result;
  }

  /** The first result that is of use: one that has its own left side in it is not. */
  private static @Nullable Equation first(
      List<Recipe> recipes, Function<Recipe, @Nullable Equation> use) {
    for (Recipe recipe : recipes) {
      Equation result = use.apply(recipe);
      if (result != null && !Logic.operands(Op.AND, result.right()).contains(result.left())) {
        return result;
      }
    }
    return null;
  }

  private @Nullable Equation match(Recipe recipe, Term term) {
    Substitution values = recipe.match(term);
    if (values == null || !isReady(term, recipe, values)) {
      return null;
    }
    evaluator.budget.spend(10 + recipe.law().statement().size() / 4);
    return evaluator.conclude(recipe.at(values));
  }

  /**
   * Evaluates the arguments first. A rule that recurses waits until they are ground, and needs one
   * that has a value, or it would never end.
   */
  private boolean isReady(Term term, Recipe recipe, Substitution values) {
    boolean some = recipe.variables().isEmpty();
    for (Term variable : recipe.variables()) {
      some |= evaluator.value(values.apply(variable)) != null;
    }
    return !recipe.recursive() || (some && !term.hasFreeVariables());
  }
}
