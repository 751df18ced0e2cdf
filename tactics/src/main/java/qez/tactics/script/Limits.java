package qez.tactics.script;

import qez.tactics.limit.Budget;

/** How many steps each kind of work may take. */
public final class Limits {
  private Limits() {}

  /** For one command of a proof, with all the tactics in it. */
  public static Budget command() {
    return Budget.of(30_000_000);
  }

  /** For each tactic that is tried on an item with no script, at first. */
  public static Budget quick() {
    return Budget.of(300_000);
  }

  /** The same, once no counterexample has been found. */
  public static Budget automatic() {
    return Budget.of(6_000_000);
  }

  /** For the look for a counterexample that comes before any proof. */
  public static Budget glance() {
    return Budget.of(20_000);
  }

  /** For the search for a counterexample once proof has failed. */
  public static Budget refutation() {
    return Budget.of(3_000_000);
  }
}
