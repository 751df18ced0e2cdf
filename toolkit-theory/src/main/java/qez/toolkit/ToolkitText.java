package qez.toolkit;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import qez.notation.parse.Reader;
import qez.notation.parse.Reading;
import qez.notation.source.Diagnostic;
import qez.notation.source.DiagnosticException;
import qez.notation.source.Source;
import qez.notation.tree.Paragraph;
import qez.notation.typing.Extension;
import qez.notation.typing.Specification;

/** The Z text of the toolkit: its definitions, and its laws by topic with their proofs. */
public final class ToolkitText {
  /** A file of laws and, unless {@code auto} proves them all, the script that goes with it. */
  public record Topic(String name, Source laws, @Nullable Source script) {}

  private ToolkitText() {}

  /**
   * The definitions, as a library. Each joins it before the next is checked, so that an omitted
   * actual means there what it means in a user's text.
   *
   * @throws DiagnosticException if they have an error
   */
  public static Specification definitions() {
    Specification library = Specification.primitive();
    Reading reading = Reader.document(definitionsText(), library.vocabulary());
    refuseErrors(reading.diagnostics());
    for (Paragraph paragraph : reading.paragraphs()) {
      Extension extension = library.add(List.of(paragraph), reading.vocabulary());
      refuseErrors(extension.diagnostics());
      library = extension.specification().asLibrary();
    }
    return library;
  }

  static Source definitionsText() {
    return required("definitions.tex");
  }

  private static void refuseErrors(List<Diagnostic> diagnostics) {
    for (Diagnostic diagnostic : diagnostics) {
      if (diagnostic.isError()) {
        throw new DiagnosticException(diagnostic);
      }
    }
  }

  /** The topics that {@code topics.txt} lists. A proof may use the laws of earlier topics. */
  public static List<Topic> topics() {
    List<Topic> topics = new ArrayList<>();
    for (String line : required("topics.txt").text().lines().toList()) {
      String name = line.strip();
      if (!name.isEmpty() && !name.startsWith("#")) {
        topics.add(new Topic(name, required(name + ".tex"), optional(name + ".qez")));
      }
    }
    return topics;
  }

  private static Source required(String name) {
    Source source = optional(name);
    if (source == null) {
      throw new IllegalStateException("the toolkit's file " + name + " is missing");
    }
    return source;
  }

  private static @Nullable Source optional(String name) {
    byte[] bytes = resource(name);
    return bytes == null ? null : Source.of(name, new String(bytes, StandardCharsets.UTF_8));
  }

  static byte @Nullable [] resource(String name) {
    try (InputStream in = ToolkitText.class.getResourceAsStream(name)) {
      return in == null ? null : in.readAllBytes();
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }
}
