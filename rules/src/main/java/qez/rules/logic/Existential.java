package qez.rules.logic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import qez.kernel.Op;
import qez.kernel.Rules;
import qez.kernel.Substitution;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Theorem;
import qez.kernel.Type;

/**
 * ∃ variables • body, held open while a series of steps turns it into an equivalent. With no
 * variables it is just the body.
 */
public final class Existential {
  private final Term origin;
  private final List<Term> variables;
  private final Term body;

  /** Proves origin ⇔ term(). */
  private final Supplier<Theorem> proof;

  private @Nullable Term term;

  private Existential(Term origin, List<Term> variables, Term body, Supplier<Theorem> proof) {
    this.origin = origin;
    this.variables = variables;
    this.body = body;
    this.proof = proof;
  }

  /** Opens an ∃, with its declaration and constraint as conjuncts of the body. */
  public static Existential open(Term some) {
    List<Term> variables = Variables.of(some);
    Term body = Terms.instance(some, variables);
    return new Existential(
        some,
        variables,
        body,
        () -> {
          Term flat = bind(variables, body);
          return flat.equals(some)
              ? Rules.refl(some)
              : Rules.iffI(convert(some, flat, variables), convert(flat, some, variables));
        });
  }

  private static Theorem convert(Term from, Term to, List<Term> variables) {
    Theorem body = Rules.assume(Terms.instance(from, variables));
    return Rules.existsE(Rules.assume(from), variables, introduce(to, variables, body));
  }

  /** (∀ x • P) ⇔ ¬ (∃ x • ¬ P). */
  public static Equation dual(Term all) {
    List<Term> variables = Variables.of(all);
    Term instance = Terms.instance(all, variables);
    Term some = bind(variables, Terms.not(instance));
    return Equation.of(
        all,
        Terms.not(some),
        () -> {
          Theorem denial = Rules.assume(Terms.not(instance));
          Theorem clash = Rules.absurd(Rules.allE(Rules.assume(all), variables), denial);
          Theorem forward = Rules.notI(some, eliminate(Rules.assume(some), variables, clash));
          Theorem none = Rules.assume(Terms.not(some));
          Theorem holds =
              Rules.notE(instance, Rules.absurd(introduce(some, variables, denial), none));
          return Rules.iffI(forward, Rules.allI(all, variables, holds));
        });
  }

  /** ∃ variables • body, or the body if there are none. */
  public static Term bind(List<Term> variables, Term body) {
    // Every step comes here, also while its proof is built, which no budget counts.
    Interrupted.check();
    return variables.isEmpty()
        ? body
        : Terms.bind(Op.EXISTS, variables, Terms.TRUE, Terms.TRUE, body);
  }

  private static Theorem introduce(Term some, List<Term> values, Theorem instance) {
    return values.isEmpty() ? instance : Rules.existsI(some, values, instance);
  }

  private static Theorem eliminate(Theorem some, List<Term> variables, Theorem use) {
    return variables.isEmpty() ? Rules.cut(some, use) : Rules.existsE(some, variables, use);
  }

  public List<Term> variables() {
    return variables;
  }

  public Term body() {
    return body;
  }

  private Term term() {
    Term known = term;
    if (known == null) {
      known = bind(variables, body);
      term = known;
    }
    return known;
  }

  /** The quantifier first opened, as equivalent to this one. */
  public Equation close() {
    return Equation.of(origin, term(), proof);
  }

  /** The next state; the step is given its term, and proves this one's equivalent to it. */
  private Existential next(List<Term> newVariables, Term newBody, Function<Term, Theorem> step) {
    return new Existential(
        origin,
        newVariables,
        newBody,
        () -> Rules.trans(proof.get(), step.apply(bind(newVariables, newBody))));
  }

  /** ⊢ term() ⇔ other, from body ⊢ other and other ⊢ term(). */
  private Theorem equivalence(Theorem fromBody, Theorem backward) {
    return Rules.iffI(eliminate(Rules.assume(term()), variables, fromBody), backward);
  }

  public Existential rewrite(Equation ofBody) {
    if (ofBody.isTrivial()) {
      return this;
    }
    return next(
        variables,
        ofBody.right(),
        unused -> {
          if (variables.isEmpty()) {
            return ofBody.theorem();
          }
          Theorem none = Rules.refl(Terms.TRUE);
          return Rules.binderCongruence(term(), variables, List.of(none, none, ofBody.theorem()));
        });
  }

