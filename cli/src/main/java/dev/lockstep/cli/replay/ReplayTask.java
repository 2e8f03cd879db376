package dev.lockstep.cli.replay;

import dev.lockstep.cli.worker.Task;
import dev.lockstep.internal.check.FindingReplay;
import dev.lockstep.internal.check.Progress;
import dev.lockstep.internal.load.GuardedLoader;
import dev.lockstep.internal.load.SubjectRequest;
import dev.lockstep.internal.probe.Profiler;
import dev.lockstep.internal.stress.plan.RaceSubject;
import dev.lockstep.internal.stress.run.RaceReplay;
import dev.lockstep.report.Finding;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Runs one stored program again, in a worker. */
record ReplayTask(SubjectRequest request, List<String> jvmArgs, Finding stored)
    implements Task<ReplayTask.Answer> {
  /** What the program shows now; null if nothing. */
  record Answer(@Nullable Finding finding) {}

  @Override
  public Answer run(Progress progress) {
    SubjectRequest compiled = request.compiled();
    return GuardedLoader.using(
        compiled,
        (subject, claims) -> {
          Optional<Finding> now =
              RaceReplay.isRace(stored)
                  ? RaceReplay.replay(
                      stored,
                      Profiler.profile(subject, claims),
                      new RaceSubject(compiled, null),
                      jvmArgs)
                  : FindingReplay.replay(subject, claims, stored);
          return new Answer(now.orElse(null));
        });
  }
}
