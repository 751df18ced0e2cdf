package qez.tactics.goal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import qez.kernel.Head;
import qez.kernel.Op;
import qez.kernel.Rules;
import qez.kernel.Substitution;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Theorem;
import qez.kernel.Type;
import qez.rules.logic.Equation;
import qez.rules.logic.Logic;
import qez.rules.logic.Match;
import qez.tactics.lemma.Lemma;

/**
 * A lemma taken apart: premises and a conclusion, in which unknowns stand for its generic formals
 * and its quantified variables. The name of an unknown starts with ?, as no name of Z does. The
 * premises are hypotheses of the theorem.
 */
public record Schematic(Theorem theorem, List<Term> premises) {
  private static final String UNKNOWN = "?";

  /** How many ways of matching premises with hypotheses are compared. */
  private static final int MOST_TRIALS = 200;

  public static Schematic of(Lemma lemma) {
    List<Term> formals = lemma.formals();
    List<Term> unknowns = formals.stream().map(x -> Terms.formal(UNKNOWN + x.name())).toList();
    return new Schematic(lemma.theorem(), List.of())
        .with(Substitution.ofActuals(formals, unknowns));
  }

  public Term conclusion() {
    return theorem.conclusion();
  }

  /** The name that the lemma gives to an unknown. */
  public static String nameOf(Term unknown) {
    return unknown.name().substring(UNKNOWN.length());
  }

  /** Whether the term is the unknown for a generic formal. */
  public static boolean isFormal(Term term) {
    return term.op() == Op.VARIABLE && term.index() == 0 && term.name().startsWith(UNKNOWN);
  }

  /** Whether the type has no unknown in it. */
  public static boolean isKnown(Type type) {
    return type.kind() == Type.Kind.VARIABLE
        ? !type.name().startsWith(UNKNOWN)
        : type.parts().stream().allMatch(Schematic::isKnown);
  }

  private static List<Term> unknowns(Term term) {
    return term.freeVariables().stream().filter(x -> x.name().startsWith(UNKNOWN)).toList();
  }

  /** The unknowns that are left. */
  public List<Term> unknowns() {
    return unknowns(Terms.implies(Terms.and(premises), conclusion()));
  }

  private List<Type> unknownTypes() {
    Term whole = Terms.implies(Terms.and(premises), conclusion());
    return whole.typeVariables().stream().filter(type -> !isKnown(type)).toList();
  }

  public boolean isDetermined() {
    return unknowns().isEmpty() && unknownTypes().isEmpty();
  }

  /** The names of what is not determined, for a message. */
  public String undetermined() {
    Set<String> names = new LinkedHashSet<>();
    unknowns().stream().filter(x -> !isFormal(x)).forEach(x -> names.add(nameOf(x)));
    if (names.isEmpty()) {
      unknownTypes().forEach(type -> names.add(type.name().substring(UNKNOWN.length())));
    }
    return String.join(", ", names);
  }

  /** A part of this lemma as a message shows it, with its unknowns under the lemma's names. */
  public static String show(Term part, Goal goal) {
    Map<Type, Type> types = new HashMap<>();
    for (Type type : part.typeVariables()) {
      types.put(
          type, isKnown(type) ? type : Type.variable(type.name().substring(UNKNOWN.length())));
    }
    Map<Term, Term> names = new HashMap<>();
    for (Term x : unknowns(part)) {
      names.put(x, Terms.variable(nameOf(x), x.type().substitute(types)));
    }
    return goal.show(new Substitution(types, names).apply(part));
  }

  /** An empty match in which the unknowns may be given values. */
  public Match match() {
    return new Match(unknowns(), unknownTypes());
  }

  public Schematic with(Substitution substitution) {
    return new Schematic(
        Rules.instantiate(theorem, substitution),
        premises.stream().map(substitution::apply).toList());
  }

  /** The same premises, with what a rule makes of the conclusion. */
  public Schematic concluding(Theorem derived) {
    return new Schematic(derived, premises);
  }

  /** The unknowns that {@link #strip} puts for the variables of a conclusion that is a ∀. */
  public List<Term> nextUnknowns() {
    Term all = conclusion();
    int serial = unknowns().stream().mapToInt(Term::index).max().orElse(0) + 1;
    List<Term> variables = new ArrayList<>();
    for (int i = 0; i < all.binds(); i++) {
      String name = UNKNOWN + all.head().names().get(i);
      variables.add(Terms.variable(name, serial + i, all.head().types().get(i)));
    }
    return variables;
  }

  /** Without its outermost ∀ or ⇒, whose conditions become premises; null if it has neither. */
  public @Nullable Schematic strip() {
    Term p = conclusion();
    if (p.op() != Op.FORALL) {
      return p.op() == Op.IMPLIES ? detach() : null;
    }
    Schematic opened = concluding(Rules.allE(theorem, nextUnknowns()));
    for (int i = 0; i < 2; i++) {
      opened = p.arg(i).op() == Op.TRUE ? opened : opened.detach();
    }
    return opened;
  }

  /** As {@link #strip}, but it also sees through an abbreviation such as ⊆. */
  public @Nullable Schematic stripUnfolding() {
    Equation unfolded = Unfolding.until(conclusion(), Set.of(Op.FORALL, Op.IMPLIES), Obvious.PURE);
    return unfolded == null ? null : concluding(Rules.iffE(unfolded.theorem(), theorem)).strip();
  }

