package qez.tactics.script;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import qez.kernel.Refusal;
import qez.kernel.Terms;
import qez.notation.source.Diagnostic;
import qez.notation.source.DiagnosticException;
import qez.notation.source.Span;
import qez.notation.sum.Documents;
import qez.notation.typing.Checked;
import qez.notation.typing.Extension;
import qez.notation.typing.Specification;
import qez.rules.logic.Interrupted;
import qez.tactics.goal.Context;
import qez.tactics.goal.Goal;
import qez.tactics.limit.Budget;

/**
 * The state after some commands: a specification, its items with their results, and perhaps a proof
 * under way. It never changes, so to undo a command is to go back to the session before it.
 */
public final class Session {
  /** What a command did: the session after it, and what it has to say. */
  public record Reply(Session session, List<String> messages, List<Diagnostic> diagnostics) {
    public boolean failed() {
      return diagnostics.stream().anyMatch(Diagnostic::isError);
    }
  }

  private record Document(
      Specification specification, List<Path> files, Map<Class<?>, Object> notes) {}

  /** What has been said since the last reply. */
  private record Output(List<String> messages, List<Diagnostic> diagnostics) {
    static final Output NONE = new Output(List.of(), List.of());
  }

  private final Engine engine;
  private final Library library;
  private final Document document;
  private final Agenda agenda;
  private final @Nullable Proof proof;
  private final Output output;

  private Session(
      Engine engine,
      Library library,
      Document document,
      Agenda agenda,
      @Nullable Proof proof,
      Output output) {
    this.engine = engine;
    this.library = library;
    this.document = document;
    this.agenda = agenda;
    this.proof = proof;
    this.output = output;
  }

  static Session start(Engine engine) {
    Document empty = new Document(engine.base(), List.of(), Map.of());
    return new Session(
        engine,
        new Library(engine.lemmas(), engine.widening()),
        empty,
        Agenda.EMPTY,
        null,
        Output.NONE);
  }

  /** Runs one command. If it cannot be run, the reply has an error and this same session. */
  public Reply run(Span command) {
    try {
      return execute(command).reply();
    } catch (DiagnosticException e) {
      return refuse(e.diagnostic());
    } catch (Budget.Exhausted | Interrupted | Refusal e) {
      return refuse(Diagnostic.error(command, String.valueOf(e.getMessage())));
    } catch (StackOverflowError | OutOfMemoryError e) {
      return refuse(Diagnostic.error(command, "the command ran out of memory"));
    }
  }

  private Reply refuse(Diagnostic error) {
    return new Reply(this, List.of(), List.of(error));
  }

  /** Takes what has been said, as {@link #run} does after each command. */
  public Reply reply() {
    Session quiet = new Session(engine, library, document, agenda, proof, Output.NONE);
    return new Reply(quiet, output.messages, output.diagnostics);
  }

  private Session execute(Span command) {
    Language language = engine.language();
    Arguments arguments = new Arguments(command, language);
    String word = arguments.peek();
    CommandForm form = language.command(word);
    if (form != null) {
      arguments.expect(word);
      Session after = form.action().run(this, arguments);
      arguments.finish();
      return after;
    }
    if (word.isEmpty()) {
      return this;
    }
    if (proof != null) {
      return withProof(proof.run(command, language, Limits.command()));
    }
    if (language.words().contains(word)) {
      throw arguments.error("`" + word + "` needs a proof: start one with `prove` or `lemma`");
    }
    if (Commands.isParagraph(command.text().strip())) {
      return Commands.define(this, arguments);
    }
    Diagnostic unknown = arguments.error("there is no command called `" + word + "`").diagnostic();
    throw new DiagnosticException(unknown.withHint(Spelling.suggest(word, language.words())));
  }

  /** Whether the other is this session, but for what has been said, as it is after a question. */
  public boolean isSameAs(Session other) {
    return document == other.document && agenda == other.agenda && proof == other.proof;
  }

  public Engine engine() {
    return engine;
  }

  public Library library() {
    return library;
  }

  public Specification specification() {
    return document.specification;
  }

  /** The files that have been loaded. */
  public List<Path> files() {
    return document.files;
  }

  /** The conjectures and obligations, in the order of their paragraphs. */
  public List<Item> items() {
    return agenda.items();
  }

  /** A result for each item, open if nothing was tried, and for each conjecture with an error. */
  public List<Result> results() {
    return agenda.results();
  }

  /** What became of the item; null if nothing has been tried. */
  public @Nullable Result result(Item item) {
    return agenda.result(item);
  }

  public @Nullable Proof proof() {
    return proof;
  }

