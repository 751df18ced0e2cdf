package qez.tactics.goal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import qez.kernel.Meaning;
import qez.kernel.Op;
import qez.kernel.Rules;
import qez.kernel.Substitution;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Theorem;
import qez.rules.logic.Beta;
import qez.rules.logic.Deferred;
import qez.rules.logic.Equation;
import qez.rules.logic.Logic;
import qez.rules.logic.Structures;
import qez.rules.logic.Variables;

/** Unfolds the outermost operator of a term, and leaves the result as a reader would write it. */
public final class Unfolding {
  private Unfolding() {}

  /**
   * The predicate unfolded until its operator is one of those wanted; null if it never is. This is
   * how tactics see the ∀ in S ⊆ T and the ∨ in x ∈ S ∪ T.
   */
  public static @Nullable Equation until(Term predicate, Set<Op> wanted, Obvious obvious) {
    Equation sofar = Equation.refl(predicate);
    while (!wanted.contains(sofar.right().op())) {
      Equation next = step(sofar.right(), obvious);
      if (next == null) {
        return null;
      }
      sofar = sofar.then(next);
    }
    return sofar;
  }

  /** One step of {@link #until}; null if the predicate does not unfold. */
  public static @Nullable Equation step(Term p, Obvious obvious) {
    return switch (p.op()) {
      case EXISTS1, LET -> Equation.meaning(p);
      case EQUAL -> Structures.isStructured(p.arg(0).type()) ? parts(p) : null;
      case MEMBER -> {
        Equation set = definition(p.arg(1), obvious::prove);
        yield set != null ? Equation.inArgument(p, 1, set) : membership(p);
      }
      default -> null;
    };
  }

  /**
   * The body of an abbreviation, or the value of an application of one that is a λ. The function
   * proves that the argument is in the domain, or gives null.
   */
  public static @Nullable Equation definition(Term term, Function<Term, @Nullable Theorem> prover) {
    if (term.op() != Op.APPLY) {
      return term.op() == Op.CONSTANT ? Equation.meaning(term) : null;
    }
    Equation function =
        term.arg(0).op() == Op.LAMBDA
            ? Equation.refl(term.arg(0))
            : definition(term.arg(0), prover);
    if (function == null) {
      return null;
    }
    Equation applied = Equation.inArgument(term, 0, function);
    Deferred beta = Beta.of(applied.right());
    if (beta == null) {
      return applied.isTrivial() ? null : applied;
    }
    Term domain = beta.statement().arg(0);
    Map<Term, Theorem> proved = new HashMap<>();
    for (Term condition : Logic.operands(Op.AND, domain)) {
      Theorem proof = prover.apply(condition);
      if (proof == null) {
        return null;
      }
      proved.put(condition, proof);
    }
    return applied.then(Equation.of(Rules.impE(beta.theorem(), Logic.assemble(domain, proved))));
  }

  /** What it is to be a member of a set that the core language builds; null for any other set. */
  public static @Nullable Equation membership(Term p) {
    Op set = p.arg(1).op();
    if (set == Op.GIVEN || Meaning.of(p) == null) {
      return null;
    }
    Equation plain = Equation.inArgument(p, 0, display(p.arg(0)));
    Equation unfolded = plain.then(Equation.of(Rules.meaning(plain.right())));
    if (set == Op.COMPREHENSION) {
      Equation solved = solve(unfolded.right());
      return solved == null ? unfolded : unfolded.then(solved).then(tidy(solved.right()));
    }
    return unfolded;
  }

  /** θ S as a binding, and x ↦ y as a pair, so that their parts can be read off. */
  public static Equation display(Term element) {
    if (element.op() == Op.THETA) {
      return Equation.of(Rules.meaning(element));
    }
    boolean application = element.op() == Op.APPLY && element.arg(1).type().equals(element.type());
    Equation value = application ? definition(element, Obvious.PURE::prove) : null;
    return value != null && value.right().op() == Op.TUPLE ? value : Equation.refl(element);
  }

  /** An equation between tuples or bindings, as the equations between their parts. */
  public static Equation parts(Term equation) {
    Equation plain =
        Equation.congruence(equation, List.of(display(equation.arg(0)), display(equation.arg(1))));
    return plain.then(Equation.of(Rules.meaning(plain.right())));
  }

  /** ∃ D | P • e = t as D ∧ P of the parts of e, where t is a pattern with each variable once. */
  private static @Nullable Equation solve(Term some) {
    List<Term> variables = Variables.of(some);
    List<Term> opened = some.open(variables);
    Equation byParts = alongPattern(opened.get(2));
    Map<Term, Term> values = new HashMap<>();
    for (Term part : Logic.operands(Op.AND, byParts.right())) {
      if (part.op() != Op.EQUAL
          || !variables.contains(part.arg(1))
          || values.put(part.arg(1), part.arg(0)) != null) {
        return null;
      }
    }
    if (values.size() < variables.size()) {
      return null;
    }
    Substitution put = new Substitution(Map.of(), values);
    Term range = Terms.and(opened.get(0), opened.get(1));
    Term result = put.apply(range);
    return Equation.of(
        some,
        result,
        () -> {
          Theorem instance = Rules.assume(Terms.instance(some, variables));
          Theorem equal = Rules.iffE(byParts.theorem(), Logic.select(instance, opened.get(2)));
          List<Equation> solved = new ArrayList<>();
          Deferred.of(equal).conjuncts().forEach(part -> solved.add(Equation.of(part).reversed()));
          Theorem forward =
              Rules.iffE(Logic.replace(range, solved).theorem(), Logic.select(instance, range));
          Theorem same = Rules.instantiate(byParts.theorem(), put);
          Theorem whole = Logic.backwards(same, evident(same.conclusion().arg(1)));
          List<Term> witnesses = variables.stream().map(put::apply).toList();
          Theorem holds =
              Logic.select(
                  Rules.andI(Rules.assume(result), whole), Terms.instance(some, witnesses));
          return Rules.iffI(
              Rules.existsE(Rules.assume(some), variables, forward),
              Rules.existsI(some, witnesses, holds));
        });
  }

  private static Equation alongPattern(Term p) {
    if (p.op() == Op.AND) {
      return Equation.congruence(p, List.of(alongPattern(p.arg(0)), alongPattern(p.arg(1))));
    }
    if (p.op() != Op.EQUAL || !(p.arg(1).op() == Op.THETA || Structures.isDisplay(p.arg(1)))) {
      return Equation.refl(p);
    }
    Equation parts = parts(p);
    return parts.then(alongPattern(parts.right()));
  }

  /** A conjunction without the conjuncts that hold of anything, such as x ∈ ℤ. */
  private static Equation tidy(Term p) {
    List<Term> kept = new ArrayList<>();
    for (Term conjunct : Logic.operands(Op.AND, p)) {
      if (Obvious.PURE.prove(conjunct) == null) {
        kept.add(conjunct);
      }
    }
    Term rest = conjunction(kept);
    return Equation.of(
        p,
        rest,
        () -> {
          Theorem back = Objects.requireNonNull(Obvious.PURE.assuming(List.of(rest)).prove(p));
          return Rules.iffI(Logic.select(Rules.assume(p), rest), back);
        });
  }

  /** The conjunction as the reader builds it, so that it prints without brackets. */
  public static Term conjunction(List<Term> conjuncts) {
    return conjuncts.stream().reduce(Terms::and).orElse(Terms.TRUE);
  }

  private static Theorem evident(Term p) {
    return Objects.requireNonNull(Obvious.PURE.prove(p));
  }
}
