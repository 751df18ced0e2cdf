package qez.kernel;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** All of a term but its arguments: an operator and whatever data that operator carries. */
public final class Head {
  private final Op op;
  private final int index;
  private final List<String> names;
  private final List<Type> types;
  private final @Nullable Constant constant;
  private final BigInteger number;
  private final int hash;

  private Head(
      Op op,
      int index,
      List<String> names,
      List<Type> types,
      @Nullable Constant constant,
      BigInteger number) {
    this.op = op;
    this.index = index;
    this.names = List.copyOf(names);
    this.types = List.copyOf(types);
    this.constant = constant;
    this.number = number;
    int mixed = (op.ordinal() * 8191 + index) * 8191 + this.types.hashCode();
    mixed = mixed * 8191 + (op.isNameless() ? 0 : this.names.hashCode());
    this.hash = mixed * 8191 + Objects.hashCode(constant) + number.hashCode();
  }

  /** A head with the data that {@link Op} describes; the data is checked when a term is built. */
  public static Head of(Op op, int index, List<String> names, List<Type> types) {
    return new Head(op, index, names, types, null, BigInteger.ZERO);
  }

  public static Head of(Constant constant) {
    return new Head(Op.CONSTANT, 0, List.of(), List.of(), constant, BigInteger.ZERO);
  }

  public static Head of(BigInteger number) {
    // BigInteger is not final, and a subclass could do its own arithmetic.
    boolean genuine = number.getClass() == BigInteger.class;
    BigInteger value = genuine ? number : new BigInteger(number.toByteArray());
    return new Head(Op.NUMBER, 0, List.of(), List.of(), null, value);
  }

  public Op op() {
    return op;
  }

  /** A variable's serial number, a bound variable's index, or the position selected. */
  public int index() {
    return index;
  }

  public List<String> names() {
    return names;
  }

  /** The types of a binder's variables, of a variable, or of the members of a set with no parts. */
  public List<Type> types() {
    return types;
  }

  public Constant constant() {
    if (constant == null) {
      throw new Refusal("Typing", "a constant is needed");
    }
    return constant;
  }

  public BigInteger number() {
    return number;
  }

  Head substitute(Map<Type, Type> substitution) {
    if (types.isEmpty()) {
      return this;
    }
    Type[] changed = new Type[types.size()];
    for (int i = 0; i < changed.length; i++) {
      changed[i] = types.get(i).substitute(substitution);
    }
    return of(op, index, names, List.of(changed));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Head that
            && hash == that.hash
            && op == that.op
            && index == that.index
            && Objects.equals(constant, that.constant)
            && number.equals(that.number)
            && types.equals(that.types)
            && (op.isNameless() || names.equals(that.names)));
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public String toString() {
    return switch (op) {
      case VARIABLE -> names.get(0) + (index == 0 ? "" : "#" + index);
      case BOUND -> "^" + index;
      case CONSTANT -> constant().name();
      case NUMBER -> number.toString();
      case GIVEN -> types.get(0).name();
      default -> op + (index == 0 ? "" : "." + index) + (names.isEmpty() ? "" : names.toString());
    };
  }
}
