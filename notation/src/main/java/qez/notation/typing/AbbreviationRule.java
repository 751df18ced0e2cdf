package qez.notation.typing;

import java.util.List;
import qez.kernel.Constant;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Theory;
import qez.notation.tree.Name;
import qez.notation.tree.Phrase;

/** {@code N[X] == e}, and so also a schema box. */
final class AbbreviationRule implements ParagraphRule {
  private final Inference in;
  private final Name name;
  private final List<Name> parameters;
  private final Phrase written;
  private Draft body = Draft.INVALID;

  AbbreviationRule(Inference in, Name name, List<Name> parameters, Phrase written) {
    this.in = in;
    this.name = name;
    this.parameters = parameters;
    this.written = written;
  }

  @Override
  public List<Name> formals() {
    return parameters;
  }

  @Override
  public void infer(Scope scope, List<Term> formals) {
    body = Expressions.infer(in, written, scope);
  }

  @Override
  public List<Local> declared() {
    return List.of(new Local(name.text(), name.span(), body.type()));
  }

  @Override
  public Checked define(Addition addition) {
    Theory after = addition.before().define(name.text(), addition.formals, addition.build(body));
    Constant constant = after.constants().get(0);
    addition.declare(declared().get(0), after, Terms.constant(constant, addition.formals));
    return new Checked.Abbreviation(addition.site(after), constant);
  }
}
