package qez.notation.typing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import qez.kernel.Op;
import qez.kernel.Terms;
import qez.kernel.Type;
import qez.notation.source.Span;
import qez.notation.tree.Declaration;
import qez.notation.tree.Name;
import qez.notation.tree.Operator;
import qez.notation.tree.Phrase;
import qez.notation.tree.SchemaText;
import qez.notation.typing.Actuals.Position;
import qez.notation.typing.Inferred.Form;

/** The type rules of expressions. */
final class Expressions {
  private Expressions() {}

  static Draft infer(Inference in, Phrase phrase, Scope scope) {
    return infer(in, phrase, Position.OTHER, scope);
  }

  static Draft infer(Inference in, Phrase phrase, Position at, Scope scope) {
    Draft draft = byForm(in, phrase, at, scope);
    return draft.type().isTooLarge() ? in.error(phrase.span(), TermBuilder.TOO_LARGE) : draft;
  }

  private static Draft byForm(Inference in, Phrase phrase, Position at, Scope scope) {
    if (phrase instanceof Phrase.Reference reference) {
      Draft draft = References.written(in, reference.name(), reference.actuals(), at, scope);
      return draft.type().isPredicate() ? notAnExpression(in, phrase) : draft;
    } else if (phrase instanceof Phrase.Operation operation) {
      return operation(in, operation, scope);
    } else if (phrase instanceof Phrase.Application application) {
      return Applications.juxtaposed(in, application, scope);
    } else if (phrase instanceof Phrase.Numeral numeral) {
      return Draft.of(Terms.number(numeral.value()));
    } else if (phrase instanceof Phrase.Text text) {
      return Draft.of(Terms.string(text.value()));
    } else if (phrase instanceof Phrase.Tuple tuple) {
      return Draft.tuple(all(in, tuple.components(), scope));
    } else if (phrase instanceof Phrase.Product product) {
      return product(in, product, scope);
    } else if (phrase instanceof Phrase.SetDisplay display) {
      return display(in, display, scope);
    } else if (phrase instanceof Phrase.Items items) {
      return items(in, items, scope);
    } else if (phrase instanceof Phrase.Binding binding) {
      return binding(in, binding, scope);
    } else if (phrase instanceof Phrase.Selection selection) {
      return field(in, selection, at, scope);
    } else if (phrase instanceof Phrase.TupleSelection selection) {
      return part(in, selection, scope);
    } else if (phrase instanceof Phrase.Conditional conditional) {
      return conditional(in, conditional, scope);
    } else if (phrase instanceof Phrase.Quantified quantified) {
      return quantified(in, quantified, scope);
    }
    return schema(in, phrase, scope);
  }

  private static Draft schema(Inference in, Phrase phrase, Scope scope) {
    if (phrase instanceof Phrase.Unary unary) {
      return unary.prefix() == Phrase.Prefix.POWER
          ? power(in, unary.operand(), scope)
          : SchemaCalculus.unary(in, unary, scope);
    } else if (phrase instanceof Phrase.Construction construction) {
      return SchemaCalculus.construction(in, construction, scope);
    } else if (phrase instanceof Phrase.Binary binary) {
      return SchemaCalculus.binary(in, binary, scope);
    } else if (phrase instanceof Phrase.Theta theta) {
      return Thetas.theta(in, theta, List.of(), scope);
    } else if (phrase instanceof Phrase.Decoration decoration) {
      Draft schema = infer(in, decoration.schema(), scope);
      return SchemaCalculus.decorate(in, phrase, phrase.span(), schema, decoration.strokes());
    } else if (phrase instanceof Phrase.Hiding hiding) {
      return SchemaCalculus.hiding(in, hiding, scope);
    } else if (phrase instanceof Phrase.Renaming renaming) {
      return SchemaCalculus.renaming(in, renaming, scope);
    } else if (phrase instanceof Phrase.Substitution substitution) {
      return Thetas.substitution(in, substitution, scope);
    }
    return notAnExpression(in, phrase);
  }

  private static Draft notAnExpression(Inference in, Phrase phrase) {
    return in.error(
        phrase.span(),
        "expected an expression, found a predicate",
        "a predicate has no value; the schema [D | P] or the set {D | P} has one");
  }

