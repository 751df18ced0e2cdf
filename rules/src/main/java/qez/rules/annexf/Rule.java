package qez.rules.annexf;

import java.util.function.BiFunction;
import qez.kernel.Refusal;
import qez.kernel.Term;

/**
 * A rule of Annex F with its entry in the manual.
 *
 * @param figure premises ⟹ conclusion, or ⟺ for a rule that may be used in both directions
 * @param operands how a script writes what follows the name
 * @param primitive whether it is one step of the kernel
 * @param difference how it differs from the draft; empty if it does not
 */
public record Rule(
    String name,
    String figure,
    String operands,
    String proviso,
    boolean primitive,
    String difference,
    BiFunction<Sequent, Operands, Inference> backwards) {

  static Rule derived(
      String name, String figure, BiFunction<Sequent, Operands, Inference> backwards) {
    return new Rule(name, figure, "", "", false, "", backwards);
  }

  static Rule primitive(
      String name, String figure, BiFunction<Sequent, Operands, Inference> backwards) {
    return new Rule(name, figure, "", "", true, "", backwards);
  }

  Rule taking(String usage) {
    return new Rule(name, figure, usage, proviso, primitive, difference, backwards);
  }

  Rule provided(String condition) {
    return new Rule(name, figure, operands, condition, primitive, difference, backwards);
  }

  Rule differing(String how) {
    return new Rule(name, figure, operands, proviso, primitive, how, backwards);
  }

  /** The premises from which the rule gives this sequent, or a refusal in the rule's name. */
  public Inference apply(Sequent sequent, Operands given) {
    try {
      return backwards.apply(sequent, given);
    } catch (Refusal refusal) {
      throw new Refusal(name, refusal.reason(), refusal.terms().toArray(new Term[0]));
    }
  }
}
