package qez.toolkit.value;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import qez.kernel.Op;
import qez.kernel.Type;

/**
 * A point in the solving of constraints: what can be tested now, and how each unknown could be
 * given a value. It depends on which variables have values and not on the values, so it is made
 * once.
 */
final class Plan {
  /** How soon an unknown should be guessed: one that an equation will give is left to the last. */
  enum Rank {
    INDEPENDENT,
    RESTRICTED_LATER,
    IMPLIED_LATER,
    DEFINED_LATER
  }

  /** An unknown, with the sources of its values that can be used now. */
  record Option(Node variable, List<Origin> origins, Rank rank) {
    /**
     * Whether it is a constant that is best chosen before any variable, whose sets it may bound.
     */
    boolean isSetting() {
      return variable.op == Op.CONSTANT && rank.compareTo(Rank.RESTRICTED_LATER) <= 0;
    }
  }

  private record Move(Node variable, @Nullable Literal settled) {}

  final List<Node> unknowns;
  final BitSet unbound;
  final List<Literal> tests = new ArrayList<>();
  final List<Literal> pending = new ArrayList<>();

  private final Evaluator evaluator;
  private final Map<Literal, List<Origin>> origins;
  private final Map<Move, Plan> moves = new HashMap<>();
  private final Map<Literal, List<Plan>> splits = new HashMap<>();
  private @Nullable List<Option> options;
  private @Nullable Literal defining;
  private @Nullable Literal disjunction;

  private Plan(Evaluator evaluator, Map<Literal, List<Origin>> origins, Conjunction conjunction) {
    this.evaluator = evaluator;
    this.origins = origins;
    this.unknowns = conjunction.unknowns;
    this.unbound = conjunction.unbound;
    evaluator.world.spend(4 + conjunction.literals.size());
    for (Literal literal : conjunction.literals) {
      (literal.node().free.intersects(unbound) ? pending : tests).add(literal);
    }
  }

  static Plan of(Evaluator evaluator, List<Node> unknowns, List<Literal> constraints) {
    Conjunction conjunction = new Conjunction(evaluator, unknowns);
    constraints.forEach(conjunction::add);
    conjunction.splitFrom(0);
    return new Plan(evaluator, new HashMap<>(), conjunction);
  }

  /** The plan once the variable has a value, which may be known to satisfy one literal. */
  Plan after(Node variable, @Nullable Literal settled) {
    Move move = new Move(variable, settled);
    Plan next = moves.get(move);
    if (next == null) {
      List<Node> others = new ArrayList<>(unknowns);
      others.remove(variable);
      next = new Plan(evaluator, origins, without(settled, others));
      moves.put(move, next);
    }
    return next;
  }

  /** The plans for the cases of a pending disjunction. */
  List<Plan> cases(Literal split) {
    List<Plan> plans = splits.get(split);
    if (plans == null) {
      plans = new ArrayList<>();
      for (List<Literal> branch : split.cases()) {
        Conjunction conjunction = without(split, unknowns);
        branch.forEach(conjunction::add);
        conjunction.splitFrom(unknowns.size());
        plans.add(new Plan(evaluator, origins, conjunction));
      }
      splits.put(split, plans);
    }
    return plans;
  }

  private Conjunction without(@Nullable Literal literal, List<Node> variables) {
    Conjunction conjunction = new Conjunction(evaluator, variables);
    conjunction.literals.addAll(pending);
    conjunction.literals.remove(literal);
    return conjunction;
  }

  /** A pending disjunction with a case that gives an unknown by an equation. */
  @Nullable Literal defining() {
    options();
    return defining;
  }

  /** Any pending disjunction. */
  @Nullable Literal disjunction() {
    options();
    return disjunction;
  }

  /** All that the pending literals depend on. */
  BitSet inputs() {
    BitSet inputs = new BitSet();
    pending.forEach(literal -> inputs.or(literal.node().free));
    return inputs;
  }

  /** The unknowns: first any that an equation gives now, and then by rank. */
  List<Option> options() {
    if (options == null) {
      evaluator.world.spend(pending.size() + unknowns.size());
      for (Literal literal : pending) {
        if (!literal.cases().isEmpty()) {
          disjunction = disjunction == null ? literal : disjunction;
          defining = defining == null && defines(literal) ? literal : defining;
        }
      }
      options = rankedOptions();
    }
    return options;
  }

