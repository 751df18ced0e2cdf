package qez.tactics.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class TurnsTest {
  @Test
  void aThreadThatWaitsLetsAnotherWork() throws InterruptedException {
    Turns turns = new Turns(1);
    CompletableFuture<String> answer = new CompletableFuture<>();
    Thread other =
        new Thread(
            () -> {
              turns.take();
              answer.complete("done");
              turns.give();
            });
    turns.take();
    other.start();
    assertThat(turns.await(answer)).isEqualTo("done");
    other.join();
  }
}