  /** Takes in the variables of each conjunct that is an ∃; null if none is. */
  public @Nullable Existential absorb() {
    List<Term> all = new ArrayList<>(variables);
    List<Term> conjuncts = new ArrayList<>();
    List<Group> groups = new ArrayList<>();
    for (Term conjunct : new LinkedHashSet<>(Logic.operands(Op.AND, body))) {
      if (conjunct.op() == Op.EXISTS) {
        List<Term> avoided = new ArrayList<>(all);
        avoided.add(body);
        List<Term> inner = Variables.of(conjunct, avoided);
        Group group = new Group(conjunct, inner, Terms.instance(conjunct, inner));
        groups.add(group);
        all.addAll(inner);
        conjuncts.add(group.body);
      } else {
        conjuncts.add(conjunct);
      }
    }
    if (groups.isEmpty()) {
      return null;
    }
    Term joined = Terms.and(conjuncts);
    return next(
        all,
        joined,
        result ->
            equivalence(
                gather(body, groups, joined, result, all),
                eliminate(
                    Rules.assume(result),
                    all,
                    introduce(term(), variables, scatter(joined, groups, body)))));
  }

  /** An ∃ among conjuncts, with its variables and its body as opened. */
  private record Group(Term term, List<Term> variables, Term body) {}

  /** nested ⊢ ∃ all • joined, where the conjuncts of joined are those of nested and its groups. */
  private static Theorem gather(
      Term nested, List<Group> groups, Term joined, Term some, List<Term> all) {
    Map<Term, Theorem> outer = new HashMap<>();
    Logic.takeApart(Rules.assume(nested), outer);
    Map<Term, Theorem> known = new HashMap<>(outer);
    groups.forEach(group -> Logic.takeApart(Rules.assume(group.body), known));
    known.putAll(outer);
    Theorem result = introduce(some, all, Logic.assemble(joined, known));
    for (Group group : groups) {
      result = eliminate(Logic.assemble(group.term, outer), group.variables, result);
    }
    return result;
  }

  /** joined ⊢ nested. */
  private static Theorem scatter(Term joined, List<Group> groups, Term nested) {
    Map<Term, Theorem> known = new HashMap<>();
    Logic.takeApart(Rules.assume(joined), known);
    for (Group group : groups) {
      Theorem body = Logic.assemble(group.body, known);
      known.put(group.term, introduce(group.term, group.variables, body));
    }
    return Logic.assemble(nested, known);
  }

  /**
   * Gives each set of variables that share conjuncts an ∃ of its own, and moves the other conjuncts
   * out; null if nothing would change.
   */
  public @Nullable Equation narrow() {
    List<Term> outside = new ArrayList<>();
    Map<Set<Term>, List<Term>> parts = new LinkedHashMap<>();
    for (Term conjunct : new LinkedHashSet<>(Logic.operands(Op.AND, body))) {
      Set<Term> used = new LinkedHashSet<>(variables);
      used.removeIf(x -> !conjunct.mentions(x));
      if (used.isEmpty()) {
        outside.add(conjunct);
      } else {
        join(parts, used, conjunct);
      }
    }
    if (outside.isEmpty()
        && parts.size() == 1
        && parts.keySet().iterator().next().size() == variables.size()) {
      return null;
    }
    List<Group> groups = new ArrayList<>();
    parts.forEach(
        (used, conjuncts) -> {
          List<Term> own = new ArrayList<>(variables);
          own.retainAll(used);
          Term inner = Terms.and(conjuncts);
          groups.add(new Group(bind(own, inner), own, inner));
        });
    groups.forEach(group -> outside.add(group.term));
    Term nested = Terms.and(outside);
    return finish(
        nested,
        () ->
            equivalence(
                scatter(body, groups, nested), gather(nested, groups, body, term(), variables)));
  }

  private static void join(Map<Set<Term>, List<Term>> parts, Set<Term> used, Term conjunct) {
    List<Term> conjuncts = new ArrayList<>();
    for (Set<Term> other : List.copyOf(parts.keySet())) {
      if (other.stream().anyMatch(used::contains)) {
        conjuncts.addAll(parts.getOrDefault(other, List.of()));
        parts.remove(other);
        used.addAll(other);
      }
    }
    conjuncts.add(conjunct);
    parts.put(used, conjuncts);
  }

