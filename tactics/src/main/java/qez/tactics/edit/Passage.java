package qez.tactics.edit;

import java.util.List;
import org.jspecify.annotations.Nullable;
import qez.tactics.script.Heading;

/**
 * Text for a script: the proof of the item that it names, or some other command.
 *
 * @param replaces false if a proof under this name may belong to another item of the same name
 */
public record Passage(@Nullable String name, String text, boolean replaces) {
  /** The passage whose text this is. */
  public static Passage of(String text) {
    List<Input> inputs = Input.of(text);
    return new Passage(inputs.isEmpty() ? null : inputs.get(0).subject(), text, true);
  }

  /** Whether it is a proof that lacks its end. */
  public boolean isUnderWay() {
    List<Input> inputs = Input.of(text);
    Heading heading = inputs.isEmpty() ? null : inputs.get(0).heading();
    return heading != null && heading.by() == null && !inputs.get(inputs.size() - 1).endsProof();
  }
}
