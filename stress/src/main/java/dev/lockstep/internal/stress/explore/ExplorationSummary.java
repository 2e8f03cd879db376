package dev.lockstep.internal.stress.explore;

import dev.lockstep.internal.stress.result.EngineResult;
import dev.lockstep.internal.stress.result.RaceFailure;
import dev.lockstep.internal.stress.result.RaceResult;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * What one part of an exploration has done.
 *
 * @param obstacles the names of the scenarios that could not be explored, by cause
 */
record ExplorationSummary(
    EngineResult result,
    int scenarios,
    int onThreeThreads,
    Set<String> operations,
    Map<ModelChecker.Obstacle, List<String>> obstacles)
    implements Serializable {
  /** Of a part that broke off, with what had failed until then. */
  static ExplorationSummary none(List<RaceFailure> failures, String doubt) {
    return new ExplorationSummary(
        new EngineResult(0, failures, List.of(), Set.of(), List.of(), List.of(doubt)),
        0,
        0,
        Set.of(),
        Map.of());
  }

  static EngineResult join(List<ExplorationSummary> parts) {
    long interleavings = parts.stream().mapToLong(part -> part.result.runs()).sum();
    int scenarios = parts.stream().mapToInt(ExplorationSummary::scenarios).sum();
    List<RaceResult> races = all(parts, part -> part.result.races());
    List<String> remarks = new ArrayList<>();
    if (scenarios > 0) {
      remarks.add(
          String.format(
              Locale.ROOT,
              "Lincheck saw inside the class. Interleavings: %,d. Scenarios: %,d, of which %,d on three threads. Operations: %,d.",
              interleavings,
              scenarios,
              parts.stream().mapToInt(ExplorationSummary::onThreeThreads).sum(),
              Set.copyOf(all(parts, ExplorationSummary::operations)).size()));
    }
    if (!races.isEmpty()) {
      remarks.add(
          "Lincheck's shares are of interleavings, and say nothing of how often one happens.");
    }
    remarks.addAll(all(parts, part -> part.result.remarks()).stream().limit(1).toList());
    List<String> doubts = new ArrayList<>(all(parts, part -> part.result.doubts()));
    for (ModelChecker.Obstacle obstacle : ModelChecker.Obstacle.values()) {
      List<String> names = all(parts, part -> part.obstacles.getOrDefault(obstacle, List.of()));
      // A failure that may well be the subject's must not end as a pass.
      boolean grave =
          obstacle == ModelChecker.Obstacle.NOT_REPEATED
              || obstacle == ModelChecker.Obstacle.UNCONFIRMED_HANG
              || 10 * names.size() > scenarios;
      if (!names.isEmpty()) {
        (grave ? doubts : remarks)
            .add(
                "Lincheck left out \"%s\"%s: %s"
                    .formatted(
                        names.get(0),
                        names.size() == 1 ? "" : " and " + (names.size() - 1) + " more",
                        reason(obstacle)));
      }
    }
    // Where many scenarios fail without a race, those that fail with one prove nothing.
    boolean misled =
        10
                * all(
                        parts,
                        part ->
                            part.obstacles.getOrDefault(
                                ModelChecker.Obstacle.NO_OVERLAP, List.of()))
                    .size()
            > scenarios;
    return new EngineResult(
        interleavings,
        misled ? List.of() : all(parts, part -> part.result.failures()),
        races,
        Set.copyOf(all(parts, part -> part.result.laws())),
        remarks,
        doubts);
  }

  private static <T> List<T> all(
      List<ExplorationSummary> parts, Function<ExplorationSummary, Collection<T>> some) {
    return parts.stream().flatMap(part -> some.apply(part).stream()).toList();
  }

  private static String reason(ModelChecker.Obstacle obstacle) {
    return switch (obstacle) {
      case NO_OVERLAP ->
          "it fails there even if no call is interrupted. Only jcstress can tell whether it does on real threads.";
      case UNCONFIRMED_HANG ->
          "a call may be waiting for the clock, which Lincheck stops, or for a thread of its own. Only jcstress can tell.";
      case NOT_REPEATED ->
          "it failed once, and not when the interleaving was run again. Only jcstress can judge a class that is so random.";
      case BROKEN -> "it could not follow the threads. Only jcstress can race there.";
    };
  }
}
