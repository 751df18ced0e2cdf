package qez.tactics.check;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import qez.kernel.Term;
import qez.kernel.Theorem;
import qez.rules.export.ProofStore;
import qez.tactics.goal.Context;
import qez.tactics.lemma.Lemma;
import qez.tactics.lemma.Lemmas;
import qez.tactics.script.Item;
import qez.tactics.script.Result;

/** One item's use of the proof store: its proof may cite the lemmas of this context. */
final class Memory implements ProofStore.Lemmas {
  /** The names of lemmas by their statements. */
  private record Index(Map<Term, String> names) {
    static Index of(List<Lemma> lemmas) {
      Map<Term, String> names = new HashMap<>();
      for (Lemma lemma : lemmas) {
        names.putIfAbsent(lemma.statement(), lemma.name());
      }
      return new Index(names);
    }
  }

  private final ProofStore store;
  private final Item item;
  private final Context context;
  private @Nullable Index own;

  Memory(ProofStore store, Item item, Context context) {
    this.store = store;
    this.item = item;
    this.context = context;
  }

  /** The result of the proof that an earlier search found, if the kernel still takes it. */
  @Nullable Result recall() {
    Theorem theorem = store.replay(item.scope().theory(), item.statement(), this);
    return theorem == null ? null : Result.of(item, theorem, "auto");
  }

  void keep(Result result) {
    Theorem theorem = result.theorem();
    if (theorem != null) {
      store.keep(item.scope().theory(), theorem, this);
    }
  }

  @Override
  public @Nullable Theorem named(String name) {
    Lemma lemma = context.lemma(name);
    return lemma == null ? null : lemma.theorem();
  }

  @Override
  public @Nullable String nameOf(Theorem theorem) {
    Lemmas lemmas = context.lemmas();
    if (own == null) {
      own = Index.of(lemmas.own());
    }
    Index laws = lemmas.library().derived(Index.class, library -> Index.of(library.all()));
    String law = laws.names.get(theorem.conclusion());
    return law != null ? law : own.names.get(theorem.conclusion());
  }
}
