package qez.verifier;

import static qez.verifier.Fault.check;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import qez.verifier.Inference.Sequent;

/** The arguments on a line of the file, sorted by kind and with references looked up. */
final class Line {
  /** The arguments of one kind, which are taken in order. */
  static final class Arguments<T> {
    private final List<T> items = new ArrayList<>(0);
    private int taken;

    boolean hasNext() {
      return taken < items.size();
    }

    T next() {
      check(hasNext(), "an argument is missing");
      return items.get(taken++);
    }

    List<T> rest() {
      List<T> rest = List.copyOf(items.subList(taken, items.size()));
      taken = items.size();
      return rest;
    }
  }

  final Arguments<String> words = new Arguments<>();
  final Arguments<String> names = new Arguments<>();
  final Arguments<BigInteger> numbers = new Arguments<>();
  final Arguments<Sort> sorts = new Arguments<>();
  final Arguments<Node> terms = new Arguments<>();
  final Arguments<Global> constants = new Arguments<>();
  final Arguments<Integer> paragraphs = new Arguments<>();
  final Arguments<Sequent> steps = new Arguments<>();

  private final String text;
  private int at;

  Line(String text, Tables tables) {
    this.text = text;
    while (at < text.length()) {
      if (text.charAt(at) == '"') {
        names.items.add(quoted());
      } else {
        int space = text.indexOf(' ', at);
        String token = text.substring(at, space < 0 ? text.length() : space);
        at += token.length();
        add(token, tables);
      }
      check(at == text.length() || text.charAt(at++) == ' ', "a space is missing");
    }
  }

  private void add(String token, Tables tables) {
    check(!token.isEmpty(), "there is a space too many");
    char first = token.charAt(0);
    if (Character.isUpperCase(first) || !Character.isDigit(token.charAt(token.length() - 1))) {
      words.items.add(token);
      return;
    }
    switch (first) {
      case 't' -> sorts.items.add(find(tables.sorts, token));
      case 'e' -> terms.items.add(find(tables.terms, token));
      case 'c' -> constants.items.add(find(tables.constants, token));
      case 'a' -> paragraphs.items.add(find(tables.paragraphs, token));
      case 'p' -> steps.items.add(find(tables.steps, token));
      default -> numbers.items.add(new BigInteger(token));
    }
  }

  private static <T> T find(List<T> table, String token) {
    int index = Integer.parseUnsignedInt(token, 1, token.length(), 10);
    check(index >= 0 && index < table.size(), "a reference is to no earlier line");
    return table.get(index);
  }

  private String quoted() {
    int close = text.indexOf('"', at + 1);
    check(close >= 0, "a name has no closing quote");
    StringBuilder name = new StringBuilder();
    for (at++; at < close; at++) {
      if (text.charAt(at) == '\\') {
        check(at + 5 < close && text.charAt(at + 1) == 'u', "an escape is malformed");
        name.append((char) Integer.parseUnsignedInt(text, at + 2, at + 6, 16));
        at += 5;
      } else {
        name.append(text.charAt(at));
      }
    }
    at++;
    return name.toString();
  }

  <E extends Enum<E>> E word(Class<E> choices) {
    String word = words.next();
    try {
      return Enum.valueOf(choices, word);
    } catch (IllegalArgumentException unknown) {
      throw new Fault(word + " is unknown");
    }
  }

  void checkAllTaken() {
    for (Arguments<?> kind :
        List.of(words, names, numbers, sorts, terms, constants, paragraphs, steps)) {
      check(!kind.hasNext(), "there is an argument too many");
    }
  }
}
