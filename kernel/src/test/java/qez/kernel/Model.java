package qez.kernel;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;

/**
 * A small finite model, with a value for every free variable.
 *
 * <p>A value is a Boolean, a BigInteger, a String (also for a member of a basic type), a Set, a
 * List for a tuple, or a Map for a binding. Whatever the logic leaves open is drawn from the seed:
 * the sizes of types, which given sets are empty, and the values of variables and undefined terms.
 * Quantifiers over ℤ see 0, 1 and 2 only, which is sound for every rule that does no arithmetic.
 */
record Model(
    long seed,
    Map<Type, List<Object>> types,
    Map<Term, Object> variables,
    Map<String, Object> constants) {
  private static final List<Object> NUMBERS =
      List.of(BigInteger.ZERO, BigInteger.ONE, BigInteger.TWO);

  Model(long seed) {
    this(seed, Map.of(), Map.of(), Map.of());
  }

  Model with(Term variable, Object value) {
    Map<Term, Object> changed = new HashMap<>(variables);
    changed.put(variable, value);
    return new Model(seed, types, changed, constants);
  }

  Model with(Type basic, List<Object> values) {
    Map<Type, List<Object>> changed = new HashMap<>(types);
    changed.put(basic, values);
    return new Model(seed, changed, variables, constants);
  }

  /** Every model that differs from this one at most in these variables. */
  List<Model> variants(List<Term> varied) {
    List<Model> models = List.of(this);
    for (Term variable : varied) {
      List<Model> wider = new ArrayList<>();
      for (Model model : models) {
        values(variable.type()).forEach(value -> wider.add(model.with(variable, value)));
      }
      models = wider;
    }
    return models;
  }

  boolean isEmpty(Type given) {
    return random("empty", given.name()).nextInt(3) == 0;
  }

  /** All values of a type; never none. */
  List<Object> values(Type type) {
    return switch (type.kind()) {
      case PREDICATE -> List.of(false, true);
      case INTEGER -> NUMBERS;
      case STRING -> List.of("a", "b");
      case GIVEN, VARIABLE -> types.getOrDefault(type, atoms(type.name()));
      case POWER -> subsets(values(type.element()));
      case PRODUCT -> List.copyOf(tuples(type.parts()));
      case SCHEMA ->
          tuples(type.parts()).stream().<Object>map(row -> binding(type.labels(), row)).toList();
    };
  }

  private List<Object> atoms(String name) {
    return random("size", name).nextInt(5) == 0 ? List.of(name + 0) : List.of(name + 0, name + 1);
  }

  List<List<Object>> tuples(List<Type> parts) {
    return product(parts.stream().map(this::values).toList());
  }

  Object valueOf(Term variable) {
    Object chosen = variables.get(variable);
    return chosen != null ? chosen : arbitrary(variable.type(), variable.name(), variable.index());
  }

  /** Some value of the type, which depends on nothing but the key. */
  Object arbitrary(Type type, Object... key) {
    SplittableRandom random = random(key);
    if (!type.isSet()) {
      List<Object> all = values(type);
      return all.get(random.nextInt(all.size()));
    }
    Set<Object> set = new HashSet<>();
    values(type.element()).stream().filter(value -> random.nextBoolean()).forEach(set::add);
    return set;
  }

  private SplittableRandom random(Object... key) {
    return new SplittableRandom(seed * 1_000_003 + Objects.hash(key));
  }

  static List<List<Object>> product(List<? extends Iterable<?>> sets) {
    List<List<Object>> rows = List.of(List.of());
    for (Iterable<?> set : sets) {
      List<List<Object>> longer = new ArrayList<>();
      for (List<Object> row : rows) {
        for (Object value : set) {
          List<Object> next = new ArrayList<>(row);
          next.add(value);
          longer.add(next);
        }
      }
      rows = longer;
    }
    return rows;
  }

  static List<Object> subsets(Iterable<?> set) {
    List<Object> subsets = new ArrayList<>(List.of(Set.of()));
    for (Object value : set) {
      for (Object smaller : List.copyOf(subsets)) {
        Set<Object> larger = new HashSet<>((Set<?>) smaller);
        larger.add(value);
        subsets.add(larger);
      }
    }
    return subsets;
  }

  static Map<String, Object> binding(List<String> names, List<Object> values) {
    Map<String, Object> binding = new HashMap<>();
    for (int i = 0; i < names.size(); i++) {
      binding.put(names.get(i), values.get(i));
    }
    return binding;
  }
}
