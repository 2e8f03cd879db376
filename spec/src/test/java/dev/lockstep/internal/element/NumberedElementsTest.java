package dev.lockstep.internal.element;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.ref.WeakReference;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Test;

class NumberedElementsTest {
  @Test
  void onlyASampleIsMadeOfElementsThatOftenCollide() {
    assertThat(made(i -> i)).isEqualTo(2_000);
    assertThat(made(i -> i % 4)).isEqualTo(512);
    assertThat(made(i -> i % 2 == 0 ? 0 : i)).isEqualTo(512);
  }

  @Test
  void anElementCanBeWrittenAfterEqualOnesOfALaterTypeAreGone() {
    Object kept = tickets().nth(1);
    WeakReference<Object> later = new WeakReference<>(tickets().nth(1));
    System.gc();

    assertThat(later.refersTo(null)).isTrue();
    assertThat(Literals.source(kept)).isEqualTo("ticket(1)");
  }

  private record Ticket(int number) {}

  private static ElementType tickets() {
    return NumberedElements.of(null, Ticket::new, number -> "ticket(" + number + ")", 3)
        .orElseThrow();
  }

  private static int made(IntUnaryOperator hash) {
    return NumberedElements.of(
            Long.class, i -> (long) i << 32 | (i ^ hash.applyAsInt(i)), number -> number, 2_000)
        .orElseThrow()
        .distinct();
  }
}
