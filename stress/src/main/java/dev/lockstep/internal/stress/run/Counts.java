package dev.lockstep.internal.stress.run;

import dev.lockstep.internal.stress.fork.Sighting;
import dev.lockstep.internal.stress.judge.Damage;
import dev.lockstep.internal.stress.result.Race;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** How often each sighting was made. */
record Counts(Map<Sighting, Long> all) {
  Counts where(Predicate<Sighting> wanted) {
    return new Counts(
        all.entrySet().stream()
            .filter(each -> wanted.test(each.getKey()))
            .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
  }

  Counts of(int scenario) {
    return where(each -> each.scenario() == scenario);
  }

  boolean has(Damage damage) {
    return all.keySet().stream().anyMatch(each -> each.verdict().damage() == damage);
  }

  long samples() {
    return all.values().stream().mapToLong(Long::longValue).sum();
  }

  long overlapped() {
    return where(Counts::met).samples();
  }

  Sighting commonest() {
    return all.entrySet().stream()
        .max(
            Map.Entry.<Sighting, Long>comparingByValue()
                .thenComparing(each -> each.getKey().results()))
        .orElseThrow()
        .getKey();
  }

  /** A race without a listing is a total over scenarios, for which an example would mislead. */
  Race race(String name, List<String> listing) {
    Counts met = where(Counts::met);
    List<Race.Outcome> outcomes =
        met.all.keySet().stream()
            .map(Sighting::verdict)
            .distinct()
            .map(
                verdict -> {
                  Counts alike = met.where(each -> each.verdict().equals(verdict));
                  return new Race.Outcome(
                      verdict.name(),
                      verdict.damage().isHarmful(),
                      alike.samples(),
                      listing.isEmpty() ? "" : alike.commonest().results());
                })
            .sorted(
                Comparator.comparingLong(Race.Outcome::count)
                    .reversed()
                    .thenComparing(Race.Outcome::name))
            .toList();
    return new Race(name, listing, samples(), met.samples(), outcomes);
  }

  /** Damage proves that the threads met, even if by the clock one was done: its stores were not. */
  private static boolean met(Sighting sighting) {
    return sighting.overlapped() || sighting.verdict().damage().isHarmful();
  }
}
