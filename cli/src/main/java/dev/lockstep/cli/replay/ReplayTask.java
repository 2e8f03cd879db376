package dev.lockstep.cli.replay;

import dev.lockstep.cli.worker.Task;
import dev.lockstep.internal.check.FindingReplay;
import dev.lockstep.internal.check.Progress;
import dev.lockstep.internal.load.GuardedLoader;
import dev.lockstep.internal.load.SubjectRequest;
import dev.lockstep.report.Finding;
import org.jspecify.annotations.Nullable;

/** Runs one stored program again, in a worker. */
record ReplayTask(SubjectRequest request, Finding stored) implements Task<ReplayTask.Answer> {
  /** What the program shows now; null if nothing. */
  record Answer(@Nullable Finding finding) {}

  @Override
  public Class<Answer> answerType() {
    return Answer.class;
  }

  @Override
  public Answer run(Progress progress) {
    return GuardedLoader.using(
        request,
        (subject, claims) ->
            new Answer(FindingReplay.replay(subject, claims, stored).orElse(null)));
  }
}
