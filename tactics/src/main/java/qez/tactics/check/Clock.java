package qez.tactics.check;

import java.time.Duration;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The time that one item has taken. When its limit is reached the clock interrupts its thread. It
 * stands still while the item waits for another.
 */
final class Clock {
  private static final ThreadLocal<Clock> RUNNING = new ThreadLocal<>();
  private static final Timer ALARMS = new Timer("qez-clock", true);
  private static final Duration LONGEST = Duration.ofDays(365);

  private final @Nullable Duration limit;
  private final Thread thread = Thread.currentThread();
  private long spentNanos;
  private long since;
  private @Nullable TimerTask alarm;
  private boolean rang;

  Clock(@Nullable Duration limit) {
    this.limit = limit == null || limit.compareTo(LONGEST) > 0 ? null : limit;
  }

  /** Does the work with this clock running. */
  <T> T time(Supplier<T> work) {
    start();
    try {
      return work.get();
    } finally {
      stop();
    }
  }

  /** Does the work with this thread's clock, if it has one, standing still. */
  static <T> T paused(Supplier<T> work) {
    Clock clock = RUNNING.get();
    if (clock == null) {
      return work.get();
    }
    clock.stop();
    try {
      return work.get();
    } finally {
      clock.start();
    }
  }

  long millis() {
    return TimeUnit.NANOSECONDS.toMillis(spentNanos);
  }

  synchronized boolean hasRunOut() {
    return rang;
  }

  private synchronized void start() {
    RUNNING.set(this);
    since = System.nanoTime();
    if (limit != null) {
      alarm =
          new TimerTask() {
            @Override
            public void run() {
              ring(this);
            }
          };
      ALARMS.schedule(alarm, Math.max(0, limit.toMillis() - millis()));
    }
  }

  private synchronized void ring(TimerTask task) {
    if (task.equals(alarm)) {
      rang = true;
      thread.interrupt();
    }
  }

  private synchronized void stop() {
    RUNNING.remove();
    spentNanos += System.nanoTime() - since;
    if (alarm != null) {
      alarm.cancel();
      alarm = null;
    }
    if (rang) {
      Thread.interrupted();
    }
  }
}
