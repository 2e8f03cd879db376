package dev.lockstep.internal.element;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Test;

class NumberedElementsTest {
  @Test
  void onlyASampleIsMadeOfElementsThatOftenCollide() {
    assertThat(made(i -> i)).isEqualTo(2_000);
    assertThat(made(i -> i % 4)).isEqualTo(512);
    assertThat(made(i -> i % 2 == 0 ? 0 : i)).isEqualTo(512);
  }

  private static int made(IntUnaryOperator hash) {
    return NumberedElements.of(
            Long.class, i -> (long) i << 32 | (i ^ hash.applyAsInt(i)), number -> number, 2_000)
        .orElseThrow()
        .distinct();
  }
}
