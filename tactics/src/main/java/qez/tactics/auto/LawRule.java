package qez.tactics.auto;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import qez.kernel.Constant;
import qez.kernel.Op;
import qez.kernel.Substitution;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Type;
import qez.rules.logic.Deferred;
import qez.rules.logic.Equation;
import qez.tactics.auto.Trigger.Part;
import qez.tactics.lemma.Law;
import qez.tactics.lemma.Lemma;
import qez.tactics.lemma.Mark;
import qez.tactics.simp.Normalizer;
import qez.tactics.simp.Sums;
import qez.tactics.solver.Node;

/** The rule of one conclusion of a lemma, with the triggers that its marks ask for. */
final class LawRule implements Rule {
  private final Law law;
  private final boolean keepsLeft;
  private final Pattern failure;
  private final List<Trigger> triggers = new ArrayList<>();

  /** The law must be in normal form, but for the left side of an equation that keeps it. */
  private LawRule(Law law, boolean keepsLeft) {
    this.law = law;
    this.keepsLeft = keepsLeft;
    Term denial = Terms.and(law.condition(), Terms.not(law.conclusion()));
    failure = new Pattern(denial, law.variables(), law.types());
  }

  /**
   * The rules of a lemma.
   *
   * @param weight that of the triggers for a lemma without marks
   * @param liberal whether its premises may call for it too, whatever its marks
   */
  static List<Rule> of(Lemma lemma, Normalizer normalizer, int weight, boolean liberal) {
    boolean rewrites = lemma.has(Mark.SIMP) || lemma.has(Mark.UNFOLD);
    boolean marked =
        rewrites || lemma.has(Mark.AUTO) || lemma.has(Mark.FORWARD) || lemma.has(Mark.BACKWARD);
    int eager = lemma.has(Mark.LATE) ? Weights.POSSIBLE : Weights.LIKELY;
    List<Rule> rules = new ArrayList<>();
    for (Law written : Law.of(lemma, true)) {
      Law equation = asEquation(written, normalizer);
      if (equation != null && (rewrites || lemma.has(Mark.AUTO) || !marked)) {
        LawRule rule = new LawRule(equation, true);
        if (!rewrites || !rule.isLeftToRewriting(normalizer)) {
          rule.byLeftSide(marked ? eager : weight);
        }
        boolean served = rewrites || !rule.triggers.isEmpty();
        rule.addTo(rules, normalizer);
        if (served && !liberal && !lemma.has(Mark.FORWARD)) {
          continue;
        }
      }
      for (Law clause : Clauses.of(written, normalizer)) {
        LawRule rule = new LawRule(clause, false);
        if (lemma.has(Mark.FORWARD)) {
          rule.byPremises(eager);
        }
        if (lemma.has(Mark.BACKWARD)) {
          rule.byGoal(eager);
        }
        if (rewrites || lemma.has(Mark.AUTO) || (!marked && !liberal)) {
          rule.byConclusion(marked ? eager : weight);
        }
        if (liberal) {
          rule.byAnything(marked ? weight + 1 : weight);
        }
        rule.addTo(rules, normalizer);
      }
    }
    return rules;
  }

  /** The law in normal form, if it is an equation whose left side is then a term or an atom. */
  private static @Nullable Law asEquation(Law law, Normalizer normalizer) {
    Term sides = law.conclusion();
    if (sides.op() != Op.EQUAL && sides.op() != Op.IFF) {
      return null;
    }
    Equation left = normalizer.rewrite(sides.arg(0));
    Term head = left.right();
    boolean atom = (head.op() == Op.MEMBER && !Sums.isComparison(head)) || head.op() == Op.EQUAL;
    boolean term = (head.op() == Op.APPLY && !Sums.isCompound(head)) || head.op() == Op.CONSTANT;
    if (!atom && !term && head.op() != Op.FIELD && head.op() != Op.SELECT) {
      return null;
    }
    Equation both = Equation.congruence(sides, List.of(left, normalizer.rewrite(sides.arg(1))));
    return law.rewrite(normalizer.rewrite(law.condition()), both);
  }

  /** Whether this says what a set's members are, which {@link Memberships} passes on to equals. */
  private boolean isLeftToRewriting(Normalizer normalizer) {
    Term left = law.conclusion().arg(0);
    if (left.op() != Op.MEMBER || !isFlat(left.arg(0))) {
      return false;
    }
    Term set = left.arg(1);
    boolean plain = set.op() == Op.APPLY ? isFlat(set.arg(1)) : set.op() == Op.CONSTANT;
    return plain && normalizer.prove(law.widen(List.of(left)).condition()) != null;
  }

  private static boolean isFlat(Term argument) {
    return argument.op() == Op.VARIABLE
        || (argument.op() == Op.TUPLE && argument.args().stream().allMatch(LawRule::isFlat));
  }

  /** The rules of a fact about a constructor, for its applications: two of them only if equal. */
  static List<Rule> ofConstructor(Lemma lemma, Constant constructor, Normalizer normalizer) {
    List<Rule> rules = new ArrayList<>();
    for (Law written : Law.of(lemma, true)) {
      for (Law clause : Clauses.of(written, normalizer)) {
        LawRule rule = new LawRule(clause, false);
        List<Part> parts = rule.conditions().plus(rule.conclusions()).applications(constructor);
        if (!parts.isEmpty()) {
          rule.triggers.add(new Trigger(parts, Weights.LIKELY, List.of(constructor), true));
          rules.add(rule);
        }
      }
    }
    return rules;
  }

