package qez.toolkit.value;

import org.jspecify.annotations.Nullable;

/** A λ expression, with values for what is free in it. */
final class Lambda extends Mapping {
  private final Query query;
  private final Env env;
  private @Nullable SetValue domain;

  Lambda(Query query, Env env) {
    this.query = query;
    this.env = env;
  }

  @Override
  @Nullable SetValue domain() {
    if (domain == null) {
      domain = query.domain(env);
    }
    return domain;
  }

  @Override
  Value apply(Value argument, World world) {
    return query.apply(argument, env);
  }

  @Override
  @Nullable Value at(Value argument, World world) {
    try {
      return apply(argument, world);
    } catch (Unknown unknown) {
      return null;
    }
  }

  @Override
  SetValue bound(World world) {
    return query.rangeBound(env);
  }

  @Override
  boolean isEvidentlyIn(SetValue other, World world) {
    return other instanceof Lambda that
        ? query.isSame(env, that.query, that.env)
        : super.isEvidentlyIn(other, world);
  }

  @Override
  SetValue section(int side, Value value, World world) {
    return side == 0 ? super.section(side, value, world) : query.section(side, value, env);
  }
}
