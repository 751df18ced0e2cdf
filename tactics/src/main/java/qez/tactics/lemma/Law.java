package qez.tactics.lemma;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import qez.kernel.Op;
import qez.kernel.Rules;
import qez.kernel.Substitution;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Theorem;
import qez.kernel.Type;
import qez.rules.logic.Deferred;
import qez.rules.logic.Equation;
import qez.rules.logic.Logic;
import qez.rules.logic.Structures;
import qez.rules.logic.Variables;

/**
 * One conclusion of a lemma, with its quantifiers opened: for all values of the variables and type
 * variables, the fact condition ⇒ conclusion.
 *
 * @param variables the quantified variables, and the formals
 */
public record Law(List<Term> variables, List<Term> formals, Set<Type> types, Deferred fact) {

  /**
   * The laws of a lemma, one for each conjunct that it concludes.
   *
   * @param byParts whether a variable for a tuple or binding becomes variables for its parts
   */
  public static List<Law> of(Lemma lemma, boolean byParts) {
    List<Law> laws = new ArrayList<>();
    new Opening(lemma, byParts, laws).open(lemma.fact(), lemma.formals(), List.of());
    return laws;
  }

  /** What the laws of a statement conclude, with its variables still bound. */
  public static List<Term> conclusions(Term statement) {
    return switch (statement.op()) {
      case FORALL -> conclusions(statement.arg(2));
      case IMPLIES -> conclusions(statement.arg(1));
      case AND -> {
        List<Term> both = new ArrayList<>(conclusions(statement.arg(0)));
        both.addAll(conclusions(statement.arg(1)));
        yield both;
      }
      default -> List.of(statement);
    };
  }

  public Term condition() {
    return fact.statement().arg(0);
  }

  public Term conclusion() {
    return fact.statement().arg(1);
  }

  /** The fact at particular types and values. */
  public Deferred at(Substitution substitution) {
    return fact.derive(
        substitution.apply(fact.statement()), law -> Rules.instantiate(law, substitution));
  }

  /** The law with each formal that is not free in the terms set to the whole of its type. */
  public Law widen(List<Term> fixing) {
    Map<Term, Term> wholes = new HashMap<>();
    List<Term> kept = new ArrayList<>();
    for (Term formal : formals) {
      if (Variables.isFreeIn(formal, fixing)) {
        kept.add(formal);
      } else {
        wholes.put(formal, Terms.universe(formal.type().element()));
      }
    }
    List<Term> rest = new ArrayList<>(variables);
    rest.removeAll(wholes.keySet());
    return wholes.isEmpty()
        ? this
        : new Law(rest, kept, types, at(new Substitution(Map.of(), wholes)));
  }

  /** The law with its condition and its conclusion replaced by equivalents. */
  public Law rewrite(Equation condition, Equation conclusion) {
    Equation both = Equation.congruence(fact.statement(), List.of(condition, conclusion));
    return new Law(variables, formals, types, fact.rewrite(both));
  }

  /** The law concluding an equation: P ⇔ true for P, and P ⇔ false for ¬ P. */
  public Law asEquation() {
    if (conclusion().op() == Op.EQUAL || conclusion().op() == Op.IFF) {
      return this;
    }
    Deferred truth = Equation.truthOf(Deferred.assume(conclusion())).stated();
    Deferred stated =
        fact.derive(
            Terms.implies(condition(), truth.statement()),
            law -> {
              Theorem conclusion = Rules.impE(law, Rules.assume(condition()));
              return Rules.impI(condition(), Rules.cut(conclusion, truth.theorem()));
            });
    return new Law(variables, formals, types, stated);
  }

  private record Opening(Lemma lemma, boolean byParts, List<Law> laws) {
    void open(Deferred fact, List<Term> variables, List<Term> conditions) {
      Term p = fact.statement();
      switch (p.op()) {
        case FORALL -> {
          List<Term> more = new ArrayList<>(variables);
          List<Term> values = new ArrayList<>();
          for (Term x : Variables.of(p, variables)) {
            values.add(value(x, more));
          }
          open(
              fact.derive(Terms.instance(p, values), all -> Rules.allE(all, values)),
              more,
              conditions);
        }
        case IMPLIES -> {
          List<Term> more = new ArrayList<>(conditions);
          more.add(p.arg(0));
          Deferred rest = fact.derive(p.arg(1), step -> Rules.impE(step, Rules.assume(p.arg(0))));
          open(rest, variables, more);
        }
        case AND -> {
          open(fact.derive(p.arg(0), Rules::andEr), variables, conditions);
          open(fact.derive(p.arg(1), Rules::andEl), variables, conditions);
        }
        default -> close(fact, variables, conditions);
      }
    }

    private Term value(Term x, List<Term> variables) {
      Type type = x.type();
      if (!byParts || !Structures.isStructured(type)) {
        variables.add(x);
        return x;
      }
      List<Term> parts = new ArrayList<>();
      for (int i = 0; i < type.parts().size(); i++) {
        Term part = Terms.variable(x.name() + "_" + i, x.index(), type.parts().get(i));
        parts.add(value(part, variables));
      }
      return Structures.display(type, parts);
    }

    private void close(Deferred fact, List<Term> variables, List<Term> conditions) {
      Term condition = Terms.and(conditions);
      Deferred law =
          fact.derive(
              Terms.implies(condition, fact.statement()),
              open -> {
                Theorem closed = open;
                for (Term part : conditions) {
                  closed = Rules.cut(Logic.select(Rules.assume(condition), part), closed);
                }
                return Rules.impI(condition, closed);
              });
      List<Type> types = new ArrayList<>();
      lemma.formals().forEach(formal -> types.add(formal.type().element()));
      laws.add(new Law(variables, lemma.formals(), Set.copyOf(types), law));
    }
  }
}
