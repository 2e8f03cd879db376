package dev.lockstep.internal.guide;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.internal.catalog.Catalog;
import dev.lockstep.internal.coverage.BranchProbes;
import dev.lockstep.internal.coverage.BranchTrace;
import dev.lockstep.internal.execution.ProgramRun;
import dev.lockstep.internal.guard.Watchdog;
import dev.lockstep.internal.operation.Step;
import dev.lockstep.internal.probe.Profiler;
import dev.lockstep.internal.subject.Claims;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.subject.Subject;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import org.junit.jupiter.api.Test;

class FeedbackRecorderTest {
  private static final Step SIZE = Step.of(Step.ROOT, Catalog.get("map.size()"));

  private final Profile profile =
      Profiler.profile(Subject.of("map", null, HashMap::new), Claims.NONE);
  private final BranchTrace trace = new BranchTrace();

  @Test
  void aFeatureCountsOnlyIfItsStepIsAmongThoseThatAreKept() {
    List<Feedback> feedback = new ArrayList<>();
    Watchdog.run(
        Watchdog.PATIENT,
        () ->
            trace.during(
                () -> {
                  feedback.add(
                      branchingInStep(0).feedback(List.of(SIZE), branchingInStep(0), false));
                  feedback.add(
                      branchingInStep(1).feedback(List.of(SIZE), branchingInStep(0), false));
                }));

    assertThat(feedback.get(0).features()).hasSize(1);
    assertThat(feedback.get(1).features()).isEmpty();
  }

  private FeedbackRecorder branchingInStep(int index) {
    FeedbackRecorder recorder =
        new FeedbackRecorder(new SeenFeatures(), new BitSet(), trace, false);
    ProgramRun run = new ProgramRun(profile, recorder);
    Collections.nCopies(index, SIZE).forEach(run::perform);
    BranchProbes.enter(0);
    run.perform(SIZE);
    return recorder;
  }
}
