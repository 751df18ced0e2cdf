package qez.tactics.check;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import qez.kernel.Theorem;
import qez.notation.sum.Modules;
import qez.rules.export.ProofStore;
import qez.rules.logic.Interrupted;
import qez.tactics.goal.Context;
import qez.tactics.lemma.Lemma;
import qez.tactics.script.Item;
import qez.tactics.script.Library;
import qez.tactics.script.Result;
import qez.tactics.script.Session;

/**
 * The checking of one item.
 *
 * <p>Earlier conjectures are lemmas only if they are proved, but to wait for them all would leave
 * one thread working. So an attempt takes their statements on trust, and waits for a theorem only
 * when it builds a proof from it. If there is none, another is made with just those that were
 * proved. Neither depends on which thread finishes first.
 */
final class Job {
  /** An attempt needed the theorem of a conjecture that turned out to have none. */
  private static final class Unproved extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Unproved() {
      super("a lemma is not proved", null, false, false);
    }
  }

  private final Item item;
  private final Plan.@Nullable Written script;
  private final Session session;
  private final Options options;
  private final ProofStore store;
  private final List<Job> earlier;
  private final Turns turns;
  private final Lemma lemma;
  private final AtomicBoolean started = new AtomicBoolean();
  private final CompletableFuture<Boolean> plausible = new CompletableFuture<>();
  private final CompletableFuture<Result> result = new CompletableFuture<>();

  Job(
      Item item,
      Plan.@Nullable Written script,
      Session session,
      Options options,
      ProofStore store,
      List<Job> earlier,
      Turns turns) {
    this.turns = turns;
    this.item = item;
    this.script = script;
    this.session = session;
    this.options = options;
    this.store = store;
    this.earlier = earlier;
    this.lemma = Library.lemma(item, this::theorem);
  }

  boolean isReported() {
    return options.only().contains(item.kind());
  }

  boolean isDone() {
    return result.isDone();
  }

  /** Does the job, or waits for the thread that is doing it. */
  Result result() {
    return result.isDone() ? result.join() : Clock.paused(this::finish);
  }

  private Result finish() {
    if (started.compareAndSet(false, true)) {
      Clock clock = new Clock(options.timeout());
      Result found = Result.open(item, "the check was cut short");
      try {
        found = clock.time(() -> guarded(clock)).finished(clock.millis(), keepsProof());
      } finally {
        plausible.complete(found.isProved());
        result.complete(found);
      }
    }
    return turns.await(result);
  }

  /** The theorems of a Sum module are carried over to its copies by their derivations. */
  private boolean keepsProof() {
    return options.keepProofs() || Modules.of(session.specification()) != null;
  }

  private Theorem theorem() {
    Theorem theorem = result().theorem();
    if (theorem == null) {
      throw new Unproved();
    }
    return theorem;
  }

  private Result guarded(Clock clock) {
    Result known = session.result(item);
    if (known != null && known.isProved()) {
      return known;
    }
    try {
      if (script != null) {
        return replay(new Replay(item, script, session.engine().language()));
      }
      return options.auto() ? recallOrSearch() : Result.open(item, "it has no script");
    } catch (Interrupted e) {
      return Result.open(item, clock.hasRunOut() ? "it ran out of time" : "it was interrupted");
    } catch (StackOverflowError | OutOfMemoryError e) {
      return Result.open(item, "the proof ran out of memory");
    } catch (RuntimeException e) {
      return Result.open(item, "the prover broke down: " + e);
    }
  }

  private Result replay(Replay replay) {
    List<Job> trusted = earlier.stream().filter(this::mayUse).toList();
    Result first;
    try {
      first = replay.run(context(trusted, true));
    } catch (Unproved e) {
      return replay.run(context(proved(), false));
    }
    if (first.isProved() || proved().equals(trusted)) {
      return first;
    }
    return replay.run(context(proved(), false));
  }

  private Result recallOrSearch() {
    Search search = new Search(item, session.engine());
    if (store == ProofStore.NONE) {
      return search(search);
    }
    Memory memory =
        new Memory(store, item, context(earlier.stream().filter(this::mayUse).toList(), true));
    Result found = attempt(memory::recall);
    if (found == null || !found.isProved()) {
      found = search(search);
      memory.keep(found);
    }
    return found;
  }

  /**
   * A short search with only the marked conjectures, and a search for a counterexample. Then a long
   * one with all that have come through the same.
   */
  private Result search(Search search) {
    Context context =
        context(
            earlier.stream().filter(job -> mayUse(job) && !job.item.marks().isEmpty()).toList(),
            true);
    Result found = search.glance(context);
    if (found == null) {
      found = attempt(() -> search.proveQuickly(context));
    }
    if (found == null) {
      found = search.refute(context);
    }
    if (found != null) {
      return found;
    }
    plausible.complete(true);
    List<Job> offered =
        earlier.stream().filter(job -> mayUse(job) && isInScope(job) && job.isPlausible()).toList();
    found = attempt(() -> search.prove(context(offered, true)));
    return found != null ? found : search.prove(context(proved(), false));
  }

  private static @Nullable Result attempt(Supplier<@Nullable Result> search) {
    try {
      return search.get();
    } catch (Unproved e) {
      return null;
    }
  }

  private boolean isInScope(Job job) {
    return item.scope().theory().includes(job.item.scope().theory());
  }

  /** Whether it is proved, or at least has not been refuted. */
  private boolean isPlausible() {
    if (!started.get()) {
      result();
    }
    return plausible.isDone() ? plausible.join() : Clock.paused(() -> turns.await(plausible));
  }

  /** A search does not start jobs that were not asked for, but a script must mean one thing. */
  private boolean mayUse(Job job) {
    return job.item.kind() == Item.Kind.CONJECTURE && (script != null || job.isReported());
  }

  /** Waits for the earlier conjectures, and gives those that hold in this item's theory. */
  private List<Job> proved() {
    List<Job> proved = new ArrayList<>();
    for (Job job : earlier) {
      Theorem theorem = mayUse(job) ? job.result().theorem() : null;
      if (theorem != null && theorem.holdsIn(item.scope().theory())) {
        proved.add(job);
      }
    }
    return proved;
  }

  private Context context(List<Job> offered, boolean trusting) {
    List<Lemma> lemmas = offered.stream().map(job -> job.lemma).toList();
    return session.library().context(item.scope(), lemmas, name -> cited(name, trusting));
  }

  /** A script may name any earlier item; if that is not proved, the script's own item is open. */
  private @Nullable Lemma cited(String name, boolean trusting) {
    for (int i = earlier.size() - 1; i >= 0; i--) {
      Job job = earlier.get(i);
      if (job.item.name().equals(name)) {
        boolean usable = (trusting && mayUse(job)) || job.result().isProved();
        return usable ? job.lemma : Library.unproved(job.item);
      }
    }
    return null;
  }
}
