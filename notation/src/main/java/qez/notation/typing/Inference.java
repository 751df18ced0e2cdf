package qez.notation.typing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import qez.kernel.Op;
import qez.notation.source.Diagnostic;
import qez.notation.source.Span;
import qez.notation.tree.Declaration;
import qez.notation.tree.Name;
import qez.notation.typing.Inferred.Form;

/**
 * The state of type inference for one paragraph or phrase.
 *
 * <p>Some rules, such as that for {@code b.x}, need a type that only later text may fix. They
 * {@link #postpone} their work, and the whole phrase is gone through {@link #again}. The unknowns
 * belong to places in the phrase, so each pass starts with all that the last one learnt.
 */
final class Inference {
  /** What is done with a name that is not declared. */
  enum Mode {
    /** It is an error. */
    STRICT,
    /** It is a free variable of a Z/EVES theorem. */
    CLOSING,
    /** It is an error, but {@code _} is a hole, and so is an omitted actual. */
    PATTERN
  }

  /** A type that must be known in the end, and what it is called in a message. */
  private record Wanted(Span span, String subject, Inferred type, @Nullable String hint) {}

  private static final int MOST_PASSES = 100;
  private static final String ACTUALS_HINT = "write them in brackets after the name, as in ∅[ℕ]";

  final Globals globals;
  final Mode mode;

  /** Whether {@code {S}} is Spivey's comprehension, and not ISO's set of one schema. */
  final boolean spivey;

  /** The free variables of a Z/EVES theorem, in the order of their first use. */
  final Map<String, Local> closed = new LinkedHashMap<>();

  final List<Local> holes = new ArrayList<>();

  /** The names that were found not to be declared. */
  final Set<String> missing = new HashSet<>();

  /** The declarations that are being checked, whose names are not yet in scope. */
  List<Declaration> siblings = List.of();

  /** Whether {@link #spivey} made a difference. */
  boolean metAmbiguity;

  private final IdentityHashMap<Name, List<Inferred>> actuals = new IdentityHashMap<>();
  private final IdentityHashMap<Object, Inferred> unknowns = new IdentityHashMap<>(4);
  private final List<Diagnostic> diagnostics = new ArrayList<>();
  private final List<Wanted> wanted = new ArrayList<>();
  private final List<Wanted> postponed = new ArrayList<>();
  private @Nullable Diagnostic inherited;
  private boolean failed;
  private int passes;

  Inference(Globals globals, Mode mode, boolean spivey) {
    this.globals = globals;
    this.mode = mode;
    this.spivey = spivey;
  }

  /** The types of a name's omitted actuals, the same in every pass. */
  List<Inferred> actualsAt(Name place, int count) {
    List<Inferred> types = actuals.get(place);
    if (types == null || types.size() != count) {
      types = new ArrayList<>(count);
      for (int i = 0; i < count; i++) {
        types.add(Inferred.unknown());
      }
      actuals.put(place, types);
    }
    return types;
  }

  /** The unknown type that belongs to a node of the tree, the same in every pass. */
  Inferred unknownAt(Object place) {
    Inferred type = unknowns.get(place);
    if (type == null) {
      type = Inferred.unknown();
      unknowns.put(place, type);
    }
    return type;
  }

  /** Notes that it is an error if the type is not known in the end. */
  void want(Span span, String subject, Inferred type, @Nullable String hint) {
    wanted.add(new Wanted(span, "the type of " + subject, type, hint));
  }

  void wantActual(Name generic, Inferred type) {
    wanted.add(new Wanted(generic.span(), "the generic actuals of " + generic, type, ACTUALS_HINT));
  }

  /** Notes that a rule cannot go on until the form of the type is known. */
  void postpone(Span span, Inferred type) {
    postponed.add(new Wanted(span, "the type of this expression", type, null));
  }

