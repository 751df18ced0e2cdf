package qez.tactics.lemma;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** A word before a lemma's name that says how automation is to use it. */
public enum Mark {
  /** A rewrite rule, from left to right, for {@code simp} and {@code auto}. */
  SIMP("simp"),
  /** A rewrite rule for {@code auto} alone, whose result a reader would not want to see. */
  UNFOLD("unfold"),
  /** Used when its left side, or the least term of its conclusion with all variables, occurs. */
  AUTO("auto", "rule", "grule"),
  /** Used when its premises are known and the operators' terms in its conclusion occur. */
  FORWARD("forward", "frule"),
  /** Used when its conclusion is to be shown. */
  BACKWARD("backward"),
  /** An induction principle, for the tactic {@code induction}. */
  INDUCTION("induction"),
  /** Used only where it is named. */
  MANUAL("manual"),
  /** Also an equation for {@code eval} to use, from left to right, before any definition. */
  EVAL("eval"),
  /** Says that a function or a subset exists. Used only where a goal asks for such a one. */
  WITNESS("witness"),
  /** An equation E = x, by which an ∃ that has an equation of that form is given values. */
  SOLUTION("solution"),
  /** Used as its other marks say, but as late as a lemma without marks. */
  LATE("late");

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> words;

  Mark(String... words) {
    this.words = List.of(words);
  }

  /** The marks among these words, which may be Z/EVES's. Other words mean nothing. */
  public static Set<Mark> of(List<String> words) {
    Set<Mark> marks = EnumSet.noneOf(Mark.class);
    for (Mark mark : values()) {
      if (!Collections.disjoint(mark.words, words)) {
        marks.add(mark);
      }
    }
    return Collections.unmodifiableSet(marks);
  }

  public String word() {
    return words.get(0);
  }
}
