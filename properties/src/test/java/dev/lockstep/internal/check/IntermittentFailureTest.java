package dev.lockstep.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.internal.subject.Claims;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.planted.Saboteur;
import dev.lockstep.planted.Unreliable;
import dev.lockstep.report.Finding;
import dev.lockstep.report.Report;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A failure that was seen is never dropped because it does not come again. */
@Tag("slow")
class IntermittentFailureTest {
  @Test
  void aRareFaultIsOneFindingWithItsFrequencyAndAReproducerThatLoops(@TempDir Path folder)
      throws Exception {
    // Such a fault is shrunk against the clock, so its programs are kept small.
    Report report = Checks.result(Unreliable.Remover.class, "max-size=20").report();
    Finding finding = Checks.only(report);

    assertThat(finding.id()).isEqualTo("removal/remove");
    assertThat(finding.steps()).hasSizeLessThanOrEqualTo(3);
    assertThat(finding.actual()).containsPattern("in [5-7] of 200 runs$");
    assertThat(Reproducers.fail(List.of(finding.reproducer()), folder)).containsExactly(true);
    assertThat(
            FindingReplay.replay(
                Subject.of("again", null, Unreliable.Remover::new), Claims.NONE, finding))
        .isPresent();
  }

  @Test
  void aFailureThatNeverComesAgainStillFails() {
    Settings unshrunk = new Settings(1, Budget.steps(40_000), 1, false, false);
    Finding finding = Checks.only(Checks.result(Unreliable.wrongOnce(), unshrunk).report());

    assertThat(finding.operation()).endsWith("lastIndexOf");
    assertThat(finding.actual()).matches("-7, in 1 of \\d+ runs");
  }

  @Test
  void aFactoryThatFailsNowAndThenIsNoPass() {
    AtomicInteger made = new AtomicInteger();
    Supplier<Object> factory =
        () -> {
          if (made.incrementAndGet() > 200 && made.get() % 5 == 0) {
            throw new IllegalStateException("busy");
          }
          return Collections.synchronizedSet(new HashSet<>());
        };

    assertThat(Checks.result(factory, Checks.SHORT).doubt()).contains("busy");
  }

  @Test
  void aCrashThatOnlyProbingReachesIsAFindingOrElseNoPass() {
    AtomicBoolean once = new AtomicBoolean(true);
    Settings unshrunk = new Settings(1, Budget.steps(2000), 2, false, false);

    assertThat(Checks.only(Checks.result(crashingAt7000(() -> true), unshrunk).report()).id())
        .isEqualTo("insertion/add");
    assertThat(Checks.result(crashingAt7000(() -> once.getAndSet(false)), unshrunk).doubt())
        .contains("crashed");
  }

  private static Supplier<Object> crashingAt7000(BooleanSupplier now) {
    return () ->
        Saboteur.plant(
            new HashSet<>(),
            "add",
            call ->
                call.collection().size() == 7000 && now.getAsBoolean()
                    ? call.argument(1)
                    : call.proceed());
  }

  @Test
  void anEqualCopyOfAKeyGivesNoFailureThatDoesNotReplay() {
    Report report = Checks.result(LinkedHashMap::new, Checks.settings(1, 600_000, 2)).report();

    assertThat(report.findings()).isEmpty();
    assertThat(report.remarks()).isEmpty();
  }
}
