package qez.kernel;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The type rules of F.4, and those that the draft leaves blank. */
final class Typing {
  private final Head head;
  private final Term[] args;

  private Typing(Head head, Term[] args) {
    this.head = head;
    this.args = args;
  }

  static Type typeOf(Head head, Term[] args) {
    Typing typing = new Typing(head, args);
    typing.checkShape();
    return head.op().isBinder() ? typing.binder() : typing.operator();
  }

  private void require(boolean holds, String reason) {
    if (!holds) {
      throw new Refusal("Typing", head.op() + " " + reason, args);
    }
  }

  /** Each operator has its number of arguments, and carries no data but its own. */
  private void checkShape() {
    Op op = head.op();
    int arity =
        switch (op) {
          case VARIABLE, BOUND, GIVEN, UNIVERSE, NUMBER, STRING, TRUE, FALSE -> 0;
          case POWER, SELECT, FIELD, NOT, SCHEMA_NOT, HIDE, PRE, RENAME, DECORATE -> 1;
          case CONSTANT, DISPLAY, PRODUCT, TUPLE, BINDING -> args.length;
          default -> op == Op.IF || op.isBinder() ? 3 : 2;
        };
    int names =
        switch (op) {
          case VARIABLE, STRING, FIELD, DECORATE -> 1;
          case BINDING -> args.length;
          case HIDE, RENAME -> head.names().size();
          default -> op.isBinder() ? head.types().size() : 0;
        };
    int types =
        switch (op) {
          case VARIABLE, BOUND, GIVEN, UNIVERSE -> 1;
          case DISPLAY -> args.length == 0 ? 1 : 0;
          default -> op.isBinder() ? names : 0;
        };
    boolean indexed = op == Op.VARIABLE || op == Op.BOUND || op == Op.SELECT;
    require(args.length == arity, "has the wrong number of arguments");
    require(
        head.names().size() == names
            && head.types().size() == types
            && (indexed ? head.index() >= 0 : head.index() == 0)
            && (op != Op.BOUND || head.index() < Integer.MAX_VALUE),
        "carries the wrong data");
  }

  private Type type(int i) {
    return args[i].type();
  }

  private Type value(Type type) {
    require(!type.isPredicate(), "needs an expression");
    return type;
  }

  private Type same(Type one, Type other) {
    require(one.equals(other), "has arguments whose types do not agree");
    return one;
  }

  private Type operator() {
    return switch (head.op()) {
      case VARIABLE -> head.types().get(0);
      case BOUND -> value(head.types().get(0));
      case CONSTANT -> head.constant().type().substitute(head.constant().typesFor(List.of(args)));
      case GIVEN -> {
        require(head.types().get(0).kind() == Type.Kind.GIVEN, "needs a given type");
        yield Type.power(head.types().get(0));
      }
      case UNIVERSE -> Type.power(head.types().get(0));
      case NUMBER -> Type.INTEGER;
      case STRING -> Type.STRING;
      case DISPLAY -> Type.power(all(args.length == 0 ? head.types().get(0) : type(0)));
      case POWER -> Type.power(Type.power(type(0).element()));
      case PRODUCT -> Type.power(Type.product(parts(true)));
      case TUPLE -> Type.product(parts(false));
      case SELECT -> part(Type.Kind.PRODUCT, head.index() - 1);
      case BINDING -> {
        Type binding = Type.schema(merge(new HashMap<>(), head.names(), parts(false)));
        require(binding.labels().equals(head.names()), "needs distinct, sorted names");
        yield binding;
      }
      case FIELD -> part(Type.Kind.SCHEMA, type(0).position(head.names().get(0)));
      case THETA -> {
        require(type(1).isSchema(), "needs a schema");
        yield same(type(0), type(1).element());
      }
      case APPLY -> {
        Type pair = type(0).element();
        require(pair.kind() == Type.Kind.PRODUCT && pair.parts().size() == 2, "needs a relation");
        same(pair.parts().get(0), type(1));
        yield pair.parts().get(1);
      }
      case IF -> {
        same(type(0), Type.PREDICATE);
        yield same(type(1), type(2));
      }
      case EQUAL, MEMBER -> {
        same(value(type(0)), head.op() == Op.EQUAL ? type(1) : type(1).element());
        yield Type.PREDICATE;
      }
      case TRUE, FALSE, NOT, AND, OR, IMPLIES, IFF -> all(Type.PREDICATE);
      default -> Type.power(Type.schema(schemaOperator()));
    };
  }

