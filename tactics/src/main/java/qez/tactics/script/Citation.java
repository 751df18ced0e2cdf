package qez.tactics.script;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import qez.kernel.Op;
import qez.kernel.Rules;
import qez.kernel.Substitution;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Type;
import qez.notation.source.DiagnosticException;
import qez.rules.logic.Equation;
import qez.rules.logic.Match;
import qez.tactics.goal.Goal;
import qez.tactics.goal.Hypothesis;
import qez.tactics.goal.Obvious;
import qez.tactics.goal.Schematic;
import qez.tactics.goal.TacticFailure;
import qez.tactics.goal.Unfolding;
import qez.tactics.lemma.Lemma;

/** A hypothesis or a lemma as a script cites it: {@code name[actuals](values)}. */
public record Citation(Reference reference, List<Quote> actuals, List<Value> values) {
  /** A value for the variable of this name or, if that is null, for the next one. */
  public record Value(@Nullable String name, Quote term) {}

  public String name() {
    return reference.span().text();
  }

  /** The same citation with more values. */
  public Citation with(List<Value> more) {
    List<Value> all = new ArrayList<>(values);
    all.addAll(more);
    return new Citation(reference, actuals, all);
  }

  /** What is cited, at its actuals and values. Its theorem may have hypotheses of the goal. */
  public Lemma lemma(Goal goal) {
    Lemma whole = whole(goal);
    if (actuals.isEmpty() && values.isEmpty()) {
      return whole;
    }
    Obvious obvious = Obvious.in(goal);
    Schematic given = schematic(goal);
    Schematic solved = given.solve(given.match(), obvious, true);
    return new Lemma(whole.name(), solved.generalised(obvious), solved.formals(), whole.marks());
  }

  /** What is cited, taken apart as far as is needed to give it its actuals and values. */
  public Schematic schematic(Goal goal) {
    Lemma lemma = whole(goal);
    Schematic rule = Schematic.of(actuals.isEmpty() ? lemma : atActuals(lemma, goal));
    Map<String, Quote> given = new LinkedHashMap<>();
    List<Value> left = new ArrayList<>(values);
    while (!left.isEmpty()) {
      Equation open =
          Unfolding.until(rule.conclusion(), Set.of(Op.FORALL, Op.IMPLIES), Obvious.PURE);
      if (open == null) {
        throw surplus(left.get(0), lemma, goal);
      }
      rule = rule.concluding(Rules.iffE(open.theorem(), rule.theorem()));
      for (Term x : rule.conclusion().op() == Op.FORALL ? rule.nextUnknowns() : List.<Term>of()) {
        Quote value = take(left, Schematic.nameOf(x));
        if (value != null && !value.isBlank()) {
          given.put(key(x), value);
        }
      }
      rule = Objects.requireNonNull(rule.strip());
    }
    return assign(rule, given, goal);
  }

  /** Removes the value that is meant for the next variable, which has this name. */
  public static @Nullable Quote take(List<Value> values, String variable) {
    for (int i = 0; i < values.size(); i++) {
      if (variable.equals(values.get(i).name())) {
        return values.remove(i).term();
      }
    }
    return values.isEmpty() || values.get(0).name() != null ? null : values.remove(0).term();
  }

  private static String key(Term unknown) {
    return unknown.name() + unknown.index();
  }

  /**
   * A value such as ∅ may have no type until another has fixed the formals, so it is tried last.
   */
  private Schematic assign(Schematic start, Map<String, Quote> given, Goal goal) {
    Schematic rule = start;
    DiagnosticException stuck = null;
    for (Term x : rule.unknowns()) {
      Quote quote = given.get(key(x));
      if (quote != null) {
        try {
          Type type = x.type();
          Term value =
              Schematic.isKnown(type) ? quote.expression(goal, type) : quote.expression(goal);
          Match match = rule.match();
          if (!match.term(x, value)) {
            throw new TacticFailure(
                Schematic.nameOf(x)
                    + " in "
                    + name()
                    + " has type "
                    + goal.printer().print(type)
                    + ", but "
                    + goal.show(value)
                    + " has type "
                    + goal.printer().print(value.type()));
          }
          rule = rule.with(match.substitution());
        } catch (DiagnosticException e) {
          stuck = stuck == null ? e : stuck;
          continue;
        }
        return assign(rule, given, goal);
      }
    }
    if (stuck != null) {
      throw stuck;
    }
    return rule;
  }

  private TacticFailure surplus(Value value, Lemma lemma, Goal goal) {
    String fault =
        value.name() == null
            ? " has no variable left for " + value.term().span().text()
            : " has no variable called " + value.name();
    return new TacticFailure(name() + fault + "; it says\n    " + goal.show(lemma.statement()));
  }

  private Lemma atActuals(Lemma lemma, Goal goal) {
    List<Term> formals = lemma.formals();
    if (actuals.size() != formals.size()) {
      throw new TacticFailure(
          name() + " has " + formals.size() + " generic formals, not " + actuals.size());
    }
    List<Term> sets = new ArrayList<>();
    List<Term> open = new ArrayList<>();
    for (int i = 0; i < formals.size(); i++) {
      Term set =
          actuals.get(i).isBlank()
              ? Terms.formal("_" + formals.get(i).name())
              : actuals.get(i).expression(goal);
      if (!set.type().isSet()) {
        throw new DiagnosticException(actuals.get(i).span(), "a generic actual must be a set");
      }
      sets.add(set);
      if (actuals.get(i).isBlank()) {
        open.add(set);
      }
    }
    Substitution at = Substitution.ofActuals(formals, sets);
    return new Lemma(lemma.name(), Rules.instantiate(lemma.theorem(), at), open, lemma.marks());
  }

  private Lemma whole(Goal goal) {
    Hypothesis hypothesis = reference.find(goal);
    if (hypothesis != null) {
      return new Lemma(hypothesis.name(), Rules.assume(hypothesis.term()), List.of(), Set.of());
    }
    String name = Objects.requireNonNull(reference.name());
    Lemma lemma = goal.context().lemma(name);
    if (lemma == null) {
      List<String> known = new ArrayList<>();
      goal.hypotheses().forEach(other -> known.add(other.name()));
      goal.lemmas().all().forEach(other -> known.add(other.name()));
      String guess = Spelling.suggest(name, known);
      throw new TacticFailure(
          "no hypothesis or lemma is called " + name + (guess == null ? "" : "; " + guess));
    }
    return lemma;
  }
}
