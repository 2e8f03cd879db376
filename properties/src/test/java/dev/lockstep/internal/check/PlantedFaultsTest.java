package dev.lockstep.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.internal.cost.CostLaws;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.planted.Plant;
import dev.lockstep.planted.Plants;
import dev.lockstep.report.Finding;
import dev.lockstep.report.Report;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each law catches its planted fault, and the finding shows that fault and no other. */
class PlantedFaultsTest {
  private static final Map<Plant, Report> REPORTS = new HashMap<>();

  static List<Plant> plants() {
    return Plants.ALL;
  }

  /**
   * A hang takes seconds to show, and its reproducer ends the JVM: the command line tests those.
   */
  static List<Plant> plantsThatReturn() {
    return Plants.ALL.stream().filter(plant -> plant.law() != Law.TERMINATES).toList();
  }

  @Test
  void everyLawHasAPlantedFault() {
    // The tests of the package cost plant those.
    Set<Law> unplanted = EnumSet.complementOf(EnumSet.copyOf(CostLaws.ALL));
    unplanted.removeAll(OwnMethodsTest.LAWS);
    unplanted.removeAll(UnmodelledMethodsTest.LAWS);
    Plants.ALL.forEach(plant -> unplanted.remove(plant.law()));

    // From Java 21 on, every list has the sequenced methods by its interface.
    assertThat(unplanted)
        .isEqualTo(Runtime.version().feature() < 21 ? Set.of() : Set.of(Law.SEQUENCED_NAMES));
  }

  @ParameterizedTest
  @MethodSource("plants")
  void theLawCatchesItAndBlamesTheRightCall(Plant plant) {
    assertThat(Checks.ids(report(plant).findings()))
        .as("%s", report(plant).findings())
        .contains(plant.id());
  }

  @ParameterizedTest
  @MethodSource("plantsThatReturn")
  void theStoredProgramFailsOnlyWhileTheFaultIsThere(Plant plant) {
    Finding finding = finding(plant);

    assertThat(FindingReplay.replay(subject(plant), plant.parsedClaims(), finding)).isPresent();
    assertThat(
            FindingReplay.replay(
                Subject.of("sound", null, plant.sound()), plant.parsedClaims(), finding))
        .isEmpty();
  }

  @Test
  void aFaultOfOneCallTakesThreeStepsAtMost() {
    Set<Law> oneCall =
        EnumSet.of(
            Law.SIZE,
            Law.LOOKUP,
            Law.INSERTION,
            Law.REMOVAL_MATCHES_VALUE,
            Law.COMPUTE,
            Law.HASH_CODE,
            Law.NAVIGATION,
            Law.ENDS);

    assertThat(
            Plants.ALL.stream()
                .filter(plant -> oneCall.contains(plant.law()))
                .map(PlantedFaultsTest::finding))
        .hasSizeGreaterThanOrEqualTo(oneCall.size())
        .allSatisfy(finding -> assertThat(finding.steps()).hasSizeLessThanOrEqualTo(3));
  }

  @Test
  void everyReproducerFailsOnlyWhileTheFaultIsThere(@TempDir Path folder) throws Exception {
    List<Plant> plants = plantsThatReturn();
    List<String> sources = new ArrayList<>();
    for (Plant plant : plants) {
      String source = finding(plant).reproducer();
      sources.add(source);
      sources.add(
          source
              .replace(".faulty(", ".sound(")
              .replaceAll(
                  "(new|\\() ?[\\w.]*(Lenient|Faulty|SharedClone)\\b",
                  source.contains("Faulty")
                      ? "$1 dev.lockstep.planted.NamedSequence"
                      : "$1 java.util.HashMap"));
    }

    assertThat(Reproducers.misjudged(sources, folder)).isEmpty();
  }

  private static Subject subject(Plant plant) {
    return Subject.of(
        plant.id(),
        Plants.class.getName() + ".faulty(" + Plants.ALL.indexOf(plant) + ")",
        plant.faulty());
  }

  private static Report report(Plant plant) {
    return REPORTS.computeIfAbsent(plant, PlantedFaultsTest::check);
  }

  /** Most faults show at once, so only the others get a longer search. */
  private static Report check(Plant plant) {
    Report report = null;
    for (long steps : List.of(4_000, 20_000, 100_000, 400_000)) {
      report = Checks.of(subject(plant), plant.parsedClaims(), Checks.settings(1, steps, 2));
      if (Checks.ids(report.findings()).contains(plant.id())) {
        break;
      }
    }
    return report;
  }

  private static Finding finding(Plant plant) {
    return report(plant).findings().stream()
        .filter(finding -> finding.id().equals(plant.id()))
        .findAny()
        .orElseThrow();
  }
}
