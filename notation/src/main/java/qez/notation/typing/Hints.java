package qez.notation.typing;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import qez.notation.markup.LatexSpelling;
import qez.notation.source.Edits;
import qez.notation.source.Span;
import qez.notation.tree.Declaration;
import qez.notation.tree.Name;
import qez.notation.tree.Phrase;
import qez.notation.typing.Actuals.Position;
import qez.notation.typing.Inferred.Form;

/** Guesses at what the user meant. Each method gives null if it has none. */
public final class Hints {
  static final String AS_PREDICATE = "an expression that stands as a predicate";
  static final String COMPOSED = "an operand of ⨟";
  static final String HIDDEN_FROM = "the left operand of ⧹";

  private static final int NAMES_SHOWN = 5;
  private static final int LONGEST_NAME = 80;

  private Hints() {}

  /** Whether the types could be made equal; unlike unification, this learns nothing. */
  static boolean agree(Inferred one, Inferred other) {
    if (isOpen(one) || isOpen(other)) {
      return true;
    }
    boolean same =
        one.form() == other.form()
            && one.labels().equals(other.labels())
            && one.parts().size() == other.parts().size()
            && (one.form() != Form.BASIC || one.toType().equals(other.toType()));
    for (int i = 0; same && i < one.parts().size(); i++) {
      same = agree(one.part(i), other.part(i));
    }
    return same;
  }

  private static boolean isOpen(Inferred type) {
    return type.form() == Form.UNKNOWN || type.form() == Form.ERROR;
  }

  static @Nullable String forMismatch(Inference in, Inferred expected, Inferred found) {
    if (agree(expected, found)) {
      return "one name or actual would need two types, or a type would contain itself";
    }
    if (in.show(expected).equals(in.show(found))) {
      return "two types have one name: a declaration hides the other";
    }
    if (expected.form() == Form.POWER
        && !isOpen(expected.part(0))
        && agree(expected.part(0), found)) {
      return "a set is needed: write {x} for the set of one member";
    }
    if (expected.isRelation() && agree(expected.part(0), Inferred.pair(Inferred.INTEGER, found))) {
      return found.form() == Form.POWER ? null : "write ⟨x⟩ for the sequence of one item";
    }
    if (expected.form() == Form.POWER && found.form() == Form.POWER) {
      return forBindings(in, expected.part(0), found.part(0));
    }
    return forBindings(in, expected, found);
  }

  private static @Nullable String forBindings(Inference in, Inferred expected, Inferred found) {
    if (expected.form() != Form.SCHEMA || found.form() != Form.SCHEMA) {
      return null;
    }
    List<String> different = new ArrayList<>();
    for (String name : expected.labels()) {
      Inferred wanted = expected.component(name);
      Inferred given = found.component(name);
      if (wanted == null || given == null) {
        different.add(name + " is missing");
      } else if (!agree(wanted, given)) {
        different.add(name + " has type " + in.show(given) + ", not " + in.show(wanted));
      }
    }
    for (String name : found.labels()) {
      if (expected.component(name) == null) {
        different.add(name + " is extra");
      }
    }
    int shown = Math.min(different.size(), NAMES_SHOWN);
    return shown == 0 ? null : String.join("; ", different.subList(0, shown));
  }

  /** For an infix operator whose operand at the position is wrong. */
  static @Nullable String forOperator(String operator, int position, Inferred operands) {
    if (operands.form() != Form.PRODUCT || operands.parts().size() != 2) {
      return null;
    }
    Inferred left = operands.part(0);
    Inferred right = operands.part(1);
    boolean schemas = operands.part(position).isSetOf(Form.SCHEMA);
    boolean sets = left.form() == Form.POWER && right.form() == Form.POWER;
    return switch (operator) {
      case "_ ⊆ _", "_ ⊂ _" ->
          agree(Inferred.power(left), right) ? "the left side is a member, not a set: use ∈" : null;
      case "_ ⨾ _" -> schemas ? "schemas are composed by ⨟ (\\semi), not ⨾ (\\comp)" : null;
      case "_ ↾ _" -> schemas ? "schemas are projected by ⨡ (\\project)" : null;
      case "_ - _" -> sets ? "the difference of sets is ∖ (\\setminus)" : null;
      case "_ + _" -> sets ? "the union of sets is ∪ (\\cup)" : null;
      case "_ * _" -> sets ? "the product of sets is × (\\cross)" : null;
      case "_ ≤ _", "_ < _" -> sets ? "sets are compared by ⊆ (\\subseteq)" : null;
      default -> null;
    };
  }

  static @Nullable String forNonSchema(String where, Inferred type) {
    if (where.equals(COMPOSED) && type.isRelation()) {
      return "relations are composed by ⨾ (\\comp), not ⨟ (\\semi)";
    }
    if (where.equals(HIDDEN_FROM) && type.form() == Form.POWER) {
      return "the difference of sets is ∖ (\\setminus)";
    }
    return where.equals(AS_PREDICATE) ? "a predicate needs a relation, such as = or ∈" : null;
  }

