package qez.tactics.lemma;

import java.util.List;
import java.util.Set;
import qez.kernel.Term;
import qez.kernel.Theorem;
import qez.rules.logic.Deferred;

/**
 * A named theorem without hypotheses. Search reads only its statement, and asks for the theorem
 * when a proof that it has found uses it.
 *
 * @param formals its generic parameters, which are free in it
 */
public record Lemma(String name, Deferred fact, List<Term> formals, Set<Mark> marks) {
  public Lemma {
    formals = List.copyOf(formals);
    marks = Set.copyOf(marks);
  }

  public Lemma(String name, Theorem theorem, List<Term> formals, Set<Mark> marks) {
    this(name, Deferred.of(theorem), formals, marks);
  }

  public Term statement() {
    return fact.statement();
  }

  public Theorem theorem() {
    return fact.theorem();
  }

  public boolean has(Mark mark) {
    return marks.contains(mark);
  }
}
