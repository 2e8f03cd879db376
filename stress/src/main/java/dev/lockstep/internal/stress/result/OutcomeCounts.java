package dev.lockstep.internal.stress.result;

import dev.lockstep.internal.stress.judge.Damage;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** How often each outcome was seen. */
public record OutcomeCounts(Map<SampleOutcome, Long> all) {
  public OutcomeCounts where(Predicate<SampleOutcome> wanted) {
    return new OutcomeCounts(
        all.entrySet().stream()
            .filter(each -> wanted.test(each.getKey()))
            .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
  }

  public Map<Integer, OutcomeCounts> byScenario() {
    Map<Integer, OutcomeCounts> parts = new HashMap<>();
    all.forEach(
        (outcome, count) ->
            parts
                .computeIfAbsent(outcome.scenario(), any -> new OutcomeCounts(new HashMap<>()))
                .all
                .put(outcome, count));
    return parts;
  }

  public boolean has(Damage damage) {
    return all.keySet().stream().anyMatch(each -> each.verdict().damage() == damage);
  }

  public long samples() {
    return all.values().stream().mapToLong(Long::longValue).sum();
  }

  public long overlapped() {
    return where(OutcomeCounts::met).samples();
  }

  public SampleOutcome commonest() {
    return all.entrySet().stream()
        .max(
            Map.Entry.<SampleOutcome, Long>comparingByValue()
                .thenComparing(each -> each.getKey().results()))
        .orElseThrow()
        .getKey();
  }

  /** A race without a listing is a total over scenarios, for which an example would mislead. */
  public RaceResult race(String name, List<String> listing) {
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
