package qez.notation.parse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import qez.notation.lex.Box;
import qez.notation.lex.BoxScanner;
import qez.notation.lex.Context;
import qez.notation.lex.Findings;
import qez.notation.lex.LatexScanner;
import qez.notation.lex.SgmlScanner;
import qez.notation.markup.Markup;
import qez.notation.markup.Vocabulary;
import qez.notation.source.Diagnostic;
import qez.notation.source.DiagnosticException;
import qez.notation.source.Source;
import qez.notation.source.SourceFiles;
import qez.notation.source.Span;
import qez.notation.tree.Name;
import qez.notation.tree.Operator;
import qez.notation.tree.Paragraph;

/** One reading of a specification: its files, and the files that they name. */
final class Specification implements Findings {
  private static final int MAX_FILES = 1_000;
  private static final int MAX_FILE_DEPTH = 100;
  private static final List<String> SECTION_SUFFIXES =
      List.of(".tex", ".zed", ".utf8", ".utf16", ".zed8", ".zed16", ".z", ".txt", ".sgml", "");
  private static final List<String> TOOLKITS =
      List.of(
          "standard", "set", "relation", "function", "number", "sequence", "bag", "fuzz", "zeves");

  private final Context context;
  private final Backlog backlog;

  /** The files being read, the outermost first. */
  private final List<Path> open = new ArrayList<>();

  private final Set<Path> finished = new HashSet<>();
  private final Set<String> sections = new HashSet<>();
  private final Set<String> openSections = new HashSet<>();
  private int filesRead;

  Specification(Vocabulary vocabulary) {
    this.context = new Context(vocabulary);
    this.backlog = new Backlog(context);
  }

  Reading readFiles(List<Path> files) {
    try {
      for (Path file : files) {
        if (!finished.contains(identity(file))) {
          readWhole(file);
        }
      }
      if (!files.isEmpty()) {
        requireZ(Source.of(files.get(0).toString(), ""));
      }
    } catch (DiagnosticException e) {
      context.report(e.diagnostic());
    }
    return backlog.result();
  }

  Reading readDocument(Source source) {
    try {
      scan(source);
      backlog.flush();
      requireZ(source);
    } catch (DiagnosticException e) {
      context.report(e.diagnostic());
    }
    return backlog.result();
  }

  Reading readFormal(Span span) {
    try {
      String text = span.text();
      if (text.contains("\\begin")
          && Markup.of(text) == Markup.LATEX
          && text.strip().endsWith("}")) {
        LatexScanner.scan(span, context, this);
      } else {
        BoxScanner.scanFormal(span, context, this);
      }
      backlog.flush();
      if (!backlog.hasZ()) {
        context.report(Diagnostic.error(span, "expected a paragraph of Z"));
      }
    } catch (DiagnosticException e) {
      context.report(e.diagnostic());
    }
    return backlog.result();
  }

  private void requireZ(Source source) {
    if (!backlog.hasZ() && !backlog.result().hasErrors()) {
      context.report(
          Diagnostic.error(source.span(0, 0), "no Z was found")
              .withHint(
                  "Z stands in environments such as \\begin{zed}, or in boxes such as ┌ … └"));
    }
  }

  /** Reads a file whose paragraphs need nothing that comes after it. */
  private void readWhole(Path file) {
    read(file);
    backlog.flush();
  }

  private void read(Path file) {
    Source source = load(file);
    if (source != null) {
      open.add(file);
      scan(source);
      open.remove(open.size() - 1);
      finished.add(identity(file));
    }
  }

  private @Nullable Source load(Path file) {
    if (++filesRead > MAX_FILES || open.size() > MAX_FILE_DEPTH) {
      throw new DiagnosticException(
          Source.of(file.toString(), "").all(),
          "the limit is " + MAX_FILES + " files, nested " + MAX_FILE_DEPTH + " deep");
    }
    try {
      return SourceFiles.read(file);
    } catch (DiagnosticException e) {
      context.report(e.diagnostic());
      return null;
    }
  }

