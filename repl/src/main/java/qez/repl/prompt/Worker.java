package qez.repl.prompt;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Does slow work on another thread, so that Ctrl-C always gives the prompt back. The work changes
 * nothing, so a thread that is slow to stop is simply left behind.
 */
final class Worker {
  /** The user stopped the work. */
  static final class Stopped extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Stopped() {
      super("stopped", null, false, false);
    }
  }

  private static final long STACK_BYTES = 512L << 20;
  private static final long PATIENCE_MILLIS = 250;

  private volatile @Nullable Thread running;
  private volatile boolean stopped;

  /** Stops the work in hand, and refuses more until {@link #reset}. Any thread may call this. */
  void stop() {
    stopped = true;
    Thread thread = running;
    if (thread != null) {
      thread.interrupt();
    }
  }

  boolean isStopped() {
    return stopped;
  }

  void reset() {
    stopped = false;
  }

  /** The result of the work, unless it is stopped. */
  <T> T run(Supplier<T> work) {
    T result = runOrPart(work);
    refuseIfStopped();
    return result;
  }

  /** The same for work that, when it is stopped, gives what it has found so far. */
  <T> T runOrPart(Supplier<T> work) {
    FutureTask<T> task = new FutureTask<>(work::get);
    Thread thread = new Thread(null, task, "qez-work", STACK_BYTES);
    thread.setDaemon(true);
    running = thread;
    try {
      refuseIfStopped();
      thread.start();
      return await(task);
    } catch (InterruptedException e) {
      stop();
      throw new Stopped();
    } catch (ExecutionException e) {
      refuseIfStopped();
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } finally {
      running = null;
    }
  }

  private <T> T await(FutureTask<T> task) throws InterruptedException, ExecutionException {
    while (true) {
      boolean last = stopped;
      try {
        return task.get(PATIENCE_MILLIS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException e) {
        if (last) {
          throw new Stopped();
        }
      }
    }
  }

  private void refuseIfStopped() {
    if (stopped) {
      throw new Stopped();
    }
  }
}
