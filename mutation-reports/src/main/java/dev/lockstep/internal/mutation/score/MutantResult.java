package dev.lockstep.internal.mutation.score;

import dev.lockstep.internal.mutation.plan.Suite;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/**
 * All that happened to one mutant.
 *
 * @param number its place in the run's tables, from 1
 * @param laws the ids of the laws that it broke, in order
 * @param firstSteps for each seed that detected it, how many steps that took
 */
public record MutantResult(
    int number,
    Mutant mutant,
    Map<Suite, MutantStatus> statuses,
    List<String> laws,
    Map<Long, Long> firstSteps) {

  /** The joint status of the mutant under these suites. */
  public MutantStatus status(Collection<Suite> suites) {
    return suites.stream()
        .map(suite -> statuses.getOrDefault(suite, MutantStatus.NOT_COVERED))
        .min(Comparator.naturalOrder())
        .orElse(MutantStatus.NOT_COVERED);
  }

  public boolean isDetectedBy(Suite suite) {
    return status(List.of(suite)).isDetected();
  }

  public List<Suite> detectors() {
    return statuses.keySet().stream().filter(this::isDetectedBy).sorted().toList();
  }
}
