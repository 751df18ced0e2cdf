package qez.notation.typing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import qez.kernel.Term;

/**
 * The local names at a place, innermost first. A scope is {@code open} if a schema whose signature
 * is not known was included in it, so that any name may be declared there.
 */
record Scope(@Nullable Scope outer, Map<String, Local> locals, boolean open) {
  static final Scope EMPTY = new Scope(null, Map.of(), false);

  static Scope of(Map<String, Term> values) {
    Map<String, Local> locals = new LinkedHashMap<>();
    for (Map.Entry<String, Term> entry : values.entrySet()) {
      locals.put(entry.getKey(), Local.standingFor(entry.getKey(), entry.getValue()));
    }
    return new Scope(null, locals, false);
  }

  Scope with(Map<String, Local> inner, boolean isOpen) {
    return new Scope(this, inner, open || isOpen);
  }

  @Nullable Local find(String name) {
    for (Scope scope = this; scope != null; scope = scope.outer) {
      Local local = scope.locals.get(name);
      if (local != null) {
        return local;
      }
    }
    return null;
  }

  List<String> names() {
    List<String> names = new ArrayList<>();
    for (Scope scope = this; scope != null; scope = scope.outer) {
      names.addAll(scope.locals.keySet());
    }
    return names;
  }
}