  static List<Draft> all(Inference in, List<Phrase> phrases, Scope scope) {
    List<Draft> drafts = new ArrayList<>(phrases.size());
    for (Phrase phrase : phrases) {
      drafts.add(infer(in, phrase, scope));
    }
    return drafts;
  }

  private static Draft operation(Inference in, Phrase.Operation phrase, Scope scope) {
    if (phrase.category() == Operator.Category.GENERIC) {
      return References.written(in, phrase.operator(), phrase.operands(), Position.OTHER, scope);
    }
    return phrase.category() == Operator.Category.FUNCTION
        ? Applications.operator(in, phrase, scope)
        : notAnExpression(in, phrase);
  }

  private static Draft power(Inference in, Phrase operand, Scope scope) {
    Draft set = infer(in, operand, scope);
    Inferred element = in.members(operand.span(), "the operand of ℙ", set.type());
    return Draft.node(Op.POWER, List.of(set), Inferred.power(Inferred.power(element)));
  }

  private static Draft product(Inference in, Phrase.Product phrase, Scope scope) {
    List<Draft> factors = all(in, phrase.factors(), scope);
    if (isNumber(factors.get(0)) && isNumber(factors.get(1))) {
      return in.error(
          phrase.span(),
          "the operands of × must be sets, but are numbers",
          "the product of numbers is *");
    }
    List<Inferred> parts = new ArrayList<>();
    for (int i = 0; i < factors.size(); i++) {
      Span span = phrase.factors().get(i).span();
      parts.add(in.members(span, "an operand of ×", factors.get(i).type()));
    }
    return Draft.node(Op.PRODUCT, factors, Inferred.power(Inferred.product(parts)));
  }

  private static boolean isNumber(Draft draft) {
    return Type.INTEGER.equals(draft.type().exact());
  }

  private static Draft display(Inference in, Phrase.SetDisplay phrase, Scope scope) {
    List<Draft> members = all(in, phrase.members(), scope);
    if (members.size() == 1 && namesSchema(members.get(0))) {
      in.metAmbiguity = true;
      if (in.spivey) {
        Declaration inclusion = new Declaration.Inclusion(phrase.span(), phrase.members().get(0));
        SchemaText text = new SchemaText(phrase.span(), List.of(inclusion), null);
        return infer(
            in, new Phrase.Quantified(phrase.span(), Phrase.Binder.SET, text, null), scope);
      }
    }
    Inferred element = common(in, phrase, phrase.members(), members);
    return Draft.node(Op.DISPLAY, members, Inferred.power(element));
  }

  private static boolean namesSchema(Draft draft) {
    if (draft instanceof Draft.Node node && (node.op() == Op.DECORATE || node.op() == Op.RENAME)) {
      return namesSchema(node.args().get(0));
    }
    return draft instanceof Draft.Instance instance && instance.global().isSchemaName();
  }

  /** The set {(1, a), (2, b)} that an operator gets for the list a, b. */
  private static Draft items(Inference in, Phrase.Items phrase, Scope scope) {
    List<Draft> items = all(in, phrase.items(), scope);
    Inferred element = common(in, phrase, phrase.items(), items);
    List<Draft> pairs = new ArrayList<>();
    for (Draft item : items) {
      pairs.add(Draft.tuple(List.of(Draft.of(Terms.number(pairs.size() + 1L)), item)));
    }
    return Draft.node(Op.DISPLAY, pairs, Inferred.power(Inferred.pair(Inferred.INTEGER, element)));
  }

  /** The one type of a display's members. */
  private static Inferred common(
      Inference in, Phrase display, List<Phrase> written, List<Draft> members) {
    if (members.isEmpty()) {
      Inferred element = in.unknownAt(display);
      in.want(display.span(), "this empty display", element, "write ∅[T] for the empty set of T");
      return element;
    }
    Inferred element = members.get(0).type();
    for (int i = 1; i < members.size(); i++) {
      if (!in.expect(written.get(i).span(), "a display", element, members.get(i).type())) {
        return Inferred.ERROR;
      }
    }
    return element;
  }

