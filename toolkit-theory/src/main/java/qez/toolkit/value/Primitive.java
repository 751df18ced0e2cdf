package qez.toolkit.value;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import qez.kernel.Constant;
import qez.kernel.Substitution;
import qez.kernel.Term;
import qez.kernel.Terms;

/** A function of the toolkit: computed directly where it can be, and otherwise as defined. */
final class Primitive extends SetValue {
  /** The answer of an operation whose argument is certainly not in its domain. */
  enum Outside implements Value {
    DOMAIN
  }

  private final Evaluator evaluator;
  private final Node constant;
  private final Builtin builtin;
  private final Env env;
  private @Nullable SetValue arguments;

  Primitive(Evaluator evaluator, Node constant, Builtin builtin, Env env) {
    this.evaluator = evaluator;
    this.constant = constant;
    this.builtin = builtin;
    this.env = env;
  }

  /** The value at an argument, or {@link Outside#DOMAIN}; null if there is no direct way. */
  private @Nullable Value direct(Value argument, World world) {
    Truth inside = constant.isAtWholeTypes() ? Truth.TRUE : arguments().contains(argument, world);
    if (inside != Truth.TRUE) {
      return inside == Truth.FALSE ? Outside.DOMAIN : null;
    }
    if (builtin == Builtin.POWER_OF && Values.number(Values.part(argument, 1)).signum() == 0) {
      Term identity = evaluator.background.term(Builtin.IDENTITY, constant.term.arg(0));
      return evaluator.set(evaluator.nodes.of(identity), env);
    }
    if (builtin.isBetween(Builtin.PLUS, Builtin.SIZE)) {
      return Arithmetic.apply(builtin, argument, world);
    }
    return builtin.isBetween(Builtin.UNION, Builtin.POWER_OF)
        ? new SetOperations(world).apply(builtin, argument)
        : new SequenceOperations(world).apply(builtin, argument);
  }

  /** The set that is built like the argument's type from the generic actuals. */
  private SetValue arguments() {
    if (arguments == null) {
      Constant generic = constant.term.constant();
      Term carrier = Terms.carrier(generic.type().element().parts().get(0));
      Term actual = Substitution.ofActuals(generic.formals(), constant.term.args()).apply(carrier);
      arguments = evaluator.set(evaluator.nodes.of(actual), env);
    }
    return arguments;
  }

  private SetValue definition() {
    Node meaning = constant.unfolded();
    return meaning == null ? new Opaque(false) : evaluator.set(meaning, env);
  }

  @Override
  Value apply(Value argument, World world) {
    Value result = direct(argument, world);
    if (result == Outside.DOMAIN) {
      throw Unknown.undefined();
    }
    return result != null ? result : definition().apply(argument, world);
  }

  @Override
  SetValue section(int side, Value value, World world) {
    Value result = side == 0 ? direct(value, world) : null;
    if (result == null) {
      return definition().section(side, value, world);
    }
    return result == Outside.DOMAIN ? FiniteSet.empty() : Display.just(result);
  }

  @Override
  Truth contains(Value pair, World world) {
    return section(0, Values.part(pair, 0), world).contains(Values.part(pair, 1), world);
  }

  @Override
  double size(World world) {
    return definition().size(world);
  }

  @Override
  Walk members(World world, Predicate<Value> visitor) {
    return definition().members(world, visitor);
  }
}
