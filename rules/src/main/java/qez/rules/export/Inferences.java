package qez.rules.export;

import java.util.List;
import java.util.Objects;
import qez.kernel.Derivation;
import qez.kernel.Rules;
import qez.kernel.Term;
import qez.kernel.Theorem;

/** Makes a recorded inference again, by the kernel's rule of its name. */
public final class Inferences {
  private Inferences() {}

  /**
   * The theorem that follows from the step's premises and terms.
   *
   * @throws IllegalArgumentException if the step only cites or claims a theorem
   */
  public static Theorem make(Derivation step) {
    List<Theorem> p = step.premises();
    List<Term> e = step.terms();
    return switch (step.rule()) {
      case ASSUME -> Rules.assume(e.get(0));
      case CUT -> Rules.cut(p.get(0), p.get(1));
      case INSTANTIATE -> Rules.instantiate(p.get(0), Objects.requireNonNull(step.substitution()));
      case TRUE_I -> Rules.trueI();
      case FALSE_E -> Rules.falseE(p.get(0), e.get(0));
      case AND_I -> Rules.andI(p.get(0), p.get(1));
      case AND_ER -> Rules.andEr(p.get(0));
      case AND_EL -> Rules.andEl(p.get(0));
      case OR_IR -> Rules.orIr(p.get(0), e.get(0));
      case OR_IL -> Rules.orIl(e.get(0), p.get(0));
      case OR_E -> Rules.orE(p.get(0), p.get(1), p.get(2));
      case IMP_I -> Rules.impI(e.get(0), p.get(0));
      case IMP_E -> Rules.impE(p.get(0), p.get(1));
      case NOT_I -> Rules.notI(e.get(0), p.get(0));
      case NOT_E -> Rules.notE(e.get(0), p.get(0));
      case ABSURD -> Rules.absurd(p.get(0), p.get(1));
      case IFF_I -> Rules.iffI(p.get(0), p.get(1));
      case IFF_E -> Rules.iffE(p.get(0), p.get(1));
      case ALL_I -> Rules.allI(e.get(0), e.subList(1, e.size()), p.get(0));
      case ALL_E -> Rules.allE(p.get(0), e);
      case EXISTS_I -> Rules.existsI(e.get(0), e.subList(1, e.size()), p.get(0));
      case EXISTS_E -> Rules.existsE(p.get(0), e, p.get(1));
      case REFL -> Rules.refl(e.get(0));
      case SYMM -> Rules.symm(p.get(0));
      case TRANS -> Rules.trans(p.get(0), p.get(1));
      case CONGRUENCE -> Rules.congruence(e.get(0), p);
      case BINDER_CONGRUENCE -> Rules.binderCongruence(e.get(0), e.subList(1, e.size()), p);
      case MEANING -> Rules.meaning(e.get(0));
      case DESCRIPTION -> Rules.description(e.get(0));
      case AXIOM, FACT, SNAPSHOT, UNPROVED, FORGOTTEN ->
          throw new IllegalArgumentException(step.rule() + " is no inference, and is not believed");
    };
  }
}
