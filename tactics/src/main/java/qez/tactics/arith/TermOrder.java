package qez.tactics.arith;

import java.util.Comparator;
import qez.kernel.Term;

/** A total order on terms by structure: alphabetical on variables, and numerical on literals. */
public final class TermOrder implements Comparator<Term> {
  public static final TermOrder INSTANCE = new TermOrder();

  private TermOrder() {}

  @Override
  public int compare(Term left, Term right) {
    if (left.equals(right)) {
      return 0;
    }
    int order = left.head().equals(right.head()) ? 0 : compareHeads(left, right);
    for (int i = 0; order == 0 && i < Math.min(left.arity(), right.arity()); i++) {
      order = compare(left.arg(i), right.arg(i));
    }
    return order != 0 ? order : Integer.compare(left.arity(), right.arity());
  }

  private static int compareHeads(Term left, Term right) {
    if (left.op() != right.op()) {
      return left.op().compareTo(right.op());
    }
    int order =
        switch (left.op()) {
          case NUMBER -> left.number().compareTo(right.number());
          case DISPLAY -> Boolean.compare(left.arity() > 0, right.arity() > 0);
          case VARIABLE, CONSTANT, FIELD, STRING -> left.name().compareTo(right.name());
          default -> 0;
        };
    if (order == 0) {
      order = Integer.compare(left.index(), right.index());
    }
    if (order == 0) {
      order = Integer.compare(left.head().hashCode(), right.head().hashCode());
    }
    return order != 0 ? order : describe(left).compareTo(describe(right));
  }

  private static String describe(Term term) {
    return term.head().types() + (term.op().isNameless() ? "" : term.head().names().toString());
  }
}
