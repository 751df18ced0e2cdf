package qez.repl;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import qez.repl.command.Call;
import qez.repl.terminal.Surroundings;

/** The qez command. */
public final class Main {
  /** Parsers, printers and tactics recurse on terms. Only the part that is used costs memory. */
  private static final long STACK_BYTES = 512L << 20;

  private Main() {}

  public static void main(String[] args) throws InterruptedException {
    System.exit(run(List.of(args), Surroundings.system()));
  }

  /** Runs one command line, and returns its exit status. */
  public static int run(List<String> args, Surroundings surroundings) throws InterruptedException {
    AtomicInteger status = new AtomicInteger(Call.ERROR);
    Thread thread =
        new Thread(null, () -> status.set(Call.run(args, surroundings)), "qez", STACK_BYTES);
    thread.start();
    try {
      thread.join();
    } catch (InterruptedException e) {
      thread.interrupt();
      throw e;
    }
    return status.get();
  }
}
