package qez.toolkit.value;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import qez.kernel.FreeType;
import qez.kernel.Op;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Type;

/**
 * What can be told of terms whose variables have no values yet, from literals that are known of
 * them. The hull of an expression is a set that holds every value that it can have; for an
 * undefined term that is its whole type. This is how anything is shown of all the members of an
 * infinite set.
 */
final class Hull {
  /** Literals are compared in pairs only if they are fewer than this. */
  private static final int FEW = 24;

  private static final List<Integer> RADII = List.of(32, 2048);

  final Evaluator evaluator;
  final Env env;
  private final World world;
  private final List<Node> unknowns;
  private final BitSet unbound;
  private final List<Literal> known;
  private final Map<Node, SetValue> hulls = new HashMap<>();

  private Hull(Evaluator evaluator, Env env, List<Node> unknowns, Collection<Literal> known) {
    this.evaluator = evaluator;
    this.world = evaluator.world;
    this.env = env;
    this.unknowns = unknowns;
    this.unbound = new BitSet();
    this.known = new ArrayList<>(known);
    unknowns.forEach(unknown -> unbound.set(unknown.number));
  }

  static Hull of(Evaluator evaluator, Plan plan, Env env) {
    Hull hull = new Hull(evaluator, env, plan.unknowns, plan.pending);
    hull.known.addAll(plan.tests);
    return hull;
  }

  /** Notes that a binding is in a schema, which the known literals say only of its parts. */
  void declare(Node binding, SetValue schema) {
    hulls.put(binding, new Both(of(binding), schema));
  }

  /** The same, with more variables and more that is known. */
  Hull assuming(List<Node> variables, List<Literal> literals) {
    List<Node> all = new ArrayList<>(unknowns);
    all.addAll(variables);
    Conjunction conjunction = new Conjunction(evaluator, all);
    conjunction.literals.addAll(known);
    literals.forEach(conjunction::add);
    return new Hull(evaluator, env, conjunction.unknowns, conjunction.literals);
  }

  /** The hull for one branch of a conditional. */
  Hull assuming(Node condition, boolean holds) {
    return assuming(List.of(), List.of(new Literal(condition, holds)));
  }

  boolean isGround(Node node) {
    return !node.free.intersects(unbound);
  }

  SetValue of(Node node) {
    SetValue hull = hulls.get(node);
    if (hull == null) {
      world.spend(3);
      try {
        hull = compute(node);
      } catch (Unknown unknown) {
        hull = new Opaque(true);
      }
      hulls.put(node, hull);
    }
    return hull;
  }

  /** The hull of an integer expression. */
  Intervals numbers(Node node) {
    return numbers(of(node));
  }

  Intervals numbers(SetValue hull) {
    Intervals numbers = Intervals.from(hull.normal(world));
    return numbers == null ? Intervals.of(true) : numbers;
  }

  private SetValue compute(Node node) {
    Value value = isGround(node) ? evaluator.valueOrNull(node, env) : null;
    if (value != null) {
      return node.isInteger() ? Intervals.only(Values.number(value)) : Display.just(value);
    }
    if (node.number >= 0) {
      return variable(node);
    }
    SetValue hull = new Bounds(this).of(node);
    return hull != null ? hull : universe(node.term.type());
  }

  SetValue universe(Type type) {
    return evaluator.universe(type, env);
  }

  /** Each hull on the way is noted, so that variables which bound each other make no loop. */
  private SetValue variable(Node x) {
    SetValue hull = universe(x.term.type());
    boolean declared = false;
    for (boolean groundOnly : new boolean[] {true, false}) {
      for (Literal literal : known) {
        hulls.put(x, hull);
        boolean now = literal.node().mentions(x) && mentionsOnly(literal, x) == groundOnly;
        SetValue bound = now ? bound(x, literal) : null;
        if (bound != null && x.isInteger()) {
          hull = numbers(hull).meet(numbers(bound));
        } else if (bound != null && (!declared || bound.isEvidentlyIn(hull, world))) {
          hull = bound;
          declared = true;
        }
      }
    }
    if (hull instanceof Sequences all && excludes(x, FiniteSet.empty())) {
      return new Sequences(all.base(), true, false);
    }
    return hull;
  }

  private boolean mentionsOnly(Literal literal, Node x) {
    BitSet open = (BitSet) literal.node().free.clone();
    open.and(unbound);
    open.clear(x.number);
    return open.isEmpty();
  }

