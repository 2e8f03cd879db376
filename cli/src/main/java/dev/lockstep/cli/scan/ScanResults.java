package dev.lockstep.cli.scan;

import dev.lockstep.internal.document.Coverage;
import dev.lockstep.internal.document.Coverage.Skipped;
import dev.lockstep.internal.document.Document;
import dev.lockstep.internal.document.Origin;
import dev.lockstep.internal.document.Result;
import dev.lockstep.internal.gate.Gate;
import dev.lockstep.internal.gate.LostSubjects;
import dev.lockstep.internal.render.ReportFolder;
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
  private final ScanPlan plan;
  private final Shard shard;
  private final long seed;
  private final SortedMap<String, Result> results = new TreeMap<>();
  private final SortedMap<String, Skipped> skipped = new TreeMap<>();
  private final SortedSet<String> unfinished;
  private long nextSave;

  /** Starts with what the plan already knows. */
  ScanResults(Gate gate, ReportFolder folder, ScanPlan plan, Shard shard, long seed) {
    this.gate = gate;
    this.folder = folder;
    this.plan = plan;
    this.shard = shard;
    this.seed = seed;
    unfinished = new TreeSet<>(plan.names());
    plan.skipped().forEach(each -> leaveOut(plan.plainOrigin(each.name()), each.reason(), false));
    for (String name : plan.missing()) {
      gate.missing(plan.plainOrigin(name), seed).ifPresent(lost -> results.put(name, lost));
    }
    save();
  }

  synchronized void add(String name, Result result) {
    results.put(name, result);
    finish(name);
  }

  /** Takes in a subject that could not be made or filled. */
  synchronized void skip(ScanPlan.Entry entry, String reason) {
    leaveOut(entry.ways().get(0), reason, entry.named());
    finish(entry.name());
  }

  /** Only a class that nobody has asked for is merely skipped. */
  private void leaveOut(Origin origin, String reason, boolean named) {
    String name = origin.request().name();
    if (gate.expects(name)) {
      results.put(name, LostSubjects.notMade(origin, seed, reason));
    } else if (named) {
      results.put(name, Result.bare(origin, seed, List.of()).inconclusive(reason));
    } else {
      skipped.put(name, new Skipped(name, reason));
    }
  }

  synchronized int finished() {
    return plan.entries().size() - unfinished.size();
  }

  synchronized List<Result> results() {
    return List.copyOf(results.values());
  }

  synchronized Document save() {
    long start = System.nanoTime();
    Coverage coverage =
        new Coverage(
            shard.count(),
            List.of(shard.index()),
            List.copyOf(skipped.values()),
            List.copyOf(unfinished),
            plan.foreign());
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
