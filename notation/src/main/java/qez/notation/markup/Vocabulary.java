package qez.notation.markup;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import qez.notation.tree.Name;
import qez.notation.tree.Operator;
import qez.notation.tree.Phrase;

/** What earlier text has said about how later text is to be read. Immutable. */
public final class Vocabulary {
  /** No operator and no macro. */
  public static final Vocabulary EMPTY =
      new Vocabulary(new Operators(Map.of()), Map.of(), Set.of(), Map.of());

  private final Operators operators;
  private final Map<String, Macro> macros;
  private final Set<String> declared;
  private final Map<String, Expansion> expansions;

  /**
   * What a fixity paragraph of version 1.1 can say beyond a template. {@code typeSlots} are the
   * operands that are also generic actuals; {@code folds} has, for a list slot, its zero, its unit
   * injection and its union.
   */
  public record Expansion(List<Integer> typeSlots, Map<Integer, List<Phrase>> folds) {}

  private Vocabulary(
      Operators operators,
      Map<String, Macro> macros,
      Set<String> declared,
      Map<String, Expansion> expansions) {
    this.operators = operators;
    this.macros = macros;
    this.declared = declared;
    this.expansions = expansions;
  }

  /** The operator of this name, such as {@code _ ∪ _}. */
  public @Nullable Operator operator(String name) {
    return operators.byName.get(name);
  }

  /** The operators, in the order of their templates. */
  public List<Operator> operators() {
    return List.copyOf(operators.byName.values());
  }

  /** The operators that begin with this word. */
  public List<Operator> startingWith(String word) {
    return operators.starting.getOrDefault(word, List.of());
  }

  /** The operators that begin with an operand and this word. */
  public List<Operator> continuingWith(String word) {
    return operators.continuing.getOrDefault(word, List.of());
  }

  /** Whether some operator ends with this word, and no operand after it. */
  public boolean canEndWith(String word) {
    return operators.lastWords.contains(word);
  }

  /** The operator word that the text is, perhaps with strokes after it. */
  public @Nullable String operatorWord(String text) {
    String word = text;
    while (!operators.words.contains(word)) {
      if (word.length() < 2 || !Name.isStroke(word.charAt(word.length() - 1))) {
        return null;
      }
      word = word.substring(0, word.length() - 1);
    }
    return word;
  }

  /** With one operator more, which replaces any of the same name. */
  public Vocabulary with(Operator operator) {
    Map<String, Operator> all = new LinkedHashMap<>(operators.byName);
    all.put(operator.name(), operator);
    return new Vocabulary(new Operators(all), macros, declared, expansions);
  }

  /** The user's meaning for a command, which is named without its backslash. */
  public @Nullable Macro macro(String command) {
    return macros.get(command);
  }

  public Vocabulary withMacro(String command, Macro macro) {
    Map<String, Macro> all = new HashMap<>(macros);
    all.put(command, macro);
    return new Vocabulary(operators, all, declared, expansions);
  }

  /** Whether a word that could be read in another way, as {@code id} can, was declared a name. */
  public boolean declares(String word) {
    return declared.contains(word);
  }

  public Vocabulary withDeclared(String word) {
    if (declares(word)) {
      return this;
    }
    Set<String> all = new HashSet<>(declared);
    all.add(word);
    return new Vocabulary(operators, macros, all, expansions);
  }

  public @Nullable Expansion expansion(String operator) {
    return expansions.get(operator);
  }

  public Vocabulary withExpansion(String operator, Expansion expansion) {
    Map<String, Expansion> all = new HashMap<>(expansions);
    all.put(operator, expansion);
    return new Vocabulary(operators, macros, declared, all);
  }

  /** How many operators, macros and contested names there are. */
  public int size() {
    return operators.byName.size() + macros.size() + declared.size();
  }

  /** Stores a vocabulary that has no {@link Expansion}. */
  public void write(DataOutput out) throws IOException {
    if (!expansions.isEmpty()) {
      throw new IOException("a vocabulary with expansions cannot be stored");
    }
    out.writeInt(operators.byName.size());
    for (Operator operator : operators.byName.values()) {
      out.writeUTF(operator.name());
      out.writeByte(operator.category().ordinal());
      out.writeInt(operator.precedence());
      out.writeBoolean(operator.rightAssociative());
    }
    out.writeInt(macros.size());
    for (Map.Entry<String, Macro> entry : new TreeMap<>(macros).entrySet()) {
      out.writeUTF(entry.getKey());
      out.writeByte(entry.getValue().kind().ordinal());
      out.writeByte(entry.getValue().parameters());
      out.writeUTF(entry.getValue().body());
    }
    out.writeInt(declared.size());
    for (String word : new TreeSet<>(declared)) {
      out.writeUTF(word);
    }
  }

  /** Loads what {@link #write} stored. */
  public static Vocabulary read(DataInput in) throws IOException {
    Map<String, Operator> operators = new LinkedHashMap<>();
    for (int n = in.readInt(); n > 0; n--) {
      String name = in.readUTF();
      Operator.Category category = Operator.Category.values()[in.readByte()];
      operators.put(name, Operator.of(category, in.readInt(), in.readBoolean(), name));
    }
    Map<String, Macro> macros = new HashMap<>();
    for (int n = in.readInt(); n > 0; n--) {
      macros.put(
          in.readUTF(), new Macro(Macro.Kind.values()[in.readByte()], in.readByte(), in.readUTF()));
    }
    Set<String> declared = new HashSet<>();
    for (int n = in.readInt(); n > 0; n--) {
      declared.add(in.readUTF());
    }
    return new Vocabulary(new Operators(operators), macros, declared, Map.of());
  }

  /** The operators, indexed by their words. */
  private static final class Operators {
    final Map<String, Operator> byName;
    final Map<String, List<Operator>> starting = new HashMap<>();
    final Map<String, List<Operator>> continuing = new HashMap<>();
    final Set<String> words = new HashSet<>();
    final Set<String> lastWords = new HashSet<>();

    Operators(Map<String, Operator> byName) {
      this.byName = byName;
      for (Operator operator : byName.values()) {
        Map<String, List<Operator>> index = operator.opensLeft() ? continuing : starting;
        List<Operator> alike = new ArrayList<>(index.getOrDefault(operator.firstWord(), List.of()));
        alike.add(operator);
        index.put(operator.firstWord(), List.copyOf(alike));
        for (String part : operator.parts()) {
          if (!Operator.isSlot(part)) {
            words.add(part);
          }
        }
        if (!operator.opensRight()) {
          lastWords.add(operator.parts().get(operator.parts().size() - 1));
        }
      }
    }
  }
}
