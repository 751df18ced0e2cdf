package qez.tactics.simp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import qez.kernel.Op;
import qez.kernel.Term;
import qez.rules.logic.Equation;
import qez.tactics.lemma.Law;
import qez.tactics.lemma.Lemma;
import qez.tactics.lemma.Lemmas;
import qez.tactics.lemma.Mark;
import qez.tactics.limit.Budget;

/**
 * Lemmas in their order, with the rewrite rules among them indexed. A lemma is prepared when it is
 * first needed, with the rules before it alone, so the result is the same whoever needs it first.
 */
public final class RuleBook {
  private final @Nullable RuleBook earlier;
  private final Lemmas lemmas;
  private final int size;
  private final List<Entry> entries = new ArrayList<>();
  private final Map<Integer, List<Entry>> index = new HashMap<>();

  private RuleBook(@Nullable RuleBook earlier, Lemmas lemmas, List<Lemma> added) {
    this.earlier = earlier;
    this.lemmas = lemmas;
    int position = earlier == null ? 0 : earlier.size;
    for (Lemma lemma : added) {
      Entry entry = new Entry(lemma, position++);
      entries.add(entry);
      if (entry.rewrites()) {
        for (Term conclusion : Law.conclusions(lemma.statement())) {
          int key = Keys.exact(Keys.redex(conclusion));
          index.computeIfAbsent(key, unused -> new ArrayList<>()).add(entry);
        }
      }
    }
    this.size = position;
  }

  public static RuleBook of(Lemmas lemmas) {
    return lemmas.derived(
        RuleBook.class,
        all ->
            all.library() == all
                ? new RuleBook(null, all, all.all())
                : new RuleBook(of(all.library()), all, all.own()));
  }

  /** This book with more lemmas at its end. */
  public RuleBook plus(List<Lemma> more) {
    return more.isEmpty() ? this : new RuleBook(this, lemmas, more);
  }

  public Lemmas lemmas() {
    return lemmas;
  }

  /** Every lemma's entry, oldest first. */
  public List<Entry> entries() {
    List<Entry> all = earlier == null ? new ArrayList<>() : earlier.entries();
    all.addAll(entries);
    return all;
  }

  /** The entries before a position that may rewrite the term, newest first. */
  List<Entry> candidates(Term term, int before) {
    List<Entry> found = new ArrayList<>(0);
    int exact = Keys.exact(term);
    int loose = Keys.loose(term);
    for (RuleBook book = this; book != null; book = book.earlier) {
      book.collect(exact, before, found);
      if (loose != exact) {
        book.collect(loose, before, found);
      }
    }
    return found;
  }

  private void collect(int key, int before, List<Entry> found) {
    List<Entry> listed = index.getOrDefault(key, List.of());
    for (int i = listed.size() - 1; i >= 0; i--) {
      if (listed.get(i).position < before) {
        found.add(listed.get(i));
      }
    }
  }

  /** A lemma, with the forms of it that have been prepared. */
  public final class Entry {
    private final Lemma lemma;
    private final int position;
    private volatile @Nullable List<RewriteRule> written;
    private volatile @Nullable List<RewriteRule> normal;

    private Entry(Lemma lemma, int position) {
      this.lemma = lemma;
      this.position = position;
    }

    public Lemma lemma() {
      return lemma;
    }

    public boolean rewrites() {
      return lemma.has(Mark.SIMP) || lemma.has(Mark.UNFOLD);
    }

    /** A normalizer that knows the rules before this lemma. */
    public Normalizer normalizer() {
      return new Normalizer(RuleBook.this, position, Budget.unlimited());
    }

    /** Its rules as they were written. */
    List<RewriteRule> asWritten() {
      List<RewriteRule> known = written;
      if (known == null) {
        known = new ArrayList<>();
        for (Law law : laws()) {
          known.add(new RewriteRule(law));
        }
        written = known;
      }
      return known;
    }

    /** Its rules, with their conditions and the arguments of their left sides in normal form. */
    public List<RewriteRule> inNormalForm() {
      List<RewriteRule> known = normal;
      if (known == null) {
        known = new ArrayList<>();
        Normalizer normalizer = normalizer();
        for (Law law : laws()) {
          Term sides = law.conclusion();
          Equation left = Equation.inArgument(sides, 0, normalizer.inside(sides.arg(0)));
          known.add(new RewriteRule(law.rewrite(normalizer.rewrite(law.condition()), left)));
        }
        normal = known;
      }
      return known;
    }

    private List<Law> laws() {
      List<Law> laws = new ArrayList<>();
      for (Law opened : Law.of(lemma, false)) {
        Law law = opened.asEquation();
        Term left = law.conclusion().arg(0);
        if (left.op() != Op.VARIABLE || !law.variables().contains(left)) {
          laws.add(law.widen(List.of(left)));
        }
      }
      return laws;
    }
  }
}
