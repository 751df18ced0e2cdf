package qez.tactics.auto;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import qez.tactics.lemma.Lemma;
import qez.tactics.lemma.Lemmas;
import qez.tactics.lemma.Mark;
import qez.tactics.simp.RuleBook;

/** The lemmas that search may use unasked. Each is prepared when it is first wanted, and kept. */
final class LawBook {
  private static final List<List<String>> ALWAYS = List.of(List.of());

  private final List<Page> pages = new ArrayList<>();

  private LawBook(Lemmas lemmas) {
    List<RuleBook.Entry> entries = RuleBook.of(lemmas).entries();
    if (lemmas.library() != lemmas) {
      pages.addAll(of(lemmas.library()).pages);
      entries = entries.subList(entries.size() - lemmas.own().size(), entries.size());
    }
    Cues cues = Cues.attachedTo(lemmas);
    for (RuleBook.Entry entry : entries) {
      Lemma lemma = entry.lemma();
      if (!lemma.has(Mark.MANUAL) && !lemma.has(Mark.INDUCTION) && !lemma.has(Mark.WITNESS)) {
        boolean specific = lemmas.library() != lemmas && Vocabulary.isSpecific(lemma, lemmas);
        pages.add(new Page(entry, specific, cues.byLaw().getOrDefault(lemma.name(), ALWAYS)));
      }
    }
  }

  static LawBook of(Lemmas lemmas) {
    return lemmas.derived(LawBook.class, LawBook::new);
  }

  List<Page> pages() {
    return pages;
  }

  /** A lemma, and its rules once they are prepared. */
  static final class Page {
    private final RuleBook.Entry entry;
    private final boolean specific;
    private final List<List<String>> cues;
    private volatile @Nullable List<Rule> rules;

    private Page(RuleBook.Entry entry, boolean specific, List<List<String>> cues) {
      this.cues = cues;
      this.entry = entry;
      this.specific = specific;
    }

    /** A theorem about the user's own names is used more readily than a general law. */
    private int unmarkedWeight() {
      return specific ? Weights.PLAUSIBLE : Weights.POSSIBLE;
    }

    /** The least weight of its triggers. */
    int weight() {
      return entry.lemma().marks().isEmpty() ? unmarkedWeight() : Weights.LIKELY;
    }

    boolean concerns(Vocabulary vocabulary) {
      return !specific || vocabulary.includes(entry.lemma().statement());
    }

    String name() {
      return entry.lemma().name();
    }

    boolean mayMatch(View view) {
      for (List<String> constants : cues) {
        if (view.constantNames().containsAll(constants)) {
          return true;
        }
      }
      return false;
    }

    List<Rule> rules() {
      List<Rule> known = rules;
      if (known == null) {
        known = LawRule.of(entry.lemma(), entry.normalizer(), unmarkedWeight(), specific);
        rules = known;
      }
      return known;
    }
  }
}
