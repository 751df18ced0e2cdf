package qez.kernel;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A global name. Two constants are the same only if they are one object. */
public final class Constant {
  private final String name;
  private final List<Term> formals;
  private final Type type;
  private final @Nullable Term body;
  private final Theory home;

  Constant(String name, List<Term> formals, Type type, @Nullable Term body, Theory home) {
    this.name = name;
    this.formals = List.copyOf(formals);
    this.type = type;
    this.body = body;
    this.home = home;
    Refusal.unless(!type.isPredicate(), "Typing", "a predicate is not a value");
    Set<Type> used = new HashSet<>();
    type.addVariables(used);
    Refusal.unless(
        typesOf(this.formals).containsAll(used), name, "its type is not fixed by its formals");
  }

  /** A new constant of which nothing is known until a theory assumes something. */
  public static Constant declare(String name, List<Term> formals, Type type) {
    return new Constant(name, formals, type, null, Theory.BASE);
  }

  /** The type variables of distinct generic parameters. */
  static Set<Type> typesOf(List<Term> formals) {
    Set<Type> types = new HashSet<>();
    for (Term formal : formals) {
      Refusal.unless(
          formal.op() == Op.VARIABLE
              && formal.equals(Terms.formal(formal.name()))
              && types.add(formal.type().element()),
          "Typing",
          "the formals are not distinct generic parameters",
          formal);
    }
    return types;
  }

  public String name() {
    return name;
  }

  public List<Term> formals() {
    return formals;
  }

  /** Its type, in terms of the type variables of its formals. */
  public Type type() {
    return type;
  }

  /** What an abbreviation stands for, in terms of its formals; null for any other constant. */
  public @Nullable Term body() {
    return body;
  }

  Theory home() {
    return home;
  }

  Map<Type, Type> typesFor(List<Term> actuals) {
    Refusal.unless(actuals.size() == formals.size(), name, "wrong number of generic actuals");
    Map<Type, Type> types = new HashMap<>();
    for (int i = 0; i < formals.size(); i++) {
      types.put(formals.get(i).type().element(), actuals.get(i).type().element());
    }
    return types;
  }

  /** Names are hashed, not addresses, so that every run orders terms alike. */
  @Override
  public int hashCode() {
    return name.hashCode();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public String toString() {
    return name;
  }
}
