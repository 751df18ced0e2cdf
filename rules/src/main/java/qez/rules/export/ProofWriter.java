package qez.rules.export;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import qez.kernel.Axiom;
import qez.kernel.Constant;
import qez.kernel.Derivation;
import qez.kernel.Head;
import qez.kernel.Op;
import qez.kernel.Substitution;
import qez.kernel.Term;
import qez.kernel.Theorem;
import qez.kernel.Type;

/**
 * Writes types, terms and steps, each once and after all that it refers to. A subclass says how to
 * write what comes from outside the proof.
 */
abstract class ProofWriter {
  private final Consumer<String> out;
  private final Map<Type, Integer> types = new HashMap<>();
  private final Map<Term, Integer> terms = new HashMap<>();
  private final Map<Constant, Integer> constants = new HashMap<>();
  private final IdentityHashMap<Theorem, Integer> theorems = new IdentityHashMap<>();

  /** Tactics often make one inference many times; by its text it is written once. */
  private final Map<String, Integer> steps = new HashMap<>();

  ProofWriter(Consumer<String> out) {
    this.out = out;
    Names.BUILT_IN.forEach(this::introduce);
  }

  abstract Line givenLine(Type given);

  abstract Line constantLine(Constant constant);

  /** The line of a theorem whose proof is not to be written; null if it is an inference. */
  abstract @Nullable Line leafLine(Theorem theorem);

  final void emit(Line line) {
    out.accept(line.toString());
  }

  /** Gives the next number to a constant that the last line has declared. */
  final int introduce(Constant constant) {
    constants.put(constant, constants.size());
    return constants.size() - 1;
  }

  final int constant(Constant constant) {
    Integer known = constants.get(constant);
    if (known != null) {
      return known;
    }
    emit(constantLine(constant));
    return introduce(constant);
  }

  final int type(Type type) {
    Integer known = types.get(type);
    if (known != null) {
      return known;
    }
    Line line =
        type.kind() == Type.Kind.GIVEN ? givenLine(type) : new Line("type").word(type.kind());
    if (type.kind() == Type.Kind.VARIABLE) {
      line.name(type.name());
    }
    type.labels().forEach(line::name);
    type.parts().forEach(part -> line.reference('t', type(part)));
    emit(line);
    types.put(type, types.size());
    return types.size() - 1;
  }

  final Line withTerms(Line line, List<Term> arguments) {
    for (Term argument : arguments) {
      line.reference('e', number(argument, terms, Term::args, this::writeTerm));
    }
    return line;
  }

  private int writeTerm(Term term) {
    Head head = term.head();
    Line line = new Line("term").word(term.op());
    if (term.op() == Op.CONSTANT) {
      line.reference('c', constant(term.constant()));
    } else if (term.op() == Op.NUMBER) {
      line.word(term.number());
    } else if (head.index() != 0) {
      line.word(head.index());
    }
    head.names().forEach(line::name);
    head.types().forEach(type -> line.reference('t', type(type)));
    emit(withTerms(line, term.args()));
    return terms.size();
  }

  final int step(Theorem theorem) {
    return number(theorem, theorems, this::premises, this::writeStep);
  }

  /** Writes a step that no theorem object stands for. */
  final int step(Line line) {
    String text = line.toString();
    Integer known = steps.putIfAbsent(text, steps.size());
    if (known != null) {
      return known;
    }
    out.accept(text);
    return steps.size() - 1;
  }

  private List<Theorem> premises(Theorem theorem) {
    return leafLine(theorem) == null ? theorem.derivation().premises() : List.of();
  }

  private int writeStep(Theorem theorem) {
    Line leaf = leafLine(theorem);
    if (leaf != null) {
      return step(leaf);
    }
    Derivation derivation = theorem.derivation();
    Line line = new Line("step").word(derivation.rule());
    derivation.premises().forEach(premise -> line.reference('p', step(premise)));
    if (derivation.rule() == Derivation.Rule.AXIOM) {
      line.name(axiom(theorem.conclusion()).name());
    }
    Substitution substitution = derivation.substitution();
    if (substitution != null) {
      addPairs(line, substitution);
    }
    return step(withTerms(line, derivation.terms()));
  }

  /** In a fixed order, so that the same proof gives the same file. */
  private void addPairs(Line line, Substitution substitution) {
    List<Map.Entry<Type, Type>> retyped = new ArrayList<>(substitution.types().entrySet());
    retyped.removeIf(entry -> entry.getKey().kind() != Type.Kind.VARIABLE);
    retyped.sort(Comparator.comparing(entry -> entry.getKey().name()));
    for (Map.Entry<Type, Type> entry : retyped) {
      line.reference('t', type(entry.getKey())).reference('t', type(entry.getValue()));
    }
    List<Map.Entry<Term, Term>> values = new ArrayList<>(substitution.values().entrySet());
    values.sort(Comparator.comparingLong(entry -> entry.getKey().fingerprint()));
    for (Map.Entry<Term, Term> entry : values) {
      withTerms(line, List.of(entry.getKey(), entry.getValue()));
    }
  }

  private static Axiom axiom(Term statement) {
    for (Axiom axiom : Axiom.values()) {
      if (axiom.statement().equals(statement)) {
        return axiom;
      }
    }
    throw new IllegalArgumentException("not an axiom: " + statement);
  }

  /** Writes whatever is new of a graph, parts first. A proof may be too deep for recursion. */
  private static <T> int number(
      T root, Map<T, Integer> numbers, Function<T, List<T>> parts, Function<T, Integer> write) {
    Integer number = numbers.get(root);
    if (number != null) {
      return number;
    }
    int last = 0;
    Deque<T> pending = new ArrayDeque<>();
    pending.push(root);
    while (!pending.isEmpty()) {
      T top = pending.element();
      int waiting = pending.size();
      if (!numbers.containsKey(top)) {
        List<T> needed = parts.apply(top);
        for (int i = needed.size() - 1; i >= 0; i--) {
          if (!numbers.containsKey(needed.get(i))) {
            pending.push(needed.get(i));
          }
        }
        if (pending.size() > waiting) {
          continue;
        }
        last = write.apply(top);
        numbers.put(top, last);
      }
      pending.pop();
    }
    return last;
  }
}
