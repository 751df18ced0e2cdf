package qez.notation.typing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import qez.kernel.Term;
import qez.kernel.Type;
import qez.notation.source.Span;
import qez.notation.tree.Name;
import qez.notation.tree.Phrase;
import qez.notation.typing.Actuals.Position;

/** The scope rules: what a name means where it stands, and its generic actuals. */
final class References {
  private static final String HOLE = "_";

  private References() {}

  /** A name that was written, perhaps with actuals; {@code S'} may be a decorated schema. */
  static Draft written(Inference in, Name name, List<Phrase> actuals, Position at, Scope scope) {
    String text = name.text();
    Local local = scope.find(text);
    if (local != null) {
      return local(in, name, local, actuals);
    }
    if (in.closed.containsKey(text)) {
      return undeclared(in, name, scope, actuals.isEmpty());
    }
    if (isHole(in, text)) {
      return hole(in, name.span(), in.unknownAt(name));
    }
    for (int end = text.length(); end > 0; end--) {
      Name base = end == text.length() ? name : new Name(name.span(), text.substring(0, end));
      Global global = in.globals.find(base.text(), name.span());
      if (global != null && mayBeLostComponent(in, global, name, scope)) {
        return Draft.INVALID;
      }
      if (global != null && (end == text.length() || isDecorable(global, scope))) {
        Draft instance = global(in, name, global, actuals, at, scope);
        return SchemaCalculus.decorate(in, name, name.span(), instance, text.substring(end));
      }
      if (global == null && in.globals.expandsInPlace(base.text(), name.span())) {
        Draft schema = Expressions.infer(in, DeltaXi.body(base, actuals), scope);
        return SchemaCalculus.decorate(in, name, name.span(), schema, text.substring(end));
      }
      if (!Name.isStroke(text.charAt(end - 1))) {
        break;
      }
    }
    for (Phrase actual : actuals) {
      Expressions.infer(in, actual, scope);
    }
    return undeclared(in, name, scope, actuals.isEmpty() && !name.isOperator());
  }

  /** A schema that has an error may have declared a name such as {@code items} for itself. */
  private static boolean mayBeLostComponent(Inference in, Global global, Name name, Scope scope) {
    return scope.open() && in.hasFailed() && global.library() && !name.isOperator();
  }

  /** Only a schema's name takes strokes: an undeclared {@code s'} is never the variable s. */
  private static boolean isDecorable(Global global, Scope scope) {
    return global.isSchemaName() && scope.find(global.name()) == null;
  }

  /** The user's variable that a component of a schema stands for; null if none is in scope. */
  static @Nullable Draft component(Inference in, Span span, String text, Scope scope) {
    Local local = scope.find(text);
    if (local != null) {
      return new Draft.Use(local);
    }
    Name name = new Name(span, text);
    Global global = in.closed.containsKey(text) ? null : in.globals.find(text, span);
    boolean closing = in.mode == Inference.Mode.CLOSING;
    if (global != null && !global.library()) {
      return global(in, name, global, List.of(), Position.OTHER, scope);
    }
    if (scope.open()) {
      return in.unfinished(name);
    }
    return closing ? undeclared(in, name, scope, true) : null;
  }

  static boolean isHole(Inference in, String name) {
    return in.mode == Inference.Mode.PATTERN && name.equals(HOLE);
  }

  static Draft hole(Inference in, Span span, Inferred type) {
    Local hole = new Local(HOLE, span, type);
    in.holes.add(hole);
    in.want(span, HOLE, type, null);
    return new Draft.Use(hole);
  }

  private static Draft local(Inference in, Name name, Local local, List<Phrase> actuals) {
    if (actuals.isEmpty() || isAtOwnFormals(local, actuals)) {
      return new Draft.Use(local);
    }
    String hint =
        local.type.isRelation()
            ? "a function or a sequence is applied as in " + name + "(i)"
            : null;
    return in.error(
        name.span(),
        name + " is not generic here, so it takes no actuals",
        local.formals.isEmpty() ? hint : "inside its own box it stands at the box's parameters");
  }

  /** Z/EVES lets a generic box write its own constants with the box's parameters. */
  private static boolean isAtOwnFormals(Local local, List<Phrase> actuals) {
    boolean same = actuals.size() == local.formals.size();
    for (int i = 0; same && i < actuals.size(); i++) {
      same =
          actuals.get(i) instanceof Phrase.Reference reference
              && reference.actuals().isEmpty()
              && reference.name().text().equals(local.formals.get(i).name());
    }
    return same;
  }

  private static Draft global(
      Inference in, Name name, Global global, List<Phrase> written, Position at, Scope scope) {
    if (global.term() == null) {
      in.inherit(name.span(), global.name());
    }
    List<Term> formals = global.formals();
    if (formals.isEmpty() && written.isEmpty()) {
      return new Draft.Instance(global, List.of(), global.type());
    }
    List<Draft> actuals = new ArrayList<>();
    for (Phrase actual : written) {
      actuals.add(Expressions.infer(in, actual, scope));
    }
    if (written.isEmpty()) {
      omit(in, name, global, at, actuals);
    } else if (written.size() != formals.size()) {
      return global.type().form() == Inferred.Form.ERROR
          ? Draft.INVALID
          : in.error(name.span(), wrongCount(global, written.size()));
    }
    Map<Type, Inferred> types = new HashMap<>();
    for (int i = 0; i < formals.size(); i++) {
      Span span = written.isEmpty() ? name.span() : written.get(i).span();
      String where = name.isOperator() ? "an operand of a generic operator" : "a generic actual";
      types.put(formals.get(i).type().element(), in.members(span, where, actuals.get(i).type()));
    }
    return new Draft.Instance(global, actuals, global.type().substitute(types));
  }

  private static void omit(Inference in, Name name, Global global, Position at, List<Draft> into) {
    boolean whole = Actuals.areWhole(global, at);
    for (Inferred element : in.actualsAt(name, global.formals().size())) {
      Inferred set = Inferred.power(element);
      if (in.mode == Inference.Mode.PATTERN) {
        into.add(hole(in, name.span(), set));
      } else {
        into.add(new Draft.Omitted(set, whole));
        in.wantActual(name, element);
      }
    }
  }

  private static String wrongCount(Global global, int given) {
    int count = global.formals().size();
    if (count == 0) {
      return global + " is not generic, so it takes no actuals";
    }
    return global
        + " takes "
        + count
        + " generic actual"
        + (count == 1 ? "" : "s")
        + ", not "
        + given;
  }

  private static Draft undeclared(Inference in, Name name, Scope scope, boolean closable) {
    String text = name.text();
    if (scope.open()) {
      return in.unfinished(name);
    }
    if (in.mode == Inference.Mode.CLOSING && closable) {
      Local variable = in.closed.get(text);
      if (variable == null) {
        variable = new Local(text, name.span(), Inferred.unknown());
        in.closed.put(text, variable);
      }
      in.want(name.span(), "the free variable " + text, variable.type, "declare it with ∀");
      return new Draft.Use(variable);
    }
    // One missing Δ leaves every name of the state after undeclared.
    String fault = Hints.lacksDelta(text, scope) ? "'" : text;
    if (!in.missing.add(fault) || in.globals.isKnownMissing(text)) {
      in.inherit(name.span(), text);
      return Draft.INVALID;
    }
    String obstacle = in.globals.obstacle(text);
    return obstacle != null
        ? in.error(name.span(), obstacle)
        : in.error(name.span(), text + " is not declared", Hints.forUndeclared(in, name, scope));
  }
}
