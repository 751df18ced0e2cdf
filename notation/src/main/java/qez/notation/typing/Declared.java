package qez.notation.typing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import qez.kernel.Op;
import qez.notation.source.Span;
import qez.notation.tree.Declaration;
import qez.notation.tree.Name;
import qez.notation.tree.Phrase;
import qez.notation.tree.SchemaText;

/**
 * A checked schema text {@code D | P}. The sets in D are read in the outer scope, so a declaration
 * never sees its neighbours.
 */
final class Declared {
  private final Inference in;
  private final Scope outer;
  private final Map<String, Local> locals = new LinkedHashMap<>();
  private final List<Draft> conjuncts = new ArrayList<>();
  private final List<Draft> representatives = new ArrayList<>();
  private boolean open;
  private Draft constraint = Draft.TRUE;

  private Declared(Inference in, Scope outer) {
    this.in = in;
    this.outer = outer;
  }

  static Declared of(Inference in, SchemaText text, Scope outer) {
    return declarations(in, text, outer).constrainedBy(text);
  }

  /** The declarations alone. */
  static Declared declarations(Inference in, SchemaText text, Scope outer) {
    Declared declared = new Declared(in, outer);
    List<Declaration> enclosing = in.siblings;
    in.siblings = text.declarations();
    for (Declaration declaration : text.declarations()) {
      declared.add(declaration);
    }
    in.siblings = enclosing;
    return declared;
  }

  Declared constrainedBy(SchemaText text) {
    Phrase predicate = text.predicate();
    if (predicate != null) {
      constraint = Predicates.infer(in, predicate, scope());
    }
    return this;
  }

  private void add(Declaration declaration) {
    if (declaration instanceof Declaration.Variables variables) {
      Draft set = new Draft.Shared(Expressions.infer(in, variables.set(), outer));
      Inferred type = members(variables.set(), set);
      for (Name name : variables.names()) {
        Draft variable = declare(name.text(), name.span(), type);
        conjuncts.add(Draft.predicate(Op.MEMBER, variable, set));
        representatives.add(variable);
      }
    } else if (declaration instanceof Declaration.Definition definition) {
      Draft value = Expressions.infer(in, definition.value(), outer);
      Draft variable = declare(definition.name().text(), definition.name().span(), value.type());
      conjuncts.add(Draft.predicate(Op.EQUAL, variable, value));
      representatives.add(variable);
    } else {
      include(((Declaration.Inclusion) declaration).schema());
    }
  }

  private Inferred members(Phrase phrase, Draft set) {
    return in.members(phrase.span(), "the right side of a declaration", set.type());
  }

  private void include(Phrase phrase) {
    Draft written = Expressions.infer(in, phrase, outer);
    Inferred type = in.bindings(phrase.span(), "a declaration without a colon", written.type());
    if (type == null) {
      open = true;
      representatives.add(in.unfinished(this));
      return;
    }
    List<Draft> variables = new ArrayList<>();
    for (int i = 0; i < type.labels().size(); i++) {
      variables.add(declare(type.labels().get(i), phrase.span(), type.part(i)));
    }
    Draft binding = Draft.named(Op.BINDING, type.labels(), variables, type);
    Draft schema = Thetas.shareBase(written);
    conjuncts.add(Draft.predicate(Op.MEMBER, binding, schema));
    representatives.add(Thetas.representative(schema, binding, locals));
  }

  private Draft declare(String name, Span span, Inferred type) {
    Local local = locals.get(name);
    if (local == null) {
      local = new Local(name, span, type);
      locals.put(name, local);
    } else if (!local.type.unify(type)) {
      in.error(
          span,
          name + " is declared with two types: " + in.show(local.type) + " and " + in.show(type));
      local = new Local(name, span, Inferred.ERROR);
      locals.put(name, local);
    }
    return new Draft.Use(local);
  }

  /** The scope of the constraint and of the body. */
  Scope scope() {
    return outer.with(locals, open);
  }

  /** Whether a schema was included whose components are not known. */
  boolean isOpen() {
    return open;
  }

  /** The variables, in the order of their first declarations. */
  List<Local> variables() {
    return new ArrayList<>(locals.values());
  }

  SortedMap<String, Inferred> signature() {
    SortedMap<String, Inferred> signature = new TreeMap<>();
    for (Local local : locals.values()) {
      signature.put(local.name, local.type);
    }
    return signature;
  }

  Draft declaration() {
    return Draft.and(conjuncts);
  }

  Draft constraint() {
    return constraint;
  }

  Draft characteristicTuple() {
    return representatives.isEmpty()
        ? Draft.node(Op.BINDING, List.of(), Inferred.binding(new TreeMap<>()))
        : Draft.tuple(representatives);
  }

  Draft bind(Span span, Op op, Draft body, Inferred type) {
    return new Draft.Binder(span, op, variables(), List.of(declaration(), constraint, body), type);
  }
}
