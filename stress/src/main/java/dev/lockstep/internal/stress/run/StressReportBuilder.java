package dev.lockstep.internal.stress.run;

import dev.lockstep.internal.element.ElementType;
import dev.lockstep.internal.stress.fork.SampleOutcome;
import dev.lockstep.internal.stress.judge.Damage;
import dev.lockstep.internal.stress.judge.RaceLaw;
import dev.lockstep.internal.stress.result.RaceResult;
import dev.lockstep.internal.stress.result.StressReport;
import dev.lockstep.internal.stress.scenario.Scenario;
import dev.lockstep.internal.stress.scenario.ScenarioListing;
import dev.lockstep.internal.subject.Kind;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.report.Report;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Turns the counts of a run into its report. */
final class StressReportBuilder {
  /** With fewer overlapped samples than this, a scenario that shows no damage proves nothing. */
  static final long ENOUGH = 500;

  private final RacePlan plan;
  private final Profile profile;
  private final OutcomeCounts counts;

  StressReportBuilder(RacePlan plan, Map<SampleOutcome, Long> counts) {
    this.plan = plan;
    this.profile = plan.profile();
    this.counts = new OutcomeCounts(counts);
  }

  /** Builds the report. If the run gave no doubts, it looks for some in the counts. */
  StressReport report(List<String> doubts) {
    List<RaceBlame.ScenarioFinding> cases =
        plan.isJudged() ? new RaceBlame(plan, counts).cases() : List.of();
    List<RaceResult> races = new ArrayList<>();
    if (plan.isJudged()) {
      cases.stream()
          .map(RaceBlame.ScenarioFinding::scenario)
          .distinct()
          .map(this::race)
          .forEach(races::add);
      races.add(counts.race("all " + plan.chosen().size() + " scenarios", List.of()));
    } else {
      plan.chosen().keySet().stream().map(this::race).forEach(races::add);
    }
    Report report =
        new Report(
            profile.subject().name(),
            profile.checkedAs().getSimpleName(),
            names(profile.keys()),
            profile.kind() == Kind.MAP ? names(profile.values().subList(0, 1)) : List.of(),
            profile.traits().describe(),
            plan.seed(),
            counts.samples(),
            laws(),
            cases.stream().map(RaceBlame.ScenarioFinding::finding).toList(),
            new Report.SecondOpinion(0, 0, 0),
            remarks());
    return new StressReport(report, plan.isJudged(), races, doubts.isEmpty() ? doubts() : doubts);
  }

  private RaceResult race(int index) {
    Scenario scenario = plan.all().get(index);
    return counts.of(index).race(scenario.name(), ScenarioListing.of(scenario, profile.kind()));
  }

  private List<String> laws() {
    return Stream.of(RaceLaw.values())
        .filter(law -> plan.isJudged())
        .filter(
            law ->
                plan.chosen().values().stream()
                    .anyMatch(verifier -> law.appliesTo(verifier.scenario(), profile.kind())))
        .map(RaceLaw::id)
        .toList();
  }

  private List<String> remarks() {
    List<String> remarks = new ArrayList<>();
    if (!plan.isJudged()) {
      remarks.add(
          "It is not known to be thread-safe, so these are observations and no findings. To judge it, add --trait thread-safe.");
    }
    if (!plan.differing().isEmpty()) {
      remarks.add(
          plan.differing().size()
              + " scenarios were left out, such as \""
              + plan.differing().get(0).name()
              + "\": it parts from java.util there even on one thread. Run lockstep check on it.");
    }
    if (counts.has(Damage.HANG)) {
      remarks.add("A scenario that hung once was not run again.");
    }
    return remarks;
  }

  private List<String> doubts() {
    List<String> doubts = new ArrayList<>();
    long thin =
        plan.chosen().keySet().stream()
            .map(counts::of)
            .filter(each -> each.overlapped() < ENOUGH && !each.has(Damage.HANG))
            .count();
    if (thin > 0) {
      doubts.add(
          String.format(
              Locale.ROOT,
              "Too few samples: in %d of %d scenarios the threads met fewer than %d times. Free two cores, or raise --budget.",
              thin,
              plan.chosen().size(),
              ENOUGH));
    }
    if (plan.isJudged() && counts.has(Damage.OUT_OF_MEMORY)) {
      doubts.add("A fork ran out of memory. Add --jvm-arg=-Xmx2g.");
    }
    if (plan.differing().size() > plan.chosen().size()) {
      doubts.add("Most scenarios fail even on one thread. Run lockstep check on it first.");
    }
    return doubts;
  }

  private static List<String> names(List<ElementType> types) {
    return types.stream().map(ElementType::name).toList();
  }
}
