package qez.tactics.check;

import java.time.Duration;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import qez.tactics.script.Item;

/**
 * How to check: whether to search where there is no script, which kinds to report, the guard on the
 * time of one item, the number of threads, and whether theorems keep their derivations.
 */
public record Options(
    boolean auto, Set<Item.Kind> only, @Nullable Duration timeout, int jobs, boolean keepProofs) {

  public Options {
    only = Set.copyOf(only);
    if (jobs < 1) {
      throw new IllegalArgumentException("at least one job is needed");
    }
  }

  /** Everything is checked, on all cores, with no guard on time. */
  public static Options standard() {
    int cores = Runtime.getRuntime().availableProcessors();
    return new Options(true, EnumSet.allOf(Item.Kind.class), null, cores, false);
  }

  /** Scripts are replayed, and nothing else is tried. */
  public Options withoutAuto() {
    return new Options(false, only, timeout, jobs, keepProofs);
  }

  public Options withOnly(Item.Kind... kinds) {
    return new Options(auto, Set.of(kinds), timeout, jobs, keepProofs);
  }

  public Options keepingProofs() {
    return new Options(auto, only, timeout, jobs, true);
  }

  public Options withJobs(int threads) {
    return new Options(auto, only, timeout, threads, keepProofs);
  }
}
