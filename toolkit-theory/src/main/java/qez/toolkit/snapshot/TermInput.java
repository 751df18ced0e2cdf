package qez.toolkit.snapshot;

import java.io.DataInput;
import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import qez.kernel.Head;
import qez.kernel.Op;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Type;
import qez.notation.typing.Specification;

/** Reads what {@link TermOutput} wrote. The kernel builds each term, and so checks its types. */
final class TermInput {
  private final Op[] ops = Op.values();
  private final Type.Kind[] kinds = Type.Kind.values();
  private final DataInput in;
  private final List<String> strings = new ArrayList<>();
  private final List<Type> types = new ArrayList<>();
  private final List<Term> terms = new ArrayList<>();

  TermInput(DataInput in) {
    this.in = in;
  }

  int number() throws IOException {
    int value = 0;
    for (int shift = 0; ; shift += 7) {
      int bits = in.readUnsignedByte();
      value |= (bits & 0x7F) << shift;
      if (bits < 0x80) {
        return value;
      }
    }
  }

  String string() throws IOException {
    int known = number();
    if (known == 0) {
      strings.add(in.readUTF());
    }
    return strings.get((known == 0 ? strings.size() : known) - 1);
  }

  List<String> strings() throws IOException {
    String[] texts = new String[number()];
    for (int i = 0; i < texts.length; i++) {
      texts[i] = string();
    }
    return List.of(texts);
  }

  private List<Type> types() throws IOException {
    Type[] list = new Type[number()];
    for (int i = 0; i < list.length; i++) {
      int known = number();
      list[i] = known == 0 ? newType() : types.get(known - 1);
    }
    return List.of(list);
  }

  private Type newType() throws IOException {
    Type.Kind kind = kinds[number()];
    String name = string();
    List<String> labels = strings();
    List<Type> parts = types();
    Map<String, Type> signature = new HashMap<>();
    for (int i = 0; i < labels.size(); i++) {
      signature.put(labels.get(i), parts.get(i));
    }
    Type type =
        switch (kind) {
          case PREDICATE -> Type.PREDICATE;
          case INTEGER -> Type.INTEGER;
          case STRING -> Type.STRING;
          case VARIABLE -> Type.variable(name);
          case POWER -> Type.power(parts.get(0));
          case PRODUCT -> Type.product(parts);
          case SCHEMA -> Type.schema(signature);
          case GIVEN -> throw new IOException("a snapshot has no given sets");
        };
    types.add(type);
    return type;
  }

  List<Term> terms(Specification names) throws IOException {
    Term[] list = new Term[number()];
    for (int i = 0; i < list.length; i++) {
      list[i] = term(names);
    }
    return List.of(list);
  }

  /** A term whose constants are those of the specification. */
  Term term(Specification names) throws IOException {
    int known = number();
    if (known > 0) {
      return terms.get(known - 1);
    }
    Op op = ops[number()];
    Term term;
    if (op == Op.CONSTANT) {
      term = names.term(string(), terms(names).toArray(new Term[0]));
    } else if (op == Op.NUMBER) {
      term = Terms.number(new BigInteger(string())).with(terms(names));
    } else {
      term = Term.of(Head.of(op, number(), strings(), types()), terms(names));
    }
    terms.add(term);
    return term;
  }
}