  private Schematic detach() {
    Term antecedent = conclusion().arg(0);
    Set<Term> all = new LinkedHashSet<>(premises);
    all.addAll(Logic.operands(Op.AND, antecedent));
    return new Schematic(
        Rules.impE(theorem, Logic.assemble(antecedent, Map.of())), List.copyOf(all));
  }

  /** Without all its outer ∀ and ⇒. */
  public Schematic stripped() {
    Schematic inner = strip();
    return inner == null ? this : inner.stripped();
  }

  /**
   * This and each weaker way to read it: stripped, a conjunct, a half of ⇔, or ¬ P as P ⇒ false.
   */
  public List<Schematic> readings() {
    List<Schematic> readings = new ArrayList<>(List.of(this));
    Term p = conclusion();
    List<Schematic> next =
        switch (p.op()) {
          case AND -> List.of(concluding(Rules.andEr(theorem)), concluding(Rules.andEl(theorem)));
          case IFF, NOT -> List.of(concluding(Rules.iffE(Rules.meaning(p), theorem)));
          default -> {
            Schematic inner = stripUnfolding();
            yield inner == null ? List.of() : List.of(inner);
          }
        };
    for (Schematic reading : next) {
      readings.addAll(reading.readings());
    }
    return readings;
  }

  /**
   * Finds the unknowns that a match has left by matching premises with facts, so that the fewest
   * premises remain to be proved. A formal that nothing else fixes is the whole of its type. With
   * {@code formalsOnly} the quantified variables stay unknown. The result may be undetermined.
   */
  public Schematic solve(Match match, Obvious obvious, boolean formalsOnly) {
    Solver solver = new Solver(this, obvious, formalsOnly);
    solver.search(premises.size() - 1, match);
    return solver.best;
  }

  private Schematic widened() {
    Map<Term, Term> values = new HashMap<>();
    for (Term x : unknowns()) {
      if (isFormal(x) && isKnown(x.type())) {
        values.put(x, Terms.universe(x.type().element()));
      }
    }
    return values.isEmpty() ? this : with(new Substitution(Map.of(), values));
  }

  /** The formals that are still unknown. */
  public List<Term> formals() {
    return unknownTypes().stream().map(type -> Terms.formal(type.name())).toList();
  }

  /** One predicate again: obvious premises are proved, and unknown variables quantified. */
  public Theorem generalised(Obvious obvious) {
    Theorem body = theorem;
    List<Term> left = new ArrayList<>();
    for (Term premise : premises) {
      Theorem proof = obvious.prove(premise);
      if (proof == null) {
        left.add(premise);
      } else {
        body = Rules.cut(proof, body);
      }
    }
    if (!left.isEmpty()) {
      Theorem all = Rules.assume(Unfolding.conjunction(left));
      for (Term premise : left) {
        body = Rules.cut(Logic.select(all, premise), body);
      }
      body = Rules.impI(all.conclusion(), body);
    }
    List<Term> variables = unknowns(body.conclusion()).stream().filter(x -> !isFormal(x)).toList();
    if (variables.isEmpty()) {
      return body;
    }
    List<String> names = variables.stream().map(Schematic::nameOf).toList();
    Head head = Head.of(Op.FORALL, 0, names, variables.stream().map(Term::type).toList());
    Term all = Terms.bind(head, variables, List.of(Terms.TRUE, Terms.TRUE, body.conclusion()));
    return Rules.allI(all, variables, body);
  }

  /** Tries the premises from the last, since declarations come first and say least. */
  private static final class Solver {
    private final Schematic rule;
    private final Obvious obvious;
    private final List<Term> facts;
    private final boolean formalsOnly;
    private Schematic best;
    private int leastCost = Integer.MAX_VALUE;
    private int trials;

    Solver(Schematic rule, Obvious obvious, boolean formalsOnly) {
      this.rule = rule;
      this.obvious = obvious;
      this.facts = obvious.facts();
      this.formalsOnly = formalsOnly;
      this.best = rule;
    }

    void search(int index, Match match) {
      if (leastCost == 0 || trials >= MOST_TRIALS) {
        return;
      }
      if (index < 0) {
        judge(rule.with(match.substitution()).widened());
        return;
      }
      Term premise = rule.premises.get(index);
      List<Term> open = unknowns(premise).stream().filter(x -> match.value(x) == null).toList();
      if (!open.isEmpty() && (!formalsOnly || open.stream().allMatch(Schematic::isFormal))) {
        for (Term fact : facts) {
          Match longer = match.copy();
          if (longer.term(premise, fact)) {
            search(index - 1, longer);
          }
        }
      }
      search(index - 1, match);
    }

    private void judge(Schematic candidate) {
      trials++;
      int cost = formalsOnly || candidate.isDetermined() ? 0 : rule.premises.size() + 1;
      for (Term premise : candidate.premises) {
        cost += obvious.prove(premise) == null ? 1 : 0;
      }
      if (cost < leastCost) {
        leastCost = cost;
        best = candidate;
      }
    }
  }
}
