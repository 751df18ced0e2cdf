package qez.notation.sum;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import qez.notation.source.Diagnostic;
import qez.notation.source.DiagnosticException;
import qez.notation.source.Source;
import qez.notation.source.SourceFiles;
import qez.notation.typing.Checked;
import qez.notation.typing.Extension;
import qez.notation.typing.Specification;

/** Reads documents in Sum or in Z. Nothing else of this package is loaded for those in Z. */
public final class Documents {
  private Documents() {}

  /** Whether the text, after any {@code //} comments, begins with the heading of a module. */
  public static boolean isSum(String text) {
    int at = skipBlanks(text, 0);
    if (!text.startsWith("module", at) || skipBlanks(text, at + 6) == at + 6) {
      return false;
    }
    at = skipBlanks(text, at + 6);
    int name = at;
    while (at < text.length()
        && (Character.isLetterOrDigit(text.charAt(at)) || text.charAt(at) == '_')) {
      at++;
    }
    return at > name && text.lines().noneMatch(Documents::opensZ);
  }

  /** The prose of a Z document could begin with the word "module" too. */
  private static boolean opensZ(String line) {
    return Stream.of("\\begin{", "┌", "╷", "%%Z", "+--", "+..").anyMatch(line.strip()::startsWith);
  }

  public static boolean isSum(Path file) {
    return sum(file) != null;
  }

  private static int skipBlanks(String text, int from) {
    int at = from;
    while (at < text.length()
        && (Character.isWhitespace(text.charAt(at)) || text.startsWith("//", at))) {
      int line = text.charAt(at) == '/' ? text.indexOf('\n', at) : at;
      at = line < 0 ? text.length() : line + 1;
    }
    return at;
  }

  /** Adds a document that is in memory, and so has no files beside it. */
  public static Extension read(Specification specification, Source text) {
    return isSum(text.text())
        ? SumReader.read(specification, text, null)
        : specification.readDocument(text);
  }

  /** Adds files in their order. Those in Z that come together are one document. */
  public static Extension read(Specification specification, List<Path> files) {
    Extension all = new Extension(specification, List.of(), List.of());
    List<Path> z = new ArrayList<>();
    for (Path file : files) {
      Source sum = sum(file);
      if (sum == null) {
        z.add(file);
      } else {
        all = z.isEmpty() ? all : both(all, all.specification().read(z));
        all = both(all, SumReader.read(all.specification(), sum, file));
        z = new ArrayList<>();
      }
    }
    return z.isEmpty() ? all : both(all, all.specification().read(z));
  }

  /** The text of a file if it is Sum. A pipe can be read only once, and is left to Z's reader. */
  static @Nullable Source sum(Path file) {
    try {
      Source source = Files.isRegularFile(file) ? SourceFiles.read(file) : null;
      return source != null && isSum(source.text()) ? source : null;
    } catch (DiagnosticException unreadable) {
      return null;
    }
  }

  private static Extension both(Extension first, Extension second) {
    List<Checked> added = new ArrayList<>(first.added());
    added.addAll(second.added());
    List<Diagnostic> diagnostics = new ArrayList<>(first.diagnostics());
    diagnostics.addAll(second.diagnostics());
    return new Extension(second.specification(), added, diagnostics);
  }
}
