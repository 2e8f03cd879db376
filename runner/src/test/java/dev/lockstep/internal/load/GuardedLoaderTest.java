package dev.lockstep.internal.load;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.internal.guard.Guard;
import dev.lockstep.internal.guard.Watchdog;
import java.time.Duration;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GuardedLoaderTest {
  /** Loaded with guards. */
  public static class Misbehaving implements IntConsumer {
    @Override
    public void accept(int way) {
      while (way == 0) {
        Thread.onSpinWait();
      }
      switch (way) {
        case 1 -> System.exit(way);
        case 2 -> Runtime.getRuntime().exit(way);
        case 3 -> IntStream.of(way).forEach(System::exit);
        default -> Runtime.getRuntime().halt(way);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4})
  void guardsTurnHangsAndExitsIntoErrors(int way) throws Exception {
    try (GuardedLoader loader = new GuardedLoader(List.of("target/test-classes"))) {
      IntConsumer subject =
          (IntConsumer)
              loader.loadClass(Misbehaving.class.getName()).getConstructor().newInstance();

      assertThatThrownBy(
              () ->
                  Watchdog.run(Duration.ofMillis(way == 0 ? 30 : 9000), () -> subject.accept(way)))
          .isInstanceOf(way == 0 ? Guard.Hang.class : Guard.Exit.class);
    }
  }

  @Test
  void aSubjectSeesNoneOfOurLibraries() throws Exception {
    try (GuardedLoader loader = new GuardedLoader(List.of())) {
      assertThatThrownBy(() -> loader.loadClass("com.google.common.collect.ImmutableList"))
          .isInstanceOf(ClassNotFoundException.class);
    }
  }
}
