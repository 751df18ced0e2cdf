package qez.notation.sum;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Sum's operators and toolkit names: how they are parsed, and what they are called in Z. */
final class Operators {
  /** How an operator is used, and what its application means. */
  enum Kind {
    /** It joins predicates or schemas. */
    LOGICAL,
    RELATION,
    FUNCTION,
    /** Its operands are generic actuals. */
    GENERIC,
    /** An ordinary name. */
    NAME
  }

  /** A higher level binds tighter. */
  record Entry(String word, String z, Kind kind, int level, boolean infix) {
    boolean groupsRight() {
      return level == IMPLIES || level == ARROW || level == EXPONENT;
    }

    /** Whether it is a function of Sum's own toolkit that takes generic actuals. */
    boolean isOwnGeneric() {
      return z.equals("math.iter") || z.equals("math.rt_closure");
    }
  }

  static final int LOOSEST = 1;
  static final int IMPLIES = 2;
  static final int NEGATION = 6;
  static final int RELATION = 7;
  static final int EXPRESSION = 8;
  static final int HIDING = 9;
  static final int ARROW = 11;
  static final int PRODUCT = 12;
  static final int EXPONENT = 17;
  static final int PREFIX = 20;

  private static final Map<String, Entry> INFIX = new LinkedHashMap<>();
  private static final Map<String, Entry> OTHER = new LinkedHashMap<>();

  static {
    infix(LOOSEST, Kind.LOGICAL, "<=> ⇔");
    infix(IMPLIES, Kind.LOGICAL, "=> ⇒");
    infix(3, Kind.LOGICAL, "or ∨, orc ∨, xor, exor, xorc");
    infix(4, Kind.LOGICAL, "and ∧, andc ∧");
    infix(5, Kind.LOGICAL, ";;");
    infix(RELATION, Kind.RELATION, "=, /= ≠, in ∈, not_in ∉, subset ⊆, p_subset ⊂, in_bag ⋿");
    infix(RELATION, Kind.RELATION, "<, <= ≤, >, >= ≥, partitions partition");
    infix(RELATION, Kind.RELATION, "eqc =, neqc ≠, ltc <, ltec ≤, gtc >, gtec ≥");
    infix(EXPRESSION, Kind.LOGICAL, "s_compose ⨟");
    infix(10, Kind.LOGICAL, "|^ ⨡");
    infix(ARROW, Kind.GENERIC, "<--> ↔, -|-> ⇸, --> →, >-|-> ⤔, >--> ↣, -|->> ⤀, -->> ↠");
    infix(ARROW, Kind.GENERIC, ">-->> ⤖, -||-> ⇻, >-||-> ⤕");
    infix(13, Kind.FUNCTION, "|--> ↦");
    infix(14, Kind.FUNCTION, ".., uptoc ..");
    infix(15, Kind.FUNCTION, "+, -, union ∪, diff ∖, sym_diff ⊖, ^ ⁀, concat ⁀, bag_union ⊎");
    infix(15, Kind.FUNCTION, "addc math.addc, subc math.subc");
    infix(16, Kind.FUNCTION, "*, div, mod, inter ∩, filter ↾");
    infix(16, Kind.FUNCTION, "multc math.multc, divc math.divc, modc math.modc");
    infix(EXPONENT, Kind.FUNCTION, "** math.exp, expc math.expc");
    infix(18, Kind.FUNCTION, "func_override ⊕, f_compose ⨾, b_compose ∘");
    infix(19, Kind.FUNCTION, "dom_restrict ◁, ran_restrict ▷, dom_subtract ⩤, ran_subtract ⩥");
    other(NEGATION, Kind.LOGICAL, "not ¬, pre");
    other(EXPRESSION, Kind.LOGICAL, "def");
    other(EXPRESSION, Kind.RELATION, "disjoint disjoint _");
    other(PREFIX, Kind.GENERIC, "power ℙ, power_1 ℙ₁ _, finite 𝔽 _, finite_1 𝔽₁ _, id id _");
    other(PREFIX, Kind.GENERIC, "seq seq _, seq_1 seq₁ _, iseq iseq _, bag bag _");
    other(PREFIX, Kind.FUNCTION, "- - _, # # _, dom, ran, rev, gen_union ⋃, gen_inter ⋂");
    other(0, Kind.NAME, "int ℤ, nat ℕ, nat_1 ℕ₁, string 𝕊, bool math.bool, char math.char");
    other(0, Kind.NAME, "min, max, first, second, head, last, front, tail, items, d_concat ⁀/");
    other(0, Kind.NAME, "count _ ♯ _, inverse _ ∼, t_closure _ ⁺, array _ → _");
    other(0, Kind.NAME, "succ math.succ, iter math.iter, rt_closure math.rt_closure");
    other(0, Kind.NAME, "integer math.integer, natural math.natural, natural_1 math.natural_1");
    other(0, Kind.NAME, "integer_first math.integer_first, integer_last math.integer_last");
  }

  private Operators() {}

  private static void infix(int level, Kind kind, String entries) {
    add(INFIX, level, kind, entries, true);
  }

  private static void other(int level, Kind kind, String entries) {
    add(OTHER, level, kind, entries, false);
  }

  /** Each entry is a word and then, if that is different, its name in Z. */
  private static void add(
      Map<String, Entry> table, int level, Kind kind, String entries, boolean infix) {
    for (String entry : entries.split(", ", -1)) {
      int space = entry.indexOf(' ');
      String word = space < 0 ? entry : entry.substring(0, space);
      table.put(word, new Entry(word, entry.substring(space + 1), kind, level, infix));
    }
  }

  static @Nullable Entry infix(String word) {
    return INFIX.get(word);
  }

  static @Nullable Entry prefix(String word) {
    Entry entry = OTHER.get(word);
    return entry == null || entry.kind == Kind.NAME ? null : entry;
  }

  /** What the toolkit means by an ordinary name, or by one such as {@code _+_} or {@code dom_}. */
  static @Nullable Entry named(String name) {
    if (name.endsWith("_")) {
      String word = name.substring(0, name.length() - 1);
      return word.startsWith("_") ? infix(word.substring(1)) : prefix(word);
    }
    Entry entry = OTHER.get(name);
    return entry != null && entry.kind == Kind.NAME ? entry : null;
  }

  static boolean isBuiltIn(String word) {
    return OTHER.containsKey(word) || word.equals("exists_1");
  }

  /** The toolkit's ordinary names. */
  static Iterable<String> names() {
    return OTHER.keySet().stream().filter(word -> named(word) != null).toList();
  }

  /** A message of the type checker, with Z's symbols written as in Sum. */
  static String respell(String message) {
    String text = message.replaceAll(" \\(\\\\\\w+\\)", "").replace("⟨x⟩", "<x>");
    text = text.replace("×", "cross").replace("θ", "theta").replace("⧹", "\\");
    for (Map<String, Entry> table : List.of(INFIX, OTHER)) {
      for (Entry entry : table.values()) {
        String symbol = entry.z.replace(" _", "").replace("_ ", "");
        if (symbol.startsWith("math.") || symbol.chars().anyMatch(c -> c > 127)) {
          text = text.replaceAll(Pattern.quote(symbol) + "(?![₁/\\w])", entry.word);
        }
      }
    }
    return text;
  }
}
