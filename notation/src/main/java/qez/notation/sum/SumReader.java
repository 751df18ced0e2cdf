package qez.notation.sum;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import qez.notation.source.Diagnostic;
import qez.notation.source.DiagnosticException;
import qez.notation.source.Source;
import qez.notation.source.SourceFiles;
import qez.notation.source.Span;
import qez.notation.tree.Name;
import qez.notation.typing.Checked;
import qez.notation.typing.Extension;
import qez.notation.typing.Global;
import qez.notation.typing.Hints;
import qez.notation.typing.Specification;

/** One reading of a Sum file, with the modules that it imports from the files beside it. */
final class SumReader {
  private static final String TOOLKIT = "math";

  /** The names that Z in ASCII would read as having a subscript. */
  private static final Pattern NUMBERED = Pattern.compile("\\b[A-Za-z]\\w*_\\d+\\b");

  private final Output out;
  private final Expansion expansion;
  private final @Nullable Path file;

  /** The modules that have been parsed, and are expanded in turn or when they are imported. */
  private final Map<String, Member.Module> waiting = new LinkedHashMap<>();

  private final Set<String> expanding = new HashSet<>();

  private SumReader(Specification specification, @Nullable Path file) {
    this.out = new Output(specification);
    this.expansion = new Expansion(out, this::find);
    this.file = file;
  }

  static Extension read(Specification specification, Source source, @Nullable Path file) {
    SumReader reader = new SumReader(specification, file);
    try {
      reader.toolkit(source.span(0, 0));
      if (file == null || reader.out.modules.files.add(identity(file))) {
        reader.parse(source);
      }
      while (!reader.waiting.isEmpty()) {
        reader.expand(reader.waiting.keySet().iterator().next());
      }
    } catch (DiagnosticException e) {
      reader.out.muted = false;
      reader.out.report(e.diagnostic());
    }
    return reader.out.result();
  }

  /** Adds Sum's toolkit, unless it is there. The translation needs Z's under its usual names. */
  private void toolkit(Span start) {
    for (Global global : out.specification().globals()) {
      if (!global.library() && out.specification().lookup(global.alias()) != null) {
        throw new DiagnosticException(
            Diagnostic.error(start, "Sum cannot be read where " + global + " is not the toolkit's")
                .withHint("it is declared again at " + global.span() + ": load the Sum first"));
      }
    }
    if (out.modules.laws.isEmpty()) {
      out.qualifier(TOOLKIT);
      out.word("natural_1");
      Extension math = out.specification().readDocument(resource());
      if (math.hasErrors()) {
        throw new DiagnosticException(math.diagnostics().get(0));
      }
      out.advance(math.specification());
      for (Checked paragraph : math.added()) {
        if (paragraph instanceof Checked.Conjecture law) {
          out.modules.laws.add(new Modules.Law(law));
        }
      }
    }
  }

  private static Source resource() {
    try (InputStream in = Objects.requireNonNull(SumReader.class.getResourceAsStream("math.tex"))) {
      return SourceFiles.decode("math.tex", in.readAllBytes());
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }

  private void parse(Source source) {
    List<Diagnostic> diagnostics = new ArrayList<>();
    for (Member.Module module : ModuleParser.parse(source, diagnostics)) {
      String name = module.name().text();
      if (isKnown(name) || name.equals(TOOLKIT)) {
        diagnostics.add(
            Diagnostic.error(module.name().span(), "there is already a module " + name));
      } else {
        waiting.put(name, module);
      }
    }
    diagnostics.forEach(out::report);
    for (Matcher word = NUMBERED.matcher(source.text()); word.find(); ) {
      if (!Operators.isBuiltIn(word.group())) {
        out.word(word.group());
      }
    }
  }

  private boolean isKnown(String module) {
    return out.modules.library.containsKey(module)
        || waiting.containsKey(module)
        || expanding.contains(module);
  }

  private void expand(String name) {
    Member.Module module = Objects.requireNonNull(waiting.remove(name));
    expanding.add(name);
    out.modules.library.put(name, expansion.module(module, null));
    expanding.remove(name);
  }

  private @Nullable Scope find(Name module) {
    String name = module.text();
    if (out.copying != null) {
      // The original has looked for it already.
      return out.modules.library.get(name);
    }
    if (!isKnown(name)) {
      search(name);
    }
    if (waiting.containsKey(name)) {
      expand(name);
    } else if (expanding.contains(name)) {
      out.report(Diagnostic.error(module.span(), "the module " + name + " imports itself"));
    } else if (!isKnown(name)) {
      String near = Hints.nearest(name, List.copyOf(out.modules.library.keySet()));
      String where = "it must be in this file, or in one such as " + name + ".sum beside it";
      out.report(
          Diagnostic.error(module.span(), "cannot find the module " + name)
              .withHint(near != null ? near : where));
    }
    return out.modules.library.get(name);
  }

  /** Reads the first file beside this one that has the module, trying its namesakes first. */
  private void search(String name) {
    for (Path sibling : siblings(name)) {
      Source source = Documents.sum(sibling);
      if (source != null
          && ModuleParser.parse(source, new ArrayList<>()).stream()
              .anyMatch(module -> module.name().text().equals(name))
          && out.modules.files.add(identity(sibling))) {
        parse(source);
        return;
      }
    }
  }

  private List<Path> siblings(String module) {
    if (file == null) {
      return List.of();
    }
    try (Stream<Path> all = Files.list(file.resolveSibling("."))) {
      return all.map(path -> String.valueOf(path.getFileName()))
          .filter(name -> name.endsWith(".sum") || isNamesake(name, module))
          .sorted(
              Comparator.comparing((String name) -> !isNamesake(name, module))
                  .thenComparing(name -> !name.endsWith(".sum"))
                  .thenComparing(Comparator.naturalOrder()))
          .map(file::resolveSibling)
          .toList();
    } catch (IOException | UncheckedIOException unlisted) {
      return List.of(file.resolveSibling(module + ".sum"));
    }
  }

  private static boolean isNamesake(String file, String module) {
    return file.split("\\.", -1)[0].equalsIgnoreCase(module);
  }

  private static Path identity(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException e) {
      return file.toAbsolutePath().normalize();
    }
  }
}