  private boolean excludes(Node x, Value value) {
    Env given = env.with(x, value);
    return known.stream()
        .filter(literal -> literal.node().mentions(x) && mentionsOnly(literal, x))
        .anyMatch(literal -> evaluator.truth(literal, given) == Truth.FALSE);
  }

  /** The set that one literal confines a variable to. */
  private @Nullable SetValue bound(Node x, Literal literal) {
    Node node = literal.node();
    Intervals difference = literal.difference();
    if (difference != null) {
      return solve(literal, x, difference);
    }
    if (!literal.positive()) {
      return null;
    }
    if (node.op == Op.EQUAL && node.args().contains(x)) {
      return of(node.arg(node.arg(0) == x ? 1 : 0));
    }
    if (node.isInfix(Builtin.SUBSET) && node.operands().get(0) == x) {
      return Subsets.of(new Bounds(this).members(node.operands().get(1)));
    }
    return node.op == Op.MEMBER && node.arg(0) == x ? new Bounds(this).members(node.arg(1)) : null;
  }

  private @Nullable Intervals solve(Literal comparison, Node x, Intervals difference) {
    Node left = comparison.sides().get(0);
    Node right = comparison.sides().get(1);
    if (!x.isInteger() || !Linear.isLinear(left, x) || !Linear.isLinear(right, x)) {
      return null;
    }
    Linear a = Linear.of(left, x, this::numbers);
    Linear b = Linear.of(right, x, this::numbers);
    return a == null || b == null ? null : a.minus(b).solve(difference);
  }

  /** Those of a variable's candidates that the literals leave possible. */
  Intervals narrow(Node x, Intervals candidates) {
    Intervals possible = candidates.meet(numbers(x));
    for (int radius : RADII) {
      if (possible.size(world) > SetValue.MOST) {
        Intervals near = Intervals.range(BigInteger.valueOf(-radius), BigInteger.valueOf(radius));
        for (Intervals piece : possible.minus(near).pieces()) {
          Hull far = new Hull(evaluator, env, unknowns, known);
          far.hulls.put(x, piece);
          possible = far.isImpossible() ? possible.minus(piece) : possible;
        }
      }
    }
    return possible;
  }

  /** Whether the known literals cannot all hold. */
  boolean isImpossible() {
    try {
      return unknowns.stream().anyMatch(x -> x.isInteger() && numbers(x).isEmpty())
          || known.stream().anyMatch(literal -> !isGround(literal.node()) && excludes(literal));
    } catch (Unknown unknown) {
      return false;
    }
  }

  /** Whether a literal is false wherever the known ones are true. */
  boolean excludes(Literal literal) {
    world.spend(2);
    Node node = literal.node();
    if (isGround(node)) {
      return evaluator.truth(literal, env) == Truth.FALSE;
    }
    if (known.size() < FEW && known.contains(literal.negated())) {
      return true;
    }
    Intervals difference = literal.difference();
    if (difference != null) {
      return excludesComparison(literal, difference);
    }
    List<List<Literal>> cases = literal.cases();
    if (!cases.isEmpty()) {
      return cases.stream().allMatch(branch -> branch.stream().anyMatch(this::excludes));
    }
    boolean positive = literal.positive();
    return switch (node.op) {
      case NOT -> excludes(literal.part(0).negated());
      case AND, OR -> excludes(literal.part(0)) || excludes(literal.part(1));
      case IMPLIES -> excludes(literal.part(0).negated()) || excludes(literal.part(1));
      case EQUAL -> positive ? differ(node.arg(0), node.arg(1)) : areSame(node.arg(0), node.arg(1));
      case MEMBER -> excludesMembership(node, positive);
      default -> false;
    };
  }

  /** The hull of one integer minus another, with what is known of the two together. */
  Intervals difference(Node left, Node right) {
    Intervals possible = Spans.sum(numbers(left), Spans.negation(numbers(right)));
    for (Literal literal : known.size() < FEW ? known : List.<Literal>of()) {
      Intervals allowed = literal.difference();
      if (allowed != null && literal.sides().equals(List.of(left, right))) {
        possible = possible.meet(allowed);
      } else if (allowed != null && literal.sides().equals(List.of(right, left))) {
        possible = possible.meet(Spans.negation(allowed));
      }
    }
    return possible;
  }

  private boolean excludesComparison(Literal literal, Intervals allowed) {
    if (difference(literal.sides().get(0), literal.sides().get(1)).meet(allowed).isEmpty()) {
      return true;
    }
    for (Node x : unknowns) {
      Intervals solutions = literal.node().mentions(x) ? solve(literal, x, allowed) : null;
      if (solutions != null && solutions.meet(numbers(x)).isEmpty()) {
        return true;
      }
    }
    return false;
  }