  private static Draft binding(Inference in, Phrase.Binding phrase, Scope scope) {
    SortedMap<String, Draft> values = new TreeMap<>();
    for (Declaration.Definition field : phrase.fields()) {
      Name name = field.name();
      if (values.putIfAbsent(name.text(), infer(in, field.value(), scope)) != null) {
        in.error(name.span(), "the binding gives " + name + " a value twice");
      }
    }
    SortedMap<String, Inferred> signature = new TreeMap<>();
    for (Map.Entry<String, Draft> value : values.entrySet()) {
      signature.put(value.getKey(), value.getValue().type());
    }
    Inferred type = Inferred.binding(signature);
    return Draft.named(Op.BINDING, type.labels(), new ArrayList<>(values.values()), type);
  }

  private static Draft field(Inference in, Phrase.Selection phrase, Position at, Scope scope) {
    Draft binding = infer(in, phrase.binding(), scope);
    Name name = phrase.component();
    if (binding.type().form() != Form.SCHEMA) {
      return unselectable(
          in,
          phrase,
          phrase.binding(),
          binding.type(),
          "." + name + " selects from a binding",
          Hints.forSelection(binding.type(), at));
    }
    Inferred type = binding.type().component(name.text());
    return type == null
        ? SchemaCalculus.noComponent(in, name, binding.type())
        : Draft.named(Op.FIELD, List.of(name.text()), List.of(binding), type);
  }

  private static Draft part(Inference in, Phrase.TupleSelection phrase, Scope scope) {
    Draft tuple = infer(in, phrase.tuple(), scope);
    Inferred type = tuple.type();
    int index = phrase.index();
    if (type.form() != Form.PRODUCT) {
      return unselectable(
          in, phrase, phrase.tuple(), type, "." + index + " selects from a tuple", null);
    }
    if (index < 1 || index > type.parts().size()) {
      return in.error(phrase.span(), "a tuple of type " + in.show(type) + " has no part " + index);
    }
    return new Draft.Node(
        phrase.span(), Op.SELECT, index, List.of(), List.of(tuple), type.part(index - 1));
  }

  private static Draft unselectable(
      Inference in,
      Phrase selection,
      Phrase whole,
      Inferred type,
      String rule,
      @Nullable String hint) {
    if (type.form() == Form.UNKNOWN) {
      in.postpone(whole.span(), type);
    } else if (type.form() != Form.ERROR) {
      in.error(whole.span(), rule + ", but this has type " + in.show(type), hint);
    }
    return in.unfinished(selection);
  }

  private static Draft conditional(Inference in, Phrase.Conditional phrase, Scope scope) {
    Draft condition = Predicates.infer(in, phrase.condition(), scope);
    Draft then = infer(in, phrase.then(), scope);
    Draft otherwise = infer(in, phrase.otherwise(), scope);
    return in.expect(phrase.otherwise().span(), "the else branch", then.type(), otherwise.type())
        ? Draft.node(Op.IF, List.of(condition, then, otherwise), then.type())
        : Draft.INVALID;
  }

  private static Draft quantified(Inference in, Phrase.Quantified phrase, Scope scope) {
    Declared text = Declared.of(in, phrase.text(), scope);
    Phrase written = phrase.body();
    Op op = operator(phrase.binder());
    if (written != null && !op.isNameless()) {
      return SchemaCalculus.quantified(in, phrase, op, text, written);
    }
    Draft body = written == null ? text.characteristicTuple() : infer(in, written, text.scope());
    if (op == Op.LAMBDA) {
      body = Draft.tuple(List.of(text.characteristicTuple(), body));
    }
    boolean isSet = op == Op.LAMBDA || op == Op.COMPREHENSION;
    return text.bind(phrase.span(), op, body, isSet ? Inferred.power(body.type()) : body.type());
  }

  private static Op operator(Phrase.Binder binder) {
    return switch (binder) {
      case FORALL -> Op.SCHEMA_FORALL;
      case EXISTS -> Op.SCHEMA_EXISTS;
      case EXISTS_ONE -> Op.SCHEMA_EXISTS1;
      case LAMBDA -> Op.LAMBDA;
      case MU -> Op.MU;
      case LET -> Op.LET;
      case SET -> Op.COMPREHENSION;
    };
  }
}