  private void scan(Source source) {
    switch (Markup.of(source.text())) {
      case UNICODE -> BoxScanner.scanUnicode(source.all(), context, this);
      case EMAIL -> BoxScanner.scanEmail(source.all(), context, this);
      case SGML -> SgmlScanner.scan(source.all(), context, this);
      case LATEX -> LatexScanner.scan(source.all(), context, this);
    }
  }

  private static Path identity(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException e) {
      return file.toAbsolutePath().normalize();
    }
  }

  private boolean isOpen(Path file) {
    Path identity = identity(file);
    for (Path other : open) {
      if (identity(other).equals(identity)) {
        return true;
      }
    }
    return false;
  }

  /** Looks beside the file being read, and then beside those that led to it. */
  private @Nullable Path find(String name, List<String> suffixes) {
    for (int i = open.size() - 1; i >= 0; i--) {
      for (String suffix : suffixes) {
        try {
          Path file = open.get(i).resolveSibling(name.concat(suffix));
          if (Files.isRegularFile(file)) {
            return file;
          }
        } catch (InvalidPathException e) {
          return null;
        }
      }
    }
    return null;
  }

  @Override
  public void prose(Span span, String text, boolean latex) {
    backlog.add(new Paragraph.Prose(span, text, latex));
  }

  @Override
  public void operator(Span span, Operator operator) {
    backlog.add(new Paragraph.Template(span, operator));
  }

  @Override
  public void box(Box box) {
    if (box.kind() != Box.Kind.UNBOXED) {
      backlog.add(box);
      return;
    }
    Headers headers = new Headers(box, context);
    int start = 0;
    for (int at = 0; at < box.tokens().size(); at++) {
      if (headers.startsAt(at)) {
        addPart(box, start, at);
        Paragraph header = headers.read(at);
        if (header instanceof Paragraph.Section section) {
          enter(section);
        }
        backlog.add(header);
        start = headers.position();
        at = start - 1;
      }
    }
    addPart(box, start, box.tokens().size());
  }

  private void addPart(Box box, int from, int to) {
    if (from < to) {
      backlog.add(new Box(box.kind(), box.span(), box.tokens().subList(from, to), box.dialect()));
    }
  }

  private void enter(Paragraph.Section section) {
    backlog.flush();
    String name = section.name().text();
    openSections.add(name);
    for (Name parent : section.parents()) {
      inherit(parent);
    }
    openSections.remove(name);
    sections.add(name);
  }

  private void inherit(Name parent) {
    String name = parent.text();
    if (sections.contains(name) || isToolkit(name)) {
      return;
    }
    Path file = find(name, SECTION_SUFFIXES);
    if (openSections.contains(name) || (file != null && isOpen(file))) {
      context.report(
          Diagnostic.error(parent.span(), "the section " + name + " is its own ancestor"));
    } else if (file == null) {
      // Without the parent, every name that it declares would be reported as well.
      throw new DiagnosticException(
          Diagnostic.error(parent.span(), "cannot find the parent section " + name)
              .withHint(
                  "it must come earlier, or be in a file such as "
                      + name
                      + ".tex beside this one"));
    } else if (!finished.contains(identity(file))) {
      readWhole(file);
    }
    sections.add(name);
  }

  private static boolean isToolkit(String name) {
    int cut = name.length() - "_toolkit".length();
    return name.equals("prelude")
        || name.equals("toolkit")
        || name.equals("zeves_prelude")
        || (name.endsWith("_toolkit") && TOOLKITS.contains(name.substring(0, cut)));
  }

  @Override
  public void input(Span span, String name) {
    Path file = find(name, List.of(".tex", ""));
    if (file == null) {
      context.report(
          Diagnostic.warning(span, "cannot find " + name + ", so any Z in it is not read"));
    } else if (isOpen(file)) {
      context.report(Diagnostic.error(span, "the file " + name + " is an input of itself"));
    } else if (!finished.contains(identity(file))) {
      read(file);
    }
  }

  @Override
  public void style(Span span, String name) {
    Path file = find(name, List.of(".sty"));
    Source source = file != null && finished.add(identity(file)) ? load(file) : null;
    if (file != null && source != null) {
      open.add(file);
      LatexScanner.scanStyle(source, name, context, this);
      open.remove(open.size() - 1);
    }
  }
}
