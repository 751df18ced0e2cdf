package qez.kernel;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * The value of a term in a {@link Model}, after chapters 7 to 10 of "Z Notation, version 1.1". It
 * only reads terms: it never substitutes, unfolds or builds one.
 *
 * @param stack the values of the bound variables, by index
 */
record Evaluator(Model model, List<Object> stack) {
  static Object value(Term term, Model model) {
    return new Evaluator(model, List.of()).of(term);
  }

  static boolean holds(Term predicate, Model model) {
    return (Boolean) value(predicate, model);
  }

  static boolean holds(Theorem sequent, Model model) {
    return holds(sequent.conclusion(), model)
        || !sequent.hypotheses().stream().allMatch(hypothesis -> holds(hypothesis, model));
  }

  Object of(Term term) {
    return switch (term.op()) {
      case VARIABLE -> model.valueOf(term);
      case BOUND -> stack.get(term.index());
      case CONSTANT -> constant(term);
      case GIVEN -> model.isEmpty(term.type().element()) ? Set.of() : everything(term);
      case UNIVERSE -> everything(term);
      case NUMBER -> term.number();
      case STRING -> term.name();
      case DISPLAY -> new HashSet<>(arguments(term));
      case POWER -> new HashSet<>(Model.subsets(set(term.arg(0))));
      case PRODUCT -> new HashSet<>(Model.product(term.args().stream().map(this::set).toList()));
      case TUPLE -> arguments(term);
      case SELECT -> ((List<?>) of(term.arg(0))).get(term.index() - 1);
      case BINDING -> Model.binding(term.head().names(), arguments(term));
      case FIELD -> ((Map<?, ?>) of(term.arg(0))).get(term.name());
      case THETA -> of(term.arg(0));
      case APPLY -> application(term);
      case IF -> of(term.arg(truth(term.arg(0)) ? 1 : 2));
      case TRUE -> true;
      case FALSE -> false;
      case EQUAL, IFF -> of(term.arg(0)).equals(of(term.arg(1)));
      case MEMBER -> membership(of(term.arg(0)), term.arg(1));
      case NOT -> !truth(term.arg(0));
      case AND -> truth(term.arg(0)) && truth(term.arg(1));
      case OR -> truth(term.arg(0)) || truth(term.arg(1));
      case IMPLIES -> !truth(term.arg(0)) || truth(term.arg(1));
      case FORALL -> !bodies(term).containsValue(false);
      case EXISTS -> bodies(term).containsValue(true);
      case EXISTS1 -> bodies(term).values().stream().filter(Boolean.TRUE::equals).count() == 1;
      case COMPREHENSION, LAMBDA -> new HashSet<>(bodies(term).values());
      case MU, LET -> description(term);
      default -> schema(term);
    };
  }

  private boolean truth(Term predicate) {
    return (Boolean) of(predicate);
  }

  private Set<?> set(Term term) {
    return (Set<?>) of(term);
  }

  private List<Object> arguments(Term term) {
    return term.args().stream().map(this::of).toList();
  }

  private Set<Object> everything(Term set) {
    return new HashSet<>(model.values(set.type().element()));
  }

  private Object constant(Term term) {
    Constant constant = term.constant();
    if (constant.body() == null) {
      Object loose = model.arbitrary(term.type(), constant.name(), arguments(term));
      return model.constants().getOrDefault(constant.name(), loose);
    }
    Model inner = model;
    for (int i = 0; i < term.arity(); i++) {
      Term formal = constant.formals().get(i);
      inner = inner.with(formal.type().element(), model.values(term.arg(i).type().element()));
      inner = inner.with(formal, of(term.arg(i)));
    }
    return value(constant.body(), inner);
  }

  private static boolean isOperation(Term function) {
    return List.of(Integers.PLUS, Integers.TIMES, Integers.NEGATE).contains(function);
  }

  private static BigInteger operate(Term function, Object argument) {
    if (argument instanceof List<?> pair) {
      BigInteger left = (BigInteger) pair.get(0);
      BigInteger right = (BigInteger) pair.get(1);
      return function.equals(Integers.PLUS) ? left.add(right) : left.multiply(right);
    }
    return ((BigInteger) argument).negate();
  }

  private boolean membership(Object element, Term set) {
    if (element instanceof List<?> pair && set.equals(Integers.AT_MOST)) {
      return ((BigInteger) pair.get(0)).compareTo((BigInteger) pair.get(1)) <= 0;
    }
    if (element instanceof List<?> pair && isOperation(set)) {
      return operate(set, pair.get(0)).equals(pair.get(1));
    }
    return set(set).contains(element);
  }

  private Object application(Term term) {
    Object argument = of(term.arg(1));
    if (isOperation(term.arg(0))) {
      return operate(term.arg(0), argument);
    }
    Set<?> function = set(term.arg(0));
    List<?> images =
        function.stream()
            .map(pair -> (List<?>) pair)
            .filter(pair -> pair.get(0).equals(argument))
            .map(pair -> pair.get(1))
            .toList();
    return images.size() == 1 ? images.get(0) : model.arbitrary(term.type(), function, argument);
  }

  private Object description(Term term) {
    Map<List<Object>, Object> bodies = bodies(term);
    if (term.isPredicate()) {
      return bodies.containsValue(true);
    }
    return bodies.size() == 1
        ? bodies.values().iterator().next()
        : model.arbitrary(term.type(), bodies);
  }

