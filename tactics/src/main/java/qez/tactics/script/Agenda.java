package qez.tactics.script;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import qez.kernel.Theorem;
import qez.kernel.Theory;
import qez.tactics.lemma.Lemma;

/** The items of a session in the order of their paragraphs, and what is known of each. */
final class Agenda {
  static final Agenda EMPTY = new Agenda(List.of());

  /** {@code lemma} is there once the item is proved, and is kept so that its index is too. */
  private record Entry(Result result, boolean tried, @Nullable Lemma lemma) {}

  private final List<Entry> entries;

  private Agenda(List<Entry> entries) {
    this.entries = entries;
  }

  /** Adds items that nothing has been tried on, each given as an open or a broken result. */
  Agenda plus(List<Result> untried) {
    List<Entry> all = new ArrayList<>(entries);
    for (Result result : untried) {
      all.add(new Entry(result, false, null));
    }
    return new Agenda(all);
  }

  /** Adds an item before the first whose theory goes beyond its own, or that stands after it. */
  Agenda inPlace(Item item) {
    Theory theory = item.scope().theory();
    int at = 0;
    for (Entry entry : entries) {
      Item other = entry.result.item();
      if (other != null && !theory.includes(other.scope().theory())) {
        break;
      }
      at++;
    }
    List<Entry> all = new ArrayList<>(entries);
    all.add(at, new Entry(Result.open(item, null), false, null));
    return new Agenda(all);
  }

  Agenda with(List<Result> results) {
    Map<Item, Result> news = new HashMap<>();
    for (Result result : results) {
      if (result.item() != null) {
        news.put(result.item(), result);
      }
    }
    List<Entry> all = new ArrayList<>();
    for (Entry entry : entries) {
      Result result = news.get(entry.result.item());
      all.add(result == null ? entry : new Entry(result, true, lemma(result)));
    }
    return new Agenda(all);
  }

  private static @Nullable Lemma lemma(Result result) {
    Item item = result.item();
    Theorem theorem = result.theorem();
    return item == null || theorem == null ? null : Library.lemma(item, () -> theorem);
  }

  List<Result> results() {
    return entries.stream().map(Entry::result).toList();
  }

  List<Item> items() {
    List<Item> items = new ArrayList<>();
    for (Entry entry : entries) {
      if (entry.result.item() != null) {
        items.add(entry.result.item());
      }
    }
    return items;
  }

  @Nullable Result result(Item item) {
    for (Entry entry : entries) {
      if (entry.tried && item.equals(entry.result.item())) {
        return entry.result;
      }
    }
    return null;
  }

  /** The conjectures that a proof of the item may use; with no item, all that are proved. */
  List<Lemma> proved(@Nullable Item user) {
    List<Lemma> lemmas = new ArrayList<>();
    for (Entry entry : visible(user)) {
      if (entry.lemma != null && entry.result.kind() == Item.Kind.CONJECTURE) {
        lemmas.add(entry.lemma);
      }
    }
    return lemmas;
  }

  /** The item that a proof means by this name, whether or not it is proved. */
  @Nullable Lemma cited(@Nullable Item user, String name) {
    Lemma found = null;
    for (Entry entry : visible(user)) {
      Item item = entry.result.item();
      if (item != null && item.name().equals(name)) {
        found = entry.lemma != null ? entry.lemma : Library.unproved(item);
      }
    }
    return found;
  }

  /** What comes before the item, and what scripts have proved without what comes after it. */
  private List<Entry> visible(@Nullable Item user) {
    List<Entry> visible = new ArrayList<>();
    boolean before = true;
    for (Entry entry : entries) {
      Theorem theorem = entry.result.theorem();
      if (user != null && user.equals(entry.result.item())) {
        before = false;
      } else if (user == null
          || (theorem == null ? before : theorem.holdsIn(user.scope().theory()))) {
        if (before || "script".equals(entry.result.how())) {
          visible.add(entry);
        }
      }
    }
    return visible;
  }
}
