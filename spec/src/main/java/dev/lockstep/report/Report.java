package dev.lockstep.report;

import java.util.List;

/**
 * The result of checking one subject.
 *
 * @param name the subject's class, or the expression that makes it
 * @param kind the interface that it was checked as, such as {@code NavigableMap}
 * @param keyTypes the types used as keys, or as the elements of a collection
 * @param valueTypes the types used as a map's values
 * @param traits the traits that it was held to
 * @param seed the seed that repeats the run
 * @param steps how many generated steps were checked
 * @param laws the ids of the laws that applied, broken or not
 * @param findings the faults, heaviest first
 * @param secondOpinion how guava-testlib's tests went
 * @param remarks what else a reader should know, such as a search that ended early
 */
public record Report(
    String name,
    String kind,
    List<String> keyTypes,
    List<String> valueTypes,
    List<HeldTrait> traits,
    long seed,
    long steps,
    List<String> laws,
    List<Finding> findings,
    SecondOpinion secondOpinion,
    List<String> remarks) {

  /** Copies the lists. */
  public Report {
    keyTypes = List.copyOf(keyTypes);
    valueTypes = List.copyOf(valueTypes);
    traits = List.copyOf(traits);
    laws = List.copyOf(laws);
    findings = List.copyOf(findings);
    remarks = List.copyOf(remarks);
  }

  /** The findings that fail a run; a strict run fails on notes too. */
  public List<Finding> failures(boolean strict) {
    return findings.stream().filter(finding -> finding.level().fails(strict)).toList();
  }

  /**
   * A trait of the subject.
   *
   * @param name as it is declared, such as {@code fail-fast} or {@code capacity=16}
   * @param declared false if it was only inferred
   */
  public record HeldTrait(String name, boolean declared) {
    @Override
    public String toString() {
      return name + (declared ? " (declared)" : " (inferred)");
    }
  }

  /**
   * Counts of guava-testlib's tests.
   *
   * @param run those that ran
   * @param failed those of them that failed
   * @param skipped those that a trait makes meaningless
   */
  public record SecondOpinion(int run, int failed, int skipped) {}
}
