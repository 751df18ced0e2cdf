package qez.tactics.solver;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import qez.kernel.Op;
import qez.kernel.Type;
import qez.rules.logic.Structures;
import qez.tactics.limit.Budget;

/** Congruence closure that can be undone. Equal tuples and bindings have equal parts. */
final class Graph {
  /** Why two nodes are equal. */
  sealed interface Edge {
    Node left();

    Node right();

    default Node other(Node end) {
      return end == left() ? right() : left();
    }
  }

  /** The literal says so. */
  record Asserted(Node left, Node right, int literal) implements Edge {}

  /** Their arguments are equal. */
  record Congruent(Node left, Node right) implements Edge {}

  /** They are the parts at one position of equal wholes. */
  record Parts(Node left, Node right, Node first, Node second, int position) implements Edge {}

  /** Two different literals, or true and false, that have become equal. */
  record Clash(Node first, Node second) {}

  private record Union(Edge edge, Node absorbed, @Nullable Node constructor, int signatures) {}

  private final Budget budget;
  private final Map<Signature, Node> table = new HashMap<>();
  private final List<Signature> signatures = new ArrayList<>();
  private final List<Union> unions = new ArrayList<>();
  private final List<Integer> levels = new ArrayList<>();
  private final Deque<Edge> pending = new ArrayDeque<>();

  /** The literals found to hold, and the integers found to be equal, for the caller to take. */
  final Deque<Integer> implied = new ArrayDeque<>();

  final Deque<Edge> equalIntegers = new ArrayDeque<>();

  Graph(Budget budget) {
    this.budget = budget;
  }

  /** Takes in a new node, whose arguments are in already. No level may be open. */
  void add(Node node) {
    switch (node.op()) {
      case TUPLE, BINDING, NUMBER, STRING, TRUE, FALSE -> node.constructor = node;
      default -> {}
    }
    for (Node arg : node.args) {
      arg.parents.add(node);
    }
    if (node.args.length > 0) {
      look(node);
    }
  }

  private void look(Node parent) {
    if (parent.op() == Op.EQUAL) {
      if (parent.args[0].root == parent.args[1].root) {
        implied.add(parent.literal(true));
      }
      return;
    }
    Signature signature = new Signature(parent);
    Node known = table.putIfAbsent(signature, parent);
    if (known == null) {
      signatures.add(signature);
    } else if (known.root != parent.root) {
      pending.add(new Congruent(parent, known));
    }
  }

  void equate(Node left, Node right, int literal) {
    pending.add(new Asserted(left, right, literal));
  }

  /** Draws the consequences of what has been added and equated. */
  @Nullable Clash close() {
    while (!pending.isEmpty()) {
      Edge edge = pending.remove();
      Clash clash = edge.left().root == edge.right().root ? null : unite(edge);
      if (clash != null) {
        return clash;
      }
    }
    return null;
  }

  private @Nullable Clash unite(Edge edge) {
    Node from = edge.left().root.size <= edge.right().root.size ? edge.left() : edge.right();
    Node small = from.root;
    Node large = edge.other(from).root;
    Node first = small.constructor;
    Node second = large.constructor;
    unions.add(new Union(edge, small, second, signatures.size()));
    hang(from, edge);
    if (from.term.isPredicate() && (first == null) != (second == null)) {
      Node truth = first != null ? first : second;
      imply(first == null ? small : large, truth != null && truth.op() == Op.TRUE);
    }
    reroot(small, large);
    Node member = small;
    do {
      budget.spend(1 + member.parents.size() / 2);
      for (Node parent : member.parents) {
        look(parent);
      }
      member = member.next;
    } while (member != small);
    splice(small, large);
    large.size += small.size;
    if (from.term.type().equals(Type.INTEGER)) {
      equalIntegers.add(edge);
    }
    if (first == null || second == null) {
      large.constructor = first == null ? second : first;
    } else if (Structures.isDisplay(first.term)) {
      for (int i = 0; i < first.args.length; i++) {
        pending.add(new Parts(first.args[i], second.args[i], first, second, i));
      }
    } else {
      return new Clash(first, second);
    }
    return null;
  }

  private void imply(Node atoms, boolean truth) {
    Node member = atoms;
    do {
      implied.add(member.literal(truth));
      member = member.next;
    } while (member != atoms);
  }

  /** Makes the node the top of its tree of reasons, and hangs that tree on the edge. */
  private static void hang(Node node, Edge edge) {
    Node at = node;
    Edge incoming = edge;
    while (true) {
      Edge outgoing = at.edge;
      at.edge = incoming;
      if (outgoing == null) {
        return;
      }
      at = outgoing.other(at);
      incoming = outgoing;
    }
  }

  private static void reroot(Node ring, Node root) {
    Node member = ring;
    do {
      member.root = root;
      member = member.next;
    } while (member != ring);
  }

  /** Joins two rings, or parts them again. */
  private static void splice(Node one, Node other) {
    Node next = one.next;
    one.next = other.next;
    other.next = next;
  }

  void push() {
    levels.add(unions.size());
  }

  void pop(int count) {
    List<Integer> popped = levels.subList(levels.size() - count, levels.size());
    int kept = popped.get(0);
    popped.clear();
    while (unions.size() > kept) {
      Union union = unions.remove(unions.size() - 1);
      Node small = union.absorbed;
      Node large = small.root;
      splice(small, large);
      reroot(small, small);
      large.size -= small.size;
      large.constructor = union.constructor;
      (union.edge.left().edge == union.edge ? union.edge.left() : union.edge.right()).edge = null;
      while (signatures.size() > union.signatures) {
        table.remove(signatures.remove(signatures.size() - 1));
      }
    }
    pending.clear();
    implied.clear();
    equalIntegers.clear();
  }
}