  /** The body's value at each row of values that the binder's schema text allows. */
  private Map<List<Object>, Object> bodies(Term binder) {
    Map<List<Object>, Object> bodies = new HashMap<>();
    for (List<Object> row : model.tuples(binder.head().types())) {
      List<Object> deeper = new ArrayList<>(row);
      deeper.addAll(stack);
      Evaluator inner = new Evaluator(model, deeper);
      if (inner.truth(binder.arg(0)) && inner.truth(binder.arg(1))) {
        bodies.put(row, inner.of(binder.arg(2)));
      }
    }
    return bodies;
  }

  private Set<?> schema(Term term) {
    return switch (term.op()) {
      case SCHEMA ->
          bodies(term).keySet().stream()
              .map(row -> Model.binding(term.head().names(), row))
              .collect(Collectors.toSet());
      case SCHEMA_FORALL, SCHEMA_EXISTS, SCHEMA_EXISTS1 -> quantified(term);
      case HIDE -> without(set(term.arg(0)), term.head().names()::contains);
      case PRE -> without(set(term.arg(0)), name -> name.matches(".*['!]"));
      case PROJECT ->
          without(
              join(set(term.arg(0)), set(term.arg(1))),
              name -> !term.arg(1).alphabet().contains(name));
      case COMPOSE -> linked(term, "'", "");
      case PIPE -> linked(term, "!", "?");
      case RENAME -> renamed(term.arg(0), term.head().names());
      case DECORATE ->
          renamed(term.arg(0), term.arg(0).alphabet().stream().map(x -> x + term.name()).toList());
      default -> connective(term);
    };
  }

  private Set<?> connective(Term term) {
    Term last = term.arg(term.arity() - 1);
    Set<?> left = set(term.arg(0));
    Set<?> right = set(last);
    Set<Object> result = everything(term);
    result.removeIf(
        binding -> {
          boolean p = left.contains(restrict(binding, term.arg(0).alphabet()::contains));
          boolean q = right.contains(restrict(binding, last.alphabet()::contains));
          return !switch (term.op()) {
            case SCHEMA_NOT -> !p;
            case SCHEMA_AND, CARRIED -> p && q;
            case SCHEMA_OR -> p || q;
            case SCHEMA_IMPLIES -> !p || q;
            case SCHEMA_IFF -> p == q;
            default -> throw new AssertionError("no semantics for " + term.op());
          };
        });
    return result;
  }

  private Set<?> quantified(Term term) {
    Map<List<Object>, Object> bodies = bodies(term);
    Set<Object> result = everything(term);
    result.removeIf(
        binding -> {
          int count = 0;
          for (Map.Entry<List<Object>, Object> body : bodies.entrySet()) {
            Map<String, Object> whole = restrict(binding, name -> true);
            whole.putAll(Model.binding(term.head().names(), body.getKey()));
            Object seen = restrict(whole, term.arg(2).alphabet()::contains);
            count += ((Set<?>) body.getValue()).contains(seen) ? 1 : 0;
          }
          return switch (term.op()) {
            case SCHEMA_FORALL -> count != bodies.size();
            case SCHEMA_EXISTS -> count == 0;
            default -> count != 1;
          };
        });
    return result;
  }

  /** Renames the matching components of both sides to secret names, joins, and hides those. */
  private Set<?> linked(Term term, String output, String input) {
    List<String> left = new ArrayList<>(term.arg(0).alphabet());
    List<String> right = new ArrayList<>(term.arg(1).alphabet());
    for (int j = 0; j < right.size(); j++) {
      String name = right.get(j);
      if (name.endsWith(input)) {
        int i = left.indexOf(name.substring(0, name.length() - input.length()) + output);
        if (i >= 0) {
          left.set(i, "#" + j);
          right.set(j, "#" + j);
        }
      }
    }
    Set<?> joined = join(renamed(term.arg(0), left), renamed(term.arg(1), right));
    return without(joined, name -> name.startsWith("#"));
  }

  private Set<?> renamed(Term schema, List<String> names) {
    Set<Object> result = new HashSet<>();
    for (Object binding : set(schema)) {
      Set<?> built = Set.of(Map.of());
      for (int i = 0; i < names.size(); i++) {
        Object value = ((Map<?, ?>) binding).get(schema.alphabet().get(i));
        built = join(built, Set.of(Map.of(names.get(i), value)));
      }
      result.addAll(built);
    }
    return result;
  }

  private static Set<?> join(Set<?> left, Set<?> right) {
    Set<Object> result = new HashSet<>();
    for (Object one : left) {
      for (Object other : right) {
        Map<Object, Object> both = new HashMap<>((Map<?, ?>) one);
        both.putAll((Map<?, ?>) other);
        if (both.entrySet().containsAll(((Map<?, ?>) one).entrySet())) {
          result.add(both);
        }
      }
    }
    return result;
  }

  private static Set<?> without(Set<?> bindings, Predicate<String> hidden) {
    return bindings.stream().map(b -> restrict(b, hidden.negate())).collect(Collectors.toSet());
  }

  private static Map<String, Object> restrict(Object binding, Predicate<String> kept) {
    Map<String, Object> result = new HashMap<>();
    ((Map<?, ?>) binding).forEach((name, value) -> result.put((String) name, value));
    result.keySet().removeIf(kept.negate());
    return result;
  }
}
