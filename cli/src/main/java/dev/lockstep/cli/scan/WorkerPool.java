package dev.lockstep.cli.scan;

import dev.lockstep.cli.check.SearchRequest;
import dev.lockstep.cli.stress.RaceRequest;
import dev.lockstep.cli.worker.Worker;
import dev.lockstep.internal.check.Progress;
import dev.lockstep.internal.document.Origin;
import dev.lockstep.internal.document.Result;
import dev.lockstep.internal.jvm.TemporaryFolder;
import dev.lockstep.internal.terminal.ProgressBar;
import dev.lockstep.internal.trait.Trait;
import dev.lockstep.report.CannotCheckException;
import dev.lockstep.report.Report;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** Checks classes in several workers at once, each taking the next class when it is free. */
record WorkerPool(
    ScanPlan plan,
    SearchRequest search,
    @Nullable RaceRequest races,
    ScanResults results,
    ProgressBar bar) {
  void run(int jobs) throws InterruptedException {
    AtomicInteger next = new AtomicInteger();
    ExecutorService threads = Executors.newFixedThreadPool(jobs);
    try {
      CompletionService<Boolean> done = new ExecutorCompletionService<>(threads);
      for (int i = 0; i < jobs; i++) {
        var unused = done.submit(() -> work(next), true);
      }
      for (int i = 0; i < jobs; i++) {
        done.take().get();
      }
    } catch (ExecutionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } finally {
      threads.shutdownNow();
      threads.awaitTermination(10, TimeUnit.SECONDS);
    }
  }

  private void work(AtomicInteger next) {
    List<ScanPlan.Entry> entries = plan.entries();
    int total = entries.size();
    try (Worker worker = search.newWorker(plan.location())) {
      for (int i = next.getAndIncrement(); i < total; i = next.getAndIncrement()) {
        String name = entries.get(i).name();
        String outcome = check(entries.get(i), worker);
        int finished = results.finished();
        String simple = name.substring(name.lastIndexOf('.') + 1);
        bar.milestone(
            name,
            (double) finished / total,
            "%s/%s %s: %s".formatted(finished, total, simple, outcome));
      }
    }
  }

  /** Checks the class by the first way to make it that works, and says how that went. */
  private String check(ScanPlan.Entry entry, Worker worker) {
    List<String> refusals = new ArrayList<>();
    for (Origin way : entry.ways()) {
      Result result;
      try {
        result = search.run(way, worker, done -> {});
      } catch (CannotCheckException e) {
        refusals.add((way.create() == null ? "" : "Tried " + way.create() + ". ") + e.getMessage());
        continue;
      }
      result = races != null && canBeRaced(result.report()) ? raced(result, races, worker) : result;
      // A way that fails may be the one that the class's users take.
      results.add(entry.name(), refusals.isEmpty() ? result : result.withRemark(refusals.get(0)));
      int findings = result.report().findings().size();
      return result.error() != null
          ? "inconclusive"
          : findings + (findings == 1 ? " finding" : " findings");
    }
    results.skip(entry, refusals.get(0));
    return "skipped";
  }

  private static boolean canBeRaced(Report report) {
    List<String> traits = report.traits().stream().map(Report.HeldTrait::name).toList();
    return traits.contains(Trait.THREAD_SAFE.id())
        && !traits.contains(Trait.UNMODIFIABLE.id())
        && !traits.contains(Trait.FIXED_SIZE.id());
  }

  /** One class at a time, as a race takes two cores. */
  private synchronized Result raced(Result checked, RaceRequest request, Worker worker) {
    try (TemporaryFolder folder = new TemporaryFolder()) {
      return checked.withRaces(request.run(checked.origin(), worker, folder.path(), Progress.NONE));
    } catch (CannotCheckException e) {
      return checked.inconclusive("It could not be raced. " + e.getMessage());
    }
  }
}
