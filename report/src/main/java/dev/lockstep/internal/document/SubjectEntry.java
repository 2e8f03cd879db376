package dev.lockstep.internal.document;

import static java.util.Objects.requireNonNull;

import dev.lockstep.internal.baseline.BaselineVerdict;
import dev.lockstep.report.Finding;
import dev.lockstep.report.Report;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Result} as a report stores it.
 *
 * @param declaredTraits those of the traits that were declared, implied by --like or pinned
 * @param reach how far a check got; null for any other command, and in older reports
 * @param staleBaseline the baseline's entries that no longer occur
 */
public record SubjectEntry(
    String name,
    String kind,
    List<String> keyTypes,
    List<String> valueTypes,
    List<String> traits,
    List<String> declaredTraits,
    long seed,
    long steps,
    @Nullable Reach reach,
    List<String> laws,
    List<FindingEntry> findings,
    Report.SecondOpinion secondOpinion,
    List<String> remarks,
    List<String> staleBaseline,
    @Nullable String error,
    List<RaceEntry> races,
    @Nullable MutationEntry mutation,
    Origin origin) {

  public SubjectEntry {
    name = PlainText.line(name);
    kind = PlainText.line(kind);
    keyTypes = PlainText.lines(keyTypes);
    valueTypes = PlainText.lines(valueTypes);
    traits = PlainText.lines(traits);
    declaredTraits = PlainText.lines(declaredTraits);
    laws = PlainText.lines(laws);
    findings = List.copyOf(findings);
    remarks = PlainText.lines(remarks);
    staleBaseline = PlainText.lines(staleBaseline);
    error = PlainText.optional(error);
    races = PlainText.list(races);
    requireNonNull(secondOpinion);
    requireNonNull(origin);
  }

  public static SubjectEntry of(Result result, BaselineVerdict verdict) {
    Report report = verdict.report();
    List<FindingEntry> findings = new ArrayList<>();
    for (Finding finding : report.findings()) {
      findings.add(FindingEntry.of(finding, false, result.declaredIn().get(finding.id())));
    }
    for (Finding finding : verdict.accepted()) {
      findings.add(FindingEntry.of(finding, true, result.declaredIn().get(finding.id())));
    }
    return new SubjectEntry(
        report.name(),
        report.kind(),
        report.keyTypes(),
        report.valueTypes(),
        report.traits().stream().map(Report.HeldTrait::name).toList(),
        report.traits().stream()
            .filter(Report.HeldTrait::declared)
            .map(Report.HeldTrait::name)
            .toList(),
        report.seed(),
        report.steps(),
        result.reach(),
        report.laws(),
        findings,
        report.secondOpinion(),
        report.remarks(),
        verdict.stale(),
        result.error(),
        result.races(),
        result.mutation(),
        result.origin());
  }

  public List<String> inferredTraits() {
    return traits.stream().filter(trait -> !declaredTraits.contains(trait)).toList();
  }

  /** The laws that applied, and any other that a finding names. */
  public List<String> lawsAndBroken() {
    return Stream.concat(laws.stream(), findings.stream().map(FindingEntry::law))
        .distinct()
        .toList();
  }

  public List<FindingEntry> findingsOf(String law) {
    return findings.stream().filter(finding -> finding.law().equals(law)).toList();
  }

  /** How the mutation score missed its threshold, if it did. */
  public @Nullable String shortfall() {
    return mutation == null ? null : mutation.shortfall();
  }

  public boolean fails(boolean strict) {
    return shortfall() != null || findings.stream().anyMatch(finding -> finding.fails(strict));
  }

  SubjectEntry with(List<FindingEntry> others) {
    return new SubjectEntry(
        name,
        kind,
        keyTypes,
        valueTypes,
        traits,
        declaredTraits,
        seed,
        steps,
        reach,
        laws,
        others,
        secondOpinion,
        remarks,
        staleBaseline,
        error,
        races,
        mutation,
        origin);
  }
}
