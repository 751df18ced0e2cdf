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
import qez.kernel.Theory;
import qez.rules.logic.Equation;
import qez.tactics.lemma.Lemma;
import qez.tactics.lemma.Lemmas;

/**
 * The rules that take the place of definitions: the library's laws whose names start with "eval_",
 * and those of {@link Boxes}.
 */
final class Recipes {
  private static final String PREFIX = "eval_";
  private static final String UNLISTED = "eval_unlisted_";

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

  private record Library(
      Map<Key, List<Recipe>> recipes, Map<Key, List<Recipe>> unlisted, @Nullable Lemma graph) {
    static Library of(Lemmas lemmas) {
      Library library =
          new Library(new HashMap<>(), new HashMap<>(), lemmas.find("graph_by_application"));
      for (Lemma lemma : lemmas.all()) {
        if (lemma.name().startsWith(PREFIX)) {
          Map<Key, List<Recipe>> index =
              lemma.name().startsWith(UNLISTED) ? library.unlisted : library.recipes;
          for (Recipe recipe : Recipe.of(lemma.fact(), lemma.formals())) {
            index.computeIfAbsent(Key.of(recipe.left()), key -> new ArrayList<>()).add(recipe);
          }
        }
      }
      return library;
    }
  }

  private final Evaluator evaluator;
  private final Library library;
  private final Boxes boxes;

  Recipes(Evaluator evaluator, Theory theory, Lemmas library) {
    this.evaluator = evaluator;
    this.library = library.derived(Library.class, Library::of);
    this.boxes = new Boxes(evaluator, theory, this.library.graph);
  }

  /** Whether there are rules for this application, so that its definition is not to be used. */
  boolean covers(Term application) {
    return !candidates(application).isEmpty();
  }

  private List<Recipe> candidates(Term term) {
    Key key = Key.of(term);
    if (key == null) {
      return List.of();
    }
    return key.constant.body() == null
        ? boxes.about(key.constant).stream()
            .filter(rule -> key.equals(Key.of(rule.left())))
            .toList()
        : library.recipes.getOrDefault(key, List.of());
  }

  /** Rewrites the term by the first rule whose conditions hold. */
  @Nullable Equation rewrite(Term term) {
    List<Recipe> candidates = candidates(term);
    Equation result = rewrite(term, candidates);
    if (result == null && !candidates.isEmpty() && isGroundUseOfBox(term)) {
      for (int i = 0; result == null && i < candidates.size(); i++) {
        result = boxes.solve(candidates.get(i), term);
      }
    }
    return result == null || result.isTrivial() ? null : result;
  }

  private static boolean isGroundUseOfBox(Term term) {
    return term.op() == Op.APPLY
        && !term.hasFreeVariables()
        && Recipe.head(term).constant().body() == null;
  }

  /** The same, by the rules for the size and the finiteness of a set that cannot be listed. */
  @Nullable Equation rewriteUnlisted(Term term) {
    return rewrite(term, library.unlisted.getOrDefault(Key.of(term), List.of()));
  }

  private @Nullable Equation rewrite(Term term, List<Recipe> candidates) {
    for (Recipe recipe : candidates) {
      Substitution values = recipe.match(term);
      if (values != null && isReady(term, recipe, values)) {
        evaluator.budget.spend(10 + recipe.law().statement().size() / 4);
        Equation result = evaluator.conclude(recipe.at(values));
        if (result != null && !result.isTrivial()) {
          return result;
        }
      }
    }
    return null;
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
