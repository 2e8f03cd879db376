package dev.lockstep.cli.scan;

import dev.lockstep.cli.check.SearchRequest;
import dev.lockstep.cli.document.Location;
import dev.lockstep.cli.document.Origin;
import dev.lockstep.cli.document.Result;
import dev.lockstep.cli.scan.Discovery.Candidate;
import dev.lockstep.cli.terminal.ProgressBar;
import dev.lockstep.cli.worker.Worker;
import dev.lockstep.internal.load.ClaimWords;
import dev.lockstep.report.CannotCheckException;
import java.util.ArrayList;
import java.util.Collections;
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
    List<Candidate> candidates,
    Location location,
    ClaimWords claims,
    SearchRequest search,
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
    int total = candidates.size();
    try (Worker worker = search.newWorker(location)) {
      for (int i = next.getAndIncrement(); i < total; i = next.getAndIncrement()) {
        String name = candidates.get(i).className();
        String outcome = check(candidates.get(i), worker);
        int finished = results.finished();
        String simple = name.substring(name.lastIndexOf('.') + 1);
        bar.milestone(
            (double) finished / total, "%s/%s %s: %s".formatted(finished, total, simple, outcome));
      }
    }
  }

  /** Checks the class by the first way to make it that works, and says how that went. */
  private String check(Candidate candidate, Worker worker) {
    String name = candidate.className();
    List<@Nullable String> ways =
        candidate.expressions().isEmpty()
            ? Collections.singletonList(null)
            : new ArrayList<>(candidate.expressions());
    List<String> refusals = new ArrayList<>();
    for (String way : ways) {
      Result result;
      try {
        result = search.run(new Origin(location, name, way, claims), worker, done -> {});
      } catch (CannotCheckException e) {
        refusals.add((way == null ? "" : "Tried " + way + ". ") + e.getMessage());
        continue;
      }
      results.add(name, result);
      int findings = result.report().findings().size();
      return result.error() != null
          ? "inconclusive"
          : findings + (findings == 1 ? " finding" : " findings");
    }
    results.skip(name, refusals.get(0));
    return "skipped";
  }
}
