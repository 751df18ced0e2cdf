package qez.toolkit.value;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Type;
import qez.tactics.limit.Budget;

/** Values for given sets, constants and variables, in which terms can be evaluated. */
public final class Model {
  private static final int SHOWN_OF_INFINITE = 3;
  private static final int STEPS = 100_000;

  private final Evaluator evaluator;
  private final Scope scope;
  private final Env env;
  private final List<Term> constants;
  private final Budget budget;
  private final long steps;

  /** The first members of a given set or a generic parameter, and whether it has endlessly more. */
  public record Carrier(Type type, List<Term> members, boolean infinite) {}

  /** An application of a function that its equations leave open, and the value that was chosen. */
  public record Point(Term application, Term value) {}

  Model(Evaluator evaluator, Scope scope, Env env, List<Term> constants) {
    this(evaluator, scope, env, constants, Budget.unlimited(), STEPS);
  }

  private Model(
      Evaluator evaluator, Scope scope, Env env, List<Term> constants, Budget budget, long steps) {
    this.budget = budget;
    this.steps = steps;
    this.evaluator = evaluator;
    this.scope = scope;
    this.env = env;
    this.constants = constants;
  }

  /** The same model, which takes at most so many steps of this budget for each question. */
  public Model spending(Budget other, long most) {
    return new Model(evaluator, scope, env, constants, other, most);
  }

  /** This model with a variable given the value of an expression; null if that has none. */
  public @Nullable Model with(Term variable, Term expression) {
    Value value = ask(() -> evaluator.value(evaluator.nodes.of(expression), env));
    return value == null
        ? null
        : new Model(
            evaluator,
            scope,
            env.with(evaluator.nodes.of(variable), value),
            constants,
            budget,
            steps);
  }

  public List<Carrier> carriers() {
    List<Carrier> carriers = new ArrayList<>();
    scope
        .sizes()
        .forEach(
            (type, size) -> {
              boolean infinite = size == Scope.INFINITE;
              List<Term> members = new ArrayList<>();
              for (int i = 1; i <= (infinite ? SHOWN_OF_INFINITE : size); i++) {
                members.add(Quotation.member(type, BigInteger.valueOf(i)));
              }
              carriers.add(new Carrier(type, members, infinite));
            });
    return carriers;
  }

  /** The constants that the question depends on, but for those that equations define. */
  public List<Term> constants() {
    return constants;
  }

  /** Each question has a limit of steps of its own, so a model outlives the search's budget. */
  private <T> @Nullable T ask(Supplier<@Nullable T> question) {
    World world = evaluator.world;
    Budget outer = world.budget;
    Scope before = world.scope;
    world.budget = budget.part(steps);
    evaluator.enter(scope);
    try {
      return question.get();
    } catch (Budget.Exhausted | Unknown e) {
      return null;
    } finally {
      world.budget = outer;
      evaluator.enter(before);
    }
  }

  public Truth truth(Term predicate) {
    Truth truth = ask(() -> evaluator.truth(evaluator.nodes.of(predicate), env));
    return truth == null ? Truth.UNKNOWN : truth;
  }

  /** The value as a term; null if it is unknown or cannot be written. */
  public @Nullable Term value(Term expression) {
    return ask(
        () -> {
          Value value = evaluator.value(evaluator.nodes.of(expression), env);
          return new Quotation(evaluator).of(value, expression.type());
        });
  }

  /** In words, the value of an expression that has no {@link #value}, or why it is not known. */
  public String describe(Term expression, Function<Term, String> printer) {
    String words =
        ask(
            () -> {
              try {
                Value value = evaluator.value(evaluator.nodes.of(expression), env);
                return printer.apply(expression) + " is " + describe(value);
              } catch (Unknown unknown) {
                unknown.culprits.removeIf(Nodes::isInternal);
                Term culprit = unknown.culprits.isEmpty() ? expression : unknown.culprits.get(0);
                return printer.apply(culprit) + describe(unknown.why);
              }
            });
    return words != null ? words : printer.apply(expression) + " takes too many steps to work out";
  }

  private static String describe(Value value) {
    if (value instanceof Shift shift) {
      BigInteger distance = shift.distance();
      String offset = (distance.signum() < 0 ? " - " : " + ") + distance.abs();
      return "the function that takes member number n to member number n"
          + (distance.signum() == 0 ? "" : offset);
    }
    return "a value that cannot be written out";
  }

  private static String describe(Unknown.Cause cause) {
    return switch (cause) {
      case UNDEFINED -> " is undefined";
      case NOT_FIXED -> " is not fixed by the specification";
      case TOO_LARGE -> " is undefined, or needs more of an infinite set than can be visited";
    };
  }

  /**
   * This model with values for more variables that make a predicate true; null if none is found.
   */
  public @Nullable Model extend(List<Term> variables, Term predicate) {
    return ask(
        () -> {
          Nodes nodes = evaluator.nodes;
          List<Env> found = new ArrayList<>();
          Query.of(evaluator, nodes.of(variables), nodes.of(predicate))
              .solutions(env, solution -> !found.add(solution));
          return found.isEmpty()
              ? null
              : new Model(evaluator, scope, found.get(0), constants, budget, steps);
        });
  }

  /** The points that evaluating a predicate needs, at which equations left a function open. */
  public List<Point> points(Term predicate) {
    Map<Term, Map<Value, Value>> choices = new LinkedHashMap<>();
    List<Point> points = new ArrayList<>();
    evaluator.world.choices = choices;
    try {
      truth(predicate);
    } finally {
      evaluator.world.choices = null;
    }
    choices.forEach((name, chosen) -> chosen.forEach((x, y) -> addPoint(name, x, y, points)));
    return points;
  }

  private void addPoint(Term name, Value argument, Value result, List<Point> points) {
    Quotation quotation = new Quotation(evaluator);
    int arity =
        evaluator.nodes.definition(name) instanceof Definition.Cases cases
            ? cases.domains().size()
            : 1;
    Term application = name;
    for (int i = 0; i < arity; i++) {
      Type type = application.type().element().parts().get(0);
      Value part = arity == 1 ? argument : Values.part(argument, i);
      Term written = ask(() -> quotation.of(part, type));
      if (written == null) {
        return;
      }
      application = Terms.apply(application, written);
    }
    Type type = application.type();
    Term value = ask(() -> quotation.of(result, type));
    if (value != null) {
      points.add(new Point(application, value));
    }
  }
}
