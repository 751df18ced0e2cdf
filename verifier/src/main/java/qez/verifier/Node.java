package qez.verifier;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A well-typed term. {@link Nodes} makes each one once, so equal terms are one object. */
final class Node {
  final Label label;
  final Form form;
  final List<Node> args;
  final Sort sort;

  /** The type of each bound variable whose binder is outside the term, by index. */
  final Map<Integer, Sort> loose;

  /** One more than the greatest of those indices. */
  final int reach;

  final boolean hasVariables;
  final boolean generic;
  private @Nullable Set<Node> free;

  Node(Label label, List<Node> args, Sort sort) {
    this.label = label;
    this.form = label.form();
    this.args = args;
    this.sort = sort;
    this.loose = form == Form.BOUND ? Map.of(label.index(), sort) : looseInArguments();
    this.reach = loose.isEmpty() ? 0 : Collections.max(loose.keySet()) + 1;
    this.hasVariables = form == Form.VARIABLE || args.stream().anyMatch(arg -> arg.hasVariables);
    this.generic = sort.generic || args.stream().anyMatch(arg -> arg.generic) || bindsGeneric();
  }

  private boolean bindsGeneric() {
    return binds() > 0 && label.sorts().stream().anyMatch(type -> type.generic);
  }

  /** Also checks that all uses of a bound variable, and its binder, agree on its type. */
  private Map<Integer, Sort> looseInArguments() {
    Map<Integer, Sort> all = new HashMap<>();
    for (Node arg : args) {
      for (Map.Entry<Integer, Sort> use : arg.loose.entrySet()) {
        int index = use.getKey();
        Sort other =
            index < binds() ? label.sorts().get(index) : all.put(index - binds(), use.getValue());
        Fault.check(other == null || other == use.getValue(), "a bound variable has two types");
      }
    }
    return Map.copyOf(all);
  }

  int binds() {
    return form.binds() ? label.sorts().size() : 0;
  }

  Node arg(int i) {
    return args.get(i);
  }

  String name() {
    return label.names().get(0);
  }

  boolean isPredicate() {
    return sort.kind == Sort.Kind.PREDICATE;
  }

  Node closed() {
    Fault.check(reach == 0, "a bound variable has no binder");
    return this;
  }

  Set<Node> free() {
    if (free == null) {
      Set<Node> found = form == Form.VARIABLE ? Set.of(this) : Set.of();
      for (Node arg : args) {
        found = arg.hasVariables ? union(found, arg.free()) : found;
      }
      free = found;
    }
    return free;
  }

  /** The union of sets that are never changed, which is one of them if it can be. */
  static Set<Node> union(Set<Node> one, Set<Node> other) {
    if (one == other || one.containsAll(other)) {
      return one;
    }
    if (other.containsAll(one)) {
      return other;
    }
    Set<Node> both = new HashSet<>(one);
    both.addAll(other);
    return Set.copyOf(both);
  }
}
