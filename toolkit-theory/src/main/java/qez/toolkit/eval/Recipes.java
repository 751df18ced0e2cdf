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
import qez.kernel.Theorem;
import qez.kernel.Theory;
import qez.rules.logic.Deferred;
import qez.rules.logic.Equation;
import qez.tactics.lemma.Lemma;
import qez.tactics.lemma.Lemmas;

/**
 * The rules that take the place of definitions: the library's laws whose names start with "eval_",
 * and the equations by which boxes define their names, such as {@code ∀ n : ℕ₁ • f n = n * f (n −
 * 1)}.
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

  private record Library(Map<Key, List<Recipe>> recipes, Map<Key, List<Recipe>> unlisted) {
    static Library of(Lemmas lemmas) {
      Library library = new Library(new HashMap<>(), new HashMap<>());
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
  private final Theory theory;
  private final Library library;
  private final Map<Key, List<Recipe>> boxes = new HashMap<>();

  Recipes(Evaluator evaluator, Theory theory, Lemmas library) {
    this.evaluator = evaluator;
    this.theory = theory;
    this.library = library.derived(Library.class, Library::of);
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
        ? boxes.computeIfAbsent(key, this::inBoxes)
        : library.recipes.getOrDefault(key, List.of());
  }

  /** The rules in the box that declares the name, and in the constraints after it. */
  private List<Recipe> inBoxes(Key key) {
    List<Recipe> found = new ArrayList<>();
    for (Theory at = theory; at != null; at = at.parent()) {
      boolean declares = at.constants().contains(key.constant);
      if (at.kind() == Theory.Kind.BOX && (declares || at.constants().isEmpty())) {
        for (Theorem fact : at.facts().values()) {
          List<Recipe> recipes = Recipe.of(Deferred.of(fact), at.formals());
          recipes.removeIf(recipe -> !key.equals(Key.of(recipe.left())));
          found.addAll(0, recipes);
        }
      }
      if (declares) {
        break;
      }
    }
    return found;
  }

  /** Rewrites the term by the first rule whose conditions hold. */
  @Nullable Equation rewrite(Term term) {
    return rewrite(term, candidates(term));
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
