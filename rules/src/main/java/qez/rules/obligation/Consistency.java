package qez.rules.obligation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import qez.kernel.Constant;
import qez.kernel.Op;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Theory;
import qez.kernel.Type;
import qez.notation.typing.Checked;
import qez.rules.logic.Logic;

/**
 * States that a box or a constraint keeps a specification consistent.
 *
 * <p>A box's variables must exist in every model of the paragraphs before it in which the
 * unconstrained given sets are infinite. A constraint, or a box that involves a constrained given
 * set, cannot hold in every model. For those, new values are to be found for all that it depends
 * on, together with the earlier paragraphs of the same sort that share any of them. The remaining
 * boxes extend the new model too, by their own obligations.
 */
public final class Consistency {
  /** What follows a paragraph's name in the name of its obligation. */
  public static final String SUFFIX = ".consistency";

  private static final String ENUMERATION = "nth";

  private final Operators operators;
  private final Checked.Box box;
  private final Footprint empty;

  /** The boxes and constraints up to and including this one. */
  private final List<Checked.Box> boxes = new ArrayList<>();

  private final Set<Type> constrained = new HashSet<>();

  private Consistency(Checked.Box box, Operators operators) {
    this.operators = operators;
    this.box = box;
    List<Checked> paragraphs = new ArrayList<>(box.scope().paragraphs());
    paragraphs.add(box);
    this.empty = Footprint.within(paragraphs);
    for (Checked paragraph : paragraphs) {
      if (paragraph instanceof Checked.Box earlier) {
        boxes.add(earlier);
        constrained.addAll(constrainedBy(earlier));
      }
    }
  }

  public static Obligation of(Checked.Box box, Operators operators) {
    return new Consistency(box, operators).state();
  }

  /** Whether the statement starts by taking some given sets to be infinite. */
  public static boolean assumesInfinity(Term statement, Operators operators) {
    return statement.op() == Op.FORALL
        && statement.head().names().stream().allMatch(name -> name.startsWith(ENUMERATION))
        && statement.arg(1).op() == Op.TRUE
        && statement.arg(2).isClosed()
        && Logic.operands(Op.AND, statement.arg(0)).stream()
            .allMatch(one -> one.op() == Op.MEMBER && operators.is(one.arg(1), "_ ↣ _"));
  }

  private Set<Type> constrainedBy(Checked.Box paragraph) {
    if (paragraph.constants().isEmpty() && footprint(paragraph).boxes().isEmpty()) {
      return footprint(paragraph).givens();
    }
    return Constrained.by(paragraph.fact().conclusion(), operators);
  }

  private Footprint footprint(Checked.Box paragraph) {
    return empty.fresh().add(paragraph.after());
  }

  private Obligation state() {
    Footprint own = footprint(box);
    boolean restricts = restricts(box, own);
    if (!restricts || !box.formals().isEmpty()) {
      boolean standsAlone = own.paragraphs().size() == 1 && own.givens().isEmpty();
      return obligation(own, List.of(), List.of(box), !restricts || standsAlone);
    }
    Footprint group = group(own);
    Footprint fixed = fixed(group);
    List<Type> sets = new ArrayList<>(group.givens());
    sets.retainAll(constrained);
    boolean exact = !sets.removeAll(fixed.givens()) && fixed.boxes().isEmpty();
    List<Checked.Box> members = new ArrayList<>(boxes);
    members.removeIf(member -> !group.contains(member.after()) || fixed.contains(member.after()));
    return obligation(group, sets, members, exact);
  }

  /** Whether the paragraph is meant to rule out some models of those before it. */
  private boolean restricts(Checked.Box paragraph, Footprint footprint) {
    return paragraph.constants().isEmpty()
        || !Collections.disjoint(footprint.givens(), constrained);
  }

  /** Adds the earlier restrictions that new values for the group's names could break. */
  private Footprint group(Footprint group) {
    boolean grown = true;
    while (grown) {
      grown = false;
      for (Checked.Box earlier : boxes) {
        Footprint other = group.contains(earlier.after()) ? null : footprint(earlier);
        if (other != null && restricts(earlier, other) && overlap(group, other)) {
          group.add(earlier.after());
          grown = true;
        }
      }
    }
    return group;
  }

  private boolean overlap(Footprint group, Footprint other) {
    return other.boxes().stream().anyMatch(group::contains)
        || other.givens().stream()
            .anyMatch(set -> constrained.contains(set) && group.givens().contains(set));
  }

  /**
   * Free types and generic constants cannot be quantified, so what they depend on stays as it is.
   */
  private Footprint fixed(Footprint group) {
    Footprint fixed = empty.fresh();
    for (Theory paragraph : group.paragraphs()) {
      if (paragraph.kind() == Theory.Kind.FREE_TYPES || !paragraph.formals().isEmpty()) {
        fixed.add(paragraph);
      }
    }
    return fixed;
  }

  private Obligation obligation(
      Footprint footprint, List<Type> sets, List<Checked.Box> members, boolean exact) {
    Term statement = existence(sets, members);
    List<Term> enumerations = new ArrayList<>();
    List<Term> declarations = new ArrayList<>();
    for (Type set : footprint.givens()) {
      if (!constrained.contains(set)) {
        Term injections = operators.term("_ ↣ _", operators.term("ℕ"), Terms.given(set));
        Term nth = Terms.variable(ENUMERATION + set.name(), 1, injections.type().element());
        enumerations.add(nth);
        declarations.add(Terms.member(nth, injections));
      }
    }
    if (!enumerations.isEmpty()) {
      statement =
          Terms.bind(Op.FORALL, enumerations, Terms.and(declarations), Terms.TRUE, statement);
    }
    return new Obligation(box.name() + SUFFIX, box.span(), box.formals(), statement, exact);
  }

  /** There are sets of integers for these given sets, and values for the names of these boxes. */
  private static Term existence(List<Type> sets, List<Checked.Box> members) {
    Translation translation = new Translation();
    List<Term> variables = new ArrayList<>();
    List<Term> declarations = new ArrayList<>();
    Term integers = Terms.universe(Type.INTEGER);
    for (Type set : sets) {
      Term variable = Terms.variable(set.name(), integers.type());
      translation.replace(set, variable);
      variables.add(variable);
      declarations.add(Terms.member(variable, Terms.of(Op.POWER, integers)));
    }
    for (Checked.Box member : members) {
      for (Constant constant : member.constants()) {
        variables.add(translation.replace(constant));
      }
    }
    // A declaration that uses one of the new variables is out of their scope, so it is a
    // constraint.
    List<Term> constraints = new ArrayList<>();
    for (Checked.Box member : members) {
      boolean isFirst = declarations.isEmpty() && constraints.isEmpty();
      (isFirst ? declarations : constraints).add(translation.apply(member.declaration()));
      constraints.add(translation.apply(member.predicate()));
      declarations.removeIf(Terms.TRUE::equals);
      constraints.removeIf(Terms.TRUE::equals);
    }
    return variables.isEmpty()
        ? Terms.and(constraints)
        : Terms.bind(
            Op.EXISTS, variables, Terms.and(declarations), Terms.and(constraints), Terms.TRUE);
  }
}
