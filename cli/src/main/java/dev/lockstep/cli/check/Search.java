package dev.lockstep.cli.check;

import dev.lockstep.cli.document.Origin;
import dev.lockstep.cli.document.Result;
import dev.lockstep.cli.worker.Worker;
import dev.lockstep.cli.worker.WorkerLostException;
import dev.lockstep.internal.check.Budget;
import dev.lockstep.internal.check.Progress;
import dev.lockstep.internal.check.Settings;
import dev.lockstep.report.Finding;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;

/** How to search a subject for faults, in a form that can be sent to a worker. */
public record Search(long seed, String budget, int threads) {
  public Search {
    Budget.parse(budget);
  }

  /**
   * Checks the subject in the worker. If that is lost, the result is inconclusive and holds what
   * was found until then.
   */
  public Result run(Origin origin, Worker worker, DoubleConsumer onProgress) {
    Map<String, Finding> provisional = new LinkedHashMap<>();
    Progress progress =
        new Progress() {
          @Override
          public void advanced(double fraction) {
            onProgress.accept(fraction);
          }

          @Override
          public void found(Finding finding) {
            provisional.put(finding.id(), finding);
          }
        };
    try {
      CheckTask.Answer answer = worker.run(new CheckTask(origin.request(), this), progress);
      return new Result(origin, answer.report(), answer.declaredIn(), null, List.of(), null);
    } catch (WorkerLostException e) {
      return Result.bare(origin, seed, List.copyOf(provisional.values()))
          .inconclusive(String.valueOf(e.getMessage()));
    }
  }

  Settings settings() {
    return new Settings(seed, Budget.parse(budget), threads, true, true);
  }
}
