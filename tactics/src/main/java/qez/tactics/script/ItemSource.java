package qez.tactics.script;

import java.util.List;
import qez.notation.typing.Checked;
import qez.notation.typing.Specification;
import qez.tactics.goal.Tactic;

/** States the obligations of paragraphs. */
@FunctionalInterface
public interface ItemSource {
  /** The items that are reported at the paragraph's place; {@code whole} has all that was read. */
  List<Item> items(Checked paragraph, Specification whole);

  /** The tactics to try on an item with no script, given those that would be tried. */
  default List<Tactic> automation(Item item, List<Tactic> usual) {
    return usual;
  }
}
