package qez.toolkit.value;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import qez.kernel.FreeType;
import qez.kernel.Integers;
import qez.kernel.Op;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Type;

/** Writes values as terms. The members of a given set G are the variables G1, G2 and so on. */
final class Quotation {

  private final Background background;
  private final World world;

  Quotation(Evaluator evaluator) {

    this.background = evaluator.background;
    this.world = evaluator.world;
  }

  /** The term for a value; null if it is an infinite set of no form that can be written. */
  @Nullable Term of(Value value, Type type) {
    try {
      return term(value, type);
    } catch (Unknown unknown) {
      return null;
    }
  }

  /** The name of a member of a given set or a generic parameter, counted from 1. */
  static Term member(Type type, BigInteger number) {
    String name = type.name();
    boolean joins = Character.isLetter(name.codePointBefore(name.length()));
    return Terms.variable(name + (joins ? "" : "_") + number, type);
  }

  private Term term(Value value, Type type) {
    world.spend(1);
    if (value instanceof Int number) {
      return type.equals(Type.INTEGER)
          ? Terms.number(number.number())
          : member(type, number.number());
    }
    if (value instanceof Text text) {
      return Terms.string(text.text());
    }
    if (value instanceof Variant variant) {
      FreeType.Branch branch = background.branches(type).get(variant.branch());
      Term domain = branch.domain();
      return domain == null || variant.argument() == null
          ? branch.term()
          : Terms.apply(branch.term(), term(variant.argument(), domain.type().element()));
    }
    if (value instanceof Tuple tuple) {
      List<Term> parts = new ArrayList<>();
      for (int i = 0; i < tuple.parts().size(); i++) {
        parts.add(term(tuple.part(i), type.parts().get(i)));
      }
      return Nodes.whole(type, parts);
    }
    return set((SetValue) value, type.element());
  }

  private Term set(SetValue set, Type element) {
    SetValue normal = set.normal(world);
    if (normal instanceof Intervals numbers
        && numbers.size(world) > 2 * numbers.pieces().size() + 4) {
      return intervals(numbers, element);
    }
    FiniteSet listed = set.listed(world);
    if (listed != null) {
      return listed(listed, element);
    }
    if (set instanceof Table || set instanceof Shift) {
      return mapping((Mapping) set, element);
    }
    if (set instanceof Product product && element.kind() == Type.Kind.PRODUCT) {
      List<Term> factors = new ArrayList<>();
      for (int i = 0; i < element.parts().size(); i++) {
        factors.add(set(product.factor(i), element.parts().get(i)));
      }
      return Terms.of(Op.PRODUCT, factors);
    }
    if (set instanceof Subsets subsets) {
      return subsets.form(set(subsets.base(), element.element()), background);
    }
    if (set instanceof Sequences sequences) {
      Term base = set(sequences.base(), element.element().parts().get(1));
      return background.term(sequences.kind(), base);
    }
    if (set instanceof FreeSet || set instanceof Strings) {
      return Terms.carrier(element);
    }
    SetValue.Listing listing = set.listing(world);
    if (!listing.complete()) {
      throw Unknown.tooLarge();
    }
    return Terms.display(element, listing.members().stream().map(x -> term(x, element)).toList());
  }

  private Term listed(FiniteSet set, Type element) {
    boolean sequence = world.sequenceTypes.contains(Type.power(element)) && set.items() != null;
    if (set.count() == 0 && !sequence) {
      return background.term(Builtin.EMPTY, Terms.universe(element));
    }
    List<Term> members = new ArrayList<>();
    for (Value member : set.elements()) {
      members.add(term(member, element));
    }
    if (element.kind() != Type.Kind.PRODUCT || element.parts().size() != 2) {
      return Terms.display(element, members);
    }
    if (sequence) {
      return apply(Builtin.SEQUENCE, Terms.display(element, members), element.parts().get(1));
    }
    members.replaceAll(pair -> apply(Builtin.MAPLET, pair, element.parts().toArray(new Type[0])));
    return Terms.display(element, members);
  }

  private Term apply(Builtin operator, Term argument, Type... types) {
    Term[] actuals = Arrays.stream(types).map(Terms::universe).toArray(Term[]::new);
    return Terms.apply(background.term(operator, actuals), argument);
  }

  private Term intervals(Intervals set, Type element) {
    if (!element.equals(Type.INTEGER)) {
      SetValue missing = Intervals.atLeast(BigInteger.ONE).minus(set);
      FiniteSet listed = set.listed(world);
      FiniteSet others = missing.listed(world);
      if (listed != null || others == null) {
        return listed(Objects.requireNonNullElseGet(listed, Quotation::unwritable), element);
      }
      Term whole = Terms.carrier(element);
      return others.count() == 0
          ? whole
          : apply(Builtin.DIFFERENCE, Terms.pair(whole, listed(others, element)), element);
    }
    return set.pieces().stream()
        .map(this::interval)
        .reduce((left, right) -> apply(Builtin.UNION, Terms.pair(left, right), element))
        .orElseThrow();
  }

  private static FiniteSet unwritable() {
    throw Unknown.tooLarge();
  }

  private Term interval(Intervals piece) {
    BigInteger low = piece.least();
    BigInteger high = piece.greatest();
    if (low != null && high != null) {
      return apply(Builtin.UPTO, Terms.pair(Terms.number(low), Terms.number(high)));
    }
    if (low != null && low.signum() >= 0 && low.bitLength() <= 1) {
      return background.term(low.signum() == 0 ? Builtin.NATURALS : Builtin.POSITIVES);
    }
    Term all = Terms.universe(Type.INTEGER);
    Term n = Terms.variable("n", Type.INTEGER);
    BigInteger end = low != null ? low : high;
    if (end == null) {
      return all;
    }
    Term bound =
        low != null ? Integers.atMost(Terms.number(end), n) : Integers.atMost(n, Terms.number(end));
    return Terms.bind(Op.COMPREHENSION, List.of(n), Terms.member(n, all), bound, n);
  }

  private Term mapping(Mapping mapping, Type pair) {
    Type from = pair.parts().get(0);
    Type to = pair.parts().get(1);
    Term x = Terms.variable("x", Integer.MAX_VALUE, from);
    Term declaration = Terms.member(x, set(Objects.requireNonNull(mapping.domain()), from));
    Term result =
        mapping instanceof Table table ? term(table.usual(), to) : shifted(x, (Shift) mapping, to);
    Term lambda = Terms.bind(Op.LAMBDA, List.of(x), declaration, Terms.TRUE, Terms.pair(x, result));
    if (mapping instanceof Table table && table.exceptions().count() > 0) {
      return apply(
          Builtin.OVERRIDE, Terms.pair(lambda, listed(table.exceptions(), pair)), from, to);
    }
    return lambda;
  }

  /** The members of a given set have no arithmetic, so a shift to or from one has no term. */
  private static Term shifted(Term x, Shift shift, Type to) {
    if (x.type().equals(to) && shift.distance().signum() == 0) {
      return x;
    }
    if (!x.type().equals(Type.INTEGER) || !to.equals(Type.INTEGER)) {
      throw Unknown.tooLarge();
    }
    return Integers.plus(x, Terms.number(shift.distance()));
  }
}
