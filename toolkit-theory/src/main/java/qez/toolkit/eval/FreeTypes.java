package qez.toolkit.eval;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import qez.kernel.Constant;
import qez.kernel.FreeType;
import qez.kernel.Meaning;
import qez.kernel.Op;
import qez.kernel.Rules;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Theorem;
import qez.kernel.Theory;
import qez.kernel.Type;
import qez.rules.logic.Deferred;
import qez.rules.logic.Equation;

/** What evaluation needs of the facts that the paragraphs of free types assume. */
final class FreeTypes {
  private record Declared(FreeType type, Theory home) {}

  private record Constructor(@Nullable Term domain, Theory home) {}

  private final Evaluator evaluator;
  private final Map<Type, Declared> types = new HashMap<>();
  private final Map<Constant, Constructor> branches = new HashMap<>();
  private final Map<Term, @Nullable Deferred> inhabited = new HashMap<>();

  FreeTypes(Evaluator evaluator, Theory theory) {
    this.evaluator = evaluator;
    for (Theory at = theory; at != null; at = at.parent()) {
      for (FreeType type : at.freeTypeGroup()) {
        types.put(type.type(), new Declared(type, at));
        for (FreeType.Branch branch : type.branches()) {
          branches.put(branch.constant(), new Constructor(branch.domain(), at));
        }
      }
    }
  }

  boolean isFree(Type type) {
    return types.containsKey(type);
  }

  /** The number of members of a free type that has only constants; 0 for any other type. */
  int enumerated(Type type) {
    Declared declared = types.get(type);
    return declared != null && declared.type.branches().stream().allMatch(b -> b.domain() == null)
        ? declared.type.branches().size()
        : 0;
  }

  /** Whether the term is the name of a branch that has a domain. */
  boolean isConstructor(Term term) {
    return isBranch(term) && term.type().isSet();
  }

  private boolean isBranch(Term term) {
    return term.op() == Op.CONSTANT && branches.containsKey(term.constant());
  }

  /** Whether the term is a constant of a free type, or an application of a constructor. */
  boolean isConstructed(Term term) {
    return term.op() == Op.APPLY
        ? isConstructor(term.arg(0))
        : isBranch(term) && !term.type().isSet();
  }

  private static Term name(Term constructed) {
    return constructed.op() == Op.APPLY ? constructed.arg(0) : constructed;
  }

  private Theorem fact(Term branch, String kind) {
    Theory home = requireNonNull(branches.get(branch.constant())).home;
    return requireNonNull(home.facts().get(branch.name() + "." + kind));
  }

  /** That the argument, if there is one, is in the constructor's domain. */
  private Term defined(Term constructed) {
    Term domain = requireNonNull(branches.get(name(constructed).constant())).domain;
    return domain == null ? Terms.TRUE : Terms.member(constructed.arg(1), domain);
  }

  @Nullable Equation value(Term constructed) {
    if (constructed.op() != Op.APPLY) {
      return Equation.refl(constructed);
    }
    Equation argument = evaluator.value(constructed.arg(1));
    if (argument == null) {
      return null;
    }
    Equation value = Equation.inArgument(constructed, 1, argument);
    return evaluator.holds(defined(value.right())) ? value : null;
  }

  /** (x, y) ∈ d ⇔ x ∈ E ∧ y = d x. */
  Equation graph(Term p) {
    return Equation.of(Rules.allE(fact(p.arg(1), "graph"), p.arg(0).args()));
  }

  /** ∃ x : T • true, if the set is a free type and a member is found. */
  @Nullable Deferred inhabited(Term set) {
    Declared declared = types.get(set.type().element());
    return declared == null
        ? null
        : evaluator.remember(inhabited, set, key -> inhabit(set, declared.type));
  }

  private @Nullable Deferred inhabit(Term set, FreeType type) {
    for (FreeType.Branch branch : type.branches()) {
      if (branch.domain() == null) {
        return witness(set, Deferred.of(fact(branch.term(), "member")));
      }
    }
    for (FreeType.Branch branch : type.branches()) {
      Deferred member =
          evaluator.solutions.someInstance(Deferred.of(fact(branch.term(), "member")));
      if (member != null) {
        return witness(set, member);
      }
    }
    return null;
  }

  private static Deferred witness(Term set, Deferred member) {
    Term element = member.statement().arg(0);
    Term some = requireNonNull(Meaning.of(Terms.member(element, set)));
    return member.derive(some, proof -> Rules.iffE(Rules.meaning(proof.conclusion()), proof));
  }

  /** The disjunction of the forms that a term may have, if its type is free and has a member. */
  @Nullable Deferred cases(Term term) {
    Declared declared = types.get(term.type());
    if (declared == null || inhabited(Terms.given(term.type())) == null) {
      return null;
    }
    Theorem cases = requireNonNull(declared.home.facts().get(term.type().name() + ".cases"));
    Term member = Terms.member(term, Terms.given(term.type()));
    return Steps.detach(
        Steps.specialize(Deferred.of(cases), List.of(term)),
        Deferred.of(member, () -> evaluator.membership.inWhole(member)));
  }

  /**
   * From an equation between constructed terms, that if both are defined then their arguments are
   * equal, or then false if their branches differ.
   */
  Deferred cancel(Deferred same) {
    Term left = same.statement().arg(0);
    Term right = same.statement().arg(1);
    Term both = Terms.and(defined(left), defined(right));
    if (name(left).equals(name(right))) {
      List<Term> arguments = List.of(left.arg(1), right.arg(1));
      return same.derive(
          Terms.implies(both, Terms.equal(left.arg(1), right.arg(1))),
          proof -> {
            Theorem injective = Rules.allE(fact(name(left), "injective"), arguments);
            return Rules.impI(both, Rules.impE(Rules.impE(injective, Rules.assume(both)), proof));
          });
    }
    return same.derive(
        Terms.implies(both, Terms.FALSE),
        proof -> {
          Theorem first = index(left, Rules.andEr(Rules.assume(both)));
          Theorem second = index(right, Rules.andEl(Rules.assume(both)));
          Theorem indices =
              Equation.inArgument(first.conclusion().arg(0), 1, Equation.of(proof)).theorem();
          Theorem numbers = Rules.trans(Rules.symm(first), Rules.trans(indices, second));
          return Rules.impI(both, Rules.iffE(Rules.meaning(numbers.conclusion()), numbers));
        });
  }

  /** The same for values, which are known to be defined. */
  Theorem cancelValues(Theorem same) {
    Theorem conditional = cancel(Deferred.of(same)).theorem();
    Term both = conditional.conclusion().arg(0);
    return Rules.impE(conditional, Rules.andI(proved(both.arg(0)), proved(both.arg(1))));
  }

  private Theorem proved(Term defined) {
    return defined.op() == Op.TRUE
        ? Rules.trueI()
        : requireNonNull(evaluator.decide(defined)).theorem();
  }

  private Theorem index(Term constructed, Theorem defined) {
    Theorem index = fact(name(constructed), "index");
    return constructed.op() == Op.APPLY
        ? Rules.impE(Rules.allE(index, List.of(constructed.arg(1))), defined)
        : index;
  }
}
