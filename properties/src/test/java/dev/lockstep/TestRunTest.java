package dev.lockstep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.lockstep.report.CannotCheckException;
import dev.lockstep.report.Finding;
import dev.lockstep.report.Report;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a test's check does besides searching: baselines, reports and system properties. */
@Tag("slow")
class TestRunTest {
  private static final String MAP = FlawedMap.class.getName();

  @TempDir Path folder;
  private Path baseline;

  /** Has one of two bugs. */
  static final class FlawedMap<K, V> extends HashMap<K, V> {
    private final boolean inRemove;

    FlawedMap(boolean inRemove) {
      this.inRemove = inRemove;
    }

    @Override
    public boolean remove(Object key, Object value) {
      return inRemove ? keySet().remove(key) : super.remove(key, value);
    }

    @Override
    public boolean containsValue(Object value) {
      return inRemove && super.containsValue(value);
    }
  }

  @BeforeEach
  void keepTheFilesHere() {
    baseline = folder.resolve("lockstep.baseline");
    System.setProperty("lockstep.out", folder.resolve("reports").toString());
    System.setProperty("lockstep.budget", "8000");
  }

  @AfterEach
  void clearTheProperties() {
    Stream.of("out", "budget", "seed", "updateBaseline")
        .forEach(name -> System.clearProperty("lockstep." + name));
  }

  @Test
  void twoConfigurationsWriteTheirOwnSectionsAtOnce() throws IOException {
    System.setProperty("lockstep.updateBaseline", "true");
    Stream.of(true, false)
        .parallel()
        .forEach(flag -> Lockstep.of(() -> new FlawedMap<>(flag)).baseline(baseline).verify());
    System.clearProperty("lockstep.updateBaseline");

    assertThat(
            Files.readAllLines(baseline).stream()
                .filter(line -> line.matches("subject.*|  accept.*")))
        .containsExactly(
            "subject " + MAP + " [new FlawedMap(false)]",
            "  accept lookup/containsValue",
            "subject " + MAP + " [new FlawedMap(true)]",
            "  accept removal-matches-value/remove");
    Lockstep.of(() -> new FlawedMap<>(true)).baseline(baseline).verify();
    assertThatThrownBy(
            Lockstep.of(() -> new FlawedMap<>(false))
                    .named("new FlawedMap(true)")
                    .baseline(baseline)
                ::verify)
        .hasMessageContaining("lookup/containsValue");
  }

  @Test
  void theSectionOfAClassServesEachConfigurationThatHasNone() throws IOException {
    Files.writeString(
        baseline,
        "lockstep-baseline 1\nsubject %s\naccept removal-matches-value/remove\ntrait insertion-order"
            .formatted(MAP));

    Report report = Lockstep.of(() -> new FlawedMap<>(true)).baseline(baseline).report();

    assertThat(report.name()).isEqualTo(MAP);
    assertThat(report.findings())
        .extracting(Finding::id)
        .containsExactly("pinned-traits/insertion-order");
  }

  @Test
  void theSectionOfAClassExcusesNoOtherConfigurationOnceTheyAreToldApart() throws IOException {
    Files.writeString(
        baseline,
        "lockstep-baseline 1\nsubject %1$s\naccept removal-matches-value/remove\nsubject %1$s [old]"
            .formatted(MAP));

    assertThatThrownBy(Lockstep.of(() -> new FlawedMap<>(true)).baseline(baseline)::verify)
        .hasMessageContaining("removal-matches-value/remove");
  }

  @Test
  void aPassLeavesTheReportOfAFailureInTheSameRun() {
    String message =
        catchThrowable(Lockstep.of(() -> new FlawedMap<>(true)).named("one")::verify).getMessage();
    System.setProperty("lockstep.updateBaseline", "true");
    Lockstep.of(() -> new FlawedMap<>(true)).named("one").baseline(baseline).verify();

    assertThat(Path.of(after("Report: ", message)).resolveSibling("junit.xml"))
        .content()
        .contains("<failure");
  }

  @Test
  void checksThatCannotBeToldApartAreNotWrittenOverEachOther() {
    System.setProperty("lockstep.updateBaseline", "true");
    Lockstep<?> unordered = Lockstep.of(HashMap::new).named("one").baseline(baseline);
    unordered.verify();

    assertThatThrownBy(unordered.noTrait("fail-fast")::verify)
        .isInstanceOf(CannotCheckException.class)
        .hasMessageContaining("named(...)");
  }

  @Test
  void aFailureSaysWhereItsPageIsAndItsReproducerRuns() throws Exception {
    Lockstep<?> check =
        Lockstep.of(
                () -> Collections.checkedMap(new FlawedMap<>(false), Object.class, Object.class))
            .noLaw("copy");

    String message = catchThrowable(check::verify).getMessage();

    assertThat(Path.of(after("Report: ", message)))
        .startsWith(folder)
        .content()
        .contains("containsValue");
    Process java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                after("Reproducers: ", message) + "/Finding1.java")
            .redirectErrorStream(true)
            .start();
    assertThat(new String(java.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
        .contains("AssertionError: expected true, was false");
  }

  @Test
  void aReportThatCannotBeWrittenHidesNoFinding() throws IOException {
    Files.writeString(folder.resolve("reports"), "a file");

    assertThatThrownBy(Lockstep.of(() -> new FlawedMap<>(true))::verify)
        .isInstanceOf(AssertionError.class)
        .hasMessageContainingAll("removal-matches-value/remove", "No report", "-Dlockstep.out");
  }

  @Test
  void systemPropertiesPrevailOverTheCode() {
    Lockstep<?> check = Lockstep.of(HashMap::new).seed(5).budget(1_000_000);
    System.setProperty("lockstep.seed", "7");

    Report report = check.report();

    assertThat(report.seed()).isEqualTo(7);
    assertThat(report.steps()).isBetween(8000L, 100_000L);
    System.setProperty("lockstep.budget", "plenty");
    assertThatThrownBy(check::verify)
        .isInstanceOf(CannotCheckException.class)
        .hasMessageContainingAll("-Dlockstep.budget", "plenty");
  }

  private static String after(String label, String message) {
    return message
        .lines()
        .filter(line -> line.startsWith(label))
        .findFirst()
        .orElseThrow()
        .substring(label.length());
  }
}
