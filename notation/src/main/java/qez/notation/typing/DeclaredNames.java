package qez.notation.typing;

import java.util.ArrayList;
import java.util.List;
import qez.notation.tree.Declaration;
import qez.notation.tree.Name;
import qez.notation.tree.Paragraph;

/** The names that can be seen to be declared without types: all but those of included schemas. */
final class DeclaredNames {
  private DeclaredNames() {}

  static List<Name> of(List<Declaration> declarations) {
    List<Name> names = new ArrayList<>();
    for (Declaration declaration : declarations) {
      if (declaration instanceof Declaration.Variables variables) {
        names.addAll(variables.names());
      } else if (declaration instanceof Declaration.Definition definition) {
        names.add(definition.name());
      }
    }
    return names;
  }

  static List<Name> of(Paragraph paragraph) {
    if (paragraph instanceof Paragraph.SchemaBox schema) {
      return List.of(schema.name());
    } else if (paragraph instanceof Paragraph.Abbreviation abbreviation) {
      return List.of(abbreviation.name());
    } else if (paragraph instanceof Paragraph.GivenSets sets) {
      return sets.names();
    } else if (paragraph instanceof Paragraph.AxiomBox box) {
      return of(box.text().declarations());
    } else if (paragraph instanceof Paragraph.Broken broken) {
      List<Name> names = new ArrayList<>(broken.declared());
      Name title = broken.name();
      if (title != null && broken.kind() == Paragraph.Kind.DEFINITION) {
        names.add(0, title);
      }
      return names;
    } else if (paragraph instanceof Paragraph.FreeTypes group) {
      List<Name> names = new ArrayList<>();
      for (Paragraph.FreeType type : group.types()) {
        names.add(type.name());
        for (Paragraph.Branch branch : type.branches()) {
          names.add(branch.name());
        }
      }
      return names;
    }
    return List.of();
  }
}
