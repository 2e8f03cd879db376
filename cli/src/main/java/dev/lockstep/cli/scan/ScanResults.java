package dev.lockstep.cli.scan;

import dev.lockstep.cli.document.Coverage;
import dev.lockstep.cli.document.Coverage.Skipped;
import dev.lockstep.cli.document.Document;
import dev.lockstep.cli.document.Result;
import dev.lockstep.cli.gate.Gate;
import dev.lockstep.cli.render.ReportFolder;
import java.util.List;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;

/**
 * What a scan has finished so far. It keeps a valid report of that on disk, for a scan may be
 * killed.
 */
final class ScanResults {
  private static final long SAVE_NANOS = TimeUnit.SECONDS.toNanos(10);

  private final Gate gate;
  private final ReportFolder folder;
  private final Coverage plan;
  private final SortedMap<String, Result> results = new TreeMap<>();
  private final SortedMap<String, Skipped> skipped = new TreeMap<>();
  private final SortedSet<String> unfinished;
  private long nextSave;

  /** The plan lists every class to check as unfinished. */
  ScanResults(Gate gate, ReportFolder folder, Coverage plan) {
    this.gate = gate;
    this.folder = folder;
    this.plan = plan;
    unfinished = new TreeSet<>(plan.unfinished());
    plan.skipped().forEach(each -> skipped.put(each.name(), each));
    save();
  }

  synchronized void add(String name, Result result) {
    results.put(name, result);
    finish(name);
  }

  synchronized void skip(String name, String reason) {
    skipped.put(name, new Skipped(name, reason));
    finish(name);
  }

  synchronized int finished() {
    return plan.unfinished().size() - unfinished.size();
  }

  synchronized List<Result> results() {
    return List.copyOf(results.values());
  }

  synchronized Document save() {
    long start = System.nanoTime();
    Coverage coverage =
        new Coverage(
            plan.shardCount(),
            plan.shards(),
            List.copyOf(skipped.values()),
            List.copyOf(unfinished),
            plan.staleSubjects());
    Document document = gate.judge("scan", results(), coverage.interruption(), coverage);
    folder.write(document);
    long end = System.nanoTime();
    // A large report is saved less often, so that saving stays a small share of the work.
    nextSave = end + Math.max(SAVE_NANOS, 30 * (end - start));
    return document;
  }

  private void finish(String name) {
    unfinished.remove(name);
    if (System.nanoTime() - nextSave > 0) {
      save();
    }
  }
}
