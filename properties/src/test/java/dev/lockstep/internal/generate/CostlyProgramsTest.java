package dev.lockstep.internal.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.INTEGER;

import dev.lockstep.internal.coverage.BranchTrace;
import dev.lockstep.internal.coverage.LiveInstrumenter;
import dev.lockstep.internal.element.Series;
import dev.lockstep.internal.execution.ProgramRun;
import dev.lockstep.internal.execution.StepResult;
import dev.lockstep.internal.guard.Watchdog;
import dev.lockstep.internal.guide.Guidance;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.probe.Profiler;
import dev.lockstep.internal.subject.Claims;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.planted.hidden.ScansWhenLarge;
import dev.lockstep.planted.hidden.ScansWhenLarge.Scan;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** A program ends where its calls turn out to be quadratic, and only there. */
@Tag("slow")
class CostlyProgramsTest {
  @Test
  void aCheapSubjectIsDrainedFromTheTopEvenIfACallThereEmptiesIt() {
    List<Integer> sizes = sizesAfterLoops(Scan.NEVER);

    assertThat(sizes.stream().filter(size -> size == 65_536)).as("fills").hasSize(2);
    assertThat(sizes).last(INTEGER).isLessThan(1000);
    assertThat(sizes.get(sizes.size() - 5)).isBetween(20_000, 40_000);
  }

  @Test
  void aCostlyFillIsGivenUp() {
    assertThat(sizesAfterLoops(Scan.IN_ADD)).last(INTEGER).isBetween(10_000, 20_000);
  }

  @Test
  void aCostlyDrainIsGivenUpAfterAWholeFill() {
    assertThat(sizesAfterLoops(Scan.IN_REMOVE)).last(INTEGER).isGreaterThan(65_536);
  }

  @Test
  void slowWalksOfALargeSubjectAreNotTakenForQuadratic() {
    assertThat(sizesAfterLoops(Scan.IN_A_WALK)).isEqualTo(sizesAfterLoops(Scan.NEVER));
  }

  @Test
  void theFillThatRepeatsAProbeIsNeverGivenUp() {
    ProgramRun run =
        observed(() -> new ScansWhenLarge<>(Scan.IN_ADD, 0), ProgramPlan.FILL, result -> {});
    assertThat(run.largestSize()).isGreaterThanOrEqualTo(Profile.PROBED_SIZE);
  }

  private static List<Integer> sizesAfterLoops(Scan scan) {
    List<Integer> sizes = new ArrayList<>();
    observed(
        () -> new ScansWhenLarge<>(scan, 10_000),
        new LongProgram(
            Series.Direction.RISING, LongProgram.Aim.LARGEST_SIZE, 0, CodeConstants.NONE, 1),
        result -> {
          if (result.call().step().operation().is(Operation.Mark.LOOP)) {
            sizes.add(result.call().store().size());
          }
        });
    return sizes;
  }

  private static ProgramRun observed(
      Supplier<Object> factory, Recipe recipe, Consumer<StepResult> listener) {
    LiveInstrumenter.instrument(ScansWhenLarge.class);
    Profile profile = Profiler.profile(Subject.of("subject", null, factory), Claims.NONE);
    Guidance guidance = new Guidance(profile, 1, false);
    BranchTrace trace = new BranchTrace();
    List<ProgramRun> runs = new ArrayList<>();
    Guidance.Runs starter =
        recorder -> {
          runs.add(new ProgramRun(profile, recorder.andThen(listener)));
          return runs.get(0);
        };
    Watchdog.run(
        Duration.ofMinutes(1),
        () -> trace.during(() -> guidance.observe(recipe, Set.of(), trace, starter)));
    ProgramRun run = runs.get(0);
    assertThat(run.violations()).isEmpty();
    return run;
  }
}
