package dev.lockstep.cli.stress;

import dev.lockstep.cli.worker.Task;
import dev.lockstep.internal.check.Budget;
import dev.lockstep.internal.check.Progress;
import dev.lockstep.internal.load.GuardedLoader;
import dev.lockstep.internal.load.SubjectRequest;
import dev.lockstep.internal.probe.Profiler;
import dev.lockstep.internal.stress.plan.RaceSubject;
import dev.lockstep.internal.stress.result.StressReport;
import dev.lockstep.internal.stress.run.Stress;
import java.nio.file.Path;
import java.util.List;

/**
 * One stress run. It needs a worker, because probing and planning run the subject's code before any
 * fork does.
 */
record StressTask(SubjectRequest request, List<String> jvmArgs, RaceRequest races, String folder)
    implements Task<StressReport> {
  @Override
  public Class<StressReport> answerType() {
    return StressReport.class;
  }

  @Override
  public StressReport run(Progress progress) {
    SubjectRequest compiled = request.compiled();
    Stress stress =
        new Stress(
            new RaceSubject(compiled, null),
            jvmArgs,
            races.seed(),
            Budget.parse(races.budget()),
            races.engines(),
            Path.of(folder),
            progress);
    return GuardedLoader.using(
        compiled, (subject, claims) -> stress.run(Profiler.profile(subject, claims)));
  }
}
