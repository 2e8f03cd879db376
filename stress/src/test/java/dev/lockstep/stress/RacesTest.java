package dev.lockstep.stress;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.lockstep.report.CannotCheckException;
import fixture.RacyLists;
import java.time.Duration;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The one test that starts Lincheck. More of them run in .ci/stress. */
class RacesTest {
  @Test
  @Tag("slow")
  void oneLineFindsARaceAndShowsItsInterleaving() {
    Throwable failure =
        catchThrowable(
            Races.of(RacyLists.LastByMistake::new).engine("lincheck").budget(Duration.ofSeconds(1))
                ::verify);
    assertThat(failure)
        .isInstanceOf(AssertionError.class)
        .hasMessageContainingAll(
            "has 1 finding",
            "promise  race-atomicity/remove",
            "new fixture.RacyLists.LastByMistake();",
            "list.remove(1) begins",
            "Reproducers: ");
  }

  @Test
  void aFactoryThatCannotBeSentIsRefused() {
    Object unserializable = new Object();
    assertThatThrownBy(
            Races.of(() -> new ConcurrentHashMap<>(unserializable.toString().length()))::verify)
        .isInstanceOf(CannotCheckException.class)
        .hasMessageContaining("cannot be sent to another JVM");
  }

  @Test
  void anUnknownLawIsRefused() {
    assertThatThrownBy(Races.of(ConcurrentHashMap::new).noLaw("race-nothing")::verify)
        .hasMessageContaining("Unknown law");
  }
}
