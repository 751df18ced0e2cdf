package qez.notation.typing;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import qez.kernel.Constant;
import qez.kernel.Op;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Theory;
import qez.notation.tree.Name;
import qez.notation.tree.Phrase;
import qez.notation.tree.SchemaText;

/** An axiomatic or generic box, or a constraint. In its box, a name stands at the box's formals. */
final class BoxRule implements ParagraphRule {
  private final Inference in;
  private final List<Name> parameters;
  private final SchemaText text;
  private List<Local> variables = List.of();
  private Draft declaration = Draft.TRUE;
  private Draft predicate = Draft.TRUE;

  BoxRule(Inference in, List<Name> parameters, SchemaText text) {
    this.in = in;
    this.parameters = parameters;
    this.text = text;
  }

  @Override
  public List<Name> formals() {
    return parameters;
  }

  @Override
  public void infer(Scope scope, List<Term> formals) {
    Declared declared = Declared.declarations(in, text, scope);
    variables = declared.variables();
    for (Local variable : variables) {
      variable.formals = formals;
    }
    declaration = declared.declaration();
    predicate = declared.constrainedBy(text).constraint();
  }

  @Override
  public List<Local> declared() {
    return variables;
  }

  @Override
  public Checked define(Addition addition) {
    List<Constant> constants = new ArrayList<>();
    for (Local variable : variables) {
      Constant constant = Constant.declare(variable.name, addition.formals, variable.type.toType());
      variable.value = Terms.constant(constant, addition.formals);
      constants.add(constant);
    }
    Term declared = addition.build(declaration);
    Term property = addition.build(predicate);
    Theory after =
        addition
            .before()
            .assume(addition.title, constants, addition.formals, both(declared, property));
    for (int i = 0; i < constants.size(); i++) {
      addition.declare(variables.get(i), after, Terms.constant(constants.get(i), addition.formals));
    }
    List<Checked.Label> labels = new ArrayList<>();
    collectLabels(text.predicate(), property, labels);
    return new Checked.Box(
        addition.site(after), List.copyOf(constants), declared, property, List.copyOf(labels));
  }

  private static Term both(Term declared, Term property) {
    if (declared.op() == Op.TRUE) {
      return property;
    }
    return property.op() == Op.TRUE ? declared : Terms.and(declared, property);
  }

  private static void collectLabels(
      @Nullable Phrase phrase, Term term, List<Checked.Label> labels) {
    if (phrase instanceof Phrase.Labelled labelled) {
      labels.add(
          new Checked.Label(labelled.span(), labelled.label().text(), labelled.marks(), term));
      collectLabels(labelled.predicate(), term, labels);
    } else if (phrase instanceof Phrase.Binary binary
        && binary.connective() == Phrase.Connective.AND) {
      collectLabels(binary.left(), term.arg(0), labels);
      collectLabels(binary.right(), term.arg(1), labels);
    }
  }
}
