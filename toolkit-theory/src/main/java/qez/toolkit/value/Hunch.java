package qez.toolkit.value;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import qez.kernel.Op;
import qez.kernel.Term;
import qez.kernel.Terms;

/**
 * A random candidate that is likelier than most to do: an after-state is often a before-state with
 * the few changes that the constraints spell out.
 */
final class Hunch {
  private Hunch() {}

  /** A member of the candidates; null if none was found. */
  static @Nullable Value sample(Evaluator evaluator, Solver.Choice choice) {
    World world = evaluator.world;
    Value start = world.random.nextInt(3) == 0 ? earlier(evaluator, choice) : null;
    Value drawn = start == null ? choice.candidates().sample(world) : null;
    Value value = start == null ? drawn : start;
    if (value instanceof FiniteSet set) {
      value = patch(set, evaluator, choice);
    }
    boolean fits =
        value != null
            && (value == drawn || choice.candidates().contains(value, world) == Truth.TRUE);
    return fits ? value : drawn;
  }

  /** The value of another variable of the same type. */
  private static @Nullable Value earlier(Evaluator evaluator, Solver.Choice choice) {
    List<Value> values = new ArrayList<>();
    for (int number : evaluator.nodes.numbers(choice.variable().term.type())) {
      Value value = choice.env().get(number);
      if (value != null) {
        values.add(value);
      }
    }
    evaluator.world.spend(values.size());
    return values.isEmpty() ? null : values.get(evaluator.world.random.nextInt(values.size()));
  }

  /** The f of a literal f x = e, unless that is rather a definition of the variables of e. */
  static @Nullable Node patched(Literal literal) {
    Node node = literal.node();
    boolean pointwise =
        literal.positive()
            && node.op == Op.EQUAL
            && node.arg(0).op == Op.APPLY
            && node.arg(0).arg(0).number >= 0
            && node.arg(1).number < 0
            && !node.arg(1).isTuple();
    return pointwise ? node.arg(0).arg(0) : null;
  }

  /** The set, changed to satisfy the literals f x = e, e ∈ S and e ∉ S that are about it. */
  private static FiniteSet patch(FiniteSet set, Evaluator evaluator, Solver.Choice choice) {
    Node variable = choice.variable();
    List<Value> members = new ArrayList<>(set.elements());
    for (Literal literal : choice.plan().pending) {
      Node node = literal.node();
      boolean point = node.op == Op.EQUAL && literal.positive() && isApplied(node.arg(0), variable);
      boolean member = node.op == Op.MEMBER && node.arg(1) == variable;
      if ((!point && !member) || choice.plan().hasOtherUnknown(node, variable)) {
        continue;
      }
      Term term = point ? Terms.pair(node.arg(0).arg(1).term, node.arg(1).term) : node.arg(0).term;
      Value found = evaluator.valueOrNull(evaluator.nodes.of(term), choice.env());
      Value plain = found == null ? null : Values.plain(found, evaluator.world);
      if (plain != null) {
        members.removeIf(old -> Values.compare(key(old, point), key(plain, point)) == 0);
        if (literal.positive()) {
          members.add(plain);
        }
      }
    }
    return members.equals(set.elements()) ? set : FiniteSet.of(members, evaluator.world);
  }

  private static boolean isApplied(Node node, Node function) {
    return node.op == Op.APPLY && node.arg(0) == function;
  }

  private static Value key(Value member, boolean point) {
    return point ? Values.part(member, 0) : member;
  }
}
