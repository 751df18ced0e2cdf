package qez.rules.annexf;

import java.util.List;
import qez.kernel.Term;
import qez.kernel.Type;

/** What a rule's premises have that its conclusion does not tell, as the user has given it. */
public interface Operands {
  /** Whether nothing follows the rule's name, but perhaps values. */
  boolean isEmpty();

  Term predicate();

  Term expression();

  List<Term> hypotheses();

  List<Term> variables();

  /** One value of each type. */
  List<Term> values(List<Type> types);
}
