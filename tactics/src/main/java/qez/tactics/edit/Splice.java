package qez.tactics.edit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import qez.notation.source.Source;
import qez.tactics.script.Heading;
import qez.tactics.script.Script;

/** Puts passages into scripts, and leaves the rest of their text as it is. */
final class Splice {
  /** Where a proof goes that replaces another. It can use only what comes before it. */
  enum Layout {
    /** In the old one's place. */
    IN_PLACE,
    /** In the old one's place, and the passages that are new so far go just before it. */
    HOISTED,
    /** At the end. */
    MOVED
  }

  /** A proof with the comment lines just above it, or the text between two proofs. */
  private record Piece(@Nullable String name, String lead, String text, boolean fresh) {}

  private final List<Source> sources;
  private final List<List<Piece>> scripts = new ArrayList<>();
  private final Layout layout;

  /** What replaces nothing goes at the end of the last script. */
  Splice(List<Source> sources, Layout layout) {
    this.sources = sources;
    this.layout = layout;
    for (Source source : sources) {
      scripts.add(pieces(source));
    }
  }

  private static List<Piece> pieces(Source source) {
    String text = source.text();
    List<Piece> pieces = new ArrayList<>();
    int from = 0;
    for (Script.Block block : Script.blocks(source)) {
      int start = text.lastIndexOf('\n', block.span().start()) + 1;
      int lead = start;
      while (lead > from && lineBefore(text, lead).stripLeading().startsWith("%")) {
        lead -= lineBefore(text, lead).length();
      }
      int end = Math.min(text.length(), Input.lineEnd(text, block.span().end()) + 1);
      pieces.add(new Piece(null, "", text.substring(from, lead), false));
      String name = block.name().replace("\\_", "_");
      pieces.add(new Piece(name, text.substring(lead, start), text.substring(start, end), false));
      from = end;
    }
    pieces.add(new Piece(null, "", text.substring(from), false));
    return pieces;
  }

  private static String lineBefore(String text, int lineStart) {
    return text.substring(text.lastIndexOf('\n', lineStart - 2) + 1, lineStart);
  }

  void add(Passage passage) {
    List<Piece> home = scripts.get(scripts.size() - 1);
    for (List<Piece> script : passage.replaces() ? scripts : List.<List<Piece>>of()) {
      int at = indexOf(script, passage.name());
      if (at >= 0) {
        replace(script, at, passage, home);
        return;
      }
    }
    home.add(new Piece(passage.name(), "", passage.text() + "\n", true));
  }

  /** The last proof under the name, which is the one that is replayed. */
  private static int indexOf(List<Piece> script, @Nullable String name) {
    int at = script.size() - 1;
    while (at >= 0 && (name == null || !name.equals(script.get(at).name))) {
      at--;
    }
    return at;
  }

  private void replace(List<Piece> script, int at, Passage passage, List<Piece> home) {
    Piece old = script.get(at);
    String text = stated(old.text, passage.text()) + "\n";
    String lead = old.lead + comments(old.text, text);
    if (layout == Layout.MOVED) {
      script.remove(at);
      home.add(new Piece(old.name, lead, text, true));
      return;
    }
    script.set(at, new Piece(old.name, lead, text, old.fresh));
    if (layout == Layout.HOISTED) {
      List<Piece> later = home.subList(script == home ? at + 1 : 0, home.size());
      List<Piece> hoisted = later.stream().filter(Piece::fresh).toList();
      later.removeIf(Piece::fresh);
      script.addAll(at, hoisted);
    }
  }

  /** A new proof of a lemma starts with {@code prove}, and the script must still state it. */
  private static String stated(String old, String proof) {
    String statement = Input.of(old).get(0).statement();
    Input first = Input.of(proof).get(0);
    Heading heading = first.heading();
    if (statement == null || heading == null || heading.statement() != null) {
      return proof;
    }
    int end = heading.name().end();
    return proof.substring(0, first.command().start())
        + statement
        + proof.substring(proof.startsWith("\"", end) ? end + 1 : end);
  }

  /** The comments of an old proof that the new one lacks. */
  private static String comments(String old, String proof) {
    String[] lines = old.split("\n", -1);
    String[] plain = Input.of(old).get(0).command().source().text().split("\n", -1);
    StringBuilder kept = new StringBuilder();
    for (int i = 0; i < lines.length; i++) {
      int start = Arrays.mismatch(lines[i].toCharArray(), plain[i].toCharArray());
      if (start >= 0 && !proof.contains(lines[i].substring(start).strip())) {
        kept.append(lines[i].substring(start)).append('\n');
      }
    }
    return kept.toString();
  }

  List<Source> result() {
    List<Source> result = new ArrayList<>();
    for (int i = 0; i < scripts.size(); i++) {
      result.add(Source.of(sources.get(i).name(), text(scripts.get(i))));
    }
    return result;
  }

  /** A blank line stands on each side of a new piece. */
  private static String text(List<Piece> script) {
    StringBuilder out = new StringBuilder();
    boolean afterFresh = false;
    for (Piece piece : script) {
      String text = piece.lead + piece.text;
      if (text.isEmpty()) {
        continue;
      }
      if ((piece.fresh || afterFresh) && !text.startsWith("\n")) {
        while (!out.isEmpty() && out.indexOf("\n\n", out.length() - 2) < 0) {
          out.append('\n');
        }
      }
      out.append(text);
      afterFresh = piece.fresh;
    }
    return out.toString();
  }
}
