package qez.rules.logic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import qez.kernel.Head;
import qez.kernel.Op;
import qez.kernel.Rules;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Theorem;
import qez.kernel.Type;

/** Derived rules for tuples and bindings, which are both made of their parts. */
public final class Structures {
  private Structures() {}

  /** Whether the values of the type are tuples or bindings. */
  public static boolean isStructured(Type type) {
    return type.kind() == Type.Kind.PRODUCT || type.kind() == Type.Kind.SCHEMA;
  }

  /** Whether the term is a tuple or a binding written out. */
  public static boolean isDisplay(Term term) {
    return term.op() == Op.TUPLE || term.op() == Op.BINDING;
  }

  /** The tuple or binding of the type with these parts. */
  public static Term display(Type type, List<Term> parts) {
    return type.kind() == Type.Kind.PRODUCT
        ? Terms.of(Op.TUPLE, parts)
        : Term.of(Head.of(Op.BINDING, 0, type.labels(), List.of()), parts);
  }

  /** p = (p.1, p.2), and the same for a binding. */
  public static Equation expand(Term whole) {
    List<Term> parts = new ArrayList<>();
    for (int i = 0; i < whole.type().parts().size(); i++) {
      parts.add(Terms.part(whole, i));
    }
    Term display = display(whole.type(), parts);
    return Equation.of(
        whole,
        display,
        () -> {
          Map<Term, Theorem> trivial = new HashMap<>();
          parts.forEach(part -> trivial.put(Terms.equal(part, part), Rules.refl(part)));
          Theorem byParts = Rules.meaning(Terms.equal(whole, display));
          return Logic.backwards(byParts, Logic.assemble(byParts.conclusion().arg(1), trivial));
        });
  }

  /** (p.1, p.2) = p, if the display has that form. */
  public static @Nullable Equation contract(Term display) {
    if (display.arity() == 0) {
      return null;
    }
    Term first = display.arg(0);
    if ((first.op() != Op.SELECT && first.op() != Op.FIELD)
        || !first.arg(0).type().equals(display.type())) {
      return null;
    }
    Equation expansion = expand(first.arg(0));
    return expansion.right().equals(display) ? expansion.reversed() : null;
  }

  /** The equation between the parts, at a position from 0, of equal tuples or bindings. */
  public static Equation parts(Equation wholes, int position) {
    Term left = Terms.part(wholes.left(), position);
    Term right = Terms.part(wholes.right(), position);
    return Equation.of(
        left,
        right,
        () -> {
          Theorem equal = wholes.theorem();
          Theorem all = Rules.iffE(Rules.meaning(equal.conclusion()), equal);
          for (int i = 0; i < position; i++) {
            all = Rules.andEl(all);
          }
          return all.conclusion().op() == Op.AND ? Rules.andEr(all) : all;
        });
  }
}
