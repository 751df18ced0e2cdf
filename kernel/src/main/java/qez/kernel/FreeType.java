package qez.kernel;

import static qez.kernel.Terms.TRUE;
import static qez.kernel.Terms.apply;
import static qez.kernel.Terms.equal;
import static qez.kernel.Terms.member;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A free type T ::= c | d⟪E⟫, and the facts that its paragraph assumes, by name:
 *
 * <pre>
 * c.member     c ∈ T                      d.member     ∀ x : E • d x ∈ T
 * c.index      index c = 0                d.index      ∀ x : E • index (d x) = 1
 * d.graph      ∀ x, y • (x, y) ∈ d ⇔ x ∈ E ∧ y = d x
 * d.injective  ∀ x, y : E • d x = d y ⇒ x = y
 * T.cases      ∀ t : T • t = c ∨ (∃ x : E • t = d x)
 * T.induction  ∀ W : ℙ T | c ∈ W ∧ (∀ x : E[W/T] • d x ∈ W) • T ∈ ℙ W
 * </pre>
 *
 * <p>{@code index} is a new constant, which says that the branches are disjoint in a number of
 * facts that is linear in theirs. Induction takes a W for each type of a mutually recursive group.
 */
public record FreeType(Type type, List<Branch> branches) {

  /** A constant of the type or, with a domain, a constructor; from {@link Constant#declare}. */
  public record Branch(Constant constant, @Nullable Term domain) {
    /** The constant or constructor as a term. */
    public Term term() {
      return Terms.constant(constant, List.of());
    }

    private Term argument(String name) {
      return Terms.variable(name, domain == null ? Type.INTEGER : domain.type().element());
    }

    /** c, or d x. */
    private Term value() {
      return domain == null ? term() : apply(term(), argument("x"));
    }

    /** The body for a constant; for a constructor, the body with x quantified over the range. */
    private Term over(Op quantifier, @Nullable Term range, Term body) {
      Term x = argument("x");
      return range == null
          ? body
          : Terms.bind(quantifier, List.of(x), member(x, range), TRUE, body);
    }
  }

  public FreeType {
    branches = List.copyOf(branches);
    Refusal.unless(!branches.isEmpty(), type.name(), "a free type needs a branch");
    Set<String> names = new HashSet<>();
    for (Branch branch : branches) {
      String name = branch.constant().name();
      Refusal.unless(names.add(name), type.name(), "two branches are named " + name);
      Refusal.unless(branch.constant().body() == null, name, "a branch is an abbreviation");
      Term domain = branch.domain();
      Refusal.unless(
          domain == null || !domain.hasFreeVariables(), type.name(), "a domain has a variable");
    }
  }

  Map<String, Term> facts(List<FreeType> group) {
    Term set = Terms.given(type);
    Type indexType = Type.power(Type.product(List.of(type, Type.INTEGER)));
    Term index =
        Terms.constant(Constant.declare(type.name() + ".index", List.of(), indexType), List.of());
    Term t = Terms.variable("t", type);
    Map<String, Term> facts = new LinkedHashMap<>();
    List<Term> cases = new ArrayList<>();
    for (Branch branch : branches) {
      String name = branch.constant().name();
      Term domain = branch.domain();
      Term numbered = equal(apply(index, branch.value()), Terms.number(cases.size()));
      facts.put(name + ".member", branch.over(Op.FORALL, domain, member(branch.value(), set)));
      facts.put(name + ".index", branch.over(Op.FORALL, domain, numbered));
      cases.add(branch.over(Op.EXISTS, domain, equal(t, branch.value())));
      if (domain != null) {
        Term x = branch.argument("x");
        Term y = branch.argument("y");
        Term maps = Terms.and(member(x, domain), equal(t, branch.value()));
        Term graph = Terms.same(member(Terms.pair(x, t), branch.term()), maps);
        facts.put(name + ".graph", Terms.bind(Op.FORALL, List.of(x, t), TRUE, TRUE, graph));
        Term both = Terms.and(member(x, domain), member(y, domain));
        Term oneToOne = Terms.implies(equal(branch.value(), apply(branch.term(), y)), equal(x, y));
        facts.put(name + ".injective", Terms.bind(Op.FORALL, List.of(x, y), both, TRUE, oneToOne));
      }
    }
    facts.put(
        type.name() + ".cases",
        Terms.bind(Op.FORALL, List.of(t), member(t, set), TRUE, Terms.or(cases)));
    facts.put(type.name() + ".induction", induction(group));
    return facts;
  }

  private static Term induction(List<FreeType> group) {
    Map<Term, Term> subsets = new LinkedHashMap<>();
    for (FreeType member : group) {
      Term set = Terms.given(member.type);
      subsets.put(set, Terms.variable("W", subsets.size(), set.type()));
    }
    List<Term> declared = new ArrayList<>();
    List<Term> closed = new ArrayList<>();
    List<Term> covered = new ArrayList<>();
    for (FreeType member : group) {
      Term set = Terms.given(member.type);
      Term subset = replace(set, subsets);
      declared.add(member(subset, Terms.of(Op.POWER, set)));
      covered.add(member(set, Terms.of(Op.POWER, subset)));
      for (Branch branch : member.branches) {
        Term domain = branch.domain();
        Term smaller = domain == null ? null : replace(domain, subsets);
        closed.add(branch.over(Op.FORALL, smaller, member(branch.value(), subset)));
      }
    }
    List<Term> variables = List.copyOf(subsets.values());
    return Terms.bind(
        Op.FORALL, variables, Terms.and(declared), Terms.and(closed), Terms.and(covered));
  }

  private static Term replace(Term term, Map<Term, Term> sets) {
    List<Term> args = new ArrayList<>();
    for (Term arg : term.args()) {
      args.add(replace(arg, sets));
    }
    return args.isEmpty() ? sets.getOrDefault(term, term) : term.with(args);
  }
}
