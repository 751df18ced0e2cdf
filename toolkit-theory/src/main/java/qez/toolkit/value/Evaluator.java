package qez.toolkit.value;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import qez.kernel.FreeType;
import qez.kernel.Op;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Type;

/** Gives expressions their values and predicates their truth, in one scope at a time. */
final class Evaluator {
  final Background background;
  final Nodes nodes;
  final World world;
  private final Map<Node, Query> queries = new HashMap<>();
  private final Map<Type, SetValue> universes = new HashMap<>();
  private Scope scope = Scope.NONE;
  private int epoch = 1;

  Evaluator(Background background, Nodes nodes, World world) {
    this.background = background;
    this.nodes = nodes;
    this.world = world;
  }

  /** Moves to a scope, and forgets the values of any other. */
  void enter(Scope next) {
    world.scope = next;
    if (!next.equals(scope) || world.choices != null) {
      scope = next;
      universes.clear();
      epoch++;
    }
  }

  SetValue set(Node node, Env env) {
    return (SetValue) value(node, env);
  }

  @Nullable Value valueOrNull(Node node, Env env) {
    try {
      return value(node, env);
    } catch (Unknown unknown) {
      return null;
    }
  }

  /** Throws {@link Unknown} if the expression has no value that evaluation can give. */
  Value value(Node node, Env env) {
    if (node.number >= 0) {
      Value value = env.get(node.number);
      if (value == null) {
        throw new Unknown(Unknown.Cause.NOT_FIXED).in(node.term);
      }
      return value;
    }
    if (node.epoch == epoch && node.cached != null && node.cachedFor.isSameOn(node.free, env)) {
      return node.cached;
    }
    world.spend(1);
    Value value;
    try {
      value = compute(node, env);
    } catch (Unknown unknown) {
      throw unknown.in(node.term);
    }
    if (node.free.isEmpty() || isWorthKeeping(node)) {
      node.cached = value;
      node.cachedFor = env;
      node.epoch = epoch;
    }
    return value;
  }

  /** Sets that are known by a rule keep what they learn, and often depend on a few constants. */
  private static boolean isWorthKeeping(Node node) {
    return switch (node.op) {
      case CONSTANT, GIVEN, UNIVERSE, POWER, PRODUCT, COMPREHENSION, SCHEMA -> true;
      default -> false;
    };
  }

  private Value compute(Node node, Env env) {
    Term term = node.term;
    return switch (node.op) {
      case NUMBER -> new Int(term.number());
      case STRING -> new Text(term.name());
      case VARIABLE, GIVEN -> given(term.type().element(), env);
      case UNIVERSE -> universe(term.type().element(), env);
      case CONSTANT -> constant(node, env);
      case DISPLAY -> Display.of(values(node, env), world);
      case POWER -> Subsets.of(set(node.arg(0), env));
      case PRODUCT -> new Product(sets(node, env));
      case TUPLE, BINDING -> new Tuple(values(node, env));
      case SELECT -> Values.part(value(node.arg(0), env), term.index() - 1);
      case FIELD -> Values.part(value(node.arg(0), env), term.arg(0).type().position(term.name()));
      case APPLY -> set(node.arg(0), env).apply(value(node.arg(1), env), world);
      case IF -> value(node.arg(decide(node.arg(0), env) ? 1 : 2), env);
      case MU -> query(node).only(env);
      case LAMBDA -> query(node).isFunction() ? new Lambda(query(node), env) : query(node).set(env);
      case LET -> throw Unknown.tooLarge();
      default -> query(node).set(env);
    };
  }

  private boolean decide(Node condition, Env env) {
    Truth truth = truth(condition, env);
    if (truth == Truth.UNKNOWN) {
      throw Unknown.tooLarge().in(condition.term);
    }
    return truth == Truth.TRUE;
  }

  private List<Value> values(Node node, Env env) {
    List<Value> values = new ArrayList<>(node.term.arity());
    for (Node arg : node.args()) {
      values.add(value(arg, env));
    }
    return values;
  }

  private List<SetValue> sets(Node node, Env env) {
    List<SetValue> sets = new ArrayList<>(node.term.arity());
    for (Node arg : node.args()) {
      sets.add(set(arg, env));
    }
    return sets;
  }

  private Value constant(Node node, Env env) {
    Builtin builtin = node.builtin;
    if (builtin != null && builtin.isSet()) {
      return builtin == Builtin.EMPTY ? FiniteSet.empty() : builtin.set(sets(node, env));
    }
    if (builtin != null && builtin.isFunction()) {
      return new Primitive(this, node, builtin, env);
    }
    FreeType.Branch branch = background.branch(node.term);
    if (branch != null) {
      int position = background.position(node.term);
      if (branch.domain() == null) {
        return new Variant(position, null);
      }
      Term type = Terms.given(node.term.type().element().parts().get(1));
      return new Constructor(
          position, set(nodes.of(branch.domain()), env), set(nodes.of(type), env));
    }
    Definition definition = nodes.definition(node.term);
    if (definition != null) {
      return definition.at(node.term.args()).value(this, env);
    }
    Node meaning = node.unfolded();
    if (meaning == null) {
      throw new Unknown(Unknown.Cause.NOT_FIXED);
    }
    return value(meaning, env);
  }

