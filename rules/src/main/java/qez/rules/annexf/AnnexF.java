package qez.rules.annexf;

import java.util.List;
import java.util.stream.Stream;

/** The rules of section F.3, in its order, with the repairs that make them sound. */
public final class AnnexF {
  private AnnexF() {}

  public static List<Rule> rules() {
    return Stream.of(
            StructuralRules.all(),
            SubstitutionRules.all(),
            LogicalRules.all(),
            ExpressionRules.all(),
            SchemaRules.all())
        .flatMap(List::stream)
        .toList();
  }
}
