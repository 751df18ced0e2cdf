package qez.toolkit.value;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import qez.kernel.Term;
import qez.kernel.Type;
import qez.tactics.limit.Budget;

/** What every part of one evaluation shares: the budget, the scope, and how to try large sets. */
final class World {
  private static final int DEFAULT_WIDTH = 12;
  private static final int RARITY = 8;

  Budget budget;
  Scope scope = Scope.NONE;

  /** How many members are tried of a set that is too large to go through. */
  int width = DEFAULT_WIDTH;

  /** Integers near those that the problem mentions. */
  final List<BigInteger> landmarks = new ArrayList<>();

  /** The types whose values are written as sequences where they can be. */
  final Set<Type> sequenceTypes = new HashSet<>();

  final Random random = new Random(0x5EED);

  /** The greatest {@link #rareSize} that the steps at hand allow. */
  long longest;

  /** Whether random members of large sets are tried after the first ones. */
  boolean sampling;

  /** Whether any has been tried since this was cleared. */
  boolean sampled;

  /** How many applications of functions that equations define are under way. */
  int depth;

  /** If these are being noted: where such functions were given values that no equation fixes. */
  @Nullable Map<Term, Map<Value, Value>> choices;

  World(Budget budget) {
    this.budget = budget;
  }

  void spend(int steps) {
    budget.spend(steps);
  }

  void notice(BigInteger number) {
    if (number.bitLength() > 1 && landmarks.size() < 90) {
      for (BigInteger near :
          List.of(number, number.add(BigInteger.ONE), number.subtract(BigInteger.ONE))) {
        if (!landmarks.contains(near)) {
          landmarks.add(near);
        }
      }
    }
  }

  /** A size for a random set or sequence: now and then a large one that the problem mentions. */
  int rareSize() {
    if (longest == 0 || random.nextInt(RARITY) > 0) {
      return 0;
    }
    BigInteger size = BigInteger.valueOf(random.nextInt(2 * RARITY));
    if (!landmarks.isEmpty() && random.nextInt(4) > 0) {
      size = landmarks.get(random.nextInt(landmarks.size()));
    }
    return size.signum() > 0 && size.compareTo(BigInteger.valueOf(longest)) <= 0
        ? size.intValue()
        : 0;
  }

  /** The result of some work, or null if it takes more steps than these. */
  <T> @Nullable T within(long steps, Supplier<@Nullable T> work) {
    Budget whole = budget;
    budget = whole.part(steps);
    try {
      return work.get();
    } catch (Budget.Exhausted exhausted) {
      whole.spend(1);
      return null;
    } finally {
      budget = whole;
    }
  }
}
