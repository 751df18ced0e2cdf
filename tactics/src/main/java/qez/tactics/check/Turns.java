package qez.tactics.check;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** Lets only so many threads work at once. One that waits for another gives up its turn. */
final class Turns {
  /** A thread that has waited may hold a lock that those at work need, so in the end it goes on. */
  private static final long PATIENCE_SECONDS = 5;

  /** Permits that can be overdrawn. */
  private static final class Permits extends Semaphore {
    private static final long serialVersionUID = 1L;

    Permits(int count) {
      super(count, true);
    }

    void overdraw() {
      reducePermits(1);
    }
  }

  private final Permits free;

  Turns(int count) {
    free = new Permits(count);
  }

  void take() {
    free.acquireUninterruptibly();
  }

  void give() {
    free.release();
  }

  /** For a thread that has a turn. */
  <T> T await(CompletableFuture<T> future) {
    if (future.isDone()) {
      return future.join();
    }
    give();
    try {
      return future.join();
    } finally {
      resume();
    }
  }

  private void resume() {
    try {
      if (!free.tryAcquire(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
        free.overdraw();
      }
    } catch (InterruptedException e) {
      free.overdraw();
      Thread.currentThread().interrupt();
    }
  }
}
