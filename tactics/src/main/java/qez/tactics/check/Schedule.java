package qez.tactics.check;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import qez.rules.export.ProofStore;
import qez.tactics.script.Item;
import qez.tactics.script.Result;

/** Runs the jobs of a check on several threads. Each job waits only for jobs before it. */
final class Schedule {
  /** Proofs recurse on terms. */
  private static final long STACK_BYTES = 512L << 20;

  /** These work while others wait for earlier jobs. */
  private static final int SPARE_THREADS = 6;

  private final Options options;
  private final Listener listener;
  private final Turns turns;
  private final List<Job> jobs = new ArrayList<>();
  private final List<Job> reported = new ArrayList<>();
  private final AtomicInteger next = new AtomicInteger();

  Schedule(
      Plan plan, Options options, Listener listener, ProofStore store, Predicate<Item> wanted) {
    this.options = options;
    this.listener = listener;
    this.turns = new Turns(options.jobs());
    for (Item item : plan.order()) {
      Job job =
          new Job(item, plan.proof(item), plan.session(), options, store, List.copyOf(jobs), turns);
      jobs.add(job);
      if (job.isReported() && wanted.test(item)) {
        reported.add(job);
      }
    }
  }

  /** The results of the jobs that were run. If this thread is interrupted, they are fewer. */
  List<Result> run() {
    listener.started(reported.size());
    List<Thread> workers = new ArrayList<>();
    int threads = options.jobs() == 1 ? 1 : options.jobs() + SPARE_THREADS;
    for (int i = 0; i < Math.min(threads, reported.size()); i++) {
      Thread worker = new Thread(null, this::work, "qez-check-" + i, STACK_BYTES);
      worker.setDaemon(true);
      worker.start();
      workers.add(worker);
    }
    try {
      for (Thread worker : workers) {
        worker.join();
      }
    } catch (InterruptedException e) {
      next.set(reported.size());
      workers.forEach(Thread::interrupt);
      Thread.currentThread().interrupt();
    }
    return jobs.stream().filter(Job::isDone).map(Job::result).toList();
  }

  private void work() {
    turns.take();
    try {
      for (int i = next.getAndIncrement(); i < reported.size(); i = next.getAndIncrement()) {
        Result result = reported.get(i).result();
        synchronized (listener) {
          listener.finished(result);
        }
        // A thread whose wait is over goes first, since later jobs may be waiting for it.
        turns.give();
        turns.take();
      }
    } finally {
      turns.give();
    }
  }
}