  /** The goal in whose scope a command's terms are read: the current one, or else an empty one. */
  public Goal scope() {
    Proof current = proof();
    return current == null || current.goals().isEmpty()
        ? Goal.of(context(), List.of(), Terms.TRUE)
        : current.goals().get(0);
  }

  /** The context at the end of the specification. */
  public Context context() {
    return library.context(specification(), agenda.proved(null), name -> agenda.cited(null, name));
  }

  /** The context in which the item is proved. */
  public Context context(Item item) {
    return library.context(item.scope(), agenda.proved(item), name -> agenda.cited(item, name));
  }

  /** Reads files as one more part of the specification, leaving out those that are loaded. */
  public Session load(List<Path> paths) {
    List<Path> all = new ArrayList<>(files());
    List<Path> fresh = new ArrayList<>();
    for (Path path : paths) {
      if (all.stream().noneMatch(old -> isSameFile(old, path))) {
        all.add(path);
        fresh.add(path);
      }
    }
    if (fresh.isEmpty()) {
      return this;
    }
    Document wider = new Document(specification(), List.copyOf(all), document.notes);
    return new Session(engine, library, wider, agenda, proof, output)
        .extend(Documents.read(specification(), fresh));
  }

  /** Whether two paths lead to one file, also if it does not exist. */
  public static boolean isSameFile(Path first, Path second) {
    try {
      return Files.isSameFile(first, second);
    } catch (IOException missing) {
      return first.toAbsolutePath().normalize().equals(second.toAbsolutePath().normalize());
    }
  }

  /** Takes in paragraphs that were added to the specification, with their items and errors. */
  public Session extend(Extension extension) {
    List<Result> added = new ArrayList<>();
    for (Checked paragraph : extension.added()) {
      if (paragraph instanceof Checked.Conjecture conjecture) {
        added.add(Result.open(Item.of(conjecture), null));
      } else if (paragraph instanceof Checked.Failed failed && failed.conjecture()) {
        added.add(Result.broken(failed.name(), failed.span()));
      }
      for (ItemSource source : engine.sources()) {
        for (Item item : source.items(paragraph, extension.specification())) {
          added.add(Result.open(item, null));
        }
      }
    }
    Document longer = new Document(extension.specification(), files(), document.notes);
    Output more = new Output(output.messages, concat(output.diagnostics, extension.diagnostics()));
    return new Session(engine, library, longer, agenda.plus(added), proof, more);
  }

  /** Adds things to prove. */
  public Session withItems(List<Item> items) {
    List<Result> added = items.stream().map(item -> Result.open(item, null)).toList();
    return new Session(engine, library, document, agenda.plus(added), proof, output);
  }

  /** Adds things to prove about an earlier paragraph, where the items after it can use them. */
  public Session withItemsInPlace(List<Item> items) {
    Agenda longer = agenda;
    for (Item item : items) {
      longer = longer.inPlace(item);
    }
    return new Session(engine, library, document, longer, proof, output);
  }

  /** Gives a conjecture whose statement has an error its place among the results. */
  public Session withBroken(String name, Span place) {
    Agenda longer = agenda.plus(List.of(Result.broken(name, place)));
    return new Session(engine, library, document, longer, proof, output);
  }

  /** Records what became of items; those that are proved become lemmas. */
  public Session withResults(List<Result> results) {
    return new Session(engine, library, document, agenda.with(results), proof, output);
  }

  /** The session with this proof under way, or with none. */
  public Session withProof(@Nullable Proof other) {
    return new Session(engine, library, document, agenda, other, output);
  }

  /** Keeps an immutable value for a command that is plugged in, under its class. */
  public <T> Session with(Class<T> key, T value) {
    Map<Class<?>, Object> notes = new HashMap<>(document.notes);
    notes.put(key, value);
    Document noted = new Document(specification(), files(), Map.copyOf(notes));
    return new Session(engine, library, noted, agenda, proof, output);
  }

  /** What {@link #with} has kept. */
  public <T> @Nullable T get(Class<T> key) {
    return key.cast(document.notes.get(key));
  }

  /** Adds a line to the command's reply. */
  public Session say(String message) {
    Output more = new Output(concat(output.messages, List.of(message)), output.diagnostics);
    return new Session(engine, library, document, agenda, proof, more);
  }

  /** Finds or states the item of a heading and starts its proof, without running a tactic. */
  public Session open(Heading heading) {
    return Commands.open(this, heading);
  }

  private static <T> List<T> concat(List<T> first, List<T> second) {
    List<T> both = new ArrayList<>(first);
    both.addAll(second);
    return List.copyOf(both);
  }
}
