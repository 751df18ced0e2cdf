package qez.notation.parse;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import qez.notation.Syntax;

/** Up to a limit a text is read, and past it there is one clear message. */
class LimitsTest {
  private static Reading read(String preamble, String zed)
      throws InterruptedException, ExecutionException {
    FutureTask<Reading> task =
        new FutureTask<>(() -> Syntax.read(preamble + "\\begin{zed} " + zed + " \\end{zed}"));
    new Thread(null, task, "reader", 16 << 20).start();
    return task.get();
  }

  private static void assertRefused(String preamble, String zed, String message)
      throws InterruptedException, ExecutionException {
    assertThat(Syntax.messages(read(preamble, zed))).singleElement().asString().contains(message);
  }

  @Test
  void nesting() throws InterruptedException, ExecutionException {
    assertThat(read("", "(".repeat(390) + "p" + ")".repeat(390)).diagnostics()).isEmpty();
    for (String opener : new String[] {"(", "\\{", "\\lnot ", "\\theta ", "\\langle ", "f[", "-"}) {
      assertRefused("", opener.repeat(5_000) + "p", "nested more deeply than the limit of 400");
    }
  }

  @Test
  void operatorsInARow() throws InterruptedException, ExecutionException {
    assertThat(read("", "p" + " \\land p".repeat(9_000)).diagnostics()).isEmpty();
    for (String more : new String[] {" + 1", " x", ".a", " < 1", " \\inv"}) {
      assertRefused("", "a" + more.repeat(10_010), "than the limit of 10000");
    }
  }

  @Test
  void namesAndNumbers() throws InterruptedException, ExecutionException {
    assertRefused("", "n = " + "1".repeat(10_001), "more digits than the limit of 10000");
    assertRefused("", "n" + "'".repeat(1_001), "longer than the limit of 1000");
    assertRefused("", "n".repeat(1_001), "longer than the limit of 1000");
  }

  @Test
  void macrosThatDouble() throws InterruptedException, ExecutionException {
    StringBuilder macros = new StringBuilder("\\def\\m{}");
    for (int n = 1; n <= 40; n++) {
      String last = "\\" + "m".repeat(n);
      macros.append("\\def").append(last).append("m{").append(last).append(last).append('}');
    }
    assertRefused(macros.toString(), "\\" + "m".repeat(41), "beyond the limit");
  }
}
