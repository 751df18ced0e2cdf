package qez.notation.typing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import qez.kernel.Constant;
import qez.kernel.Integers;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Theory;
import qez.kernel.Type;
import qez.notation.markup.Vocabulary;
import qez.notation.parse.Reader;
import qez.notation.parse.Reading;
import qez.notation.source.Source;
import qez.notation.source.Span;
import qez.notation.tree.Paragraph;

/**
 * A theory, with the names and operators in which it is written and the paragraphs that made it.
 * Adding to a specification makes a new one, which shares the old.
 */
public final class Specification {
  static final String INTEGERS = "ℤ";
  static final String STRINGS = "𝕊";
  static final String UNIVERSE = "𝕌";

  /** The checked paragraphs, latest first, and where each name of a conjecture was given. */
  private record History(Checked last, @Nullable History earlier, NameMap<Span> titles) {}

  private final Theory theory;
  private final Vocabulary vocabulary;
  private final Sections sections;
  private final @Nullable History history;
  private final @Nullable Object note;

  private Specification(
      Theory theory,
      Vocabulary vocabulary,
      Sections sections,
      @Nullable History history,
      @Nullable Object note) {
    this.theory = theory;
    this.vocabulary = vocabulary;
    this.sections = sections;
    this.history = history;
    this.note = note;
  }

  /** No paragraph and no operator template: only the names of what the kernel has built in. */
  public static Specification primitive() {
    NameMap<Global> names = new NameMap<>();
    names = builtIn(names, INTEGERS, List.of(), Terms.universe(Type.INTEGER));
    names = builtIn(names, "𝔸", List.of(), Terms.universe(Type.INTEGER));
    names = builtIn(names, STRINGS, List.of(), Terms.universe(Type.STRING));
    names =
        builtIn(names, UNIVERSE, List.of(Terms.formal("X")), Terms.universe(Type.variable("X")));
    for (Term operation :
        List.of(Integers.PLUS, Integers.TIMES, Integers.NEGATE, Integers.AT_MOST)) {
      names = builtIn(names, operation.name(), List.of(), operation);
    }
    return new Specification(Theory.BASE, Vocabulary.EMPTY, Sections.over(names), null, null);
  }

  private static NameMap<Global> builtIn(
      NameMap<Global> names, String name, List<Term> formals, Term term) {
    return names.with(name, Global.of(name, Span.NONE, Theory.BASE, formals, term).inLibrary());
  }

  public Theory theory() {
    return theory;
  }

  public Vocabulary vocabulary() {
    return vocabulary;
  }

  /** This specification before its first paragraph, where no name of the library is hidden. */
  public Specification library() {
    return history == null ? this : paragraphs().get(0).scope();
  }

  /** The paragraphs since the library, each after those whose names it uses. */
  public List<Checked> paragraphs() {
    List<Checked> paragraphs = new ArrayList<>();
    for (History at = history; at != null; at = at.earlier) {
      paragraphs.add(at.last);
    }
    Collections.reverse(paragraphs);
    return paragraphs;
  }

  /** Adds paragraphs that were typed or stand in a script: bare Z, or boxes in any mark-up. */
  public Extension read(Source text) {
    return add(Reader.paragraphs(text.all(), vocabulary));
  }

  /** Adds files, which are one document. */
  public Extension read(List<Path> files) {
    return add(Reader.files(files, vocabulary));
  }

  /** Adds a document that is in memory. */
  public Extension readDocument(Source text) {
    return add(Reader.document(text, vocabulary));
  }

  public Extension add(List<Paragraph> paragraphs, Vocabulary after) {
    return add(new Reading(paragraphs, List.of(), after));
  }

  /** Checks what was read with this specification's vocabulary. An error stops nothing else. */
  public Extension add(Reading reading) {
    return new DocumentChecker(withVocabulary(reading.vocabulary()), reading).check();
  }

  public Specification withVocabulary(Vocabulary other) {
    return new Specification(theory, other, sections, history, note);
  }

  /** Keeps what another notation has said beyond its paragraphs, in place of any earlier note. */
  public Specification withNote(Object other) {
    return new Specification(theory, vocabulary, sections, history, other);
  }

  /** The note, if it is of this class. */
  public <T> @Nullable T note(Class<T> kind) {
    return kind.isInstance(note) ? kind.cast(note) : null;
  }

  /** Adds an abbreviation to the library, without reading any text. */
  public Specification withLibraryDefinition(String name, List<Term> formals, Term body) {
    Theory next = theory.define(name, formals, body);
    Constant constant = next.constants().get(0);
    Global global = Global.of(name, Span.NONE, next, formals, Terms.constant(constant, formals));
    Sections more = Sections.over(sections.names().with(name, global.inLibrary()));
    return new Specification(next, vocabulary, more, history, note);
  }

  /** The same as a library: it has no paragraphs of its own, and a user may hide its names. */
  public Specification asLibrary() {
    NameMap<Global> names = sections.names();
    for (Global global : globals()) {
      if (!global.library()) {
        names = names.with(global.name(), global.inLibrary());
      }
    }
    return new Specification(theory, vocabulary, Sections.over(names), null, null);
  }

  /** The meaning of a name in canonical form, such as {@code _ ∪ _} or {@code ΔS}. */
  public @Nullable Global lookup(String name) {
    Global global = sections.names().get(name);
    if (global == null && name.startsWith(Global.ALIAS_PREFIX)) {
      for (Global hidden : sections.library().values()) {
        if (hidden.alias().equals(name)) {
          return hidden;
        }
      }
    }
    return global;
  }

  /** The names in scope, sorted. */
  public List<Global> globals() {
    return sections.names().values();
  }

  /**
   * A global name as a term.
   *
   * @throws IllegalArgumentException if it has no meaning, or takes another number of actuals
   */
  public Term term(String name, Term... actuals) {
    Global global = lookup(name);
    if (global == null) {
      throw new IllegalArgumentException(name + " is not declared");
    }
    return global.at(List.of(actuals));
  }

  public Elaborator elaborator() {
    return new Elaborator(this);
  }

  public TermPrinter printer() {
    return new TermPrinter(this);
  }

  Sections sections() {
    return sections;
  }

  Specification with(Sections other) {
    return new Specification(theory, vocabulary, other, history, note);
  }

  /** Where an earlier conjecture or constraint of this name stands. */
  @Nullable Span titled(String name) {
    return history == null ? null : history.titles.get(name);
  }

  Specification with(Checked paragraph, List<Global> declared) {
    NameMap<Span> titles = history == null ? new NameMap<>() : history.titles;
    if (declared.isEmpty()) {
      titles = titles.with(paragraph.name(), paragraph.span());
    }
    History longer = new History(paragraph, history, titles);
    return new Specification(
        paragraph.after(), vocabulary, sections.declare(declared), longer, note);
  }
}
