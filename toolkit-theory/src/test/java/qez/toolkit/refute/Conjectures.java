package qez.toolkit.refute;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Makes random well-typed predicates, as text, over numbers, sets, relations and sequences. */
final class Conjectures {
  /** For each sort, a letter: the sets that its variables are declared in. */
  private static final Map<Character, List<String>> DECLARATIONS =
      Map.of(
          'i', List.of("ℤ", "ℕ", "ℕ₁", "0 .. 3", "-2 .. 2"),
          'n', List.of("ℙ ℤ", "𝔽 ℕ", "ℙ (1 .. 3)", "𝔽₁ ℤ"),
          'e', List.of("X"),
          's', List.of("ℙ X", "𝔽 X", "ℙ₁ X"),
          'r', List.of("X ↔ X", "X ⇸ X", "X → X", "X ⤔ X", "X ↣ X", "X ⇻ X"),
          'q', List.of("seq X", "seq₁ X", "iseq X"),
          'b', List.of("bag X"),
          't', List.of("Tree"));

  /**
   * For each sort its forms, the leaves first. In a form, $ and a letter is a term of that sort.
   */
  private static final Map<Character, String> FORMS =
      Map.of(
          'i',
              "0;1;2;-1|$i + $i;$i - $i;$i * $i;2 * $i;$i div 2;$i mod 3;$i div $i;#$s;#$q;#$n;min $n;max $n;$b ♯ $e;if $p then $i else $i;size $t",
          'n',
              "ℕ;{1, 2};∅[ℤ]|{$i};$i .. $i;$n ∪ $n;$n ∩ $n;$n ∖ $n;dom $q;{k : $n • k + 1};{k : ℤ ∣ k > $i}",
          'e', "|$r $e;head $q;last $q;$q $i",
          's',
              "X;∅[X]|{$e};$s ∪ $s;$s ∩ $s;$s ∖ $s;dom $r;ran $r;$r ⦇ $s ⦈;ran $q;dom $b;{k : $s ∣ $p}",
          'r',
              "id X;∅[X × X]|{$e ↦ $e};$r ∪ $r;$r ⊕ $r;$r ⨾ $r;$r∼;$s ◁ $r;$r ⩥ $s;$s × $s;$r⁺;$r⋆",
          'q', "∅[ℤ × X]|⟨$e⟩;$q ⁀ $q;rev $q;tail $q;front $q;$q ↾ $s;$n ↿ $q",
          'b', "∅[X × ℤ]|items $q;$b ⊎ $b;$b ⩁ $b;⟦$e⟧",
          't', "leaf|node ($i, $t, $t);node (1, $t, leaf)",
          'p',
              "true|$i = $i;$i < $i;$i ≤ $i;$i ≠ $i;$i ∈ $n;$i ∉ $n;$n ⊆ $n;$n = $n;$e ∈ $s;$e = $e;$s ⊆ $s;$s = $s;$r = $r;$r ⊆ $r;$e ↦ $e ∈ $r;$r ∈ $s ⇸ $s;$r ∈ $s → $s;$r ∈ X ⤖ X;$q = $q;$q prefix $q;$q suffix $q;$q ∈ seq $s;$s ∈ 𝔽 X;$n ∈ 𝔽 ℕ;$b = $b;$b ⊑ $b;$t = $t");

  /** The paragraphs that the predicates need. */
  static final String PARAGRAPHS =
      """
      \\begin{zed} Tree ::= leaf | node \\ldata \\nat \\cross Tree \\cross Tree \\rdata \\end{zed}
      \\begin{axdef} size : Tree \\fun \\nat \\where size~leaf = 0 \\\\
        \\forall n : \\nat; l, r : Tree @ size(node(n, l, r)) = size~l + size~r + 1 \\end{axdef}
      """;

  private static final List<String> THEMES =
      List.of("iii", "iin", "ess", "esr", "eqq", "ieq", "eb", "it", "ier");

  private final Random random;
  private final List<String> scope = new ArrayList<>();
  private String theme = "";

  Conjectures(long seed) {
    random = new Random(seed);
  }

  /** A closed predicate, apart from the generic parameter X. */
  String next() {
    theme = pick(THEMES);
    return quantified(random.nextInt(5) == 0 ? "∃" : "∀", 1 + random.nextInt(3), 2);
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private String quantified(String quantifier, int count, int depth) {
    int before = scope.size();
    List<String> declarations = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      char sort = theme.charAt(random.nextInt(theme.length()));
      scope.add("" + sort + scope.size());
      declarations.add(scope.get(scope.size() - 1) + " : " + pick(DECLARATIONS.get(sort)));
    }
    String body = predicate(depth);
    scope.subList(before, scope.size()).clear();
    return "(" + quantifier + " " + String.join("; ", declarations) + " • " + body + ")";
  }

  private String predicate(int depth) {
    int kind = depth == 0 ? 0 : random.nextInt(10);
    if (kind < 3) {
      return term('p', 1 + random.nextInt(2) + (kind == 2 ? 1 : 0));
    }
    if (kind < 5) {
      return quantified(pick(List.of("∀", "∃", "∃", "∃₁")), 1 + random.nextInt(2), depth - 1);
    }
    String left = predicate(depth - 1);
    return kind == 5
        ? "¬ (" + left + ")"
        : "("
            + left
            + pick(List.of(" ∧ ", " ∨ ", " ⇒ ", " ⇒ ", " ⇔ "))
            + predicate(depth - 1)
            + ")";
  }

  private List<String> variables(char sort) {
    return scope.stream().filter(name -> name.charAt(0) == sort).toList();
  }

  private String term(char sort, int depth) {
    String[] forms = FORMS.get(sort).split("\\|", -1);
    List<String> compound = new ArrayList<>(List.of(forms[1].split(";")));
    compound.removeIf(form -> variables('e').isEmpty() && form.contains("$e"));
    if (sort == 'p' || random.nextBoolean()) {
      List<String> fitting = new ArrayList<>(compound);
      fitting.removeIf(
          form -> scope.stream().noneMatch(name -> form.contains("$" + name.charAt(0))));
      compound = fitting.isEmpty() ? compound : fitting;
    }
    if (depth == 0 || (sort != 'p' && random.nextInt(3) == 0)) {
      boolean named = !variables(sort).isEmpty() && (sort == 'e' || random.nextInt(5) > 0);
      return named ? pick(variables(sort)) : "(" + pick(List.of(forms[0].split(";"))) + ")";
    }
    String form = pick(compound);
    StringBuilder text = new StringBuilder("(");
    for (int i = 0; i < form.length(); i++) {
      char c = form.charAt(i);
      text.append(c == '$' ? term(form.charAt(++i), depth - 1) : c == '∣' ? '|' : c);
    }
    return text.append(')').toString();
  }
}
