package qez.rules.annexf;

import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import qez.kernel.Theorem;

/** A rule applied backwards: its premises, and the rule forwards, from their theorems. */
public record Inference(List<Sequent> premises, Function<List<Theorem>, Theorem> forwards) {
  static Inference axiom(Theorem theorem) {
    return new Inference(List.of(), proved -> theorem);
  }

  static Inference from(Sequent premise, UnaryOperator<Theorem> rule) {
    return new Inference(List.of(premise), proved -> rule.apply(proved.get(0)));
  }

  static Inference from(Sequent first, Sequent second, BinaryOperator<Theorem> rule) {
    return new Inference(
        List.of(first, second), proved -> rule.apply(proved.get(0), proved.get(1)));
  }
}
