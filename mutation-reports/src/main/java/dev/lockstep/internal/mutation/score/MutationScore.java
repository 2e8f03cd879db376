package dev.lockstep.internal.mutation.score;

import dev.lockstep.internal.mutation.plan.Suite;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;

/**
 * The counts of one suite, or of several between them.
 *
 * @param unique how many of the detected mutants no other suite of the run detects
 */
public record MutationScore(
    String name, int killed, int timedOut, int survived, int notCovered, int errors, int unique) {

  static MutationScore of(List<Suite> suites, List<MutantResult> mutantResults) {
    List<MutantStatus> statuses = mutantResults.stream().map(each -> each.status(suites)).toList();
    return new MutationScore(
        suites.stream().map(Suite::id).collect(Collectors.joining("+")),
        Collections.frequency(statuses, MutantStatus.KILLED),
        Collections.frequency(statuses, MutantStatus.TIMED_OUT),
        Collections.frequency(statuses, MutantStatus.SURVIVED),
        Collections.frequency(statuses, MutantStatus.NOT_COVERED),
        Collections.frequency(statuses, MutantStatus.ERROR),
        (int)
            mutantResults.stream()
                .map(MutantResult::detectors)
                .filter(detectors -> !detectors.isEmpty() && suites.containsAll(detectors))
                .count());
  }

  public int detected() {
    return killed + timedOut;
  }

  public int mutants() {
    return detected() + survived + notCovered + errors;
  }

  /** The percentage of all mutants that were detected. */
  public double ofAll() {
    return percent(detected(), mutants());
  }

  /** The percentage of covered mutants that were detected; 0 if none was covered. */
  public double ofCovered() {
    return percent(detected(), mutants() - notCovered);
  }

  /** Compares exactly: 94.96 does not reach 95. */
  public boolean reaches(BigDecimal percent) {
    return BigDecimal.valueOf(100L * detected())
            .compareTo(percent.multiply(BigDecimal.valueOf(mutants())))
        >= 0;
  }

  static double percent(long part, long whole) {
    return whole == 0 ? 0 : 100.0 * part / whole;
  }
}
