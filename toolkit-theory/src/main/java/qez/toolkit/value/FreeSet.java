package qez.toolkit.value;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import qez.kernel.FreeType;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Type;

/** The members of a free type, built in rounds from those of the round before. */
final class FreeSet extends SetValue {
  private static final int ROUNDS = 4;

  private final Evaluator evaluator;
  private final List<FreeType> group;
  private final int position;
  private final boolean recursive;
  private final Env env;
  private double size = -1;
  private final Map<Term, Node> overPools = new HashMap<>();

  FreeSet(Evaluator evaluator, Type type, Env env) {
    this.evaluator = evaluator;
    this.group = evaluator.background.group(type);
    this.position = group.stream().map(FreeType::type).toList().indexOf(type);
    this.recursive = evaluator.background.isRecursive(type);
    this.env = env;
  }

  /** A value is only ever built by a constructor from a member of its domain. */
  @Override
  Truth contains(Value value, World world) {
    return Truth.TRUE;
  }

  @Override
  double size(World world) {
    if (recursive) {
      return INFINITE;
    }
    if (size < 0) {
      double sum = 0;
      for (FreeType.Branch branch : group.get(position).branches()) {
        Term domain = branch.domain();
        sum += domain == null ? 1 : domain(domain, emptyPools()).size(world);
      }
      size = sum;
    }
    return size;
  }

  private List<FiniteSet> emptyPools() {
    return Collections.nCopies(group.size(), FiniteSet.empty());
  }

  /** A constructor's domain, with the types of the group cut down to the pools. */
  private SetValue domain(Term domain, List<FiniteSet> pools) {
    Env inner = env;
    for (int i = 0; i < group.size(); i++) {
      inner = inner.with(evaluator.nodes.of(pool(i)), pools.get(i));
    }
    return evaluator.set(overPools.computeIfAbsent(domain, this::overPools), inner);
  }

  /** The variable that stands for the members of a type that have been built so far. */
  private Term pool(int member) {
    return Terms.variable("pool", Integer.MAX_VALUE, Type.power(group.get(member).type()));
  }

  private Node overPools(Term domain) {
    Map<Term, Term> pools = new HashMap<>();
    for (int i = 0; i < group.size(); i++) {
      pools.put(Terms.given(group.get(i).type()), pool(i));
    }
    return evaluator.nodes.of(Nodes.replace(domain, pools));
  }

  @Override
  Walk members(World world, Predicate<Value> visitor) {
    List<FiniteSet> pools = emptyPools();
    if (!recursive) {
      return round(position, pools, Integer.MAX_VALUE, world, visitor);
    }
    for (int round = 0; round < ROUNDS; round++) {
      List<FiniteSet> next = new ArrayList<>();
      boolean settled = true;
      for (int i = 0; i < group.size(); i++) {
        FiniteSet old = pools.get(i);
        List<Value> found = new ArrayList<>(old.elements());
        boolean wanted = i == position;
        Predicate<Value> add = x -> old.has(x) || (found.add(x) && (!wanted || visitor.test(x)));
        Walk walk = round(i, pools, 2 + 2 * round, world, add);
        if (walk == Walk.STOPPED) {
          return walk;
        }
        settled &= walk == Walk.COMPLETE && found.size() == old.count();
        next.add(FiniteSet.of(found, world));
      }
      if (settled) {
        return Walk.COMPLETE;
      }
      pools = next;
    }
    return Walk.PARTIAL;
  }

  /** Visits what the branches of one type build from the pools, up to a number for each branch. */
  private Walk round(
      int member, List<FiniteSet> pools, int most, World world, Predicate<Value> visitor) {
    List<FreeType.Branch> branches = group.get(member).branches();
    Walk walk = Walk.COMPLETE;
    for (int i = 0; walk != Walk.STOPPED && i < branches.size(); i++) {
      Term domain = branches.get(i).domain();
      if (domain == null) {
        walk = walk.then(Walk.over(List.of(new Variant(i, null)), visitor));
        continue;
      }
      SetValue set = domain(domain, pools);
      boolean few = set.size(world) <= Math.min(most, MOST);
      Listing listing =
          few ? set.listing(world) : new Listing(set.first(Math.min(most, 4), world), false);
      List<Value> built = new ArrayList<>();
      for (Value argument : listing.members()) {
        Value plain = Values.plain(argument, world);
        if (plain != null) {
          built.add(new Variant(i, plain));
        }
      }
      boolean complete = listing.complete() && built.size() == listing.members().size();
      walk = walk.then(Walk.over(built, visitor)).then(Walk.of(complete));
    }
    return walk;
  }

  @Override
  @Nullable Value sample(World world) {
    List<FiniteSet> pools = emptyPools();
    for (int round = recursive ? world.random.nextInt(ROUNDS) : 0; round > 0; round--) {
      List<FiniteSet> next = new ArrayList<>();
      for (int i = 0; i < group.size(); i++) {
        List<Value> found = new ArrayList<>(pools.get(i).elements());
        for (int count = 0; count < 2; count++) {
          Value value = build(i, pools, world);
          if (value != null) {
            found.add(value);
          }
        }
        next.add(FiniteSet.of(found, world));
      }
      pools = next;
    }
    return build(position, pools, world);
  }

  private @Nullable Value build(int member, List<FiniteSet> pools, World world) {
    List<FreeType.Branch> branches = group.get(member).branches();
    int start = world.random.nextInt(branches.size());
    for (int tried = 0; tried < 2 * branches.size(); tried++) {
      int i = (tried < branches.size() ? world.random.nextInt(branches.size()) : start + tried);
      i %= branches.size();
      Term domain = branches.get(i).domain();
      if (domain == null) {
        return new Variant(i, null);
      }
      Value argument = domain(domain, pools).sample(world);
      Value plain = argument == null ? null : Values.plain(argument, world);
      if (plain != null) {
        return new Variant(i, plain);
      }
    }
    return null;
  }

  @Override
  boolean isEvidentlyIn(SetValue other, World world) {
    return other instanceof FreeSet;
  }
}
