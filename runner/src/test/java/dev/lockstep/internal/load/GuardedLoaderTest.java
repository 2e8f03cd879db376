package dev.lockstep.internal.load;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.internal.guard.Guard;
import dev.lockstep.internal.guard.Watchdog;
import java.time.Duration;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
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

  /** Loaded with sentinels. */
  public static class Masking implements Supplier<List<Object>> {
    private static final Object NULL_KEY = new Object();
    private static final Object REMOVED = new Object();

    @Override
    public List<Object> get() {
      return List.of(NULL_KEY, REMOVED, new Object());
    }
  }

  @Test
  void aConstantObjectHasOneHashCodeInEveryRunAndIsStillUnique() throws Exception {
    List<?> first = objectsOfAFreshClass();
    List<?> second = objectsOfAFreshClass();

    assertThat(first.get(0)).hasSameHashCodeAs(second.get(0)).isNotEqualTo(second.get(0));
    assertThat(first.get(1))
        .hasSameHashCodeAs(second.get(1))
        .doesNotHaveSameHashCodeAs(first.get(0));
    assertThat(first.get(0).toString()).startsWith("java.lang.Object@");
    assertThat(first.get(2)).isExactlyInstanceOf(Object.class);
  }

  private static List<?> objectsOfAFreshClass() throws Exception {
    try (GuardedLoader loader = new GuardedLoader(List.of("target/test-classes"))) {
      Object masking = loader.loadClass(Masking.class.getName()).getConstructor().newInstance();
      return (List<?>) ((Supplier<?>) masking).get();
    }
  }
}
