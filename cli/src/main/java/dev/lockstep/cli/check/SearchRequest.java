package dev.lockstep.cli.check;

import dev.lockstep.cli.worker.Worker;
import dev.lockstep.cli.worker.WorkerLostException;
import dev.lockstep.internal.check.Budget;
import dev.lockstep.internal.check.Progress;
import dev.lockstep.internal.document.Location;
import dev.lockstep.internal.document.Origin;
import dev.lockstep.internal.document.Result;
import dev.lockstep.internal.guard.HeapGuard;
import dev.lockstep.report.Finding;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;

/** How to search a subject for faults, in a worker. */
public record SearchRequest(long seed, String budget, int threads) {
  /** Up to these budgets the JVM's optimizing compiler costs more time than it saves. */
  private static final long SHORT_STEPS = 30_000_000;

  private static final Duration SHORT_TIME = Duration.ofSeconds(30);

  /** The quick compiler costs so little that it pays to use it early, and to let it inline more. */
  private static final List<String> QUICK_COMPILER =
      List.of(
          "-XX:TieredStopAtLevel=1",
          "-XX:CompileThresholdScaling=0.3",
          "-XX:C1InlineStackLimit=10");

  public SearchRequest {
    Budget.parse(budget);
  }

  /** A worker that suits this search. The user's JVM arguments come last, and so prevail. */
  public Worker newWorker(Location location) {
    return newWorker(location, Worker.EXIT_WHEN_FULL);
  }

  private Worker newWorker(Location location, String heapPolicy) {
    Budget size = Budget.parse(budget);
    Duration time = size.time();
    boolean isShort = time == null ? size.steps() <= SHORT_STEPS : time.compareTo(SHORT_TIME) <= 0;
    return new Worker(jvmArgs(heapPolicy, isShort, location.jvmArgs()));
  }

  static List<String> jvmArgs(String heapPolicy, boolean isShort, List<String> given) {
    List<String> jvmArgs = new ArrayList<>(isShort ? QUICK_COMPILER : List.of());
    jvmArgs.add(heapPolicy);
    jvmArgs.addAll(given);
    return jvmArgs;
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
      return answer(origin, worker, progress);
    } catch (WorkerLostException e) {
      return Result.bare(origin, seed, List.copyOf(provisional.values()))
          .inconclusive(String.valueOf(e.getMessage()));
    }
  }

  /**
   * A subject that fills the heap is checked again, in the slower way that can tell which call did.
   */
  private Result answer(Origin origin, Worker worker, Progress progress) {
    try {
      return worker.run(new CheckTask(origin, seed, budget, threads), progress);
    } catch (WorkerLostException e) {
      if (!e.isOutOfMemory()) {
        throw e;
      }
    }
    try (Worker guarded = newWorker(origin.location(), HeapGuard.JVM_ARG)) {
      return guarded.run(new CheckTask(origin, seed, budget, 1), progress);
    }
  }
}
