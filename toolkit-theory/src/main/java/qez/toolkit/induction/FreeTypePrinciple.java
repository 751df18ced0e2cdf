package qez.toolkit.induction;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import qez.kernel.FreeType;
import qez.kernel.Op;
import qez.kernel.Rules;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Theorem;
import qez.kernel.Theory;
import qez.kernel.Type;
import qez.rules.annexf.LocalNames;
import qez.rules.logic.Deferred;
import qez.rules.logic.Equation;
import qez.rules.logic.Logic;
import qez.rules.logic.Structures;
import qez.rules.logic.Variables;
import qez.tactics.goal.Goal;
import qez.tactics.goal.Schematic;
import qez.tactics.goal.Step;
import qez.tactics.goal.Tactic;
import qez.tactics.limit.Budget;

/**
 * Structural induction, derived from a free type's paragraph. The paragraph says that subsets V
 * closed under the branches are the whole types, where a constructor's domain E is taken at V. Here
 * V is the members of the type that are in an unknown W, and x ∈ E[V] becomes x ∈ E with an
 * induction hypothesis for each value of the type that x holds, at any depth.
 */
final class FreeTypePrinciple {
  private final Theory paragraph;
  private final UnaryOperator<Theorem> helper;

  /** For each type of the group, its W; the whole type where nothing is to be shown of it. */
  private final Map<Type, Term> sets = new LinkedHashMap<>();

  private final Map<Type, Term> subsets = new LinkedHashMap<>();
  private final Set<Term> premises = new LinkedHashSet<>();

  private FreeTypePrinciple(Theory paragraph, UnaryOperator<Theorem> helper) {
    this.paragraph = paragraph;
    this.helper = helper;
  }

  /** The theory whose last paragraph declares the type as a free type, if there is one. */
  static @Nullable Theory paragraph(Theory last, Type type) {
    for (Theory theory = last; theory != null; theory = theory.parent()) {
      if (theory.givens().contains(type)) {
        return theory.freeTypeGroup().isEmpty() ? null : theory;
      }
    }
    return null;
  }

  /**
   * A principle for each of some subjects, of different types of one paragraph. All have the same
   * premises. Where a type is nested in another set, {@code auto} shows that this set grows with
   * it, or else that becomes a premise.
   */
  static List<Principle> of(
      Goal goal, Theory paragraph, List<Term> subjects, Tactic auto, Budget budget) {
    UnaryOperator<Theorem> helper =
        claim -> {
          Goal alone = Goal.of(goal.context(), List.of(), claim.conclusion());
          Step step = Induction.attempt(auto, alone, budget.part(budget.remaining() / 2));
          return step != null && step.isClosed() ? step.justification().from(List.of()) : claim;
        };
    return new FreeTypePrinciple(paragraph, helper).derive(subjects);
  }

  private List<Principle> derive(List<Term> subjects) {
    for (FreeType member : paragraph.freeTypeGroup()) {
      Type type = member.type();
      boolean aimed = subjects.stream().anyMatch(subject -> subject.type().equals(type));
      Term set =
          aimed ? Terms.variable("?W", sets.size() + 1, Type.power(type)) : Terms.universe(type);
      Term t = Terms.variable("t", type);
      sets.put(type, set);
      subsets.put(
          type,
          Terms.bind(
              Op.COMPREHENSION,
              List.of(t),
              Terms.member(t, Terms.given(type)),
              Terms.member(t, set),
              t));
    }
    String name = subjects.get(0).type().name() + ".induction";
    Theorem rule = Rules.allE(fact(name), List.copyOf(subsets.values()));
    Map<Term, Theorem> known = new HashMap<>();
    for (Term declared : Logic.operands(Op.AND, rule.conclusion().arg(0))) {
      known.put(declared, Objects.requireNonNull(Members.subset(declared)));
    }
    rule = Rules.impE(rule, Logic.assemble(rule.conclusion().arg(0), known));
    Deque<Term> closed = new ArrayDeque<>(Logic.operands(Op.AND, rule.conclusion().arg(0)));
    for (FreeType member : paragraph.freeTypeGroup()) {
      for (FreeType.Branch branch : member.branches()) {
        known.put(closed.getFirst(), closure(branch, closed.removeFirst()));
      }
    }
    Theorem covered = Rules.impE(rule, Logic.assemble(rule.conclusion().arg(0), known));
    List<Theorem> claims = subjects.stream().map(subject -> inside(covered, subject)).toList();
    return claims.stream()
        .map(claim -> new Principle(new Schematic(claim, List.copyOf(premises))))
        .toList();
  }

