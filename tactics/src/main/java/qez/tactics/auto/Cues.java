package qez.tactics.auto;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import qez.kernel.Constant;
import qez.tactics.lemma.Lemmas;

/**
 * For each law of a library by name, the constants that each of its triggers needs. A library that
 * comes with these need not prepare a law until it could match, which saves time and changes no
 * search.
 */
public record Cues(Map<String, List<List<String>>> byLaw) {
  /** Works them out, by preparing every law. */
  public static Cues of(Lemmas library) {
    Map<String, List<List<String>>> byLaw = new TreeMap<>();
    for (LawBook.Page page : LawBook.of(library).pages()) {
      List<List<String>> needs = new ArrayList<>();
      for (Rule rule : page.rules()) {
        for (Trigger trigger : rule.triggers()) {
          needs.add(trigger.constants().stream().map(Constant::name).distinct().toList());
        }
      }
      byLaw.put(page.name(), needs.stream().distinct().toList());
    }
    return new Cues(byLaw);
  }

  /** Gives them to the library that they were worked out for, before it is searched. */
  public Lemmas attachTo(Lemmas library) {
    library.derived(Cues.class, unused -> this);
    return library;
  }

  static Cues attachedTo(Lemmas lemmas) {
    return lemmas.derived(Cues.class, unused -> new Cues(Map.of()));
  }
}
