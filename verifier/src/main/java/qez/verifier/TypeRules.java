package qez.verifier;

import static qez.verifier.Fault.check;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The type of a term, from its label and the types of its arguments. */
record TypeRules(Sorts sorts, Label label, List<Node> args) {
  private static final int MOST_BOUND = 1 << 20;

  Sort result() {
    checkData();
    Sort predicate = sorts.predicate;
    if (label.form().binds()) {
      label.sorts().forEach(this::value);
      agree(predicate, agree(of(0), of(1)));
    }
    return switch (label.form()) {
      case VARIABLE -> label.sorts().get(0);
      case BOUND -> value(label.sorts().get(0));
      case CONSTANT -> sorts.replace(label.constant().sort, actuals(label.constant(), args));
      case GIVEN, UNIVERSE -> {
        Sort member = label.sorts().get(0);
        check(label.form() != Form.GIVEN || member.kind == Sort.Kind.GIVEN, "not a given type");
        yield sorts.power(member);
      }
      case NUMBER -> sorts.integer;
      case STRING -> sorts.string;
      case DISPLAY -> sorts.power(each(args.isEmpty() ? label.sorts().get(0) : of(0)));
      case POWER -> sorts.power(sorts.power(of(0).member()));
      case PRODUCT -> sorts.power(sorts.product(all().stream().map(Sort::member).toList()));
      case TUPLE -> sorts.product(all());
      case SELECT -> {
        int at = label.index() - 1;
        check(of(0).kind == Sort.Kind.PRODUCT && at >= 0 && at < of(0).parts.size(), "no part");
        yield of(0).parts.get(at);
      }
      case BINDING -> sorts.make(Sort.Kind.SCHEMA, label.names(), all());
      case FIELD -> of(0).component(label.names().get(0));
      case THETA -> agree(of(0), sorts.schema(signature(1)));
      case APPLY -> {
        Sort pair = pair(of(0).member());
        agree(pair.parts.get(0), of(1));
        yield pair.parts.get(1);
      }
      case IF -> {
        agree(predicate, of(0));
        yield agree(of(1), of(2));
      }
      case EQUAL, MEMBER -> {
        agree(value(of(0)), label.form() == Form.MEMBER ? of(1).member() : of(1));
        yield predicate;
      }
      case TRUE, FALSE, NOT, AND, OR, IMPLIES, IFF, FORALL, EXISTS, EXISTS1 -> each(predicate);
      case COMPREHENSION -> sorts.power(of(2));
      case LAMBDA -> sorts.power(pair(of(2)));
      case MU -> value(of(2));
      case LET -> of(2);
      default -> sorts.power(sorts.schema(schema()));
    };
  }

  private void checkData() {
    Form form = label.form();
    check(form.arity < 0 || form.arity == args.size(), "wrong number of arguments");
    int names = label.names().size();
    int types = label.sorts().size();
    boolean plain = label.number().signum() == 0;
    boolean fits =
        switch (form) {
          case VARIABLE -> names == 1 && types == 1 && label.index() >= 0;
          case BOUND -> names == 0 && types == 1 && label.index() < MOST_BOUND;
          case NUMBER, SELECT -> names == 0 && types == 0;
          case GIVEN, UNIVERSE -> plain && names == 0 && types == 1;
          case STRING, FIELD, DECORATE -> plain && names == 1 && types == 0;
          case DISPLAY -> plain && names == 0 && types == (args.isEmpty() ? 1 : 0);
          case BINDING, HIDE, RENAME -> plain && types == 0;
          default -> plain && names == types && (form.binds() || names == 0);
        };
    check(fits && (label.global() != null) == (form == Form.CONSTANT), "the term is malformed");
  }

  /** The types that a constant's type variables take at these actuals. */
  static Map<Sort, Sort> actuals(Global constant, List<Node> actuals) {
    check(actuals.size() == constant.formals.size(), "wrong number of generic actuals");
    Map<Sort, Sort> images = new HashMap<>();
    for (int i = 0; i < actuals.size(); i++) {
      images.put(constant.formals.get(i).sort.member(), actuals.get(i).sort.member());
    }
    return images;
  }

  private Map<String, Sort> schema() {
    Form form = label.form();
    if (form.binds()) {
      check(Set.copyOf(label.names()).size() == label.names().size(), "a name is repeated");
      check(form != Form.SCHEMA || args.get(2).form == Form.TRUE, "a schema text has no body");
      Map<String, Sort> declared = zip(label.names(), label.sorts());
      return form == Form.SCHEMA ? declared : less(join(signature(2), declared), label.names());
    }
    Map<String, Sort> left = signature(0);
    Map<String, Sort> right = signature(args.size() - 1);
    return switch (form) {
      case CARRIED -> agree(of(0), of(1)).member().components();
      case HIDE -> {
        check(left.keySet().containsAll(label.names()), "a hidden name is not a component");
        yield less(left, label.names());
      }
      case PRE -> {
        left.keySet().removeIf(name -> name.endsWith("'") || name.endsWith("!"));
        yield left;
      }
      case RENAME, DECORATE -> zip(newNames(label, args.get(0)), List.copyOf(left.values()));
      case PROJECT -> {
        join(left, right);
        yield right;
      }
      case COMPOSE, PIPE -> {
        links(form, args.get(0), args.get(1))
            .forEach((out, in) -> check(left.remove(out) == right.remove(in), "ill-typed link"));
        yield join(left, right);
      }
      default -> join(left, right);
    };
  }

  /** What a renaming or a decoration calls the schema's components. */
  static List<String> newNames(Label label, Node schema) {
    return label.form() == Form.RENAME
        ? label.names()
        : schema.sort.member().names.stream().map(name -> name + label.names().get(0)).toList();
  }

  /** The left schema's components that are joined to the right one's, in the left one's order. */
  static Map<String, String> links(Form form, Node left, Node right) {
    String out = form == Form.PIPE ? "!" : "'";
    String in = form == Form.PIPE ? "?" : "";
    Map<String, String> links = new LinkedHashMap<>();
    for (String name : left.sort.member().names) {
      if (name.endsWith(out)) {
        links.put(name, name.substring(0, name.length() - 1) + in);
      }
    }
    links.values().retainAll(right.sort.member().names);
    return links;
  }

  private Map<String, Sort> zip(List<String> names, List<Sort> types) {
    check(names.size() == types.size(), "wrong number of names");
    Map<String, Sort> result = new HashMap<>();
    for (int i = 0; i < names.size(); i++) {
      join(result, Map.of(names.get(i), types.get(i)));
    }
    return result;
  }

  private Map<String, Sort> join(Map<String, Sort> into, Map<String, Sort> more) {
    more.forEach((name, sort) -> into.merge(name, sort, this::agree));
    return into;
  }

  private static Map<String, Sort> less(Map<String, Sort> signature, List<String> names) {
    names.forEach(signature::remove);
    return signature;
  }

  private Map<String, Sort> signature(int i) {
    return of(i).member().components();
  }

  private Sort of(int i) {
    return args.get(i).sort;
  }

  private List<Sort> all() {
    return args.stream().map(arg -> arg.sort).toList();
  }

  private Sort each(Sort expected) {
    args.forEach(arg -> agree(expected, arg.sort));
    return expected;
  }

  private Sort agree(Sort one, Sort other) {
    check(one == other, "the types do not agree");
    return one;
  }

  private Sort value(Sort sort) {
    check(sort != sorts.predicate, "a value is needed");
    return sort;
  }

  private static Sort pair(Sort sort) {
    check(sort.kind == Sort.Kind.PRODUCT && sort.parts.size() == 2, "a pair is needed");
    return sort;
  }
}