  private Theorem fact(String name) {
    return Objects.requireNonNull(paragraph.facts().get(name));
  }

  private Theorem premise(Term predicate) {
    premises.add(predicate);
    return Rules.assume(predicate);
  }

  private Term set(Type type) {
    return Objects.requireNonNull(sets.get(type));
  }

  /** t ∈ W, from T ∈ ℙ V. */
  private Theorem inside(Theorem covered, Term subject) {
    Term whole = Terms.given(subject.type());
    Term subset = Objects.requireNonNull(subsets.get(subject.type()));
    Theorem all =
        Members.open(Logic.select(covered, Terms.member(whole, Terms.of(Op.POWER, subset))));
    Theorem member =
        Rules.impE(Rules.allE(all, List.of(subject)), premise(Terms.member(subject, whole)));
    return Members.derive(
        Terms.member(subject, set(subject.type())), List.of(Members.open(member)));
  }

  /** The claim that V is closed under a branch: c ∈ V, or ∀ x : E[V] • d x ∈ V. */
  private Theorem closure(FreeType.Branch branch, Term claim) {
    Theorem member = fact(branch.constant().name() + ".member");
    Term domain = branch.domain();
    if (domain == null) {
      Term base = Terms.member(branch.term(), set(branch.term().type()));
      return Members.close(claim, List.of(member, premise(base)));
    }
    List<Term> x = Variables.of(claim);
    List<Term> parts = claim.open(x);
    Term value = parts.get(2).arg(0);
    Term set = set(value.type());
    List<Theorem> known = new ArrayList<>();
    descend(Rules.assume(parts.get(0)), domain, known);
    Theorem declared = Members.derive(Terms.member(x.get(0), domain), known);
    List<Theorem> facts = new ArrayList<>(List.of(Rules.impE(Rules.allE(member, x), declared)));
    if (set.op() != Op.UNIVERSE) {
      facts.add(step(branch, domain, value, known));
    }
    return Rules.allI(claim, x, Rules.impI(parts.get(0), Members.close(parts.get(2), facts)));
  }

  /**
   * d x ∈ W, by the case for the constructor, which has a variable for each factor of its domain.
   */
  private Theorem step(FreeType.Branch branch, Term domain, Term value, List<Theorem> known) {
    boolean tuple = domain.op() == Op.PRODUCT;
    List<Term> factors = tuple ? domain.args() : List.of(domain);
    List<Type> types = factors.stream().map(factor -> factor.type().element()).toList();
    List<Term> variables =
        LocalNames.fresh(List.of(), types.stream().map(Motive::usualName).toList(), types);
    List<Term> declarations = new ArrayList<>();
    List<Term> hypotheses = new ArrayList<>();
    for (int i = 0; i < factors.size(); i++) {
      declarations.add(Terms.member(variables.get(i), factors.get(i)));
      hypotheses.addAll(hypotheses(variables.get(i), factors.get(i)));
    }
    Term built =
        Terms.apply(branch.term(), tuple ? Terms.of(Op.TUPLE, variables) : variables.get(0));
    Term wanted = Terms.member(value, set(value.type()));
    Theorem rule =
        premise(
            Terms.bind(
                Op.FORALL,
                variables,
                Terms.and(declarations),
                Terms.and(hypotheses),
                Terms.member(built, wanted.arg(1))));
    Equation argument = tuple ? Structures.expand(value.arg(1)) : Equation.refl(value.arg(1));
    rule = Rules.allE(rule, tuple ? argument.right().args() : List.of(value.arg(1)));
    while (rule.conclusion().op() == Op.IMPLIES) {
      rule = Rules.impE(rule, Members.derive(rule.conclusion().arg(0), known));
    }
    Equation same = Equation.inArgument(wanted, 0, Equation.inArgument(value, 1, argument));
    return Logic.backwards(same.theorem(), rule);
  }

