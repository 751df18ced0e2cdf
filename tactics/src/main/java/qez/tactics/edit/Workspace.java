package qez.tactics.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import qez.notation.source.Diagnostic;
import qez.notation.source.DiagnosticException;
import qez.notation.source.Source;
import qez.tactics.check.Checker;
import qez.tactics.goal.Goal;
import qez.tactics.limit.Budget;
import qez.tactics.script.Heading;
import qez.tactics.script.Item;
import qez.tactics.script.Proof;
import qez.tactics.script.Result;
import qez.tactics.script.Session;

/**
 * A session with the script that would make it again. It never changes, so a step that is undone
 * leaves no trace in what is saved.
 */
public record Workspace(Session session, Draft draft, @Nullable Attempt attempt) {
  /** What a command did. The workspace is the same object if it did nothing. */
  public record Outcome(Workspace workspace, List<String> messages, List<Diagnostic> diagnostics) {
    public boolean failed() {
      return diagnostics.stream().anyMatch(Diagnostic::isError);
    }
  }

  /**
   * The proof under way.
   *
   * @param before the session before its heading
   * @param typed its heading and its steps
   * @param rest steps of an earlier proof, which wait to be run again
   */
  public record Attempt(Session before, List<Input> typed, List<Input> rest) {
    /** As a script has it. */
    public String text() {
      StringBuilder out = new StringBuilder(typed.get(0).written());
      for (Input step : typed.subList(1, typed.size())) {
        boolean last = step.endsProof();
        String indent = last ? "\n" : "\n  ";
        for (String line : step.written().split("\n", -1)) {
          out.append(indent).append(line.strip());
          indent = last || line.stripLeading().startsWith("%") ? indent : "\n    ";
        }
      }
      return out.toString();
    }

    private Attempt plus(Input step) {
      List<Input> more = new ArrayList<>(typed);
      more.add(step);
      return new Attempt(before, List.copyOf(more), rest);
    }
  }

  /** The search for a counterexample that nobody asked for must not keep the user waiting. */
  private static final long GLANCE_STEPS = 300_000;

  /** Runs a command of the script language. The checker tries the items that a proof cites. */
  public Outcome run(Input input, Checker checker) {
    Input command = attempt == null ? withoutRestating(input) : input;
    if (attempt == null && command.heading() == null && !command.word().equals("qed")) {
      return other(command);
    }
    Session.Reply reply = session.run(command.command());
    Session after = reply.session();
    if (reply.failed() || after.isSameAs(session)) {
      return outcome(this, reply);
    }
    Proof proof = session.proof();
    Proof next = after.proof();
    if (proof != null && next != null && proof.goals().equals(next.goals())) {
      return new Outcome(this, List.of("nothing has changed"), reply.diagnostics());
    }
    Attempt longer =
        attempt == null ? new Attempt(session, List.of(command), List.of()) : attempt.plus(command);
    if (after.proof() != null) {
      return outcome(new Workspace(after, draft, longer), reply);
    }
    if (command.word().equals("abort") && longer.typed.get(0).statement() == null) {
      return outcome(new Workspace(after, draft, null), reply);
    }
    Session.Reply settled = settle(longer, reply, checker);
    return outcome(new Workspace(settled.session(), draft.plus(passage(longer)), null), settled);
  }

  private Outcome other(Input input) {
    Session.Reply reply = session.run(input.command());
    if (reply.failed()) {
      return draft.has(input)
          ? new Outcome(this, List.of("the script has this already"), List.of())
          : outcome(this, reply);
    }
    if (reply.session().isSameAs(session)) {
      return outcome(this, reply);
    }
    Passage passage = new Passage(null, input.written(), false);
    return outcome(new Workspace(reply.session(), draft.plus(passage), null), reply);
  }

  private static Outcome outcome(Workspace after, Session.Reply reply) {
    return new Outcome(after, reply.messages(), reply.diagnostics());
  }

  /** To state a lemma again in the same words is to start another proof of it. */
  private Input withoutRestating(Input input) {
    String statement = input.statement();
    String name = input.subject();
    Heading heading = input.heading();
    List<Input> old = statement == null || name == null ? List.of() : draft.proof(name);
    if (heading == null || statement == null || old.isEmpty()) {
      return input;
    }
    String by = heading.by() == null ? "" : " by " + heading.by().text();
    return statement.equals(old.get(0).statement()) ? Input.of("prove " + name + by).get(0) : input;
  }

