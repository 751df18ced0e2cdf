package qez.repl.prompt;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import qez.notation.source.Diagnostic;
import qez.notation.source.DiagnosticException;
import qez.notation.source.Source;
import qez.notation.source.Span;
import qez.repl.report.Faults;
import qez.repl.terminal.Style;
import qez.tactics.edit.Input;
import qez.tactics.goal.Goal;
import qez.tactics.goal.TacticFailure;
import qez.tactics.limit.Budget;
import qez.tactics.query.ProofTree;
import qez.tactics.script.Arguments;
import qez.tactics.script.Quote;
import qez.tactics.script.Result;
import qez.tactics.script.Script;
import qez.tactics.script.Spelling;

/** Takes commands, from wherever they come. No command that goes wrong ends it. */
final class Prompt {
  private final Desk desk;
  private final Proving proving;
  private final Storage storage;
  private final Questions questions;
  private final GoalView view;
  private boolean warned;
  private boolean over;

  Prompt(Desk desk, @Nullable Path stateDirectory) {
    this.desk = desk;
    this.proving = new Proving(desk);
    this.storage = new Storage(desk, proving, stateDirectory);
    this.questions = new Questions(desk);
    this.view = new GoalView(desk);
  }

  /** {@code show ∧} and {@code help then} end in words after which a script's line goes on. */
  static boolean isComplete(String text) {
    return isOneLine(text) || Script.isComplete(text);
  }

  static boolean isOneLine(String text) {
    return text.strip().matches("(help|show|type) +\\S+");
  }

  void start(List<Path> files) {
    guarded(() -> storage.start(files));
  }

  /**
   * Runs the commands of a text. At a terminal, a mistake drops those that were pasted after it.
   */
  void take(Source text) {
    desk.worker.reset();
    for (Input input : Input.of(text)) {
      int mistakes = desk.mistakes();
      warned &= Verb.named(input.word()) == Verb.QUIT;
      guarded(() -> run(input));
      if (over || (desk.interactive && desk.mistakes() > mistakes)) {
        break;
      }
    }
    if (desk.interactive && !over) {
      storage.noticeEdits();
    }
  }

  private void guarded(Runnable command) {
    try {
      command.run();
    } catch (DiagnosticException e) {
      desk.report(List.of(e.diagnostic()), 2);
    } catch (Worker.Stopped e) {
      desk.stopped();
    } catch (InvalidPathException | TacticFailure | Budget.Exhausted e) {
      desk.report(List.of(Diagnostic.error(Span.NONE, String.valueOf(e.getMessage()))), 2);
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
      desk.report(List.of(Diagnostic.error(Span.NONE, Faults.describe(e))), 2);
    }
    if (!over) {
      storage.keep();
    }
  }

  private void run(Input input) {
    String word = input.word();
    Verb verb = Verb.named(word);
    if (verb == null || input.command().text().matches("(?s)\\S+\\s*(==|::=|≙).*")) {
      if (!isMisspelt(input)) {
        proving.run(input);
      }
      return;
    }
    Arguments arguments = new Arguments(input.command(), desk.engine.language());
    arguments.expect(word);
    command(verb, arguments).run();
  }

  /** The script language does not know the prompt's own commands, so it cannot suggest them. */
  private boolean isMisspelt(Input input) {
    Lexicon lexicon = new Lexicon(desk);
    String word = input.word();
    boolean plain = input.command().text().matches("[a-z]+( [^=≙⊢:]*)?");
    if (!plain || lexicon.commands().contains(word)) {
      return false;
    }
    String hint = Spelling.suggest(word, lexicon.commands());
    Diagnostic error =
        Diagnostic.error(input.command(), "there is no command or tactic called `" + word + "`")
            .withHint(hint == null ? "`help` lists them" : hint);
    desk.report(List.of(error), desk.now().attempt() == null ? 2 : 1);
    return true;
  }

  /** Reads all the arguments before anything is done. */
  private Runnable command(Verb verb, Arguments arguments) {
    try {
      Runnable command = read(verb, arguments);
      arguments.finish();
      return command;
    } catch (DiagnosticException e) {
      throw new DiagnosticException(e.diagnostic().withHint("usage: " + verb.help().usage()));
    }
  }

