package qez.rules.obligation;

import java.util.List;
import java.util.Set;
import qez.kernel.Op;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Type;
import qez.notation.typing.Global;
import qez.notation.typing.Specification;

/** Builds and recognises terms of the toolkit, whatever names a specification has redeclared. */
public final class Operators {
  /** The sets of functions that are defined on all of their first operand. */
  public static final Set<String> TOTAL = Set.of("_ → _", "_ ↣ _", "_ ↠ _", "_ ⤖ _");

  /** The other sets of functions from a first operand to a second. */
  public static final Set<String> PARTIAL = Set.of("_ ⇸ _", "_ ⤔ _", "_ ⤀ _", "_ ⇻ _", "_ ⤕ _");

  public static final Set<String> SEQUENCES = Set.of("seq _", "seq₁ _", "iseq _");

  private final Specification toolkit;

  public Operators(Specification toolkit) {
    this.toolkit = toolkit;
  }

  public Term term(String name, Term... actuals) {
    return toolkit.term(name, actuals);
  }

  /** The name of the toolkit constant that the term is; empty for any other term. */
  public String nameOf(Term term) {
    if (term.op() != Op.CONSTANT) {
      return "";
    }
    Global global = toolkit.lookup(term.name());
    return global != null && term.constant().equals(global.constant()) ? term.name() : "";
  }

  public boolean is(Term term, String name) {
    return nameOf(term).equals(name);
  }

  /** Whether the term is an application of the toolkit function of that name. */
  public boolean applies(Term term, String name) {
    return term.op() == Op.APPLY && is(term.arg(0), name);
  }

  /** Whether the predicate relates two operands by the toolkit's relation of that name. */
  public boolean relates(Term predicate, String name) {
    return predicate.op() == Op.MEMBER
        && predicate.arg(0).op() == Op.TUPLE
        && is(predicate.arg(1), name);
  }

  /** Whether the term is an abbreviation of the user's. */
  public boolean isAbbreviation(Term term) {
    return term.op() == Op.CONSTANT && term.constant().body() != null && nameOf(term).isEmpty();
  }

  /** Whether the set has every value of its type that a defined term can have. */
  public boolean isCarrier(Term set) {
    if (set.op() == Op.POWER || set.op() == Op.PRODUCT || is(set, "_ ↔ _")) {
      return set.args().stream().allMatch(this::isCarrier);
    }
    return set.op() == Op.UNIVERSE || set.equals(Terms.carrier(set.type().element()));
  }

  public Term domain(Term relation) {
    return projection("dom", relation);
  }

  public Term range(Term relation) {
    return projection("ran", relation);
  }

  private Term projection(String name, Term relation) {
    List<Type> sides = relation.type().element().parts();
    Term function = term(name, Terms.universe(sides.get(0)), Terms.universe(sides.get(1)));
    return Terms.apply(function, relation);
  }

  public Term size(Term set) {
    return Terms.apply(term("# _", Terms.universe(set.type().element())), set);
  }

  /** A binary function on the integers, such as {@code _ .. _}, applied. */
  public Term apply(String name, Term left, Term right) {
    return Terms.apply(term(name), Terms.pair(left, right));
  }

  /** The sequence display of these members. */
  public Term sequence(Type element, List<Term> members) {
    Term[] entries = new Term[members.size()];
    for (int i = 0; i < entries.length; i++) {
      entries[i] = Terms.pair(Terms.number(i + 1L), members.get(i));
    }
    Term graph = Terms.display(Type.product(List.of(Type.INTEGER, element)), List.of(entries));
    return Terms.apply(term("⟨ ,, ⟩", Terms.universe(element)), graph);
  }
}
