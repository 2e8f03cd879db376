package dev.lockstep.cli.stress;

import dev.lockstep.cli.worker.Task;
import dev.lockstep.cli.worker.Worker;
import dev.lockstep.cli.worker.WorkerLostException;
import dev.lockstep.internal.check.Budget;
import dev.lockstep.internal.check.Progress;
import dev.lockstep.internal.document.Origin;
import dev.lockstep.internal.document.Result;
import dev.lockstep.internal.load.GuardedLoader;
import dev.lockstep.internal.load.SubjectRequest;
import dev.lockstep.internal.probe.Profiler;
import dev.lockstep.internal.stress.plan.RaceSubject;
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
    try {
      return worker.run(new StressTask(origin, this, folder.toAbsolutePath().toString()), progress);
    } catch (WorkerLostException e) {
      return Result.bare(origin, seed, List.of()).inconclusive(String.valueOf(e.getMessage()));
    }
  }

  /** Probing and planning run the subject's code before any fork does, so they need a worker. */
  private record StressTask(Origin origin, RaceRequest races, String folder)
      implements Task<Result> {
    @Override
    public Result run(Progress progress) {
      SubjectRequest compiled = origin.request().compiled();
      Stress stress =
          new Stress(
              new RaceSubject(compiled, null),
              origin.location().jvmArgs(),
              races.seed,
              Budget.parse(races.budget),
              races.engines,
              Path.of(folder),
              progress);
      return GuardedLoader.using(
          compiled,
          (subject, claims) -> stress.run(Profiler.profile(subject, claims)).toResult(origin));
    }
  }
}
