package qez.proofs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import qez.notation.source.Source;
import qez.tactics.check.Checker;
import qez.tactics.check.Options;
import qez.tactics.check.Report;
import qez.tactics.script.Item;
import qez.tactics.script.Result;
import qez.toolkit.Prover;

class SymbolTableTest {
  private static final Path DIRECTORY = Path.of("symbol-table");

  @Test
  void everyObligationIsDischarged() {
    Report report =
        new Checker(Prover.engine(), Options.standard())
            .check(List.of(DIRECTORY.resolve("symbol-table.qez")));
    assertEquals(List.of(), report.diagnostics());
    assertEquals(
        List.of(),
        report.results().stream().filter(result -> !result.isProved()).map(Result::name).toList());
    assertEquals(
        EnumSet.allOf(Item.Kind.class),
        EnumSet.copyOf(report.results().stream().map(Result::kind).toList()));
  }

  @Test
  void aPreconditionThatForgetsTheCapacityIsRefuted() throws IOException {
    String weakened =
        Files.readString(DIRECTORY.resolve("Table.sum")).replace(" and #dom entries < size", "");
    Result result =
        new Checker(Prover.engine(), Options.standard().withOnly(Item.Kind.PRECONDITION))
            .check(Source.of("Table.sum", weakened), null)
            .results()
            .get(0);
    assertEquals("Table.enter.precondition", result.name());
    assertEquals(Result.Status.REFUTED, result.status());
    assertTrue(result.counterexample().contains("Table.size = 1"), result.counterexample());
  }
}
