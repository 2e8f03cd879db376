package dev.lockstep.internal.stress.run;

import static java.util.Objects.requireNonNull;

import dev.lockstep.internal.stress.fork.Sighting;
import dev.lockstep.internal.stress.judge.Damage;
import dev.lockstep.internal.stress.judge.RaceLaw;
import dev.lockstep.internal.stress.scenario.Listing;
import dev.lockstep.internal.stress.scenario.Scenario;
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
  private final Counts counts;

  /** A finding, and the index of the scenario that it shows. */
  record Case(Finding finding, int scenario) {}

  RaceBlame(RacePlan plan, Counts counts) {
    this.plan = plan;
    this.counts = counts;
  }

  /** Heaviest first. */
  List<Case> cases() {
    List<Case> cases = new ArrayList<>();
    for (RaceLaw law : RaceLaw.values()) {
      Counts broken = counts.where(sighting -> breaks(sighting, law));
      List<Integer> failing =
          new ArrayList<>(
              broken.all().keySet().stream()
                  .map(Sighting::scenario)
                  .distinct()
                  .sorted(Comparator.comparing(this::length).thenComparing(index -> index))
                  .toList());
      while (!failing.isEmpty()) {
        String culprit = culprit(law, failing);
        List<Integer> spoiled = failing.stream().filter(index -> calls(index, culprit)).toList();
        cases.add(new Case(finding(law, culprit, spoiled, broken), spoiled.get(0)));
        failing.removeAll(spoiled);
      }
    }
    cases.sort(Comparator.comparing(each -> each.finding.level()));
    return cases;
  }

  private boolean breaks(Sighting sighting, RaceLaw law) {
    Damage damage = sighting.verdict().damage();
    return damage.isHarmful()
        && damage != Damage.OUT_OF_MEMORY
        && RaceLaw.brokenBy(damage, scenario(sighting.scenario())) == law;
  }

  /** The call that the law is about; else one that fails against itself; else the likeliest. */
  private String culprit(RaceLaw law, List<Integer> failing) {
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
      // In the order of the plan, and not of the races that happened to show.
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

  private Finding finding(RaceLaw law, String culprit, List<Integer> spoiled, Counts broken) {
    int shown = spoiled.get(0);
    Sighting seen = broken.of(shown).commonest();
    Kind kind = plan.profile().kind();
    String source = plan.profile().subject().source();
    String variable =
        kind.type().getSimpleName()
            + (kind == Kind.MAP ? "<Object, Object> " : "<Object> ")
            + Listing.receiver(kind);
    List<String> steps = new ArrayList<>(Listing.of(scenario(shown), kind));
    requireNonNull(plan.chosen().get(shown))
        .permitted()
        .forEach(outcome -> steps.add("// permitted: " + outcome));
    steps.add("// seen:      " + seen.results());
    return new Finding(
        law.id(),
        law.level(plan.profile()),
        culprit,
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
        spoiled.stream()
            .filter(index -> !isAboutOneCall(law) && scenario(index).calls().size() == 2)
            .flatMap(index -> scenario(index).operations().stream())
            .distinct()
            .filter(operation -> !operation.equals(culprit))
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
