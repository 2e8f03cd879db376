package dev.lockstep.cli.stress;

import dev.lockstep.cli.worker.Worker;
import dev.lockstep.cli.worker.WorkerLostException;
import dev.lockstep.internal.check.Budget;
import dev.lockstep.internal.check.Progress;
import dev.lockstep.internal.document.Origin;
import dev.lockstep.internal.document.Result;
import dev.lockstep.internal.stress.run.RaceEngine;
import dev.lockstep.internal.stress.run.Stress;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/** How to race a subject, in a form that can be sent to a worker. */
public record RaceRequest(long seed, String budget, Set<RaceEngine> engines) {
  public RaceRequest {
    Stress.requireFit(Budget.parse(budget));
  }

  /** Races the subject from the worker. If that is lost, the result is inconclusive. */
  public Result run(Origin origin, Worker worker, Path folder, Progress progress) {
    StressTask task =
        new StressTask(
            origin.request(),
            origin.location().jvmArgs(),
            this,
            folder.toAbsolutePath().toString());
    try {
      return worker.run(task, progress).toResult(origin);
    } catch (WorkerLostException e) {
      return Result.bare(origin, seed, List.of()).inconclusive(String.valueOf(e.getMessage()));
    }
  }
}
