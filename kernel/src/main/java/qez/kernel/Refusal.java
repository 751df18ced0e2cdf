package qez.kernel;

import java.util.List;

/** A term was ill-typed, or a rule was applied against its form or its proviso. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String rule;
  private final String reason;
  private final transient List<Term> terms;

  /** The terms are those at fault, for a caller that can print them. */
  public Refusal(String rule, String reason, Term... terms) {
    super(rule + ": " + reason);
    this.rule = rule;
    this.reason = reason;
    this.terms = List.of(terms);
  }

  static void unless(boolean holds, String rule, String reason) {
    if (!holds) {
      throw new Refusal(rule, reason);
    }
  }

  static void unless(boolean holds, String rule, String reason, Term term) {
    if (!holds) {
      throw new Refusal(rule, reason, term);
    }
  }

  public String rule() {
    return rule;
  }

  public String reason() {
    return reason;
  }

  public List<Term> terms() {
    return terms;
  }
}
