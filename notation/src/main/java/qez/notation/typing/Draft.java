package qez.notation.typing;

import java.util.List;
import qez.kernel.Op;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.notation.source.Span;

/** A term whose types may not be known yet. */
sealed interface Draft {
  Draft TRUE = new Ready(Terms.TRUE, Inferred.PREDICATE);

  /** Stands for a phrase with an error. It is never built. */
  Draft INVALID = new Ready(Terms.TRUE, Inferred.ERROR);

  Inferred type();

  /** A term that is known already. */
  record Ready(Term term, Inferred type) implements Draft {}

  /** An occurrence of a local name. */
  record Use(Local local) implements Draft {
    @Override
    public Inferred type() {
      return local.type;
    }
  }

  /** A global name at its actuals. */
  record Instance(Global global, List<Draft> actuals, Inferred type) implements Draft {}

  /** An omitted actual: the whole of its type, or else the carrier. */
  record Omitted(Inferred type, boolean whole) implements Draft {}

  /** Any term but a binder; {@code index} and {@code names} are as in a kernel head. */
  record Node(Span span, Op op, int index, List<String> names, List<Draft> args, Inferred type)
      implements Draft {}

  /** A binder: its arguments are the declaration, the constraint and the body. */
  record Binder(Span span, Op op, List<Local> variables, List<Draft> args, Inferred type)
      implements Draft {}

  /** A draft that is used more than once under one binder, and built once. */
  record Shared(Draft draft) implements Draft {
    @Override
    public Inferred type() {
      return draft.type();
    }
  }

  static Draft of(Term term) {
    return new Ready(term, Inferred.of(term.type()));
  }

  static Draft node(Op op, List<Draft> args, Inferred type) {
    return new Node(Span.NONE, op, 0, List.of(), args, type);
  }

  static Draft named(Op op, List<String> names, List<Draft> args, Inferred type) {
    return new Node(Span.NONE, op, 0, names, args, type);
  }

  static Draft predicate(Op op, Draft... args) {
    return node(op, List.of(args), Inferred.PREDICATE);
  }

  /** A conjunction nested to the right; true if there is no conjunct. */
  static Draft and(List<Draft> conjuncts) {
    Draft result = conjuncts.isEmpty() ? TRUE : conjuncts.get(conjuncts.size() - 1);
    for (int i = conjuncts.size() - 2; i >= 0; i--) {
      result = predicate(Op.AND, conjuncts.get(i), result);
    }
    return result;
  }

  /** The tuple of two or more parts, or the one part. */
  static Draft tuple(List<Draft> parts) {
    if (parts.size() == 1) {
      return parts.get(0);
    }
    Inferred[] types = new Inferred[parts.size()];
    for (int i = 0; i < types.length; i++) {
      types[i] = parts.get(i).type();
    }
    return node(Op.TUPLE, parts, Inferred.product(List.of(types)));
  }
}
