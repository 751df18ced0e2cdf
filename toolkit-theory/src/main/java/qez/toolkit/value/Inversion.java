package qez.toolkit.value;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import qez.kernel.Op;

/** From the values that a pattern may have, those that a part of it may have. */
final class Inversion {
  private final Evaluator evaluator;
  private final World world;
  private final Plan plan;
  private final Env env;

  /** Whether each partial operation passed is known to be defined, so that nothing was missed. */
  private boolean defined = true;

  Inversion(Evaluator evaluator, Plan plan, Env env) {
    this.evaluator = evaluator;
    this.world = evaluator.world;
    this.plan = plan;
    this.env = env;
  }

  /** The values of the last node of a path, given those of the first; null if nothing follows. */
  @Nullable SetValue follow(List<Node> path, SetValue outer) {
    SetValue values = outer;
    for (int i = 1; values != null && i < path.size(); i++) {
      Node pattern = path.get(i - 1);
      values =
          pattern.isTuple()
              ? part(pattern, pattern.args().indexOf(path.get(i)), values)
              : operand(pattern, path.get(i), values);
    }
    return values == null || defined ? values : Display.including(values.listing(world).members());
  }

  private SetValue part(Node tuple, int position, SetValue values) {
    if (values instanceof Product product) {
      return product.factor(position);
    }
    Map<Integer, Value> known = new TreeMap<>();
    for (int i = 0; i < tuple.args().size(); i++) {
      boolean ready = !tuple.arg(i).free.intersects(plan.unbound);
      Value value = ready ? evaluator.valueOrNull(tuple.arg(i), env) : null;
      if (value != null) {
        known.put(i, value);
      }
    }
    Value partner =
        tuple.op == Op.TUPLE && tuple.args().size() == 2 ? known.get(1 - position) : null;
    if (partner != null && !(values instanceof Display)) {
      return values.section(1 - position, partner, world);
    }
    List<Value> parts = new ArrayList<>();
    SetValue.Listing listing = values.listing(world);
    for (Value value : listing.members()) {
      if (known.entrySet().stream().allMatch(entry -> mayBe(value, entry))) {
        parts.add(Values.part(value, position));
      }
    }
    return gathered(parts, listing);
  }

  private boolean mayBe(Value tuple, Map.Entry<Integer, Value> part) {
    return Values.equal(Values.part(tuple, part.getKey()), part.getValue(), world) != Truth.FALSE;
  }

  private SetValue gathered(List<Value> found, SetValue.Listing from) {
    if (!from.complete()) {
      return Display.including(found);
    }
    return found.size() == 1 ? Display.just(found.get(0)) : Display.of(found, world);
  }

  private @Nullable SetValue operand(Node pattern, Node operand, SetValue values) {
    if (pattern.operator() == Builtin.SEQUENCE) {
      return values;
    }
    if (pattern.op == Op.DISPLAY && values instanceof Subsets subsets) {
      return subsets.base();
    }
    if (values.size(world) > SetValue.MOST) {
      return null;
    }
    SetValue.Listing listing = values.listing(world);
    if (pattern.operator() == Builtin.UNION) {
      boolean single = listing.complete() && listing.members().size() == 1;
      return single ? Subsets.of((SetValue) listing.members().get(0)) : null;
    }
    defined &= pattern.op == Op.DISPLAY || Hull.of(evaluator, plan, env).isDefined(pattern);
    List<Value> found = new ArrayList<>();
    for (Value value : listing.members()) {
      FiniteSet parts = parts(pattern, operand, value);
      if (parts == null) {
        return null;
      }
      found.addAll(parts.elements());
    }
    return gathered(found, listing);
  }

  /** What an element of a display, a side of ⁀ or a constructor's argument may be. */
  private @Nullable FiniteSet parts(Node pattern, Node operand, Value value) {
    if (value instanceof Variant) {
      return evaluator.set(pattern.arg(0), env).section(1, value, world).listed(world);
    }
    FiniteSet listed = ((SetValue) value).listed(world);
    if (listed == null || pattern.op == Op.DISPLAY) {
      return listed;
    }
    List<Value> items = listed.items();
    if (items == null) {
      return FiniteSet.empty();
    }
    boolean front = pattern.operands().get(0) == operand;
    int own = length(operand);
    int others = length(pattern.operands().get(front ? 1 : 0));
    List<Value> pieces = new ArrayList<>();
    int all = items.size();
    for (int length = 0; length <= all; length++) {
      if ((own < 0 || own == length) && (others < 0 || others == all - length)) {
        world.spend(1 + length / 4);
        pieces.add(
            FiniteSet.sequence(items.subList(front ? 0 : all - length, front ? length : all)));
      }
    }
    return FiniteSet.ofSorted(pieces);
  }

  /** The length of a sequence, if its form or its value tells it; otherwise negative. */
  private int length(Node sequence) {
    if (!sequence.free.intersects(plan.unbound)) {
      return evaluator.valueOrNull(sequence, env) instanceof FiniteSet set ? set.count() : -1;
    }
    List<Node> items = Hull.items(sequence);
    return items == null ? -1 : items.size();
  }
}
