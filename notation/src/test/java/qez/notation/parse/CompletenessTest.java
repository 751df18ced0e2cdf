package qez.notation.parse;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** When a prompt must wait for another line. */
class CompletenessTest {
  @ParameterizedTest
  @ValueSource(
      strings = {"a = b", "s = \"(\"", "┌ S\n x : A\n└", "+-- S ---\n x : A\n---", "a = b)"})
  void stops(String text) {
    assertThat(Reader.isComplete(text)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"p and", "∀ x : A •", "s = ⟨a", "┌ S", "+-- S ---", "\\begin{zed} [A]"})
  void goesOn(String text) {
    assertThat(Reader.isComplete(text)).isFalse();
  }
}
