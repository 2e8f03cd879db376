package dev.lockstep.cli.scan;

import dev.lockstep.cli.stress.RaceRequest;
import dev.lockstep.cli.worker.Worker;
import dev.lockstep.internal.check.Progress;
import dev.lockstep.internal.document.Origin;
import dev.lockstep.internal.document.Result;
import dev.lockstep.internal.jvm.TemporaryFolder;
import dev.lockstep.internal.source.Findings;
import dev.lockstep.internal.trait.Trait;
import dev.lockstep.report.CannotCheckException;
import dev.lockstep.report.Report;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Races the classes of a scan that are thread-safe, and adds what that shows to their results. */
final class ScanRaces {
  private final RaceRequest request;

  ScanRaces(RaceRequest request) {
    this.request = request;
  }

  Result addTo(Result checked, Worker worker) {
    Report report = checked.report();
    List<String> traits = report.traits().stream().map(Report.HeldTrait::name).toList();
    if (!traits.contains(Trait.THREAD_SAFE.id())
        || traits.contains(Trait.UNMODIFIABLE.id())
        || traits.contains(Trait.FIXED_SIZE.id())) {
      return checked;
    }
    Result raced;
    try {
      raced = race(checked.origin(), worker);
    } catch (CannotCheckException e) {
      return checked.inconclusive("It could not be raced. " + e.getMessage());
    }
    Map<String, Set<String>> otherIds = new HashMap<>(checked.otherIds());
    otherIds.putAll(raced.otherIds());
    return new Result(
        checked.origin(),
        Findings.joined(report, raced.report()),
        checked.declaredIn(),
        otherIds,
        checked.reach(),
        checked.error() == null ? raced.error() : checked.error(),
        raced.races(),
        null);
  }

  /** One class at a time, as a race takes two cores. */
  private synchronized Result race(Origin origin, Worker worker) {
    try (TemporaryFolder folder = new TemporaryFolder()) {
      return request.run(origin, worker, folder.path(), Progress.NONE);
    }
  }
}
