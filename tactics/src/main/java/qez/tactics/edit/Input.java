package qez.tactics.edit;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import qez.notation.source.DiagnosticException;
import qez.notation.source.Source;
import qez.notation.source.Span;
import qez.tactics.script.Arguments;
import qez.tactics.script.Heading;
import qez.tactics.script.Language;
import qez.tactics.script.Script;

/** A command, and its text as it was written: with the comments above it and beside it. */
public record Input(Span command, String written) {
  /** The commands of a text. */
  public static List<Input> of(Source source) {
    String text = source.text();
    List<Input> inputs = new ArrayList<>();
    int from = 0;
    for (Span command : Script.commands(source)) {
      int end = lineEnd(text, command.end());
      inputs.add(new Input(command, text.substring(from, end).strip()));
      from = end;
    }
    return inputs;
  }

  /** The commands of a text that is in no file. */
  public static List<Input> of(String text) {
    return of(Source.of("", text));
  }

  static int lineEnd(String text, int from) {
    int end = text.indexOf('\n', from);
    return end < 0 ? text.length() : end;
  }

  public String word() {
    return Script.firstWord(command.text());
  }

  public boolean endsProof() {
    return word().equals("qed") || word().equals("abort");
  }

  /** The heading, if the command is one that opens a proof and can be read. */
  @Nullable Heading heading() {
    try {
      return Script.opensProof(command)
          ? Heading.read(new Arguments(command, Language.core()))
          : null;
    } catch (DiagnosticException unreadable) {
      return null;
    }
  }

  /** The name of the item whose proof it opens. */
  @Nullable String subject() {
    Heading heading = heading();
    return heading == null ? null : heading.name().text().replace("\\_", "_");
  }

  /** The command up to the end of its statement, if it is a {@code lemma}. */
  @Nullable String statement() {
    Heading heading = heading();
    return heading == null || heading.statement() == null
        ? null
        : command.source().text().substring(command.start(), heading.statement().span().end());
  }
}
