package dev.lockstep.cli.stress;

import dev.lockstep.cli.worker.Task;
import dev.lockstep.internal.check.Budget;
import dev.lockstep.internal.check.Progress;
import dev.lockstep.internal.load.GuardedLoader;
import dev.lockstep.internal.load.SubjectRequest;
import dev.lockstep.internal.probe.Profiler;
import dev.lockstep.internal.stress.result.StressReport;
import dev.lockstep.internal.stress.run.Stress;
import dev.lockstep.internal.stress.run.StressBudget;
import java.nio.file.Path;
import java.util.List;

/**
 * One stress run. It needs a worker, because probing and planning run the subject's code before any
 * fork does.
 */
record StressTask(
    SubjectRequest request, List<String> jvmArgs, long seed, String budget, String directory)
    implements Task<StressReport> {

  @Override
  public Class<StressReport> answerType() {
    return StressReport.class;
  }

  @Override
  public StressReport run(Progress progress) {
    Budget parsed = Budget.parse(budget);
    StressBudget stressBudget = new StressBudget(parsed.time(), parsed.steps());
    SubjectRequest compiled = request.compiled();
    Stress stress =
        new Stress(compiled, jvmArgs, seed, stressBudget, Path.of(directory), progress::advanced);
    return GuardedLoader.using(
        compiled, (subject, claims) -> stress.run(Profiler.profile(subject, claims)));
  }
}