  private Type all(Type expected) {
    for (Term arg : args) {
      same(expected, arg.type());
    }
    return expected;
  }

  private List<Type> parts(boolean ofMembers) {
    List<Type> parts = new ArrayList<>(args.length);
    for (Term arg : args) {
      parts.add(ofMembers ? arg.type().element() : arg.type());
    }
    return parts;
  }

  private Type part(Type.Kind kind, int position) {
    List<Type> parts = type(0).parts();
    require(type(0).kind() == kind && 0 <= position && position < parts.size(), "has no such part");
    return parts.get(position);
  }

  private Map<String, Type> merge(Map<String, Type> into, List<String> names, List<Type> types) {
    for (int i = 0; i < names.size(); i++) {
      Type earlier = into.put(names.get(i), types.get(i));
      if (earlier != null && !earlier.equals(types.get(i))) {
        throw new Refusal("Typing", "the component " + names.get(i) + " has two types", args);
      }
    }
    return into;
  }

  private Map<String, Type> schemaOperator() {
    Type left = type(0).element();
    Map<String, Type> result = left.signature();
    Type right = type(args.length - 1).element();
    Map<String, Type> other = right.signature();
    switch (head.op()) {
      case CARRIED -> same(left, right);
      case HIDE -> {
        require(left.labels().containsAll(head.names()), "hides a name that is not a component");
        head.names().forEach(result::remove);
      }
      case PRE -> Schemas.afterState(left).forEach(result::remove);
      case RENAME, DECORATE -> {
        List<String> names = Schemas.renamed(head, left);
        require(names.size() == left.labels().size(), "needs a name for each component");
        result = merge(new HashMap<>(), names, left.parts());
      }
      case PROJECT -> {
        merge(result, right.labels(), right.parts());
        result = other;
      }
      case COMPOSE, PIPE -> {
        for (Map.Entry<String, String> link : Schemas.links(head.op(), left, right).entrySet()) {
          Type output = result.remove(link.getKey());
          require(other.remove(link.getValue(), output), "links components of different types");
        }
        merge(result, List.copyOf(other.keySet()), List.copyOf(other.values()));
      }
      default -> merge(result, right.labels(), right.parts());
    }
    return result;
  }

  private Type binder() {
    for (Type variable : head.types()) {
      value(variable);
    }
    for (Term arg : args) {
      checkBound(arg, 0);
    }
    same(same(type(0), type(1)), Type.PREDICATE);
    return switch (head.op()) {
      case FORALL, EXISTS, EXISTS1 -> same(type(2), Type.PREDICATE);
      case COMPREHENSION -> Type.power(type(2));
      case LAMBDA -> {
        Type pair = type(2);
        require(pair.kind() == Type.Kind.PRODUCT && pair.parts().size() == 2, "needs a pair");
        yield Type.power(pair);
      }
      case MU -> value(type(2));
      case LET -> type(2);
      default -> Type.power(Type.schema(schemaBinder()));
    };
  }

  private Map<String, Type> schemaBinder() {
    Map<String, Type> declared = merge(new HashMap<>(), head.names(), head.types());
    require(declared.size() == head.names().size(), "needs distinct names");
    if (head.op() == Op.SCHEMA) {
      require(args[2].op() == Op.TRUE, "has no body");
      return declared;
    }
    Map<String, Type> result = merge(type(2).element().signature(), head.names(), head.types());
    head.names().forEach(result::remove);
    return result;
  }

  /** Each occurrence of one of this binder's variables has that variable's type. */
  private void checkBound(Term term, int depth) {
    if (term.looseRange() <= depth) {
      return;
    }
    if (term.op() == Op.BOUND && term.index() - depth < head.types().size()) {
      same(term.type(), head.types().get(term.index() - depth));
    }
    for (int i = 0; i < term.arity(); i++) {
      checkBound(term.arg(i), depth + term.binds());
    }
  }
}
