package qez.verifier;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A constant, which is an abbreviation if it has a body. No two are equal. */
final class Global {
  final String name;
  final List<Node> formals;
  final Sort sort;
  final @Nullable Node body;

  Global(String name, List<Node> formals, Sort sort, @Nullable Node body) {
    Fault.check(sort.kind != Sort.Kind.PREDICATE, "a constant is not a predicate");
    this.name = name;
    this.formals = formals;
    this.sort = sort;
    this.body = body;
  }
}
