package qez.proofs.benchmark;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import qez.kernel.Derivation;
import qez.kernel.Theorem;
import qez.rules.export.Inferences;

/** The inferences of one proof, so ordered that each comes after its premises. */
final class Recording {
  /** Where a premise stands if it is cited: an axiom, a fact, or a step of an earlier proof. */
  private static final int CITED = -1;

  /** An inference, and for each premise the number of the step that makes it. */
  private record Step(Derivation recorded, int[] sources) {}

  private final List<Step> steps = new ArrayList<>();
  private final Theorem original;

  /** Records what is not {@code known} yet, which it then is. */
  private Recording(Theorem theorem, Set<Theorem> known) {
    original = theorem;
    IdentityHashMap<Theorem, Integer> numbers = new IdentityHashMap<>();
    Deque<Theorem> pending = new ArrayDeque<>(List.of(theorem));
    while (!pending.isEmpty()) {
      Theorem next = pending.pop();
      if (!isCited(next, known)) {
        List<Theorem> missing =
            next.derivation().premises().stream()
                .filter(premise -> !isCited(premise, known))
                .toList();
        if (missing.isEmpty()) {
          numbers.put(next, steps.size());
          steps.add(step(next.derivation(), numbers));
          known.add(next);
        } else {
          pending.push(next);
          missing.forEach(pending::push);
        }
      }
    }
  }

  /** The proofs of theorems that kept them. An inference that several share is recorded once. */
  static List<Recording> of(List<Theorem> theorems) {
    Set<Theorem> known = Collections.newSetFromMap(new IdentityHashMap<>());
    List<Recording> recordings = new ArrayList<>();
    for (Theorem theorem : theorems) {
      recordings.add(new Recording(theorem, known));
    }
    return recordings;
  }

  private static boolean isCited(Theorem theorem, Set<Theorem> known) {
    return switch (theorem.derivation().rule()) {
      case AXIOM, FACT, SNAPSHOT, UNPROVED, FORGOTTEN -> true;
      default -> known.contains(theorem);
    };
  }

  private static Step step(Derivation derivation, Map<Theorem, Integer> numbers) {
    return new Step(
        derivation,
        derivation.premises().stream()
            .mapToInt(premise -> numbers.getOrDefault(premise, CITED))
            .toArray());
  }

  int size() {
    return steps.size();
  }

  /** Has the kernel make every inference again, each from the new theorems before it. */
  Theorem replay() {
    Theorem[] made = new Theorem[steps.size()];
    for (int i = 0; i < made.length; i++) {
      Derivation recorded = steps.get(i).recorded;
      int[] sources = steps.get(i).sources;
      List<Theorem> premises = new ArrayList<>(sources.length);
      for (int k = 0; k < sources.length; k++) {
        premises.add(sources[k] == CITED ? recorded.premises().get(k) : made[sources[k]]);
      }
      made[i] =
          Inferences.make(
              new Derivation(recorded.rule(), premises, recorded.terms(), recorded.substitution()));
    }
    return made.length == 0 ? original : made[made.length - 1];
  }
}
