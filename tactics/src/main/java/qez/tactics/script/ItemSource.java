package qez.tactics.script;

import java.util.List;
import qez.notation.typing.Checked;
import qez.notation.typing.Specification;

/** States the obligations of paragraphs. */
@FunctionalInterface
public interface ItemSource {
  /** The items that are reported at the paragraph's place; {@code whole} has all that was read. */
  List<Item> items(Checked paragraph, Specification whole);
}
