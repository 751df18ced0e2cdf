package qez.rules.annexf;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Type;
import qez.notation.tree.Name;

/** Chooses the names of local variables, so that a user can write each of them. */
public final class LocalNames {
  private LocalNames() {}

  /** New variables. A name that is taken gets a number: x becomes x1, and x' becomes x1'. */
  public static List<Term> fresh(List<Term> locals, List<String> names, List<Type> types) {
    Set<String> taken = new HashSet<>();
    for (Term local : locals) {
      taken.add(local.name());
    }
    List<Term> fresh = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      String name = names.get(i);
      for (int n = 1; taken.contains(name) || (n > 1 && names.contains(name)); n++) {
        name = withNumber(names.get(i), n);
      }
      taken.add(name);
      fresh.add(Terms.variable(name, types.get(i)));
    }
    return fresh;
  }

  private static String withNumber(String name, int number) {
    int end = name.length();
    while (end > 1 && Name.isStroke(name.charAt(end - 1))) {
      end--;
    }
    return name.substring(0, end) + number + name.substring(end);
  }
}
