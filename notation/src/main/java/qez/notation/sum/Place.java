package qez.notation.sum;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Type;
import qez.notation.tree.Name;

/**
 * Where a phrase stands: in which module and paragraph, and under which declarations.
 *
 * @param locals the variables in scope, by their names in Z
 * @param frame the variables x of the signature that have an x', each with the depth of its
 *     declaration; a statement leaves alone those that it does not name
 * @param inSchema whether the signature is a schema's, which a quantifier does not add to
 * @param open whether a schema was included whose components are not known
 */
record Place(
    Scope scope,
    String paragraph,
    List<Name> formals,
    Map<String, Local> locals,
    Map<String, Integer> frame,
    boolean inSchema,
    boolean open) {
  /** A variable; its type is not known if its declaration has an error. */
  record Local(@Nullable Type type, int depth) {}

  /** The top of a paragraph. */
  static Place of(Scope scope, String paragraph, List<Name> formals) {
    return new Place(scope, paragraph, formals, Map.of(), Map.of(), false, false);
  }

  /** Under one more declaration. */
  Place with(Map<String, @Nullable Type> declared, boolean unknown) {
    int depth = 1 + locals.values().stream().mapToInt(Local::depth).max().orElse(0);
    Map<String, Local> all = new LinkedHashMap<>(locals);
    declared.forEach((name, type) -> all.put(name, new Local(type, depth)));
    return new Place(scope, paragraph, formals, all, frame, inSchema, open || unknown);
  }

  /** With the pairs among these variables in the frame: alone there if they are a schema's. */
  Place framing(List<String> variables, boolean schema) {
    Map<String, Integer> pairs = new LinkedHashMap<>(schema ? Map.of() : frame);
    for (String variable : variables) {
      Local local = locals.get(variable);
      if (local != null && variables.contains(variable + "'")) {
        pairs.put(variable, local.depth);
      }
    }
    return new Place(scope, paragraph, formals, locals, pairs, inSchema || schema, open);
  }

  /** With only these variables of the frame. */
  Place narrowed(List<String> variables) {
    Map<String, Integer> pairs = new LinkedHashMap<>(frame);
    pairs.keySet().retainAll(variables);
    return new Place(scope, paragraph, formals, locals, pairs, inSchema, open);
  }

  /** Where a guard or a value to assign stands, which cannot see the state after. */
  Place before() {
    Map<String, Local> visible = new LinkedHashMap<>(locals);
    visible.keySet().removeIf(variable -> variable.endsWith("'"));
    return new Place(scope, paragraph, formals, visible, frame, inSchema, open);
  }

  /** Whether this is x' for some x in scope. */
  boolean isAfterState(String variable) {
    return variable.endsWith("'") && depthOf(variable.substring(0, variable.length() - 1)) > 0;
  }

  List<String> changeable() {
    return new ArrayList<>(frame.keySet());
  }

  /** Whether a quantifier has declared again one of a pair of the frame. */
  boolean hides(String variable) {
    int depth = frame.getOrDefault(variable, 0);
    return depthOf(variable) != depth || depthOf(variable + "'") != depth;
  }

  /** How deep the declaration of a variable is; 0 if it has none. */
  int depthOf(String variable) {
    Local local = locals.get(variable);
    return local == null ? 0 : local.depth;
  }

  boolean isFormal(String name) {
    return formals.stream().anyMatch(formal -> formal.text().equals(name));
  }

  /** The generic formals, and the variables whose types are known. */
  Map<String, Term> terms() {
    Map<String, Term> terms = new LinkedHashMap<>();
    formals.forEach(formal -> terms.put(formal.text(), Terms.formal(formal.text())));
    locals.forEach(
        (name, local) -> {
          if (local.type != null) {
            terms.put(name, Terms.variable(name, local.type));
          }
        });
    return terms;
  }
}