  /** Adds what x ∈ E[V] gives: x ∈ E, and the induction hypotheses. */
  private void descend(Theorem membership, Term domain, List<Theorem> known) {
    if (membership.conclusion().arg(1).equals(domain)) {
      known.add(membership);
    } else if (domain.op() == Op.GIVEN) {
      known.add(Members.open(membership));
    } else if (domain.op() == Op.PRODUCT) {
      List<Deferred> parts = Deferred.of(Members.open(membership)).conjuncts();
      for (int i = 0; i < parts.size(); i++) {
        descend(parts.get(i).theorem(), domain.arg(i), known);
      }
    } else {
      known.add(nested(domain, membership));
    }
  }

  /** By ∀ U, W | U ∈ ℙ T ∧ U ∈ ℙ W • ∀ x : E[U] • x ∈ E ∧ the hypotheses, at V. */
  private Theorem nested(Term domain, Theorem membership) {
    Term element = membership.conclusion().arg(0);
    Map<Term, Term> smaller = new HashMap<>();
    Map<Term, Term> general = new HashMap<>();
    List<Term> variables = new ArrayList<>();
    List<Term> values = new ArrayList<>();
    List<Term> conditions = new ArrayList<>();
    for (Map.Entry<Type, Term> entry : subsets.entrySet()) {
      Term whole = Terms.given(entry.getKey());
      Term set = set(entry.getKey());
      if (Logic.occurs(whole, domain)) {
        Term u = Terms.variable("U", whole.type());
        smaller.put(whole, u);
        variables.add(u);
        values.add(entry.getValue());
        conditions.add(Terms.member(u, Terms.of(Op.POWER, whole)));
        if (set.op() != Op.UNIVERSE) {
          Term w = Terms.variable("W", whole.type());
          general.put(set, w);
          variables.add(w);
          values.add(set);
          conditions.add(Terms.member(u, Terms.of(Op.POWER, w)));
        }
      }
    }
    Term x = Terms.variable("x", element.type());
    Term gives = Terms.and(Terms.member(x, domain), Terms.and(hypotheses(x, domain)));
    Term each =
        Terms.bind(
            Op.FORALL,
            List.of(x),
            Terms.member(x, Members.replace(domain, smaller)),
            Terms.TRUE,
            Members.replace(gives, general));
    Term claim = Terms.bind(Op.FORALL, variables, Terms.and(conditions), Terms.TRUE, each);
    Theorem lemma = helper.apply(Rules.assume(claim));
    premises.addAll(lemma.hypotheses());
    lemma = Rules.allE(lemma, values);
    List<Theorem> subset =
        Logic.operands(Op.AND, lemma.conclusion().arg(0)).stream()
            .map(condition -> Objects.requireNonNull(Members.subset(condition)))
            .toList();
    lemma = Rules.impE(lemma, Members.derive(lemma.conclusion().arg(0), subset));
    return Rules.impE(Rules.allE(lemma, List.of(element)), membership);
  }

  private List<Term> hypotheses(Term x, Term domain) {
    List<Term> wholes = sets.keySet().stream().map(Terms::given).toList();
    return Members.uses(domain, wholes) ? hypotheses(x) : List.of();
  }

  /** That each value of a type of the group that the term holds is in its W. */
  private List<Term> hypotheses(Term term) {
    Type type = term.type();
    List<Term> found = new ArrayList<>();
    if (sets.containsKey(type) && set(type).op() != Op.UNIVERSE) {
      found.add(Terms.member(term, set(type)));
    } else if (Structures.isStructured(type)) {
      for (int i = 0; i < type.parts().size(); i++) {
        found.addAll(hypotheses(Terms.part(term, i)));
      }
    } else if (type.isSet()) {
      boolean tuple = type.element().kind() == Type.Kind.PRODUCT;
      List<Type> types = tuple ? type.element().parts() : List.of(type.element());
      List<Term> variables =
          LocalNames.fresh(
              List.copyOf(term.freeVariables()),
              types.stream().map(Motive::usualName).toList(),
              types);
      Term member = tuple ? Terms.of(Op.TUPLE, variables) : variables.get(0);
      List<Term> inner = hypotheses(member);
      Term range = Terms.member(member, term);
      if (!inner.isEmpty()) {
        found.add(
            Terms.bind(
                Op.FORALL,
                variables,
                tuple ? Terms.TRUE : range,
                tuple ? range : Terms.TRUE,
                Terms.and(inner)));
      }
    }
    return found;
  }
}
