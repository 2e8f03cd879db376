package dev.lockstep.internal.stress.result;

import dev.lockstep.internal.document.RaceEntry;
import dev.lockstep.internal.stress.judge.Damage;
import dev.lockstep.internal.stress.judge.RaceVerdict;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;

/** How often each outcome was seen. */
public record OutcomeCounts(Map<SampleOutcome, Long> all) implements Serializable {
  public OutcomeCounts() {
    this(new HashMap<>());
  }

  public void add(SampleOutcome outcome, long count) {
    all.merge(outcome, count, Long::sum);
  }

  public OutcomeCounts where(Predicate<SampleOutcome> wanted) {
    return by(wanted::test).getOrDefault(true, new OutcomeCounts());
  }

  public <T> Map<T, OutcomeCounts> by(Function<SampleOutcome, T> respect) {
    Map<T, OutcomeCounts> parts = new HashMap<>();
    all.forEach(
        (outcome, count) ->
            parts
                .computeIfAbsent(respect.apply(outcome), any -> new OutcomeCounts())
                .add(outcome, count));
    return parts;
  }

  public boolean has(Damage damage) {
    return all.keySet().stream().anyMatch(each -> each.verdict().damage() == damage);
  }

  public long samples() {
    return all.values().stream().mapToLong(Long::longValue).sum();
  }

  /**
   * The samples in which the threads met. Damage proves that they did: by the clock one may have
   * been done while its stores were not yet visible.
   */
  public OutcomeCounts overlapped() {
    return where(each -> each.overlapped() || each.verdict().damage().isHarmful());
  }

  public SampleOutcome commonest() {
    Comparator<SampleOutcome> byCount = Comparator.comparing(each -> all.getOrDefault(each, 0L));
    return Collections.max(all.keySet(), byCount.thenComparing(SampleOutcome::results));
  }

  /** A race without a listing is a total over scenarios, for which an example would mislead. */
  public RaceEntry race(String name, List<String> listing) {
    List<RaceEntry.Outcome> outcomes = new ArrayList<>();
    OutcomeCounts met = overlapped();
    for (OutcomeCounts alike : met.by(SampleOutcome::verdict).values()) {
      RaceVerdict verdict = alike.commonest().verdict();
      String example = listing.isEmpty() ? "" : alike.commonest().results();
      outcomes.add(
          new RaceEntry.Outcome(
              verdict.name(), verdict.damage().isHarmful(), alike.samples(), example));
    }
    outcomes.sort(
        Comparator.comparingLong(RaceEntry.Outcome::count)
            .reversed()
            .thenComparing(RaceEntry.Outcome::name)
            .thenComparing(RaceEntry.Outcome::example));
    return new RaceEntry(name, listing, samples(), met.samples(), outcomes);
  }
}