  private Equation finish(Term result, Supplier<Theorem> step) {
    return Equation.of(origin, result, () -> Rules.trans(proof.get(), step.get()));
  }

  /** Replaces each variable for a tuple or binding by variables for its parts; null if none is. */
  public @Nullable Existential splitVariables() {
    List<Term> split = new ArrayList<>();
    List<Term> selections = new ArrayList<>();
    List<Term> displays = new ArrayList<>();
    Map<Term, Term> values = new LinkedHashMap<>();
    for (Term x : variables) {
      Type type = x.type();
      if (!Structures.isStructured(type)) {
        split.add(x);
        selections.add(x);
        displays.add(x);
        continue;
      }
      int first = split.size();
      for (int i = 0; i < type.parts().size(); i++) {
        List<Term> avoided = new ArrayList<>(split);
        avoided.addAll(variables);
        String name = type.labels().isEmpty() ? x.name() + (i + 1) : type.labels().get(i);
        split.add(Variables.fresh(name, type.parts().get(i), body, avoided));
        selections.add(Terms.part(x, i));
      }
      Term display = Structures.display(type, split.subList(first, split.size()));
      displays.add(display);
      values.put(x, display);
    }
    if (values.isEmpty()) {
      return null;
    }
    Term parted = new Substitution(Map.of(), values).apply(body);
    return next(
        split,
        parted,
        result -> {
          List<Equation> expansions = values.keySet().stream().map(Structures::expand).toList();
          Theorem selected =
              Rules.iffE(Logic.replace(body, expansions).theorem(), Rules.assume(body));
          Theorem whole = introduce(term(), displays, Rules.assume(parted));
          return equivalence(
              introduce(result, selections, selected),
              eliminate(Rules.assume(result), split, whole));
        });
  }

  /** The one-point rule, with facts that follow from the body as a hypothesis; null if it fails. */
  public @Nullable Existential onePoint(List<Deferred> facts) {
    OnePoint points = new OnePoint(variables, facts);
    if (points.isEmpty()) {
      return null;
    }
    return next(
        points.remaining(), points.substitute(body), result -> points.existential(term(), result));
  }

  /** (∃ x • (P ∨ Q) ∧ R) ⇔ (∃ x • P ∧ R) ∨ (∃ x • Q ∧ R), given that a conjunct is P ∨ Q. */
  public Equation distribute(Equation disjunction) {
    Term conjunct = disjunction.left();
    Term cases = disjunction.right();
    Term first = bodyWith(conjunct, cases.arg(0));
    Term second = bodyWith(conjunct, cases.arg(1));
    Term left = bind(variables, first);
    Term right = bind(variables, second);
    Term result = Terms.or(left, right);
    return finish(
        result,
        () -> {
          Theorem whole = Rules.assume(body);
          Theorem p = Rules.assume(cases.arg(0));
          Theorem q = Rules.assume(cases.arg(1));
          Theorem some = introduce(left, variables, Logic.select(Rules.andI(whole, p), first));
          Theorem other = introduce(right, variables, Logic.select(Rules.andI(whole, q), second));
          Theorem either = Rules.iffE(disjunction.theorem(), Logic.select(whole, conjunct));
          return equivalence(
              Rules.orE(either, Rules.orIr(some, right), Rules.orIl(left, other)),
              Rules.orE(
                  Rules.assume(result),
                  fromCase(left, first, p, Rules.orIr(p, cases.arg(1)), disjunction),
                  fromCase(right, second, q, Rules.orIl(cases.arg(0), q), disjunction)));
        });
  }

  private Term bodyWith(Term conjunct, Term replacement) {
    List<Term> conjuncts = Logic.operands(Op.AND, body);
    conjuncts.replaceAll(other -> other.equals(conjunct) ? replacement : other);
    return Terms.and(conjuncts);
  }

  private Theorem fromCase(
      Term some, Term caseBody, Theorem chosen, Theorem either, Equation disjunction) {
    Theorem assumed = Rules.assume(caseBody);
    Theorem cases = Rules.cut(Logic.select(assumed, chosen.conclusion()), either);
    Theorem conjunct = Logic.backwards(disjunction.theorem(), cases);
    Theorem whole = Logic.select(Rules.andI(assumed, conjunct), body);
    return eliminate(Rules.assume(some), variables, introduce(term(), variables, whole));
  }
}
