package qez.repl.command;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import qez.notation.source.Diagnostic;
import qez.notation.source.DiagnosticException;
import qez.notation.source.Span;
import qez.repl.report.Faults;
import qez.repl.report.Json;
import qez.repl.terminal.Surroundings;
import qez.tactics.script.Spelling;

/** Carries out a command line. Whatever goes wrong ends in a message and an exit status. */
public final class Call {
  /** The exit status for an error in the input or the call. */
  public static final int ERROR = 2;

  private static final List<String> FIRST_WORDS =
      List.of(
          "typecheck",
          "check",
          "convert",
          "verify",
          "repl",
          "help",
          "--help",
          "-h",
          "--version",
          "-V");

  private Call() {}

  public static int run(List<String> args, Surroundings surroundings) {
    Diagnostic failure;
    try {
      List<String> whole = new ArrayList<>(args);
      if (args.isEmpty() || !FIRST_WORDS.contains(args.get(0))) {
        refuseMisspelt(args);
        whole.add(0, "repl");
      }
      Subcommand plain = plain(whole);
      return (plain == null ? OptionParser.parse(whole) : plain).run(surroundings);
    } catch (DiagnosticException e) {
      failure = e.diagnostic();
    } catch (CallException | InvalidPathException e) {
      failure = Diagnostic.error(Span.NONE, String.valueOf(e.getMessage()));
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
      failure = Diagnostic.error(Span.NONE, Faults.describe(e));
    }
    if (args.contains("--json")) {
      surroundings.out().data(Json.report(List.of(failure)));
    }
    surroundings.err().show(failure);
    return ERROR;
  }

  /** A plain first word that is no file was meant to be a command. */
  private static void refuseMisspelt(List<String> args) {
    if (!args.isEmpty() && args.get(0).matches("[a-z]+") && !Files.exists(Path.of(args.get(0)))) {
      String hint = Spelling.suggest(args.get(0), FIRST_WORDS);
      throw new CallException(
          "there is no command or file called "
              + args.get(0)
              + "\n  hint: "
              + (hint == null ? "qez --help lists the commands" : hint));
    }
  }

  /**
   * Reads the commonest calls, which name only files and perhaps ask for JSON. Starting picocli
   * would take longer than type-checking a small specification.
   */
  private static @Nullable Subcommand plain(List<String> args) {
    List<Path> files = new ArrayList<>();
    for (String arg : args.subList(1, args.size())) {
      if (!arg.startsWith("-")) {
        files.add(Path.of(arg));
      } else if (!arg.equals("--json")) {
        return null;
      }
    }
    boolean json = args.contains("--json");
    return switch (args.get(0)) {
      case "typecheck" -> files.isEmpty() ? null : new Typecheck(files, json);
      case "check" -> new Check(files, json);
      case "repl" -> json ? null : new Repl(files);
      default -> null;
    };
  }
}
