package qez.rules.logic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import qez.kernel.Op;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Type;

class InterruptedTest {
  @Test
  void stopsTheBuildingOfAProofWhichCanStartAgain() {
    Term x = Terms.variable("x", Type.INTEGER);
    Term some = Terms.bind(Op.EXISTS, List.of(x), Terms.equal(x, x), Terms.TRUE, Terms.FALSE);
    Equation flat = Existential.open(some).close();
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(flat::theorem).isInstanceOf(Interrupted.class);
    } finally {
      Thread.interrupted();
    }
    assertThat(flat.theorem().conclusion()).isEqualTo(Terms.same(some, flat.right()));
  }
}