  private Runnable read(Verb verb, Arguments arguments) {
    return switch (verb) {
      case LOAD -> with(paths(arguments), storage::load);
      case RELOAD -> storage::reload;
      case SAVE -> arguments.atEnd() ? storage::save : with(path(arguments), storage::saveAs);
      case QUIT -> this::leave;
      case LIST -> with(words(arguments), proving::list);
      case CHECK -> with(words(arguments), proving::check);
      case RESUME -> with(name(arguments), proving::resume);
      case CONTINUE -> proving::proceed;
      case GOAL -> with(count(arguments), this::goal);
      case GOALS -> this::goals;
      case TREE -> () -> view.tree(ProofTree.of(desk.proof()), "  ", "  ");
      case HINT -> questions::hint;
      case UNDO -> with(count(arguments), proving::undo);
      case REDO -> with(count(arguments), proving::redo);
      case TYPE -> with(new Quote(arguments.rest()), questions::type);
      case SHOW -> with(name(arguments), questions::show);
      case RESTS -> with(name(arguments), questions::rests);
      case FIND ->
          arguments.atEnd() ? questions::findApplicable : with(arguments.terms(), questions::find);
      case HELP -> with(isAlone(arguments) ? "" : arguments.rest().text(), this::help);
      case DISPLAY -> with(isAscii(arguments), desk::showAscii);
    };
  }

  private static <T> Runnable with(T argument, Consumer<T> command) {
    return () -> command.accept(argument);
  }

  private static boolean isAlone(Arguments arguments) {
    return !arguments.span().text().contains(" ");
  }

  private static String name(Arguments arguments) {
    if (isAlone(arguments)) {
      throw arguments.error("a name is needed here");
    }
    return arguments.rest().text().replace("\\_", "_").replaceAll("^\"(.*)\"$", "$1");
  }

  private static List<String> words(Arguments arguments) {
    return arguments.words().stream().map(Span::text).toList();
  }

  private static int count(Arguments arguments) {
    return arguments.atEnd() ? 1 : arguments.number();
  }

  private static Path path(Arguments arguments) {
    String name = arguments.word("a file's name").text();
    return name.startsWith("~/")
        ? Path.of(System.getProperty("user.home"), name.substring(2))
        : Path.of(name);
  }

  private static List<Path> paths(Arguments arguments) {
    List<Path> paths = new ArrayList<>();
    do {
      paths.add(path(arguments));
    } while (!arguments.atEnd());
    return paths;
  }

  private static boolean isAscii(Arguments arguments) {
    boolean ascii = arguments.accept("ascii");
    if (!ascii && !arguments.accept("unicode")) {
      throw arguments.error("`ascii` or `unicode` is needed here");
    }
    return ascii;
  }

  private void goal(int number) {
    List<Goal> goals = desk.proof().goals();
    if (number == 1) {
      view.show(desk.proof(), null);
    } else if (number < 1 || number > goals.size()) {
      throw Desk.refusal("there is no goal " + number, "`goals` lists them");
    } else {
      view.show(goals, number - 1, null);
    }
  }

  private void goals() {
    desk.goal();
    view.list(desk.proof().goals());
  }

  private void help(String topic) {
    Manual manual = new Manual(desk.engine.language());
    if (topic.isEmpty()) {
      manual.contents(desk.out());
    } else {
      manual.topic(topic, desk.out());
    }
  }

  /** Ends the run, unless this is the first try and there is work to lose. */
  void leave() {
    List<String> atRisk = storage.atRisk();
    if (desk.interactive && !atRisk.isEmpty() && !warned) {
      warned = true;
      desk.out().say(Style.DOUBTFUL, "not saved: " + String.join(", ", atRisk));
      desk.out().say("`save` keeps what is finished; Ctrl-D or `quit` again leaves without it");
    } else {
      over = true;
      storage.discard();
    }
  }

  boolean isOver() {
    return over;
  }

  /** Ends a pipe: 2 after an error, 1 if anything that was stated or tried is not proved. */
  int finish() {
    if (desk.now().attempt() != null) {
      guarded(proving::giveUp);
    }
    Set<String> stated = desk.now().draft().subjects();
    for (Result result : desk.session().results()) {
      boolean tried = result.item() == null || desk.session().result(result.item()) != null;
      if (!result.isProved() && (tried || stated.contains(result.name()))) {
        return Math.max(1, desk.status());
      }
    }
    return desk.status();
  }
}
