package qez.kernel;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import qez.kernel.Derivation.Rule;

/**
 * A specification, as its last paragraph and the theory before it. Adding a paragraph makes a new
 * theory and leaves the old one as it was.
 */
public final class Theory {
  /** The forms of paragraph. A constraint is a box that declares nothing. */
  public enum Kind {
    BASE,
    GIVEN,
    ABBREVIATION,
    BOX,
    FREE_TYPES
  }

  /** The theory of no paragraphs. */
  public static final Theory BASE = new Theory(null, Kind.BASE, "");

  private final @Nullable Theory parent;
  private final Theory jump;
  private final int depth;
  private final Kind kind;
  private final String name;
  private final Assumption assumption;

  // Filled by the method that adds the paragraph, before the theory is returned.
  private final List<Type> givens = new ArrayList<>(0);
  private final List<Constant> constants = new ArrayList<>(1);
  private final List<Term> formals = new ArrayList<>(0);
  private final List<FreeType> freeTypes = new ArrayList<>(0);
  private final Map<String, Theorem> facts = new LinkedHashMap<>();

  private Theory(@Nullable Theory parent, Kind kind, String name) {
    this.parent = parent;
    this.kind = kind;
    this.name = name;
    this.assumption = new Assumption(Assumption.Kind.PARAGRAPH, name);
    this.depth = parent == null ? 0 : parent.depth + 1;
    // Skew-binary jumps let includes() reach any ancestor in logarithmic time.
    if (parent == null) {
      this.jump = this;
    } else {
      Theory far = parent.jump;
      this.jump = parent.depth - far.depth == far.depth - far.jump.depth ? far.jump : parent;
    }
  }

  /** Adds a given set, whose type comes from {@link Type#given}. It may be empty. */
  public Theory given(Type type) {
    Theory next = new Theory(this, Kind.GIVEN, Terms.given(type).name());
    next.givens.add(type);
    return next;
  }

  /** Adds name[formals] == body. The new constant unfolds by {@link Rules#meaning}. */
  public Theory define(String name, List<Term> formals, Term body) {
    Theory next = generic(Kind.ABBREVIATION, name, formals, body);
    next.constants.add(new Constant(name, next.formals, body.type(), body, next));
    return next;
  }

  /** Adds a box or a constraint, whose property is its one fact and holds for all actuals. */
  public Theory assume(String name, List<Constant> declared, List<Term> formals, Term property) {
    Theory next = generic(Kind.BOX, name, formals, property);
    next.constants.addAll(declared);
    next.state(name, property);
    return next;
  }

  /** Adds free types that may refer to each other, with the facts that {@link FreeType} lists. */
  public Theory freeTypes(String name, List<FreeType> group) {
    Theory next = new Theory(this, Kind.FREE_TYPES, name);
    next.freeTypes.addAll(group);
    for (FreeType type : next.freeTypes) {
      next.givens.add(type.type());
      for (FreeType.Branch branch : type.branches()) {
        next.constants.add(branch.constant());
      }
      for (Map.Entry<String, Term> fact : type.facts(next.freeTypes).entrySet()) {
        checkClosed(name, List.of(), fact.getValue());
        next.state(fact.getKey(), fact.getValue());
      }
    }
    return next;
  }

  /** A claim taken without proof. Every theorem that uses it rests on it, by this name. */
  public Theorem unproved(String name, Term claim) {
    Assumption open = new Assumption(Assumption.Kind.UNPROVED, name);
    return Theorem.leaf(new Basis(this, List.of(open)), claim, Rule.UNPROVED);
  }

  /** A statement proved in an earlier run from the axioms given, and marked as only loaded. */
  public Theorem snapshot(Term statement, List<Assumption> axioms) {
    List<Assumption> all = new ArrayList<>(axioms);
    all.add(Assumption.SNAPSHOT);
    return Theorem.leaf(new Basis(this, all), statement, Rule.SNAPSHOT);
  }

  private Theory generic(Kind kind, String name, List<Term> formals, Term term) {
    Theory next = new Theory(this, kind, name);
    next.formals.addAll(formals);
    checkClosed(name, next.formals, term);
    return next;
  }

  /** A variable or type that the formals do not fix would give one name several values. */
  private static void checkClosed(String name, List<Term> formals, Term term) {
    Refusal.unless(
        term.isClosed()
            && formals.containsAll(term.freeVariables())
            && Constant.typesOf(formals).containsAll(term.typeVariables()),
        name,
        "a variable or a type variable is free in the paragraph",
        term);
  }

  private void state(String label, Term fact) {
    Theorem theorem = Theorem.leaf(new Basis(this, List.of(assumption)), fact, Rule.FACT);
    Refusal.unless(facts.put(label, theorem) == null, name, "two facts are named " + label);
  }

  /** Whether this theory is the other or extends it. */
  public boolean includes(Theory other) {
    Theory ancestor = this;
    while (ancestor.depth > other.depth && ancestor.parent != null) {
      ancestor = ancestor.jump.depth >= other.depth ? ancestor.jump : ancestor.parent;
    }
    return ancestor == other;
  }

  /** The theory before the last paragraph; null for {@link #BASE}. */
  public @Nullable Theory parent() {
    return parent;
  }

  public Kind kind() {
    return kind;
  }

  public String name() {
    return name;
  }

  /** What a theorem rests on if it uses the last paragraph's facts. */
  public Assumption assumption() {
    return assumption;
  }

  /** The given types that the last paragraph declares. */
  public List<Type> givens() {
    return Collections.unmodifiableList(givens);
  }

  /** The constants that the last paragraph declares. */
  public List<Constant> constants() {
    return Collections.unmodifiableList(constants);
  }

  public List<Term> formals() {
    return Collections.unmodifiableList(formals);
  }

  public List<FreeType> freeTypeGroup() {
    return Collections.unmodifiableList(freeTypes);
  }

  /** What the last paragraph assumes, by name. */
  public Map<String, Theorem> facts() {
    return Collections.unmodifiableMap(facts);
  }
}
