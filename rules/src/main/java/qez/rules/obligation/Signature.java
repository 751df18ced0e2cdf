package qez.rules.obligation;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import qez.kernel.Op;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Type;
import qez.rules.logic.Structures;

/** Schemas as predicates on variables that have their components' names. */
public final class Signature {
  private Signature() {}

  /** A variable for each component of the schema. */
  public static List<Term> of(Term schema) {
    Type type = schema.type().element();
    List<Term> variables = new ArrayList<>();
    for (int i = 0; i < type.labels().size(); i++) {
      variables.add(Terms.variable(type.labels().get(i), type.parts().get(i)));
    }
    return variables;
  }

  /** The schema as a predicate. */
  public static Term holds(Term schema) {
    return Terms.member(Structures.display(schema.type().element(), of(schema)), schema);
  }

  public static Term primed(Term schema) {
    return Terms.named(Op.DECORATE, List.of("'"), schema);
  }

  /** The components of the schemas, each once. */
  static List<Term> union(Term... schemas) {
    Set<Term> all = new LinkedHashSet<>();
    for (Term schema : schemas) {
      all.addAll(of(schema));
    }
    return new ArrayList<>(all);
  }

  static List<Term> without(List<Term> variables, Collection<Term> others) {
    List<Term> rest = new ArrayList<>(variables);
    rest.removeAll(others);
    return rest;
  }

  /** A quantifier, or its instance if there is no variable. */
  static Term quantify(Op op, List<Term> variables, Term declaration, Term constraint, Term body) {
    if (!variables.isEmpty()) {
      return Terms.bind(op, variables, declaration, constraint, body);
    }
    Term range = constraint.op() == Op.TRUE ? declaration : Terms.and(declaration, constraint);
    return op == Op.FORALL ? Terms.implies(range, body) : Terms.and(range, body);
  }
}
