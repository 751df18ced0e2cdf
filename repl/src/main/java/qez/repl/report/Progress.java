package qez.repl.report;

import qez.repl.terminal.Screen;
import qez.tactics.check.Listener;
import qez.tactics.script.Result;

/** One line on a terminal that counts results as they come, and is gone when it is closed. */
public final class Progress implements Listener, AutoCloseable {
  private final Screen screen;
  private int total;
  private int done;
  private int proved;
  private boolean closed;

  public Progress(Screen screen) {
    this.screen = screen;
  }

  @Override
  public synchronized void started(int count) {
    total = count;
    done = 0;
    proved = 0;
    if (total > 0 && !closed) {
      screen.status("0 of " + total + " checked");
    }
  }

  @Override
  public synchronized void finished(Result result) {
    done++;
    proved += result.isProved() ? 1 : 0;
    if (!closed) {
      screen.status(done + " of " + total + " checked, " + proved + " proved: " + result.name());
    }
  }

  @Override
  public synchronized void close() {
    closed = true;
    screen.status("");
  }
}
