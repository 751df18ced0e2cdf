package qez.toolkit.refute;

import java.util.List;
import org.jspecify.annotations.Nullable;
import qez.kernel.Meaning;
import qez.kernel.Op;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.rules.logic.Logic;

/** A predicate, with the name of the innermost schema that it was found in. */
record Conjunct(Term predicate, @Nullable String schema) {
  Conjunct with(Term other) {
    return new Conjunct(other, schema);
  }

  String place() {
    return schema == null ? "" : " in " + schema;
  }

  /**
   * The conjuncts one level down; none if it is no conjunction. A schema that hides components is
   * opened only if that is asked for.
   */
  List<Conjunct> parts(boolean hiding) {
    if (predicate.op() == Op.AND) {
      return Logic.operands(Op.AND, predicate).stream().map(this::with).toList();
    }
    if (predicate.op() != Op.MEMBER || predicate.arg(0).op() != Op.BINDING) {
      return List.of();
    }
    Term set = predicate.arg(1);
    String name = schema;
    for (Term body = set; body != null; body = set.op() == Op.CONSTANT ? Meaning.of(set) : null) {
      name = body.op() == Op.CONSTANT ? body.name() : name;
      set = body;
    }
    boolean opens =
        switch (set.op()) {
          case SCHEMA, SCHEMA_AND, DECORATE, RENAME -> true;
          case PRE, HIDE, PROJECT, COMPOSE, PIPE, SCHEMA_EXISTS -> hiding;
          default -> false;
        };
    Term meaning = opens ? Meaning.of(Terms.member(predicate.arg(0), set)) : null;
    return meaning == null ? List.of() : List.of(new Conjunct(meaning, name));
  }
}