  static @Nullable String forApplication(Phrase.Application application) {
    String gap = forGap(application);
    if (gap == null
        && application.function() instanceof Phrase.Application inner
        && inner.function() instanceof Phrase.Reference first) {
      String function = inner.argument().span().text();
      String operand = function + " " + application.argument().span().text();
      boolean brief = operand.length() <= LONGEST_NAME / 2 && operand.indexOf('\n') < 0;
      return "application groups to the left: did you mean "
          + first.span().text()
          + " ("
          + (brief ? operand : "...")
          + ")?";
    }
    return gap;
  }

  /** In {@code ⋃ ran f}, the argument of ⋃ is the function ran itself. */
  static @Nullable String forArgument(Phrase.Application application, Draft argument) {
    String hint = forApplication(application);
    if (hint == null
        && argument instanceof Draft.Instance instance
        && instance.global().library()
        && argument.type().isRelation()) {
      return "application groups to the left: put "
          + application.argument().span().text()
          + " and its argument in brackets";
    }
    return hint;
  }

  static @Nullable String forSelection(Inferred type, Position at) {
    if (at == Position.ARGUMENT) {
      return "selection binds more tightly than application: write (f x).name";
    }
    return type.isSetOf(Form.SCHEMA) ? "this is a set of bindings, not one of them" : null;
  }

  /** An argument that starts a new line was probably meant to start a new predicate. */
  private static @Nullable String forGap(Phrase.Application application) {
    Span function = application.function().span();
    Span argument = application.argument().span();
    if (!function.source().equals(argument.source()) || function.end() > argument.start()) {
      return null;
    }
    String gap = function.source().text().substring(function.end(), argument.start());
    return gap.indexOf('\n') < 0 ? null : "is a \\\\ missing at the end of the line?";
  }

  static @Nullable String forUndeclared(Inference in, Name written, Scope scope) {
    String name = written.text();
    String command = written.span().text().equals("\\" + name) ? LatexSpelling.near(name) : null;
    if (command != null) {
      return "did you mean \\" + command + "?";
    }
    if (declares(in.siblings, name)) {
      return "a declaration cannot use a name that is declared beside it; use it in the predicate";
    }
    if (lacksDelta(name, scope)) {
      return "the state before is declared but not the state after: is a Δ missing?";
    }
    List<String> visible = scope.names();
    for (Global global : in.globals.specification().globals()) {
      visible.add(global.name());
    }
    if (DeltaXi.hasPrefix(name)) {
      String near = nearest(name.substring(1), visible);
      return visible.contains(name.substring(1)) ? name.substring(1) + " is not a schema" : near;
    }
    for (String other : visible) {
      if (other.equals(name + " _") || other.equals("_ " + name + " _")) {
        return "the operator is written \\" + name + " in LaTeX";
      }
    }
    String joined = forJoined(name, scope, visible);
    return joined != null ? joined : nearest(name, visible);
  }

  static boolean lacksDelta(String name, Scope scope) {
    return name.endsWith("'") && scope.find(name.substring(0, name.length() - 1)) != null;
  }

  /** LaTeX sets {@code f x} as {@code fx}, and people then type it so. */
  private static @Nullable String forJoined(String name, Scope scope, List<String> visible) {
    for (int cut = 1; cut < Math.min(name.length(), LONGEST_NAME); cut++) {
      if (scope.find(name.substring(cut)) != null && visible.contains(name.substring(0, cut))) {
        return "did you mean " + name.substring(0, cut) + " " + name.substring(cut) + "?";
      }
    }
    return null;
  }

  private static boolean declares(List<Declaration> declarations, String text) {
    for (Name name : DeclaredNames.of(declarations)) {
      if (name.text().equals(text)) {
        return true;
      }
    }
    return false;
  }

  /** Suggests the first of the candidates that is fewest edits away, if any is near. */
  public static @Nullable String nearest(String name, List<String> candidates) {
    String best = null;
    int least = name.length() > LONGEST_NAME ? 0 : Math.min(2, name.length() / 3) + 1;
    for (String candidate : candidates) {
      if (Math.abs(candidate.length() - name.length()) <= 2 && least > 0) {
        int distance = stem(candidate).equals(stem(name)) ? 0 : Edits.distance(name, candidate);
        if (distance < least) {
          least = distance;
          best = candidate;
        }
      }
    }
    return best == null ? null : "did you mean " + best + "?";
  }

  private static String stem(String name) {
    int end = name.length();
    while (end > 0 && Name.isStroke(name.charAt(end - 1))) {
      end--;
    }
    return name.substring(0, end).toLowerCase(Locale.ROOT);
  }
}