  private static Passage passage(Attempt attempt) {
    String name = attempt.typed.get(0).subject();
    List<Result> named =
        attempt.before.results().stream().filter(result -> result.name().equals(name)).toList();
    boolean replaces = named.size() < 2 || named.stream().allMatch(Workspace::isScripted);
    return new Passage(name, attempt.text(), replaces);
  }

  private static boolean isScripted(@Nullable Result result) {
    return result != null && "script".equals(result.how());
  }

  /** A proof may cite items that nothing has tried yet. {@code check} would try them, so do we. */
  private static Session.Reply settle(Attempt attempt, Session.Reply reply, Checker checker) {
    String name = attempt.typed.get(0).subject();
    Session before = attempt.before;
    for (Result result : reply.session().results()) {
      if (result.name().equals(name) && result.status() == Result.Status.OPEN) {
        Predicate<Item> cited =
            item -> result.restsOn().contains(item.name()) && before.result(item) == null;
        if (before.items().stream().anyMatch(cited)) {
          Session.Reply again = check(before, checker, cited).reply();
          for (Input input : attempt.typed) {
            again = again.failed() ? again : again.session().run(input.command());
          }
          return again.failed() ? reply : again;
        }
      }
    }
    return reply;
  }

  /** Tries to prove or refute the wanted items, but for those whose scripts decide them. */
  public Workspace check(Checker checker, Predicate<Item> wanted) {
    return new Workspace(check(session, checker, wanted), draft, attempt);
  }

  private static Session check(Session session, Checker checker, Predicate<Item> wanted) {
    Predicate<Item> unscripted = item -> !isScripted(session.result(item));
    Session after = checker.check(session, unscripted.and(wanted)).session();
    List<Result> found = new ArrayList<>();
    for (Item item : after.items()) {
      Result result = after.result(item);
      if (result != null && unscripted.test(item)) {
        found.add(result);
      }
    }
    return session.withResults(found);
  }

  /** The refutation of an item that a short search finds, if it finds one. */
  public @Nullable Result glance(Item item) {
    Result known = session.result(item);
    if (known != null && (known.isProved() || known.status() == Result.Status.REFUTED)) {
      return known.isProved() ? null : known;
    }
    Goal goal = Goal.of(session.context(item), item.formals(), item.statement());
    try {
      String found = session.engine().refuter().refute(item, goal, Budget.of(GLANCE_STEPS));
      return found == null ? null : Result.refuted(item, found);
    } catch (Budget.Exhausted | StackOverflowError e) {
      return null;
    }
  }

  /** The workspace after just the heading of a command; null if it has none that is right. */
  public @Nullable Workspace opened(Input input) {
    Heading heading = withoutRestating(input).heading();
    try {
      return heading == null ? null : new Workspace(session.open(heading), draft, null);
    } catch (DiagnosticException wrong) {
      return null;
    }
  }

  public Workspace withResults(List<Result> results) {
    return new Workspace(session.withResults(results), draft, attempt);
  }

  /** The same, with these steps waiting in the proof under way. */
  public Workspace withRest(List<Input> rest) {
    return attempt == null
        ? this
        : new Workspace(
            session, draft, new Attempt(attempt.before, attempt.typed, List.copyOf(rest)));
  }

  /** Leaves the proof under way, and takes back the statement if its heading made one. */
  public Workspace withdraw() {
    Proof proof = session.proof();
    if (attempt == null || proof == null) {
      return this;
    }
    boolean stated = attempt.typed.get(0).statement() != null;
    return new Workspace(stated ? attempt.before : session.withProof(null), draft, null);
  }

  /** Of the passages' items, those that are proved here and that a replay has not proved. */
  public List<Result> lostIn(Session replayed) {
    Set<String> subjects = draft.subjects();
    List<String> proved =
        session.results().stream().filter(Result::isProved).map(Result::name).toList();
    return replayed.results().stream()
        .filter(result -> subjects.contains(result.name()) && proved.contains(result.name()))
        .filter(result -> !result.isProved())
        .toList();
  }

  /** A workspace with no file. */
  public static Workspace empty(Session session) {
    return new Workspace(
        session, new Draft(List.of(), List.of(Source.of("", "")), List.of()), null);
  }
}
