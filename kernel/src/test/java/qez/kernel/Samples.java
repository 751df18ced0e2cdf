package qez.kernel;

import static qez.kernel.Terms.TRUE;

import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Short names for the terms that the examples use. */
final class Samples {
  static final Type INT = Type.INTEGER;
  static final Term Z = Terms.universe(INT);
  static final Term X = Terms.variable("x", INT);
  static final Term Y = Terms.variable("y", INT);
  static final Term P = Terms.variable("P", Type.PREDICATE);
  static final Term Q = Terms.variable("Q", Type.PREDICATE);

  private Samples() {}

  static Term number(int value) {
    return Terms.number(value);
  }

  static Term set(int... members) {
    return Terms.display(INT, Arrays.stream(members).mapToObj(Samples::number).toList());
  }

  static Term is(Term term, int value) {
    return Terms.equal(term, number(value));
  }

  /** A binder of one variable that is declared in a set. */
  static Term over(Op op, Term variable, Term set, Term body) {
    return Terms.bind(op, List.of(variable), Terms.member(variable, set), TRUE, body);
  }

  /** A schema of which only the signature is known. */
  static Term schema(Map<String, Type> signature) {
    return Terms.variable("S", Type.power(Type.schema(signature)));
  }
}
