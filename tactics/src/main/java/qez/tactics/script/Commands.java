package qez.tactics.script;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import qez.notation.parse.Reader;
import qez.notation.parse.Reading;
import qez.notation.source.Diagnostic;
import qez.notation.source.DiagnosticException;
import qez.notation.source.Span;
import qez.notation.tree.Name;
import qez.notation.tree.Paragraph;
import qez.notation.typing.Extension;
import qez.notation.typing.Specification;
import qez.tactics.goal.Goal;

/** The commands that every session has. */
final class Commands {
  private Commands() {}

  static List<CommandForm> all() {
    return List.of(
        CommandForm.of(
            "load FILE...",
            "Reads files into the specification. A path is taken from the script's directory, and"
                + " a file that is already loaded is passed over.",
            "load \"birthday-book.tex\"",
            Commands::load),
        CommandForm.of(
            "def PARAGRAPH",
            "Adds a paragraph to the specification. A box, given sets, an abbreviation or a free"
                + " type needs no `def`.",
            "def Even == {n : ℤ • 2 * n}",
            Commands::define),
        CommandForm.of(
            "lemma [MARK...] NAME[FORMALS]: PREDICATE [by TACTIC]",
            "States a conjecture and starts its proof. Marks such as `simp` tell the automatic"
                + " tactics how to use it.",
            "lemma same[X]: ∀ x : X • x = x by intro then trivial",
            (session, arguments) -> start(session, Heading.lemma(arguments), arguments.span())),
        CommandForm.of(
            "prove NAME [by TACTIC]",
            "Starts the proof of a conjecture or an obligation. With `by`, the tactic is the whole"
                + " proof and no `qed` follows.",
            "prove InitExists",
            (session, arguments) -> start(session, Heading.prove(arguments), arguments.span())),
        CommandForm.of(
            "qed",
            "Ends a proof that has no goal left. The kernel checks it, and it becomes a lemma.",
            "qed",
            (session, arguments) -> end(session, proof(session, arguments), arguments.span())),
        CommandForm.of(
            "abort",
            "Gives up the proof under way. Its item is left as if it had no script.",
            "abort",
            (session, arguments) ->
                session.say("left " + proof(session, arguments).item().name()).withProof(null)));
  }

  private static Session load(Session session, Arguments arguments) {
    refuseInProof(session, arguments.span());
    List<Path> paths = new ArrayList<>();
    do {
      paths.add(path(arguments.word("a file's name")));
    } while (!arguments.peek().isEmpty());
    return session.load(paths);
  }

  private static Path path(Span name) {
    try {
      Path path = Path.of(name.file()).resolveSibling(name.text());
      if (!Files.isRegularFile(path)) {
        throw new DiagnosticException(name, "there is no file " + path);
      }
      return path;
    } catch (InvalidPathException e) {
      throw new DiagnosticException(name, "this is not a file's name: " + e.getReason());
    }
  }

  static boolean isParagraph(String command) {
    return Script.isBox(command)
        || command.startsWith("[")
        || Stream.of("==", "::=", "≙", "\\defs", "⊢?").anyMatch(command::contains);
  }

  static Session define(Session session, Arguments arguments) {
    refuseInProof(session, arguments.span());
    Specification specification = session.specification();
    Reading reading = Reader.paragraphs(arguments.rest(), specification.vocabulary());
    return session.extend(specification.add(reading));
  }

  private static Session start(Session session, Heading heading, Span command) {
    Session opened = open(session, heading);
    Proof proof = opened.proof();
    if (proof == null || heading.by() == null) {
      return opened;
    }
    Proof done = proof.run(heading.by(), session.engine().language(), Limits.command());
    if (!done.goals().isEmpty()) {
      String left = "the tactic does not finish the proof; it leaves\n" + Goal.render(done.goals());
      throw new DiagnosticException(heading.by(), left);
    }
    return end(opened, done, command);
  }

  static Session open(Session session, Heading heading) {
    refuseInProof(session, heading.name());
    Quote statement = heading.statement();
    Session stated = statement == null ? session : state(session, heading, statement);
    Item item = find(stated.results(), heading.name());
    return stated.withProof(Proof.of(item, stated.context(item)));
  }

  private static Session state(Session session, Heading heading, Quote statement) {
    Specification specification = session.specification();
    Span place = heading.name();
    String name = place.text().replace("\\_", "_");
    if (session.items().stream().anyMatch(item -> item.name().equals(name))) {
      throw new DiagnosticException(
          Diagnostic.error(place, name + " is already stated")
              .withHint("`prove " + name + "` starts its proof"));
    }
    Paragraph conjecture =
        new Paragraph.Conjecture(
            place.to(statement.span()),
            new Name(place, name),
            heading.marks(),
            heading.formals().stream().map(formal -> new Name(place, formal)).toList(),
            Reader.phrase(statement.span(), specification.vocabulary()),
            false);
    Extension added = specification.add(List.of(conjecture), specification.vocabulary());
    for (Diagnostic diagnostic : added.diagnostics()) {
      if (diagnostic.isError()) {
        throw new DiagnosticException(diagnostic);
      }
    }
    return session.extend(added);
  }

  /** Of several items with the name, the first that has not been tried. */
  private static Item find(List<Result> all, Span place) {
    String name = place.text().replace("\\_", "_");
    List<Result> named = all.stream().filter(result -> result.name().equals(name)).toList();
    if (named.isEmpty()) {
      String hint = Spelling.suggest(name, all.stream().map(Result::name).toList());
      throw new DiagnosticException(
          Diagnostic.error(place, "no conjecture or obligation is called " + name).withHint(hint));
    }
    Item item =
        named.stream()
            .filter(result -> !"script".equals(result.how()))
            .findFirst()
            .orElse(named.get(0))
            .item();
    if (item == null) {
      throw new DiagnosticException(place, "the statement of " + name + " has an error");
    }
    return item;
  }

  private static Session end(Session session, Proof proof, Span command) {
    Result result = proof.finish(command);
    if (result.status() == Result.Status.FAILED) {
      throw new DiagnosticException(command, String.valueOf(result.detail()));
    }
    String verdict = result.isProved() ? " is proved" : " is open: " + result.detail();
    return session.withProof(null).withResults(List.of(result)).say(result.name() + verdict);
  }

  private static Proof proof(Session session, Arguments arguments) {
    Proof proof = session.proof();
    if (proof == null) {
      throw new DiagnosticException(arguments.span(), "no proof is under way");
    }
    return proof;
  }

  private static void refuseInProof(Session session, Span command) {
    Proof proof = session.proof();
    if (proof != null) {
      String message = "the proof of " + proof.item().name() + " is still under way";
      throw new DiagnosticException(
          Diagnostic.error(command, message)
              .withHint("end it with `qed`, or leave it with `abort`"));
    }
  }
}
