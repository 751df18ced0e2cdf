package qez.rules.export;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import qez.kernel.Axiom;
import qez.kernel.Constant;
import qez.kernel.Derivation;
import qez.kernel.Head;
import qez.kernel.Op;
import qez.kernel.Rules;
import qez.kernel.Substitution;
import qez.kernel.Term;
import qez.kernel.Theorem;
import qez.kernel.Theory;
import qez.kernel.Type;

/**
 * Makes a stored proof's inferences again, in the theory of today. It throws some {@link
 * RuntimeException} if the text is damaged, a name is gone or the kernel refuses a step.
 */
final class Replay {
  private final Names names;
  private final ProofStore.Lemmas lemmas;
  private final List<Type> types = new ArrayList<>();
  private final List<Term> terms = new ArrayList<>();
  private final List<Constant> constants = new ArrayList<>(Names.BUILT_IN);
  private final List<Theorem> steps = new ArrayList<>();

  /** A line's arguments, by kind. */
  private record Arguments(
      List<String> words,
      List<String> names,
      List<Type> types,
      List<Term> terms,
      List<Constant> constants,
      List<Theorem> steps) {
    String name() {
      return names.get(0);
    }

    BigInteger number() {
      return words.size() > 2 ? new BigInteger(words.get(2)) : BigInteger.ZERO;
    }
  }

  Replay(Theory theory, ProofStore.Lemmas lemmas) {
    this.names = new Names(theory);
    this.lemmas = lemmas;
  }

  /** What the last step proves. */
  Theorem result() {
    return steps.get(steps.size() - 1);
  }

  void read(String text) {
    Arguments line = arguments(text);
    switch (line.words.get(0)) {
      case "type" -> types.add(type(line));
      case "term" -> terms.add(term(line));
      case "use" -> constants.add(names.constants(line.name()).get(line.number().intValue()));
      case "step" -> steps.add(step(line));
      default -> throw new IllegalArgumentException("an unknown line: " + text);
    }
  }

  private Arguments arguments(String text) {
    Arguments line =
        new Arguments(
            new ArrayList<>(),
            new ArrayList<>(),
            new ArrayList<>(),
            new ArrayList<>(),
            new ArrayList<>(),
            new ArrayList<>());
    for (String token : Line.split(text)) {
      switch (line.words.isEmpty() ? ' ' : token.charAt(0)) {
        case '"' -> line.names.add(token.substring(1));
        case 't' -> line.types.add(find(types, token));
        case 'e' -> line.terms.add(find(terms, token));
        case 'c' -> line.constants.add(find(constants, token));
        case 'p' -> line.steps.add(find(steps, token));
        default -> line.words.add(token);
      }
    }
    return line;
  }

  private static <T> T find(List<T> table, String reference) {
    return table.get(Integer.parseInt(reference, 1, reference.length(), 10));
  }

  private Type type(Arguments line) {
    return switch (Type.Kind.valueOf(line.words.get(1))) {
      case PREDICATE -> Type.PREDICATE;
      case INTEGER -> Type.INTEGER;
      case STRING -> Type.STRING;
      case GIVEN -> names.givens(line.name()).get(line.number().intValue());
      case VARIABLE -> Type.variable(line.name());
      case POWER -> Type.power(line.types.get(0));
      case PRODUCT -> Type.product(line.types);
      case SCHEMA -> {
        Map<String, Type> signature = new HashMap<>();
        for (int i = 0; i < line.names.size(); i++) {
          signature.put(line.names.get(i), line.types.get(i));
        }
        yield Type.schema(signature);
      }
    };
  }

  private static Term term(Arguments line) {
    Op op = Op.valueOf(line.words.get(1));
    Head head =
        switch (op) {
          case CONSTANT -> Head.of(line.constants.get(0));
          case NUMBER -> Head.of(line.number());
          default -> Head.of(op, line.number().intValue(), line.names, line.types);
        };
    return Term.of(head, line.terms);
  }

  private Theorem step(Arguments line) {
    List<Theorem> p = line.steps;
    List<Term> e = line.terms;
    if (line.words.get(1).equals("LEMMA")) {
      Theorem lemma = lemmas.named(line.name());
      return stating(e.get(0), lemma == null ? List.of() : List.of(lemma));
    }
    Derivation.Rule rule = Derivation.Rule.valueOf(line.words.get(1));
    return switch (rule) {
      case AXIOM -> Rules.axiom(Axiom.valueOf(line.name()));
      case FACT -> stating(e.get(0), names.facts(line.name()));
      case INSTANTIATE ->
          Rules.instantiate(p.get(0), new Substitution(pairs(line.types), pairs(e)));
      default -> Inferences.make(new Derivation(rule, p, e, null));
    };
  }

  private static Theorem stating(Term statement, List<Theorem> candidates) {
    for (Theorem candidate : candidates) {
      if (candidate.conclusion().equals(statement)) {
        return candidate;
      }
    }
    throw new IllegalArgumentException("a fact or lemma has changed");
  }

  private static <T> Map<T, T> pairs(List<T> items) {
    Map<T, T> pairs = new HashMap<>();
    for (int i = 0; i < items.size(); i += 2) {
      pairs.put(items.get(i), items.get(i + 1));
    }
    return pairs;
  }
}
