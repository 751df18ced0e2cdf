package qez.tactics.arith;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import qez.kernel.Term;
import qez.tactics.arith.Lattice.Tightening;
import qez.tactics.arith.Variable.Bound;
import qez.tactics.limit.Budget;

/**
 * Non-linear reasoning, for one solution of the linear part in which products have wrong values.
 *
 * <p>The one inference is that a product of two bounds is a bound. Splits supply the bounds: on the
 * signs of factors, on the order of the cofactors of an atom, and on the values of factors.
 */
final class Products {
  private final Simplex simplex;
  private final List<Variable> bounded;
  private final Budget budget;

  /** For each atom, what it is multiplied by in some bounded form. */
  private final Map<Term, Set<Term>> cofactors = new LinkedHashMap<>();

  private final Set<Term> wrong = new LinkedHashSet<>();

  Products(Simplex simplex, List<Variable> bounded, Budget budget) {
    this.simplex = simplex;
    this.bounded = bounded;
    this.budget = budget;
    for (Variable variable : bounded) {
      for (Term monomial : variable.form.coefficients().keySet()) {
        if (Shapes.isProduct(monomial)) {
          note(monomial);
        }
      }
    }
  }

  private void note(Term monomial) {
    Rational product = Rational.ONE;
    for (Term atom : Shapes.factors(monomial)) {
      product = product.times(simplex.monomial(atom).value);
      cofactors.computeIfAbsent(atom, key -> new LinkedHashSet<>()).add(without(monomial, atom));
    }
    if (!product.equals(simplex.monomial(monomial).value)) {
      wrong.add(monomial);
    }
  }

  private static Term without(Term monomial, Term atom) {
    List<Term> factors = Shapes.factors(monomial);
    factors.remove(atom);
    return Shapes.monomial(factors);
  }

  boolean areRight() {
    return wrong.isEmpty();
  }

  /** The products of two bounds that bring in no new monomial and that the solution violates. */
  List<Tightening> violated() {
    Set<Term> multiplied = new LinkedHashSet<>(cofactors.keySet());
    cofactors.values().forEach(multiplied::addAll);
    List<Polynomial> distances = new ArrayList<>();
    List<Reason> reasons = new ArrayList<>();
    for (Variable variable : bounded) {
      for (boolean isUpper : new boolean[] {false, true}) {
        Bound bound = variable.bound(isUpper);
        if (bound != null && multiplied.containsAll(variable.form.coefficients().keySet())) {
          distances.add(variable.distance(isUpper, bound.value()));
          reasons.add(bound.reason());
        }
      }
    }
    List<Tightening> found = new ArrayList<>();
    for (int i = 0; i < distances.size(); i++) {
      budget.spend(2 + 2 * i);
      for (int j = 0; j <= i; j++) {
        Polynomial product = distances.get(i).times(distances.get(j));
        if (isKnown(product) && simplex.value(product).signum() < 0) {
          Reason reason = new Reason.Product(reasons.get(i), reasons.get(j));
          found.add(new Tightening(simplex.limit(product), reason));
        }
      }
    }
    return found;
  }

  private boolean isKnown(Polynomial polynomial) {
    for (Term monomial : polynomial.coefficients().keySet()) {
      if (simplex.find(monomial) == null) {
        return false;
      }
    }
    return true;
  }

  /** A polynomial whose sign is not yet decided and would help. */
  @Nullable Polynomial split() {
    Set<Term> atoms = new LinkedHashSet<>();
    List<Polynomial> factors = new ArrayList<>();
    for (Term monomial : wrong) {
      for (Term atom : Shapes.factors(monomial)) {
        atoms.add(atom);
        factors.add(Polynomial.of(atom));
        factors.add(Polynomial.of(without(monomial, atom)));
      }
    }
    List<Polynomial> candidates = new ArrayList<>();
    atoms.forEach(atom -> candidates.add(Polynomial.of(atom)));
    atoms.forEach(atom -> addEliminants(atom, candidates));
    for (Term atom : atoms) {
      addDifferences(new ArrayList<>(cofactors.getOrDefault(atom, Set.of())), candidates);
    }
    for (Term atom : atoms) {
      assumedForms(atom).forEach(form -> candidates.add(cofactor(atom, form)));
    }
    candidates.addAll(factors);
    for (Polynomial factor : factors) {
      candidates.add(factor.plus(simplex.value(factor).floor().negate()));
    }
    return firstUndecided(candidates);
  }

  /** The forms of the assumed literals in which the atom is multiplied by something. */
  private List<Polynomial> assumedForms(Term atom) {
    List<Polynomial> forms = new ArrayList<>();
    for (Variable variable : bounded) {
      if ((isAssumed(variable.lower) || isAssumed(variable.upper))
          && !cofactor(atom, variable.form).isConstant()) {
        forms.add(variable.form);
      }
    }
    return forms;
  }

  private static boolean isAssumed(@Nullable Bound bound) {
    return bound != null && bound.reason() instanceof Reason.Assumed;
  }

  /** What the atom is multiplied by when another atom, such as a dividend, is eliminated. */
  private void addEliminants(Term atom, List<Polynomial> candidates) {
    List<Polynomial> forms = assumedForms(atom);
    for (int i = 0; i < forms.size(); i++) {
      for (Map.Entry<Term, BigInteger> entry : forms.get(i).coefficients().entrySet()) {
        for (Polynomial other : forms.subList(0, i)) {
          BigInteger shared = other.coefficients().get(entry.getKey());
          if (shared != null && !entry.getKey().equals(atom) && !Shapes.isProduct(entry.getKey())) {
            Polynomial scaled = Polynomial.ZERO.plus(shared, forms.get(i));
            candidates.add(cofactor(atom, scaled.plus(entry.getValue().negate(), other)));
          }
        }
      }
    }
  }

  private static Polynomial cofactor(Term atom, Polynomial form) {
    Polynomial cofactor = Polynomial.ZERO;
    for (Map.Entry<Term, BigInteger> entry : form.coefficients().entrySet()) {
      if (Shapes.isProduct(entry.getKey()) && Shapes.factors(entry.getKey()).contains(atom)) {
        cofactor = cofactor.plus(entry.getValue(), Polynomial.of(without(entry.getKey(), atom)));
      }
    }
    return cofactor;
  }

  private static void addDifferences(List<Term> monomials, List<Polynomial> candidates) {
    for (int i = 0; i < monomials.size(); i++) {
      for (Term other : monomials.subList(0, i)) {
        candidates.add(
            Polynomial.of(monomials.get(i)).plus(BigInteger.ONE.negate(), Polynomial.of(other)));
      }
    }
  }

  private @Nullable Polynomial firstUndecided(List<Polynomial> candidates) {
    budget.spend(2 * candidates.size());
    for (Polynomial candidate : candidates) {
      if (!candidate.isConstant()) {
        for (Polynomial side : List.of(candidate, candidate.negate())) {
          if (!Simplex.decides(simplex.limit(side))) {
            return side;
          }
        }
      }
    }
    return null;
  }
}