  private Triggers conditions() {
    return new Triggers(failure.args[0], false);
  }

  private Triggers conclusions() {
    return new Triggers(failure.args[1], false);
  }

  /** The variables that need values; a formal that gets none is the whole of its type. */
  private BitSet needed() {
    BitSet needed = (BitSet) failure.variables.clone();
    law.formals().forEach(formal -> needed.clear(law.variables().indexOf(formal)));
    return needed;
  }

  private void offer(List<Part> start, int weight) {
    List<Part> parts = conditions().plus(conclusions()).complete(start, needed());
    Trigger trigger = Trigger.of(parts, weight);
    if (!parts.isEmpty() && Triggers.covers(trigger.variables(), needed())) {
      triggers.add(trigger);
    }
  }

  private void byLeftSide(int weight) {
    Pattern left = failure.args[1].args[0].args[0];
    if (left.matchable) {
      offer(List.of(new Part(left, 0)), left.telling ? weight : weight + 1);
    }
  }

  private void byPremises(int weight) {
    List<Part> premises = new ArrayList<>(conditions().premises());
    premises.sort((a, b) -> Boolean.compare(b.pattern().telling, a.pattern().telling));
    boolean complete = Triggers.covers(Trigger.of(premises, 0).variables(), needed());
    List<Part> terms = complete ? conclusions().innermost() : List.of();
    for (Part term : terms) {
      List<Part> parts = new ArrayList<>(List.of(term));
      parts.addAll(premises);
      offer(parts, weight);
    }
    if (terms.isEmpty()) {
      offer(premises, weight);
    }
  }

  private void byGoal(int weight) {
    for (Part atom : conclusions().atoms()) {
      if (atom.pattern().telling) {
        offer(List.of(atom), weight);
      }
    }
    Pattern conclusion = failure.args[1].args[0];
    if (conclusion.op() == Op.EQUAL && conclusion.matchable) {
      offer(List.of(new Part(conclusion, -1)), weight);
    }
  }

  private void byConclusion(int weight) {
    int before = triggers.size();
    Term conclusion = law.conclusion();
    List<Trigger> found =
        Sums.isComparison(conclusion.op() == Op.NOT ? conclusion.arg(0) : conclusion)
            ? conclusions().largest(needed(), weight)
            : conclusions().singles(needed(), weight);
    if (found.stream().anyMatch(trigger -> !trigger.constants().isEmpty())) {
      found.removeIf(trigger -> trigger.constants().isEmpty());
    }
    triggers.addAll(found);
    if (triggers.size() == before) {
      conclusions().partial(needed(), weight).forEach(some -> offer(some.parts(), some.weight()));
    }
    if (triggers.size() == before) {
      byAnything(weight);
    }
  }

  private void byAnything(int weight) {
    triggers.addAll(conditions().plus(conclusions()).covering(needed(), weight));
    if (law.types().isEmpty() && needed().isEmpty()) {
      triggers.add(Trigger.unconditional(failure, weight));
    }
  }

  /** Adds a rule for each trigger, with the formals that it gives no value made whole types. */
  private void addTo(List<Rule> rules, Normalizer normalizer) {
    LawRule last = null;
    for (Trigger trigger : triggers) {
      List<Term> fixed = new ArrayList<>();
      trigger.parts().forEach(part -> fixed.add(part.pattern().term));
      Law wide = law.widen(fixed);
      if (last == null || !last.law.variables().equals(wide.variables())) {
        last = new LawRule(wide == law ? law : normal(wide, normalizer), keepsLeft);
        rules.add(last);
      }
      List<Part> parts = new ArrayList<>();
      for (Part part : trigger.parts()) {
        Pattern pattern = new Pattern(part.pattern().term, wide.variables(), wide.types());
        parts.add(new Part(pattern, part.value()));
      }
      last.triggers.add(parts.isEmpty() ? trigger : Trigger.of(parts, trigger.weight()));
    }
  }

  private Law normal(Law wide, Normalizer normalizer) {
    return wide.rewrite(
        normalizer.rewrite(wide.condition()), normal(wide.conclusion(), normalizer));
  }

  private Equation normal(Term conclusion, Normalizer normalizer) {
    return keepsLeft
        ? Equation.inArgument(conclusion, 1, normalizer.rewrite(conclusion.arg(1)))
        : normalizer.rewrite(conclusion);
  }

  @Override
  public List<Term> variables() {
    return law.variables();
  }

  @Override
  public Set<Type> types() {
    return law.types();
  }

  @Override
  public Pattern failure() {
    return failure;
  }

  @Override
  public List<Trigger> triggers() {
    return triggers;
  }

  @Override
  public @Nullable Node guard() {
    return null;
  }

  @Override
  public boolean accepts(Substitution values) {
    BitSet used = failure.variables;
    for (int i = used.nextSetBit(0); i >= 0; i = used.nextSetBit(i + 1)) {
      if (!values.values().containsKey(law.variables().get(i))) {
        return false;
      }
    }
    return true;
  }

  @Override
  public Deferred at(Substitution values, Normalizer normalizer) {
    Deferred instance = law.at(values);
    Term p = instance.statement();
    Equation condition = normalizer.rewrite(p.arg(0));
    return instance.rewrite(
        Equation.congruence(p, List.of(condition, normal(p.arg(1), normalizer))));
  }
}
