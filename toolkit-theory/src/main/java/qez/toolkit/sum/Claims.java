package qez.toolkit.sum;

import java.util.List;
import org.jspecify.annotations.Nullable;
import qez.notation.source.Diagnostic;
import qez.notation.source.DiagnosticException;
import qez.notation.source.Span;
import qez.tactics.script.Item;
import qez.tactics.script.Session;

/** What the commands that state obligations have in common. */
final class Claims {
  private Claims() {}

  /** Says what is now to be proved, unless this is no time to state it. */
  static Session announce(Session session, List<Item> items, Span command) {
    List<String> names = items.stream().map(Item::name).toList();
    if (session.proof() != null) {
      throw refusal(command, "a proof is still under way", "end it with `qed` or `abort`");
    }
    for (Item item : session.items()) {
      if (names.contains(item.name())) {
        throw refusal(command, item.name() + " is already stated", null);
      }
    }
    return session.say("to prove: " + String.join(", ", names));
  }

  static DiagnosticException refusal(Span place, String message, @Nullable String hint) {
    return new DiagnosticException(Diagnostic.error(place, message).withHint(hint));
  }
}
