package dev.lockstep.internal.stress.run;

import dev.lockstep.internal.stress.fork.SampleOutcome;
import dev.lockstep.internal.stress.judge.Damage;
import dev.lockstep.internal.stress.result.RaceResult;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** How often each outcome was seen. */
record OutcomeCounts(Map<SampleOutcome, Long> all) {
  OutcomeCounts where(Predicate<SampleOutcome> wanted) {
    return new OutcomeCounts(
        all.entrySet().stream()
            .filter(each -> wanted.test(each.getKey()))
            .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
  }

  OutcomeCounts of(int scenario) {
    return where(each -> each.scenario() == scenario);
  }

  boolean has(Damage damage) {
    return all.keySet().stream().anyMatch(each -> each.verdict().damage() == damage);
  }

  long samples() {
    return all.values().stream().mapToLong(Long::longValue).sum();
  }

  long overlapped() {
    return where(OutcomeCounts::met).samples();
  }

  SampleOutcome commonest() {
    return all.entrySet().stream()
        .max(
            Map.Entry.<SampleOutcome, Long>comparingByValue()
                .thenComparing(each -> each.getKey().results()))
        .orElseThrow()
        .getKey();
  }

  /** A race without a listing is a total over scenarios, for which an example would mislead. */
  RaceResult race(String name, List<String> listing) {
    OutcomeCounts met = where(OutcomeCounts::met);
    List<RaceResult.OutcomeCount> outcomes =
        met.all.keySet().stream()
            .map(SampleOutcome::verdict)
            .distinct()
            .map(
                verdict -> {
                  OutcomeCounts alike = met.where(each -> each.verdict().equals(verdict));
                  return new RaceResult.OutcomeCount(
                      verdict.name(),
                      verdict.damage().isHarmful(),
                      alike.samples(),
                      listing.isEmpty() ? "" : alike.commonest().results());
                })
            .sorted(
                Comparator.comparingLong(RaceResult.OutcomeCount::count)
                    .reversed()
                    .thenComparing(RaceResult.OutcomeCount::name))
            .toList();
    return new RaceResult(name, listing, samples(), met.samples(), outcomes);
  }

  /**
   * Damage proves that the threads overlapped. By the clock one may have been done while its stores
   * were not yet visible.
   */
  private static boolean met(SampleOutcome outcome) {
    return outcome.overlapped() || outcome.verdict().damage().isHarmful();
  }
}