  /** A given set, a free type or a generic parameter. */
  private SetValue given(Type type, Env env) {
    if (!background.group(type).isEmpty()) {
      return background.hasModel(type) ? new FreeSet(this, type, env) : new Opaque(false);
    }
    Integer size = world.scope.sizes().get(type);
    if (size == null) {
      return new Opaque(false);
    }
    return size == 0 ? FiniteSet.empty() : universe(type, env);
  }

  /** All values of a type. */
  SetValue universe(Type type, Env env) {
    return switch (type.kind()) {
      case INTEGER -> Intervals.of(true);
      case STRING -> new Strings();
      case POWER -> Subsets.of(universe(type.element(), env));
      case PRODUCT, SCHEMA ->
          new Product(type.parts().stream().map(part -> universe(part, env)).toList());
      default -> {
        if (background.group(type).isEmpty()) {
          yield universes.computeIfAbsent(type, this::numbered);
        }
        SetValue members = set(nodes.of(Terms.given(type)), env);
        yield members.isEmpty(world) == Truth.FALSE ? members : new Opaque(true);
      }
    };
  }

  private SetValue numbered(Type type) {
    Integer size = world.scope.sizes().get(type);
    if (size == null || size == Scope.INFINITE) {
      return size == null ? new Opaque(true) : Intervals.atLeast(BigInteger.ONE);
    }
    List<Value> members = new ArrayList<>();
    for (int i = 1; i <= Math.max(size, 1); i++) {
      members.add(Int.of(i));
    }
    return FiniteSet.ofSorted(members);
  }

  Query query(Node binder) {
    Query query = queries.get(binder);
    if (query == null) {
      query = Query.of(this, binder);
      queries.put(binder, query);
    }
    return query;
  }

  Truth truth(Literal literal, Env env) {
    Truth truth = truth(literal.node(), env);
    return literal.positive() ? truth : truth.not();
  }

  Truth truth(Node node, Env env) {
    world.spend(1);
    return switch (node.op) {
      case TRUE -> Truth.TRUE;
      case FALSE -> Truth.FALSE;
      case NOT -> truth(node.arg(0), env).not();
      case AND -> both(truth(node.arg(0), env), node.arg(1), env);
      case OR -> either(truth(node.arg(0), env), node.arg(1), env);
      case IMPLIES -> either(truth(node.arg(0), env).not(), node.arg(1), env);
      case IFF -> {
        Truth left = truth(node.arg(0), env);
        Truth right = left == Truth.UNKNOWN ? left : truth(node.arg(1), env);
        yield left == Truth.FALSE ? right.not() : right;
      }
      case IF -> {
        Truth condition = truth(node.arg(0), env);
        yield condition == Truth.UNKNOWN
            ? condition
            : truth(node.arg(condition == Truth.TRUE ? 1 : 2), env);
      }
      case FORALL -> query(node).exists(env).not();
      case EXISTS -> query(node).exists(env);
      case EXISTS1 -> query(node).isUnique(env);
      case EQUAL, MEMBER -> atom(node, env);
      default -> Truth.UNKNOWN;
    };
  }

  private Truth both(Truth left, Node right, Env env) {
    return left == Truth.FALSE ? left : left.and(truth(right, env));
  }

  private Truth either(Truth left, Node right, Env env) {
    return left == Truth.TRUE ? left : left.or(truth(right, env));
  }

  private Truth atom(Node node, Env env) {
    Node left = node.arg(0);
    Node right = node.arg(1);
    if (node.op == Op.EQUAL ? left == right : right.isWhole()) {
      return Truth.TRUE;
    }
    Node unfolded = node.unfolded();
    if (unfolded != null) {
      return truth(unfolded, env);
    }
    try {
      Value value = value(left, env);
      if (node.op == Op.EQUAL) {
        return Values.equal(value, value(right, env), world);
      }
      Builtin relation = node.operator();
      return relation != null && relation.isRelation()
          ? relation.holds(Values.part(value, 0), Values.part(value, 1), world)
          : set(right, env).contains(value, world);
    } catch (Unknown unknown) {
      return Truth.UNKNOWN;
    }
  }

  /**
   * Whether a value that was found in another scope, or with other constants, is of a type here.
   */
  boolean inhabits(Value value, Type type, Env env) {
    if (value instanceof Variant variant) {
      Term domain = background.branches(type).get(variant.branch()).domain();
      Value argument = variant.argument();
      return domain == null
          || argument == null
          || (inhabits(argument, domain.type().element(), env)
              && set(nodes.of(domain), env).contains(argument, world) == Truth.TRUE);
    }
    if (value instanceof FiniteSet set) {
      return set.elements().stream().allMatch(member -> inhabits(member, type.element(), env));
    }
    if (value instanceof Tuple tuple) {
      for (int i = 0; i < type.parts().size(); i++) {
        if (!inhabits(tuple.part(i), type.parts().get(i), env)) {
          return false;
        }
      }
      return true;
    }
    boolean judged = value instanceof Intervals || !(value instanceof SetValue);
    return judged && universe(type, env).contains(value, world) == Truth.TRUE;
  }
}
