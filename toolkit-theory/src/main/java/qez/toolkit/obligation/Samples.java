package qez.toolkit.obligation;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import qez.kernel.FreeType;
import qez.kernel.Op;
import qez.kernel.Rules;
import qez.kernel.Substitution;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Theorem;
import qez.kernel.Type;
import qez.rules.logic.Logic;
import qez.rules.logic.Structures;
import qez.rules.obligation.Operators;

/** Instances of quantified predicates at small values, where faults in definitions tend to show. */
final class Samples {
  /** The most instances of one quantifier. */
  private static final int MOST = 16;

  private final Deduction deduction;
  private final List<Term> known;
  private final Set<Term> numbers = new LinkedHashSet<>();
  private final int width;

  /** Takes so many values of each type, and the numbers at and beside the literals in the text. */
  Samples(Deduction deduction, List<Term> known, Term text, int width) {
    this.deduction = deduction;
    this.known = known;
    this.width = width;
    numbers.add(Terms.number(0));
    numbers.add(Terms.number(1));
    numbers.add(Terms.number(-1));
    addLiterals(text);
    numbers.add(Terms.number(2));
  }

  private void addLiterals(Term term) {
    if (term.op() == Op.NUMBER) {
      for (int step : new int[] {0, 1, -1}) {
        numbers.add(Terms.number(term.number().add(Terms.number(step).number())));
      }
    }
    term.args().forEach(this::addLiterals);
  }

  /** The term with a generic parameter taken to be a set of integers. */
  static Term atIntegers(Term term, Term formal, Term integers) {
    return Substitution.ofActuals(List.of(formal), List.of(integers)).apply(term);
  }

  /** Consequences of the fact. That a function is total counts as a quantifier over its source. */
  List<Theorem> of(Theorem fact) {
    Term predicate = fact.conclusion();
    List<Theorem> found = new ArrayList<>();
    if (predicate.op() == Op.FORALL) {
      for (List<Term> values : tuples(predicate.head().types(), 2)) {
        Theorem instance = Rules.allE(fact, values);
        List<Theorem> deeper = of(instance);
        found.add(instance);
        found.addAll(deeper.subList(0, Math.min(deeper.size(), width)));
      }
    } else if (predicate.op() == Op.IMPLIES) {
      for (Theorem inner : of(Rules.impE(fact, Rules.assume(predicate.arg(0))))) {
        found.add(Rules.impI(predicate.arg(0), inner));
      }
    } else if (predicate.op() == Op.AND) {
      Logic.operands(Op.AND, predicate).forEach(part -> found.addAll(of(Logic.select(fact, part))));
    } else if (predicate.op() == Op.MEMBER && deduction.operators().is(predicate.arg(1), "_ → _")) {
      List<Term> actuals = predicate.arg(1).args();
      Theorem law =
          Abstractions.instance(deduction.law("total_at_each"), actuals, predicate.arg(0));
      found.addAll(of(Rules.impE(law, fact)));
    }
    deduction.budget().spend(found.size());
    return found;
  }

  /** Lists of values, in the order of the sums of their positions. */
  private List<List<Term>> tuples(List<Type> types, int depth) {
    List<List<Term>> columns = types.stream().map(type -> values(type, depth)).toList();
    List<List<Term>> rows = new ArrayList<>();
    for (int sum = 0; sum <= width * types.size() && rows.size() < MOST; sum++) {
      addRows(columns, new ArrayList<>(), sum, rows);
    }
    return rows;
  }

  private void addRows(List<List<Term>> columns, List<Term> row, int sum, List<List<Term>> rows) {
    deduction.budget().spend(1);
    if (row.size() == columns.size()) {
      if (sum == 0) {
        rows.add(row);
      }
      return;
    }
    List<Term> column = columns.get(row.size());
    for (int i = 0; i < column.size() && i <= sum && rows.size() < MOST; i++) {
      addRows(columns, Lists.concat(row, List.of(column.get(i))), sum - i, rows);
    }
  }

  private List<Term> values(Type type, int depth) {
    List<Term> values = new ArrayList<>();
    if (type.equals(Type.INTEGER)) {
      values.addAll(numbers);
    } else if (type.isSet()) {
      addSets(type.element(), depth, values);
    } else if (Structures.isStructured(type)) {
      tuples(type.parts(), depth).forEach(parts -> values.add(Structures.display(type, parts)));
    } else {
      Subterms free = Subterms.of(type, deduction);
      List<FreeType.Branch> branches = free == null ? List.of() : free.branches();
      branches.stream().filter(one -> one.domain() == null).forEach(one -> values.add(one.term()));
      int constants = values.size();
      for (FreeType.Branch branch : branches) {
        Term domain = branch.domain();
        if (domain != null && depth > 0) {
          values(domain.type().element(), depth - 1).stream()
              .limit(2)
              .forEach(argument -> values.add(Terms.apply(branch.term(), argument)));
        }
      }
      known.stream()
          .filter(fact -> fact.op() == Op.MEMBER && fact.arg(0).type().equals(type))
          .forEach(fact -> values.add(fact.arg(0)));
      return values.stream().limit(Math.max(width, constants)).toList();
    }
    return values.stream().limit(width).toList();
  }

  /** The empty set and singletons, which are written as sequences where they could be those. */
  private void addSets(Type element, int depth, List<Term> sets) {
    Operators operators = deduction.operators();
    boolean isIndexed =
        element.kind() == Type.Kind.PRODUCT
            && element.parts().size() == 2
            && element.parts().get(0).equals(Type.INTEGER);
    Type member = isIndexed ? element.parts().get(1) : element;
    List<List<Term>> contents = new ArrayList<>(List.of(List.of()));
    values(member, depth).forEach(value -> contents.add(List.of(value)));
    for (List<Term> members : contents) {
      sets.add(isIndexed ? operators.sequence(member, members) : Terms.display(member, members));
    }
  }
}
