package qez.tactics.goal;

import qez.kernel.Term;

/** A predicate that a goal may assume, under the name by which scripts refer to it. */
public record Hypothesis(String name, Term term) {}