  /** Ends a pass, and tells whether another is needed and would get further. */
  boolean again() {
    boolean progress = false;
    for (Wanted place : postponed) {
      progress |= place.type.form() != Form.UNKNOWN;
    }
    if (failed || !progress || ++passes > MOST_PASSES) {
      return false;
    }
    diagnostics.clear();
    wanted.clear();
    postponed.clear();
    holes.clear();
    return true;
  }

  /** The types that must be known before terms are built. */
  List<Inferred> wantedTypes() {
    List<Inferred> types = new ArrayList<>();
    for (Wanted place : wanted) {
      types.add(place.type);
    }
    return types;
  }

  /** After the last pass: reports the types that are not determined, and tells if all is well. */
  boolean finish() {
    if (failed) {
      return false;
    }
    Set<Span> blamed = new HashSet<>();
    for (Wanted place : postponed.isEmpty() ? wanted : postponed.subList(0, 1)) {
      if (place.type.anUnknown() != null || !postponed.isEmpty()) {
        if (blamed.add(place.span)) {
          error(place.span, "cannot infer " + place.subject, place.hint);
        }
        place.type.abandoned();
      }
    }
    return !failed;
  }

  Draft error(Span span, String message) {
    return error(span, message, null);
  }

  Draft error(Span span, String message, @Nullable String hint) {
    diagnostics.add(Diagnostic.error(span, message).withHint(hint));
    failed = true;
    return Draft.INVALID;
  }

  void warn(Span span, String message) {
    diagnostics.add(Diagnostic.warning(span, message));
  }

  /** Fails without a message, because of an error that was reported elsewhere. */
  void inherit(Span span, String name) {
    failed = true;
    if (inherited == null) {
      inherited = Diagnostic.error(span, name + " cannot be used: its definition has an error");
    }
  }

  List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  boolean hasFailed() {
    return failed;
  }

  /** Why inference failed. */
  Diagnostic firstError() {
    for (Diagnostic diagnostic : diagnostics) {
      if (diagnostic.isError()) {
        return diagnostic;
      }
    }
    if (inherited == null) {
      throw new IllegalStateException("inference has not failed");
    }
    return inherited;
  }

  String show(Inferred type) {
    return new TypeText(globals.specification()).of(type);
  }

  /** Unifies the types, or reports the mismatch in the part of the phrase that is named. */
  boolean expect(Span span, String where, Inferred expected, Inferred found) {
    if (expected.unify(found)) {
      return true;
    }
    mismatch(span, where, expected, found, null);
    return false;
  }

  void mismatch(Span span, String where, Inferred expected, Inferred found, @Nullable String hint) {
    String message =
        "type mismatch in " + where + ": expected " + show(expected) + ", found " + show(found);
    error(span, message, hint != null ? hint : Hints.forMismatch(this, expected, found));
  }

  /** The type of the members of a set. */
  Inferred members(Span span, String where, Inferred set) {
    if (set.form() == Form.POWER) {
      return set.part(0);
    }
    Inferred element = Inferred.unknown();
    if (!set.unify(Inferred.power(element))) {
      error(span, where + " must be a set, but has type " + show(set));
      return Inferred.ERROR;
    }
    return set.form() == Form.ERROR ? Inferred.ERROR : element;
  }

  /** The type of a schema's bindings; null if it is no schema, or is not known to be one yet. */
  @Nullable Inferred bindings(Span span, String where, Inferred schema) {
    if (schema.isSetOf(Form.SCHEMA)) {
      return schema.part(0);
    }
    Inferred inner = schema.form() == Form.POWER ? schema.part(0) : schema;
    if (inner.form() == Form.UNKNOWN) {
      postpone(span, members(span, where, schema));
    } else if (inner.form() != Form.ERROR) {
      String message = where + " must be a schema, but has type " + show(schema);
      error(span, message, Hints.forNonSchema(where, schema));
    }
    return null;
  }

  /** What stands for a phrase whose rule failed or was postponed. */
  Draft unfinished(Object place) {
    return failed ? Draft.INVALID : Draft.node(Op.TRUE, List.of(), unknownAt(place));
  }
}
