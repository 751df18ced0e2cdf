package qez.notation.typing;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import qez.kernel.Term;
import qez.notation.source.Span;
import qez.notation.tree.Declaration;
import qez.notation.tree.Name;
import qez.notation.tree.Paragraph;
import qez.notation.tree.Phrase;
import qez.notation.tree.SchemaText;

/** The convention that ΔS is {@code [S; S']} and ΞS is {@code [S; S' | θS = θS']}. */
final class DeltaXi {
  private static final char DELTA = 'Δ';
  private static final char XI = 'Ξ';

  private DeltaXi() {}

  static boolean hasPrefix(String name) {
    return name.length() > 1 && (name.charAt(0) == DELTA || name.charAt(0) == XI);
  }

  /** The name without Δ, Ξ and strokes. */
  static String stem(String name) {
    int end = name.length();
    while (end > 1 && Name.isStroke(name.charAt(end - 1))) {
      end--;
    }
    return name.substring(end > 1 && hasPrefix(name) ? 1 : 0, end);
  }

  /** The schema S, if the name is ΔS or ΞS. */
  static @Nullable Global schemaOf(String name, Span use, Globals globals) {
    Global schema = hasPrefix(name) ? globals.find(name.substring(1), use) : null;
    return schema != null && (schema.isSchemaName() || schema.type().isSetOf(Inferred.Form.SCHEMA))
        ? schema
        : null;
  }

  /** The paragraph that the user did not have to write. */
  static Paragraph definition(Name name, Global schema) {
    List<Name> formals = new ArrayList<>();
    List<Phrase> actuals = new ArrayList<>();
    for (Term formal : schema.formals()) {
      Name parameter = new Name(name.span(), formal.name());
      formals.add(parameter);
      actuals.add(new Phrase.Reference(name.span(), parameter, List.of()));
    }
    return new Paragraph.Abbreviation(name.span(), name, formals, body(name, actuals));
  }

  /** What ΔS or ΞS stands for at the actuals. */
  static Phrase body(Name name, List<Phrase> actuals) {
    Span span = name.span();
    Phrase before = new Phrase.Reference(span, new Name(span, name.text().substring(1)), actuals);
    Phrase after = new Phrase.Decoration(span, before, "'");
    Phrase unchanged =
        new Phrase.Chain(
            span,
            List.of(new Phrase.Theta(span, before, ""), new Phrase.Theta(span, before, "'")),
            List.of(new Name(span, Phrase.Chain.EQUALS)));
    List<Declaration> both =
        List.of(new Declaration.Inclusion(span, before), new Declaration.Inclusion(span, after));
    return new Phrase.Construction(
        span, new SchemaText(span, both, name.text().charAt(0) == XI ? unchanged : null));
  }
}
