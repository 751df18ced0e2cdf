package qez.toolkit.value;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import qez.kernel.Op;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.rules.logic.Logic;

/** The variables and constraints of a binder or a schema, with the plans for solving them. */
final class Query {
  private final Evaluator evaluator;
  private final World world;
  private final Node source;
  private final List<Node> variables;
  private final List<Literal> constraints;
  private final Node body;
  private final BitSet declared = new BitSet();

  /** For a side of the pairs (0 or 1) or a whole member (2): the query for a given value there. */
  private final Map<Integer, Fixed> fixed = new HashMap<>();

  private @Nullable Plan plan;
  private @Nullable Node domain;

  private record Fixed(Node given, Query rest) {}

  /** The source stands for the query when two are compared: it has all that is free here. */
  private Query(
      Evaluator evaluator, Node source, List<Node> variables, List<Literal> literals, Node body) {
    this.evaluator = evaluator;
    this.world = evaluator.world;
    this.source = source;
    this.variables = variables;
    this.constraints = literals;
    this.body = body;
    variables.forEach(variable -> declared.set(variable.number));
  }

  /** A quantifier's query is for its witnesses or its counterexamples. */
  static Query of(Evaluator evaluator, Node node) {
    Nodes nodes = evaluator.nodes;
    if (!node.op.isNameless()) {
      Node binding = nodes.of(nodes.freshParts(node.term.type().element()));
      Literal member = Literal.of(nodes.of(Terms.member(binding.term, node.term)));
      return new Query(evaluator, node, binding.args(), List.of(member), binding);
    }
    List<Literal> literals = new ArrayList<>();
    literals.add(Literal.of(node.arg(0)));
    literals.add(Literal.of(node.arg(1)));
    if (node.term.isPredicate()) {
      literals.add(new Literal(node.arg(2), node.op != Op.FORALL));
    }
    return new Query(evaluator, node, node.variables(), literals, node.arg(2));
  }

  /** The query for values of some variables that make a predicate true. */
  static Query of(Evaluator evaluator, List<Node> variables, Node predicate) {
    return new Query(evaluator, predicate, variables, List.of(Literal.of(predicate)), predicate);
  }

  Plan plan() {
    if (plan == null) {
      plan = Plan.of(evaluator, variables, constraints);
    }
    return plan;
  }

  private Walk solve(Env env, BitSet wanted, Predicate<Env> visitor) {
    return new Solver(evaluator, this::choose, wanted, visitor).solve(plan(), env);
  }

  /** All candidates, or of too many the first few, and fewer under each earlier guess. */
  private Walk choose(Solver.Choice choice, Predicate<Value> visitor) {
    SetValue candidates = choice.candidates();
    if (candidates.size(world) <= SetValue.MOST) {
      return candidates.walk(world, visitor);
    }
    int width = Math.max(2, world.width >> choice.guesses());
    Walk walk = candidates.walk(width, world, visitor);
    for (int i = 0; world.sampling && walk == Walk.PARTIAL && i < width / 2; i++) {
      world.sampled = true;
      Value sample = candidates.sample(world);
      walk = sample == null || visitor.test(sample) ? walk : Walk.STOPPED;
    }
    return walk;
  }

  Truth exists(Env env) {
    return solve(env, new BitSet(), solution -> false).found();
  }

  /** A solution, and whether the search for a second found one, or showed that there is none. */
  private record Solution(@Nullable Env first, Walk second) {}

  private Solution unique(Env env) {
    Env[] first = {null};
    boolean[] sure = {true};
    Walk walk =
        solve(
            env,
            declared,
            solution -> {
              Truth same = first[0] == null ? Truth.TRUE : same(first[0], solution);
              first[0] = first[0] == null ? solution : first[0];
              sure[0] &= same != Truth.UNKNOWN;
              return same != Truth.FALSE;
            });
    return new Solution(first[0], walk.then(Walk.of(sure[0])));
  }

  private Truth same(Env one, Env other) {
    Truth same = Truth.TRUE;
    for (Node variable : variables) {
      Value value = evaluator.value(variable, one);
      same = same.and(Values.equal(value, evaluator.value(variable, other), world));
    }
    return same;
  }

  Truth isUnique(Env env) {
    Solution solution = unique(env);
    return solution.second == Walk.COMPLETE
        ? Truth.of(solution.first != null)
        : solution.second.found().not();
  }

  /** The body at the one solution; throws {@link Unknown} unless there is just one. */
  Value only(Env env) {
    Solution solution = unique(env);
    if (solution.first == null || solution.second != Walk.COMPLETE) {
      throw solution.second == Walk.PARTIAL ? Unknown.tooLarge() : Unknown.undefined();
    }
    return evaluator.value(body, solution.first);
  }

  /** Visits solutions until the visitor answers false. */
  Walk solutions(Env env, Predicate<Env> visitor) {
    return solve(env, declared, visitor);
  }

  /** Visits the values of the body. */
  Walk members(Env env, Predicate<Value> visitor) {
    boolean[] sure = {true};
    Walk walk =
        solve(
            env,
            body.free,
            solution -> {
              Value member = evaluator.valueOrNull(body, solution);
              sure[0] &= member != null;
              return member == null || visitor.test(member);
            });
    return walk.then(Walk.of(sure[0]));
  }

