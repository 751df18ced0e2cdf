package qez.toolkit.snapshot;

import java.io.DataOutput;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import qez.kernel.Head;
import qez.kernel.Op;
import qez.kernel.Term;
import qez.kernel.Type;

/**
 * Writes terms for {@link TermInput}. A string, type or term is written out once, after a zero;
 * from then on it is its number. A constant is its name.
 */
final class TermOutput {
  private final DataOutput out;
  private final Map<String, Integer> strings = new HashMap<>();
  private final Map<Type, Integer> types = new HashMap<>();
  private final Map<Spelt, Integer> terms = new HashMap<>();

  /** Equal terms may differ in the names of their bound variables, which a reader wants kept. */
  private record Spelt(Term term, String spelling) {}

  TermOutput(DataOutput out) {
    this.out = out;
  }

  /** Seven bits to a byte, the lowest first. */
  void number(int value) throws IOException {
    int rest = value;
    for (; rest >= 0x80; rest >>>= 7) {
      out.writeByte((rest & 0x7F) | 0x80);
    }
    out.writeByte(rest);
  }

  private <T> boolean isNew(Map<T, Integer> table, T item) throws IOException {
    int known = table.getOrDefault(item, 0);
    number(known);
    return known == 0;
  }

  void string(String text) throws IOException {
    if (isNew(strings, text)) {
      out.writeUTF(text);
      strings.put(text, strings.size() + 1);
    }
  }

  void strings(List<String> texts) throws IOException {
    number(texts.size());
    for (String text : texts) {
      string(text);
    }
  }

  private void types(List<Type> list) throws IOException {
    number(list.size());
    for (Type type : list) {
      if (type.kind() == Type.Kind.GIVEN) {
        throw new IllegalArgumentException("the toolkit has a given set: " + type);
      }
      if (isNew(types, type)) {
        number(type.kind().ordinal());
        string(type.name());
        strings(type.labels());
        types(type.parts());
        types.put(type, types.size() + 1);
      }
    }
  }

  void terms(List<Term> list) throws IOException {
    number(list.size());
    for (Term term : list) {
      term(term);
    }
  }

  void term(Term term) throws IOException {
    Spelt spelt = new Spelt(term, term.toString());
    if (!isNew(terms, spelt)) {
      return;
    }
    Head head = term.head();
    number(term.op().ordinal());
    if (term.op() == Op.CONSTANT) {
      string(term.name());
    } else if (term.op() == Op.NUMBER) {
      string(term.number().toString());
    } else {
      number(head.index());
      strings(head.names());
      types(head.types());
    }
    terms(term.args());
    terms.put(spelt, terms.size() + 1);
  }
}
