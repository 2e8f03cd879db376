package dev.lockstep.internal.subject;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class LoadFailuresTest {
  @Test
  void aFailedInitializerIsNamedByWhatItThrew() {
    Throwable failure = new ExceptionInInitializerError(new IllegalStateException("no licence"));

    assertThat(LoadFailures.causeAndRemedy(failure))
        .contains("static initializer threw IllegalStateException: no licence", "--jvm-arg")
        .doesNotContain("--classpath");
  }

  @Test
  void aMissingClassCallsForAClassPathWhereverItIsMissed() {
    Throwable byReflection = new IllegalStateException(new ClassNotFoundException("a.B"));

    assertThat(LoadFailures.causeAndRemedy(new NoClassDefFoundError("a/B")))
        .contains("a/B", "--classpath");
    assertThat(LoadFailures.causeAndRemedy(new ExceptionInInitializerError(byReflection)))
        .contains("a.B", "--classpath");
  }
}