  SetValue set(Env env) {
    return new Comprehension(this, env);
  }

  Truth contains(Value member, Env env) {
    Fixed whole = fixed(2);
    return whole.rest.exists(env.with(whole.given, member));
  }

  /** As {@link SetValue#section}. */
  SetValue section(int side, Value value, Env env) {
    Fixed part = fixed(side);
    return part.rest.set(env.with(part.given, value));
  }

  /** Visits the solutions at which the first part of the body has this value. */
  Walk matches(Value argument, Env env, Predicate<Env> visitor) {
    Fixed first = fixed(0);
    return first.rest.solutions(env.with(first.given, argument), visitor);
  }

  /** The second part of the body, where the first has this value and fixes all the variables. */
  Value apply(Value argument, Env env) {
    Fixed first = fixed(0);
    return first.rest.only(env.with(first.given, argument));
  }

  private Fixed fixed(int where) {
    Fixed found = fixed.get(where);
    if (found == null) {
      Nodes nodes = evaluator.nodes;
      Term known = where == 2 ? body.term : Terms.part(body.term, where);
      Node given = nodes.of(nodes.fresh("given", known.type()));
      Node equation = nodes.of(Terms.equal(known, given.term));
      List<Literal> literals = new ArrayList<>(constraints);
      literals.add(0, Literal.of(equation));
      Node rest = where == 2 ? body : nodes.of(Terms.part(body.term, 1 - where));
      Node both = nodes.of(Terms.pair(source.term, given.term));
      found = new Fixed(given, new Query(evaluator, both, variables, literals, rest));
      fixed.put(where, found);
    }
    return found;
  }

  /** Whether the body is a pair whose first part is made of all the variables. */
  boolean isFunction() {
    Set<Node> leaves = new HashSet<>();
    if (body.op == Op.TUPLE) {
      addLeaves(body.arg(0), leaves);
    }
    return body.op == Op.TUPLE && leaves.containsAll(variables);
  }

  private static void addLeaves(Node node, Set<Node> leaves) {
    if (node.isTuple()) {
      node.args().forEach(part -> addLeaves(part, leaves));
    } else {
      leaves.add(node);
    }
  }

  /** The domain of a λ: the declared sets, where that is all that it says. */
  @Nullable SetValue domain(Env env) {
    if (domain == null) {
      Term declaration = source.arg(0).term;
      Term tuple = body.arg(0).term;
      List<Term> parts = tuple.op() == Op.TUPLE ? tuple.args() : List.of(tuple);
      List<Term> names = variables.stream().map(variable -> variable.term).toList();
      List<Term> members = new ArrayList<>();
      List<Term> sets = new ArrayList<>();
      for (Term part : Logic.operands(Op.AND, declaration)) {
        boolean plain = part.op() == Op.MEMBER && names.stream().noneMatch(part.arg(1)::mentions);
        members.add(plain ? part.arg(0) : part);
        sets.add(plain ? part.arg(1) : part);
      }
      Term set;
      if (source.arg(1).op == Op.TRUE && members.equals(names) && parts.equals(names)) {
        set = sets.size() == 1 ? sets.get(0) : Terms.of(Op.PRODUCT, sets);
      } else {
        set = Terms.bind(Op.COMPREHENSION, names, declaration, source.arg(1).term, tuple);
      }
      domain = evaluator.nodes.of(set);
    }
    return (SetValue) evaluator.valueOrNull(domain, env);
  }

  /** The set of the body's values, if that is one integer variable under linear constraints. */
  @Nullable Intervals intervals(Env env) {
    Plan start = body.isInteger() ? plan() : null;
    if (start == null || !start.unknowns.equals(List.of(body))) {
      return null;
    }
    Intervals result = Intervals.of(true);
    Set<Literal> left = new HashSet<>(start.pending);
    for (Origin origin : start.options().get(0).origins()) {
      SetValue values = origin.isExact() ? origin.candidates(evaluator, start, env) : null;
      Intervals numbers = values == null ? null : Intervals.from(values.normal(world));
      if (numbers != null) {
        result = result.meet(numbers);
        left.remove(origin.literal);
      }
    }
    boolean exact =
        left.isEmpty()
            && start.tests.stream().allMatch(test -> evaluator.truth(test, env) == Truth.TRUE);
    return exact ? result : null;
  }

  /** A set that holds every value of the body. */
  SetValue bound(Env env) {
    return hull(env).of(body);
  }

  /** A set that holds the second part of every value of the body. */
  SetValue rangeBound(Env env) {
    return hull(env).of(body.arg(1));
  }

  /** What the constraints tell of the variables. */
  Hull hull(Env env) {
    Hull hull = Hull.of(evaluator, plan(), env);
    for (Literal constraint : constraints) {
      for (Node part : evaluator.nodes.of(Logic.operands(Op.AND, constraint.node().term))) {
        if (constraint.positive()
            && part.op == Op.MEMBER
            && part.arg(1).term.type().isSchema()
            && hull.isGround(part.arg(1))
            && evaluator.valueOrNull(part.arg(1), env) instanceof SetValue schema) {
          hull.declare(part.arg(0), schema);
        }
      }
    }
    return hull;
  }

  /** Whether the set is certainly the same with either environment. */
  boolean isSame(Env env, Query other, Env others) {
    return source == other.source && env.agrees(others, source, world);
  }
}
