package dev.lockstep.internal.baseline;

import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.source.Findings;
import dev.lockstep.internal.trait.Trait;
import dev.lockstep.internal.trait.Traits;
import dev.lockstep.report.Finding;
import dev.lockstep.report.Level;
import dev.lockstep.report.Report;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A report as a baseline sees it.
 *
 * @param report with pinned traits as binding as declared ones, and only the findings that are new
 * @param accepted the findings that the baseline knows
 * @param stale the entries that no longer occur
 */
public record BaselineVerdict(Report report, List<Finding> accepted, List<String> stale) {
  /** The law of a finding that says that a subject's traits have changed. */
  public static final String PINNED_TRAITS = "pinned-traits";

  public static final String PINNED_TRAITS_RULE =
      "A subject keeps the traits that its baseline pins, and needs no new excuse.";

  /** Limitations, which nobody misses when they go. */
  private static final Set<Trait> DISPENSABLE =
      EnumSet.of(
          Trait.REUSES_ENTRIES,
          Trait.REUSES_ITERATORS,
          Trait.NO_ITERATOR,
          Trait.MAX_SIZE,
          Trait.EVICTS,
          Trait.SINGLE_PRODUCER,
          Trait.SINGLE_CONSUMER);

  /**
   * Pins apply after the check, and never steer it, so a run with a baseline makes the same
   * programs as the run that wrote it.
   */
  static BaselineVerdict of(Report report, Set<String> entries, Map<String, Set<String>> otherIds) {
    List<String> pins = pinsIn(entries);
    List<Finding> findings = new ArrayList<>(changedTraits(report, pins));
    if (acceptsWhatIsGone(report, entries, otherIds)) {
      // This licence loses no data, and a baseline may have accepted it as findings instead.
      String identity = Trait.IDENTITY_VALUES.id();
      findings.removeIf(change -> change.operation().equals(identity) && holds(report, identity));
    }
    report.findings().forEach(finding -> findings.add(promoted(finding, pins)));
    findings.removeIf(finding -> isSettledByPin(finding, report, pins));
    findings.sort(Comparator.comparing(Finding::level));

    Set<String> stale = new TreeSet<>(entries);
    findings.forEach(finding -> Baseline.entries(finding, otherIds).forEach(stale::remove));
    pins.stream()
        .filter(pin -> holds(report, pin) || !DISPENSABLE.contains(trait(pin)))
        .forEach(pin -> stale.remove(Baseline.TRAIT + pin));

    List<Finding> accepted =
        findings.stream()
            .filter(finding -> Baseline.entries(finding, otherIds).anyMatch(entries::contains))
            .toList();
    findings.removeAll(accepted);
    return new BaselineVerdict(pinned(report, pins, findings), accepted, List.copyOf(stale));
  }

  private static boolean acceptsWhatIsGone(
      Report report, Set<String> entries, Map<String, Set<String>> otherIds) {
    List<String> present =
        report.findings().stream().flatMap(finding -> Baseline.entries(finding, otherIds)).toList();
    return entries.stream()
        .anyMatch(entry -> entry.startsWith(Baseline.ACCEPT) && !present.contains(entry));
  }

  static List<String> pinsIn(Set<String> entries) {
    return entries.stream()
        .filter(entry -> entry.startsWith(Baseline.TRAIT))
        .map(entry -> entry.substring(Baseline.TRAIT.length()))
        .toList();
  }

  /**
   * A pin declares a licence, so the note on it goes, unless the subject now holds less than that.
   */
  static boolean isSettledByPin(Finding finding, Report report, List<String> pins) {
    Predicate<String> named = text -> trait(text).id().equals(finding.operation());
    return finding.law().equals(Law.INFERRED_LICENCE.id())
        && pins.stream()
            .filter(named)
            .anyMatch(
                pin ->
                    report.traits().stream()
                        .map(Report.HeldTrait::name)
                        .filter(named)
                        .allMatch(held -> number(held) >= number(pin)));
  }

  private static int number(String trait) {
    return Traits.declared(List.of(trait)).number(trait(trait));
  }

  public static String describeStale(String entry, String subject) {
    return "The baseline's '" + entry + "' no longer occurs in " + subject + ".";
  }

  private static List<Finding> changedTraits(Report report, List<String> pins) {
    List<Finding> changes = new ArrayList<>();
    for (String pin : pins) {
      if (!holds(report, pin) && !DISPENSABLE.contains(trait(pin))) {
        changes.add(change(pin, "the trait " + pin, "lost"));
      }
    }
    // Probing takes a map that has begun to lose entries for a cache. That must not pass.
    for (Report.HeldTrait held : report.traits()) {
      Trait trait = trait(held.name());
      // A pinned size limit already says that the subject drops entries.
      boolean known =
          pins.stream()
              .anyMatch(
                  pin ->
                      trait(pin) == trait
                          || (trait == Trait.EVICTS && trait(pin) == Trait.MAX_SIZE));
      if (!pins.isEmpty() && !held.declared() && trait.excuses() && !known) {
        changes.add(change(held.name(), "no trait " + trait.id(), held.name()));
      }
    }
    return changes;
  }

  private static Finding change(String trait, String expected, String actual) {
    return new Finding(
        PINNED_TRAITS,
        Level.PROMISE,
        trait(trait).id(),
        PINNED_TRAITS_RULE,
        "",
        List.of(),
        expected,
        actual,
        List.of(),
        null,
        null);
  }

  private static Finding promoted(Finding finding, List<String> pins) {
    boolean pinned =
        Stream.of(Law.values())
            .filter(law -> law.id().equals(finding.law()))
            .anyMatch(law -> pins.stream().anyMatch(pin -> trait(pin) == law.trait()));
    return pinned && finding.level() == Level.NOTE
        ? Findings.weighed(finding, Level.PROMISE, finding.rule())
        : finding;
  }

  private static Report pinned(Report report, List<String> pins, List<Finding> findings) {
    return new Report(
        report.name(),
        report.kind(),
        report.keyTypes(),
        report.valueTypes(),
        report.traits().stream()
            .map(
                held ->
                    new Report.HeldTrait(
                        held.name(), held.declared() || pins.contains(held.name())))
            .toList(),
        report.seed(),
        report.steps(),
        Stream.concat(
                report.laws().stream(), Stream.of(PINNED_TRAITS).filter(law -> !pins.isEmpty()))
            .toList(),
        findings,
        report.secondOpinion(),
        report.remarks());
  }

  private static boolean holds(Report report, String trait) {
    return report.traits().stream().anyMatch(held -> held.name().equals(trait));
  }

  private static Trait trait(String text) {
    return Trait.named(text.split("=", 2)[0]);
  }
}
