package qez.notation.typing;

import java.util.List;
import qez.kernel.Term;
import qez.notation.tree.Name;
import qez.notation.tree.Paragraph;
import qez.notation.tree.Phrase;
import qez.notation.tree.SchemaText;

/** The type rule and the meaning of one form of paragraph. An object serves for one attempt. */
interface ParagraphRule {
  /** The paragraph's generic parameters. */
  default List<Name> formals() {
    return List.of();
  }

  /** One pass of inference, in the scope of the generic parameters. */
  void infer(Scope scope, List<Term> formals);

  /** The names that the last pass found to be declared, with their types. */
  List<Local> declared();

  /** Builds the terms and extends the theory, once inference has succeeded. */
  Checked define(Addition addition);

  static ParagraphRule of(Paragraph paragraph, Inference in) {
    if (paragraph instanceof Paragraph.SchemaBox box) {
      Phrase body = new Phrase.Construction(box.text().span(), box.text());
      return new AbbreviationRule(in, box.name(), box.formals(), body);
    } else if (paragraph instanceof Paragraph.Abbreviation definition) {
      return new AbbreviationRule(in, definition.name(), definition.formals(), definition.body());
    } else if (paragraph instanceof Paragraph.AxiomBox box) {
      return new BoxRule(in, box.formals(), box.text());
    } else if (paragraph instanceof Paragraph.Constraint constraint) {
      SchemaText text = new SchemaText(constraint.span(), List.of(), constraint.predicate());
      return new BoxRule(in, constraint.formals(), text);
    } else if (paragraph instanceof Paragraph.Conjecture conjecture) {
      return new ConjectureRule(in, conjecture);
    } else if (paragraph instanceof Paragraph.FreeTypes group) {
      return new FreeTypeRule(in, group.types());
    }
    // A paragraph with a syntax error has nothing to check.
    return new GivenRule(
        in, paragraph instanceof Paragraph.GivenSets sets ? sets.names() : List.of());
  }

  /** The name of a type has no stroke, though it may have a subscript. */
  static void requireUndecorated(Inference in, Name name, String role) {
    char last = name.text().charAt(name.text().length() - 1);
    if (last == '\'' || last == '?' || last == '!') {
      in.error(name.span(), "the name of " + role + " cannot end in " + last);
    }
  }
}
