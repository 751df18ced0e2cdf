package qez.toolkit.obligation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import qez.kernel.FreeType;
import qez.kernel.Op;
import qez.kernel.Rules;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Theorem;
import qez.kernel.Theory;
import qez.kernel.Type;
import qez.rules.logic.Logic;

/** The relation "is an immediate part of" on a free type, which is well founded by induction. */
final class Subterms implements WellFounded {
  private final Theory home;
  private final FreeType type;

  private final Deduction deduction;

  private Subterms(Theory home, FreeType type, Deduction deduction) {
    this.home = home;
    this.type = type;

    this.deduction = deduction;
  }

  /** Null unless the type is a free type. */
  static @Nullable Subterms of(Type type, Deduction deduction) {
    Theory theory = type.kind() == Type.Kind.GIVEN ? deduction.root().theory() : null;
    for (; theory != null; theory = theory.parent()) {
      for (FreeType free : theory.freeTypeGroup()) {
        if (free.type().equals(type)) {
          return new Subterms(theory, free, deduction);
        }
      }
    }
    return null;
  }

  /** The types that are defined together with this one. */
  List<FreeType> group() {
    return home.freeTypeGroup();
  }

  List<FreeType.Branch> branches() {
    return type.branches();
  }

  /** For some constructor c and argument x, the whole is c x and the part occurs in x. */
  @Override
  public Term less(Term part, Term whole) {
    List<Term> ways = new ArrayList<>();
    for (FreeType.Branch branch : type.branches()) {
      Term domain = branch.domain();
      if (domain != null) {
        Term x = deduction.fresh("x", domain.type().element());
        Term inside = occurs(part, x, domain);
        Term built = Terms.equal(whole, Terms.apply(branch.term(), x));
        if (inside.op() != Op.FALSE) {
          ways.add(Terms.bind(Op.EXISTS, List.of(x), Terms.member(x, domain), built, inside));
        }
      }
    }
    return Terms.or(ways);
  }

  private Term occurs(Term part, Term value, Term domain) {
    Term set = Terms.given(part.type());
    if (domain.equals(set)) {
      return Terms.equal(part, value);
    }
    if (domain.op() == Op.PRODUCT) {
      List<Term> ways = new ArrayList<>();
      for (int i = 0; i < domain.arity(); i++) {
        ways.add(occurs(part, Terms.select(value, i + 1), domain.arg(i)));
      }
      ways.removeIf(Terms.FALSE::equals);
      return Terms.or(ways);
    }
    boolean isFunction = deduction.declarations().isFunctions(domain);
    if (!isFunction && !deduction.operators().nameOf(domain).startsWith("𝔽")) {
      return Terms.FALSE;
    }
    Term members = isFunction ? deduction.operators().range(value) : value;
    Term inner = domain.arg(domain.arity() - 1);
    if (inner.equals(set) || !members.type().equals(inner.type())) {
      return inner.equals(set) ? Terms.member(part, members) : Terms.FALSE;
    }
    Term member = deduction.fresh("e", inner.type().element());
    Term inside = occurs(part, member, inner);
    return inside.op() == Op.FALSE
        ? inside
        : Terms.bind(Op.EXISTS, List.of(member), Terms.member(member, members), Terms.TRUE, inside);
  }

  /** The constructor's argument is the witness, if it is written. */
  @Override
  public @Nullable Theorem descends(List<Term> known, Term claim) {
    for (Term way : Logic.operands(Op.OR, claim)) {
      Term built = way.op() == Op.EXISTS ? way.arg(1) : null;
      if (built != null
          && built.arg(0).op() == Op.APPLY
          && built.arg(0).arg(0).equals(built.arg(1).arg(0))) {
        List<Term> witness = List.of(built.arg(0).arg(1));
        Theorem instance = deduction.require(known, Terms.instance(way, witness));
        return instance == null ? null : among(Rules.existsI(way, witness, instance), claim);
      }
    }
    return deduction.require(known, claim);
  }

  /** A disjunction that is nested to the right, from one of its operands. */
  static Theorem among(Theorem way, Term ways) {
    if (ways.equals(way.conclusion())) {
      return way;
    }
    return ways.arg(0).equals(way.conclusion())
        ? Rules.orIr(way, ways.arg(1))
        : Rules.orIl(ways.arg(0), among(way, ways.arg(1)));
  }

  @Override
  public @Nullable Theorem induction(Term principle) {
    List<Term> subset = deduction.fresh(principle);
    List<Term> parts = principle.open(subset);
    List<Term> subsets = new ArrayList<>();
    for (FreeType member : group()) {
      subsets.add(member.equals(type) ? subset.get(0) : Terms.given(member.type()));
    }
    Theorem all =
        induction(subsets, claim -> closure(claim, subset.get(0), parts.get(0), parts.get(1)));
    if (all == null) {
      return null;
    }
    Theorem covered = Logic.select(all, parts.get(2));
    return Rules.allI(
        principle, subset, Rules.impI(parts.get(0), Rules.impI(parts.get(1), covered)));
  }

  /** That each type of the group is within its subset, if the prover gives the premises. */
  @Nullable Theorem induction(List<Term> subsets, Function<Term, @Nullable Theorem> prover) {
    Theorem induction = Objects.requireNonNull(home.facts().get(type.type().name() + ".induction"));
    Theorem result = Rules.allE(induction, subsets);
    for (int premise = 0; premise < 2; premise++) {
      Map<Term, Theorem> proved = new HashMap<>();
      for (Term claim : Logic.operands(Op.AND, result.conclusion().arg(0))) {
        Theorem theorem = prover.apply(claim);
        if (theorem == null) {
          return null;
        }
        proved.put(claim, theorem);
      }
      result = Rules.impE(result, Logic.assemble(result.conclusion().arg(0), proved));
    }
    return result;
  }

  /** One premise of induction. If it is that a branch stays in the subset, the step gives that. */
  private @Nullable Theorem closure(Term claim, Term subset, Term isSubset, Term step) {
    List<Term> variables = claim.op() == Op.FORALL ? deduction.fresh(claim) : List.of();
    List<Term> parts =
        variables.isEmpty() ? List.of(Terms.TRUE, Terms.TRUE, claim) : claim.open(variables);
    if (!parts.get(2).arg(1).equals(subset)) {
      return deduction.require(List.of(isSubset), claim);
    }
    List<Term> known = List.of(isSubset, parts.get(0));
    Theorem result = Rules.allE(Rules.assume(step), List.of(parts.get(2).arg(0)));
    for (int premise = 0; premise < 2; premise++) {
      Theorem proved = deduction.require(known, result.conclusion().arg(0));
      if (proved == null) {
        return null;
      }
      result = Rules.impE(result, proved);
    }
    return variables.isEmpty()
        ? Rules.cut(Rules.trueI(), result)
        : Rules.allI(claim, variables, Rules.impI(parts.get(0), result));
  }
}
