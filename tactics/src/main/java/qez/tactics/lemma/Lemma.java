package qez.tactics.lemma;

import java.util.List;
import java.util.Set;
import qez.kernel.Term;
import qez.kernel.Theorem;

/**
 * A named theorem without hypotheses.
 *
 * @param formals its generic parameters, which are free in it
 */
public record Lemma(String name, Theorem theorem, List<Term> formals, Set<Mark> marks) {
  public Lemma {
    formals = List.copyOf(formals);
    marks = Set.copyOf(marks);
  }

  public Term statement() {
    return theorem.conclusion();
  }

  public boolean has(Mark mark) {
    return marks.contains(mark);
  }
}
