package dev.lockstep.internal.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.INTEGER;

import dev.lockstep.internal.coverage.BranchTrace;
import dev.lockstep.internal.coverage.LiveInstrumenter;
import dev.lockstep.internal.element.Series;
import dev.lockstep.internal.execution.ProgramRun;
import dev.lockstep.internal.guard.Watchdog;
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
import java.util.Objects;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** A long program ends where its loops turn out to be quadratic, and only there. */
@Tag("slow")
class LoopWriterTest {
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

  @SuppressWarnings("ReturnValueIgnored")
  private static List<Integer> sizesAfterLoops(Scan scan) {
    LiveInstrumenter.instrument(ScansWhenLarge.class);
    Subject subject = Subject.of("subject", null, () -> new ScansWhenLarge<>(scan));
    Profile profile = Profiler.profile(subject, Claims.NONE);
    LongProgram program =
        new LongProgram(
            Series.Direction.RISING, LongProgram.Aim.LARGEST_SIZE, CodeConstants.NONE, 1);
    BranchTrace trace = new BranchTrace();
    List<Integer> sizes = new ArrayList<>();
    ProgramRun run =
        new ProgramRun(
            profile,
            result -> {
              // Another test may have instrumented this class, and a reader must fire no probes.
              trace.drain(Objects::hash);
              if (result.call().step().operation().is(Operation.Mark.LOOP)) {
                sizes.add(result.call().store().size());
              }
            });
    Watchdog.run(Duration.ofMinutes(1), () -> trace.during(() -> program.write(run, Set.of())));
    assertThat(run.violations()).isEmpty();
    return sizes;
  }
}
