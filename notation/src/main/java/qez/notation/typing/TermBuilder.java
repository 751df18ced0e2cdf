package qez.notation.typing;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import qez.kernel.Head;
import qez.kernel.Op;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Type;
import qez.notation.source.DiagnosticException;
import qez.notation.source.Span;

/**
 * Turns drafts whose types are all known into terms. A use of a variable names its declaration, not
 * its spelling, so nothing can be captured.
 */
final class TermBuilder {
  static final String TOO_LARGE =
      "a type here has more than " + Inferred.MOST_PARTS + " parts, which is the limit";

  private final Span whole;
  private final Spans spans = new Spans();
  private final IdentityHashMap<Draft, Term> shared = new IdentityHashMap<>(4);

  /** For the phrase or paragraph at the span. */
  TermBuilder(Span whole) {
    this.whole = whole;
  }

  Spans spans() {
    return spans;
  }

  Term build(Draft draft) {
    return build(draft, 0, false);
  }

  /**
   * Builds a draft that stands under {@code depth} bound variables. It is {@code carried} if it is
   * an operand of a schema connective that is taken against a carrier, which then covers it too.
   */
  private Term build(Draft draft, int depth, boolean carried) {
    if (draft instanceof Draft.Use use) {
      Local local = use.local();
      return local.value != null
          ? local.value
          : Terms.bound(depth - local.level + local.position, local.type.toType());
    } else if (draft instanceof Draft.Node node) {
      return node(node, depth, carried);
    } else if (draft instanceof Draft.Instance instance) {
      return instance.global().at(all(instance.actuals(), depth, false));
    } else if (draft instanceof Draft.Omitted omitted) {
      Type element = omitted.type().part(0).toType();
      return omitted.whole() ? Terms.universe(element) : Terms.carrier(limited(element));
    } else if (draft instanceof Draft.Binder binder) {
      return binder(binder, depth, carried);
    } else if (draft instanceof Draft.Shared once) {
      Term term = shared.get(once);
      if (term == null) {
        term = build(once.draft(), depth, false);
        shared.put(once, term);
      }
      return term;
    }
    return ((Draft.Ready) draft).term();
  }

  private List<Term> all(List<Draft> drafts, int depth, boolean carried) {
    List<Term> terms = new ArrayList<>(drafts.size());
    for (Draft draft : drafts) {
      terms.add(build(draft, depth, carried));
    }
    return terms;
  }

  private Term node(Draft.Node node, int depth, boolean carried) {
    Op op = node.op();
    if (op == Op.DISPLAY && node.args().isEmpty()) {
      return Terms.display(node.type().part(0).toType(), List.of());
    }
    boolean needsCarrier =
        op == Op.SCHEMA_NOT || op == Op.SCHEMA_OR || op == Op.SCHEMA_IMPLIES || op == Op.SCHEMA_IFF;
    List<Term> args = all(node.args(), depth, needsCarrier || (carried && op == Op.SCHEMA_AND));
    Term term =
        node.names().isEmpty() && node.index() == 0
            ? Terms.of(op, args)
            : Term.of(Head.of(op, node.index(), node.names(), List.of()), args);
    if (op == Op.APPLY) {
      spans.put(term, node.span());
    }
    return needsCarrier && !carried ? againstCarrier(term) : term;
  }

  private Term binder(Draft.Binder binder, int depth, boolean carried) {
    List<String> names = new ArrayList<>();
    List<Type> types = new ArrayList<>();
    int inner = depth + binder.variables().size();
    for (Local variable : binder.variables()) {
      variable.level = inner;
      variable.position = names.size();
      names.add(variable.name);
      types.add(variable.type.toType());
    }
    Term term = Term.of(Head.of(binder.op(), 0, names, types), all(binder.args(), inner, false));
    if (binder.op() == Op.MU) {
      spans.put(term, binder.span());
    }
    return binder.op() == Op.SCHEMA_FORALL && !carried ? againstCarrier(term) : term;
  }

  private Term againstCarrier(Term schema) {
    Type signature = limited(schema.type().element());
    return Actuals.isOwnCarrier(signature)
        ? schema
        : Terms.of(Op.CARRIED, Terms.carrier(signature), schema);
  }

  /** A type may have grown since its phrase was checked, as its unknown parts were found. */
  private Type limited(Type type) {
    if (type.size() > Inferred.MOST_PARTS) {
      throw new DiagnosticException(whole, TOO_LARGE);
    }
    return type;
  }
}
