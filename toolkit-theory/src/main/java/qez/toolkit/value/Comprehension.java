package qez.toolkit.value;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A set comprehension or a schema, with values for what is free in it. */
final class Comprehension extends SetValue {
  private final Query query;
  private final Env env;
  private @Nullable SetValue found;

  Comprehension(Query query, Env env) {
    this.query = query;
    this.env = env;
  }

  @Override
  Truth contains(Value value, World world) {
    return found != null ? found.contains(value, world) : query.contains(value, env);
  }

  @Override
  double size(World world) {
    SetValue normal = normal(world);
    return normal == null ? INFINITE : normal.size(world);
  }

  @Override
  Walk members(World world, Predicate<Value> visitor) {
    return found != null ? found.members(world, visitor) : query.members(env, visitor);
  }

  @Override
  @Nullable SetValue normalise(World world) {
    found = query.intervals(env);
    if (found == null) {
      List<Value> members = new ArrayList<>();
      Walk walk = query.members(env, member -> members.add(member) && members.size() <= MOST);
      found = walk == Walk.COMPLETE ? FiniteSet.ofPlain(members, world) : null;
    }
    return found;
  }

  @Override
  SetValue section(int side, Value value, World world) {
    return found != null ? found.section(side, value, world) : query.section(side, value, env);
  }

  @Override
  boolean isEvidentlyIn(SetValue other, World world) {
    if (other instanceof Comprehension that) {
      return query.isSame(env, that.query, that.env);
    }
    return found == null
        && !(other instanceof FiniteSet)
        && query.bound(env).isWithin(other, world);
  }
}
