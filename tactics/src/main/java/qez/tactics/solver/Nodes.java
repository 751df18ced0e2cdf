package qez.tactics.solver;

import java.util.ArrayList;
import java.util.List;
import qez.kernel.Rules;
import qez.kernel.Term;
import qez.kernel.Theorem;
import qez.rules.logic.Logic;

/** The nodes by their ids, and so the meaning of literals. */
final class Nodes {
  private final List<Node> all = new ArrayList<>();

  Node create(Term term, int generation) {
    Node node = new Node(all.size(), term, generation);
    all.add(node);
    return node;
  }

  int count() {
    return all.size();
  }

  Node of(int literal) {
    return all.get(literal >> 1);
  }

  static boolean isPositive(int literal) {
    return (literal & 1) == 0;
  }

  int value(int literal) {
    return isPositive(literal) ? of(literal).value : -of(literal).value;
  }

  Term term(int literal) {
    return isPositive(literal) ? of(literal).term : Logic.opposite(of(literal).term);
  }

  Theorem assume(int literal) {
    return Rules.assume(term(literal));
  }

  /** From a proof of the literal, the theorem of a clause that has it. */
  Theorem against(int literal, Theorem proof) {
    return Logic.clash(proof, assume(literal ^ 1));
  }
}