  private List<Option> rankedOptions() {
    Map<Node, List<Origin>> ready = new HashMap<>();
    Map<Node, Rank> ranks = new HashMap<>();
    List<Node> aliases = new ArrayList<>();
    for (Literal literal : pending) {
      Node node = literal.node();
      if (literal.positive()
          && node.op == Op.EQUAL
          && isUnknown(node.arg(0))
          && isUnknown(node.arg(1))) {
        aliases.add(node);
        continue;
      }
      Node patched = Hunch.patched(literal);
      if (patched != null && isUnknown(patched) && hasOtherUnknown(node, patched)) {
        ranks.merge(patched, Rank.IMPLIED_LATER, Plan::later);
      }
      for (Origin origin : origins(literal)) {
        if (origin.isReady(unbound)) {
          ready.computeIfAbsent(origin.variable, key -> new ArrayList<>()).add(origin);
        } else {
          ranks.merge(origin.variable, origin.rank(), Plan::later);
        }
      }
    }
    for (Node alias : aliases) {
      Rank left = ranks.getOrDefault(alias.arg(0), Rank.INDEPENDENT);
      Rank shared = later(left, ranks.getOrDefault(alias.arg(1), Rank.INDEPENDENT));
      alias.args().forEach(side -> ranks.put(side, shared));
    }
    List<Option> all = new ArrayList<>();
    for (Node unknown : unknowns) {
      List<Origin> usable = new ArrayList<>(ready.getOrDefault(unknown, List.of()));
      usable.sort(Comparator.comparing(Origin::rank).reversed());
      Rank rank = ranks.getOrDefault(unknown, Rank.INDEPENDENT);
      boolean undeclared = usable.isEmpty() && rank == Rank.RESTRICTED_LATER;
      all.add(new Option(unknown, usable, undeclared ? Rank.IMPLIED_LATER : rank));
    }
    all.sort(
        Comparator.comparing(Plan::isGuessed)
            .thenComparing(option -> option.isSetting() ? -1 : option.rank.ordinal()));
    return all;
  }

  private static boolean isGuessed(Option option) {
    return option.origins.isEmpty() || option.origins.get(0).rank() != Rank.DEFINED_LATER;
  }

  private static Rank later(Rank one, Rank other) {
    return one.compareTo(other) >= 0 ? one : other;
  }

  /** Whether a term depends on any unknown but this one. */
  boolean hasOtherUnknown(Node node, Node unknown) {
    BitSet others = (BitSet) node.free.clone();
    others.clear(unknown.number);
    return others.intersects(unbound);
  }

  private boolean isUnknown(Node node) {
    return node.number >= 0 && unbound.get(node.number);
  }

  private List<Origin> origins(Literal literal) {
    return origins.computeIfAbsent(literal, key -> Origin.of(evaluator, key));
  }

  private boolean defines(Literal literal) {
    Node node = literal.node();
    if (!node.free.intersects(unbound)) {
      return false;
    }
    evaluator.world.spend(1);
    Node unfolded = node.unfolded();
    if (unfolded != null) {
      return defines(new Literal(unfolded, literal.positive()));
    }
    return switch (node.op) {
      case NOT -> defines(literal.part(0).negated());
      case AND, OR -> defines(literal.part(0)) || defines(literal.part(1));
      case IMPLIES -> defines(literal.part(0).negated()) || defines(literal.part(1));
      case IF -> defines(literal.part(1)) || defines(literal.part(2));
      case EXISTS -> literal.positive() && (defines(literal.part(1)) || defines(literal.part(2)));
      case EQUAL ->
          literal.positive()
              && origins(literal).stream()
                  .anyMatch(origin -> isUnknown(origin.variable) && isLarge(origin.variable));
      default -> false;
    };
  }

  /** Whether its type has too many values to find the right one by guessing. */
  private boolean isLarge(Node variable) {
    Type type = variable.term.type();
    return type.kind() != Type.Kind.GIVEN || !evaluator.background.domains(type).isEmpty();
  }
}
