package dev.lockstep.internal.stress.run;

import static java.util.Objects.requireNonNull;

import dev.lockstep.internal.stress.fork.SampleOutcome;
import dev.lockstep.internal.stress.judge.Damage;
import dev.lockstep.internal.stress.judge.RaceLaw;
import dev.lockstep.internal.stress.scenario.Scenario;
import dev.lockstep.internal.stress.scenario.ScenarioListing;
import dev.lockstep.internal.subject.Kind;
import dev.lockstep.report.Finding;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/**
 * Makes one finding of all the scenarios that one operation spoils. An operation that is not atomic
 * fails against nearly every other, and which of those races show differs from run to run.
 */
final class RaceBlame {
  private final RacePlan plan;
  private final OutcomeCounts counts;

  /** A finding, and the index of the scenario that it shows. */
  record ScenarioFinding(Finding finding, int scenario) {}

  RaceBlame(RacePlan plan, OutcomeCounts counts) {
    this.plan = plan;
    this.counts = counts;
  }

  /** The findings, the most severe first. */
  List<ScenarioFinding> cases() {
    List<ScenarioFinding> cases = new ArrayList<>();
    for (RaceLaw law : RaceLaw.values()) {
      OutcomeCounts broken = counts.where(outcome -> breaks(outcome, law));
      List<Integer> failing =
          new ArrayList<>(
              broken.all().keySet().stream()
                  .map(SampleOutcome::scenario)
                  .distinct()
                  .sorted(Comparator.comparing(this::length).thenComparing(index -> index))
                  .toList());
      while (!failing.isEmpty()) {
        String blamed = blamed(law, failing);
        List<Integer> affected = failing.stream().filter(index -> calls(index, blamed)).toList();
        cases.add(new ScenarioFinding(finding(law, blamed, affected, broken), affected.get(0)));
        failing.removeAll(affected);
      }
    }
    cases.sort(Comparator.comparing(each -> each.finding.level()));
    return cases;
  }

  private boolean breaks(SampleOutcome outcome, RaceLaw law) {
    Damage damage = outcome.verdict().damage();
    return damage.isHarmful()
        && damage != Damage.OUT_OF_MEMORY
        && RaceLaw.brokenBy(damage, scenario(outcome.scenario())) == law;
  }

  /**
   * The operation to blame: the one that the law is about, or else one that fails when raced
   * against itself, or else the one that occurs in most failing scenarios.
   */
  private String blamed(RaceLaw law, List<Integer> failing) {
    if (isAboutOneCall(law)) {
      return scenario(failing.get(0)).calls().stream()
          .filter(call -> !call.role().isAtomic())
          .findFirst()
          .orElseThrow()
          .operation();
    }
    List<String> alone =
        failing.stream()
            .map(index -> scenario(index).operations())
            .filter(operations -> operations.size() == 1)
            .flatMap(List::stream)
            .toList();
    if (!alone.isEmpty()) {
      // The plan's order decides, so that the blame does not depend on which races happened to
      // show.
      return plan.all().stream()
          .flatMap(each -> each.operations().stream())
          .filter(alone::contains)
          .findFirst()
          .orElseThrow();
    }
    return failing.stream()
        .flatMap(index -> scenario(index).operations().stream())
        .distinct()
        .max(
            Comparator.comparing((String operation) -> among(failing, operation))
                .thenComparing(operation -> -among(List.copyOf(plan.chosen().keySet()), operation)))
        .orElseThrow();
  }

  private Finding finding(
      RaceLaw law, String blamed, List<Integer> affected, OutcomeCounts broken) {
    int shown = affected.get(0);
    SampleOutcome seen = broken.of(shown).commonest();
    Kind kind = plan.profile().kind();
    String source = plan.profile().subject().source();
    String variable =
        kind.type().getSimpleName()
            + (kind == Kind.MAP ? "<Object, Object> " : "<Object> ")
            + ScenarioListing.receiver(kind);
    List<String> steps = new ArrayList<>(ScenarioListing.of(scenario(shown), kind));
    requireNonNull(plan.chosen().get(shown))
        .permitted()
        .forEach(outcome -> steps.add("// permitted: " + outcome));
    steps.add("// seen:      " + seen.results());
    return new Finding(
        law.id(),
        law.level(plan.profile()),
        blamed,
        law.rule(),
        source == null ? "" : variable + " = " + source + ";",
        steps,
        "a permitted outcome",
        String.format(
            Locale.ROOT,
            "%s in %,d of %,d overlapped samples",
            seen.verdict().name(),
            broken.of(shown).where(each -> each.verdict().equals(seen.verdict())).samples(),
            counts.of(shown).overlapped()),
        affected.stream()
            .filter(index -> !isAboutOneCall(law) && scenario(index).calls().size() == 2)
            .flatMap(index -> scenario(index).operations().stream())
            .distinct()
            .filter(operation -> !operation.equals(blamed))
            .toList(),
        null,
        null);
  }

  private static boolean isAboutOneCall(RaceLaw law) {
    return law == RaceLaw.COUNT || law == RaceLaw.EMPTINESS || law == RaceLaw.TRAVERSAL;
  }

  private long among(List<Integer> scenarios, String operation) {
    return scenarios.stream().filter(index -> calls(index, operation)).count();
  }

  private boolean calls(int index, String operation) {
    return scenario(index).operations().contains(operation);
  }

  /** Short scenarios, and of those the ones with one operation, make the clearest findings. */
  private int length(int index) {
    return scenario(index).calls().size() + scenario(index).operations().size();
  }

  private Scenario scenario(int index) {
    return plan.all().get(index);
  }
}