  private boolean excludesMembership(Node node, boolean positive) {
    if (node.isInfix(Builtin.SUBSET) && !positive) {
      SetValue members = new Bounds(this).members(node.operands().get(0));
      return isInside(members, node.operands().get(1));
    }
    if (node.operator() != null && node.operator().isRelation()) {
      return false;
    }
    return positive
        ? areDisjoint(of(node.arg(0)), new Bounds(this).members(node.arg(1)))
        : isInside(of(node.arg(0)), node.arg(1));
  }

  private boolean isInside(SetValue hull, Node set) {
    return Display.single(of(set)) instanceof SetValue value && hull.isWithin(value, world);
  }

  private boolean areSame(Node left, Node right) {
    Value a = sole(of(left));
    Value b = sole(of(right));
    return left == right || (a != null && b != null && Values.equal(a, b, world) == Truth.TRUE);
  }

  private static @Nullable Value sole(SetValue hull) {
    return hull instanceof FiniteSet set && set.count() == 1
        ? set.elements().get(0)
        : Display.single(hull);
  }

  private boolean differ(Node left, Node right) {
    if (left.isTuple() && right.isTuple()) {
      for (int i = 0; i < left.args().size(); i++) {
        if (differ(left.arg(i), right.arg(i))) {
          return true;
        }
      }
      return false;
    }
    Term a = branch(left);
    Term b = branch(right);
    if (a != null && b != null) {
      return !a.equals(b) || (left.op == Op.APPLY && differ(left.arg(1), right.arg(1)));
    }
    boolean sequences = left.isInfix(Builtin.CAT) || right.isInfix(Builtin.CAT);
    return (sequences && size(left).meet(size(right)).isEmpty())
        || areDisjoint(of(left), of(right));
  }

  /** The sizes that a set may have, if it is finite. */
  Intervals size(Node set) {
    List<Node> items = items(set);
    if (items != null) {
      return Intervals.only(BigInteger.valueOf(items.size()));
    }
    if (set.isInfix(Builtin.CAT) && isDefined(set)) {
      return Spans.sum(size(set.operands().get(0)), size(set.operands().get(1)));
    }
    return Intervals.atLeast(new Bounds(this).isInhabited(set) ? BigInteger.ONE : BigInteger.ZERO);
  }

  /** The branch of a free type that a term's value is certainly in. */
  @Nullable Term branch(Node node) {
    Term head = node.op == Op.APPLY ? node.term.arg(0) : node.term;
    FreeType.Branch branch = evaluator.background.branch(head);
    boolean certain =
        branch != null && (node.op == Op.APPLY ? isDefined(node) : branch.domain() == null);
    return certain ? head : null;
  }

  private boolean areDisjoint(SetValue left, SetValue right) {
    if (left instanceof Intervals a && right instanceof Intervals b) {
      return a.meet(b).isEmpty();
    }
    return isOutside(left, right) || isOutside(right, left);
  }

  private boolean isOutside(SetValue few, SetValue other) {
    return (few instanceof Display || few instanceof FiniteSet)
        && few.all(world, member -> other.contains(member, world).not()) == Truth.TRUE;
  }

  /** Whether an application of a constructor, or of a function on sequences, is defined. */
  boolean isDefined(Node application) {
    return new Bounds(this).of(application) != null;
  }

  /** Whether it is known that a term is in the domain of a function, or that it is not. */
  boolean knowsDomain(Node function, Node argument, boolean inside) {
    for (Literal literal : known) {
      Node node = literal.node();
      if (literal.positive() == inside
          && node.op == Op.MEMBER
          && node.arg(0) == argument
          && node.arg(1).operator() == Builtin.DOM
          && node.arg(1).arg(1) == function) {
        return true;
      }
    }
    return false;
  }

  /** The items of a sequence display; null for any other term. */
  static @Nullable List<Node> items(Node sequence) {
    if (sequence.operator() != Builtin.SEQUENCE) {
      return null;
    }
    Node pairs = sequence.arg(1);
    if (pairs.op != Op.DISPLAY) {
      return pairs.builtin == Builtin.EMPTY ? List.of() : null;
    }
    List<Node> items = new ArrayList<>();
    for (Node pair : pairs.args()) {
      if (pair.op != Op.TUPLE || !pair.arg(0).term.equals(Terms.number(items.size() + 1L))) {
        return null;
      }
      items.add(pair.arg(1));
    }
    return items;
  }
}
