package dev.lockstep.internal.stress.run;

import dev.lockstep.internal.element.ElementType;
import dev.lockstep.internal.stress.judge.RaceJudge;
import dev.lockstep.internal.stress.judge.RaceLaw;
import dev.lockstep.internal.stress.judge.ScenarioVerifier;
import dev.lockstep.internal.stress.result.EngineResult;
import dev.lockstep.internal.stress.result.RaceFailure;
import dev.lockstep.internal.stress.result.StressReport;
import dev.lockstep.internal.stress.scenario.RaceCall;
import dev.lockstep.internal.stress.scenario.ScenarioListing;
import dev.lockstep.internal.stress.scenario.ScenarioText;
import dev.lockstep.internal.stress.scenario.Scenarios;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.report.Finding;
import dev.lockstep.report.Level;
import dev.lockstep.report.Report;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Makes the findings and the report of what the engines have seen. */
final class RaceFindings {
  private static final int MOST_PERMITTED = 3;

  private final Profile profile;
  private final List<String> lawsOff;
  private final RaceJudge judge;

  RaceFindings(Profile profile, List<String> lawsOff) {
    this.profile = profile;
    this.lawsOff = lawsOff;
    this.judge = new RaceJudge(profile);
  }

  /** One engine's doubts are only remarks if the other has given evidence. */
  StressReport report(List<EngineResult> results, long seed) {
    boolean judged = Scenarios.isJudged(profile);
    boolean evidence = results.stream().anyMatch(each -> each.doubts().isEmpty());
    List<String> doubts =
        results.stream().flatMap(each -> each.doubts().stream()).distinct().toList();
    List<String> remarks = new ArrayList<>();
    if (!judged) {
      remarks.add(
          "It is not known to be thread-safe, so these are observations and no findings. To judge it, add --trait thread-safe.");
    }
    results.forEach(each -> remarks.addAll(each.remarks()));
    remarks.addAll(evidence ? doubts : List.of());
    List<RaceBlame.Group> groups =
        groups(results.stream().flatMap(each -> each.failures().stream()).toList());
    Map<String, Set<String>> otherIds = new HashMap<>();
    groups.forEach(group -> otherIds.put(id(group), otherIds(group)));
    Report report =
        new Report(
            profile.subject().name(),
            profile.checkedAs().getSimpleName(),
            names(profile.keys()),
            names(profile.values().subList(0, profile.family().hasValues() ? 1 : 0)),
            profile.traits().describe(),
            seed,
            results.stream().mapToLong(EngineResult::runs).sum(),
            Stream.of(RaceLaw.values())
                .filter(
                    law ->
                        judged
                            && !lawsOff.contains(law.id())
                            && results.stream().anyMatch(each -> each.laws().contains(law)))
                .map(RaceLaw::id)
                .toList(),
            groups.stream()
                .map(this::finding)
                .sorted(Comparator.comparing(Finding::level))
                .toList(),
            new Report.SecondOpinion(0, 0, 0),
            remarks.stream().distinct().toList());
    return new StressReport(
        report,
        otherIds,
        results.stream().flatMap(each -> each.races().stream()).toList(),
        evidence ? List.of() : doubts);
  }

  List<Finding> of(List<RaceFailure> failures) {
    return groups(failures).stream().map(this::finding).toList();
  }

  /** For each finding that fails a run and has no interleaving, the failure that it shows. */
  List<RaceFailure> onlySampled(EngineResult explored, EngineResult sampled) {
    return groups(Stream.concat(explored.failures().stream(), sampled.failures().stream()).toList())
        .stream()
        .map(RaceBlame.Group::shown)
        .filter(shown -> shown.isSampled() && shown.law().level(profile) != Level.NOTE)
        .map(FailedScenario::failure)
        .toList();
  }

  /** Two causes may lead to one id, which must then stand for both. */
  private List<RaceBlame.Group> groups(List<RaceFailure> failures) {
    Map<String, RaceBlame.Group> byId = new LinkedHashMap<>();
    List<FailedScenario> wanted =
        failures.stream()
            .filter(failure -> !lawsOff.contains(failure.verdict().law().id()))
            .map(
                failure ->
                    new FailedScenario(failure, ScenarioText.read(failure.scenario(), profile)))
            .toList();
    for (RaceBlame.Group group : RaceBlame.of(wanted)) {
      byId.merge(
          id(group),
          group,
          (one, other) ->
              new RaceBlame.Group(
                  one.operation(),
                  Stream.concat(one.failures().stream(), other.failures().stream()).toList()));
    }
    return List.copyOf(byId.values());
  }

  private static String id(RaceBlame.Group group) {
    return group.shown().law().id() + "/" + group.operation();
  }

  /** A baseline of release 0.1.0 may name any call that the race spoils, under race-atomicity. */
  private static Set<String> otherIds(RaceBlame.Group group) {
    RaceLaw law = group.shown().law();
    Set<String> ids = new TreeSet<>();
    for (String operation :
        Stream.concat(Stream.of(group.operation()), alsoSeenIn(group).stream()).toList()) {
      ids.add(law.id() + "/" + operation);
      if (law == RaceLaw.BULK) {
        ids.add(RaceLaw.ATOMICITY.id() + "/" + operation);
      }
    }
    return ids;
  }

  private static List<String> alsoSeenIn(RaceBlame.Group group) {
    return group.failures().stream()
        .flatMap(each -> each.suspect().stream())
        .map(RaceCall::name)
        .distinct()
        .filter(name -> !name.equals(group.operation()))
        .toList();
  }

  private Finding finding(RaceBlame.Group group) {
    FailedScenario shown = group.shown();
    RaceFailure failure = shown.failure();
    RaceLaw law = shown.law();
    ScenarioVerifier verifier = judge.verifier(shown.scenario()).orElseThrow();
    ScenarioListing listing = new ScenarioListing(shown.scenario(), profile.family());
    List<String> steps = new ArrayList<>(listing.lines());
    List<String> permitted = verifier.sequentialOutcomes();
    permitted.stream()
        .limit(MOST_PERMITTED)
        .forEach(outcome -> steps.add("// permitted: " + outcome));
    if (permitted.size() > MOST_PERMITTED || shown.scenario().has(call -> !call.isAtomic())) {
      steps.add("// permitted: and others");
    }
    if (!shown.isSampled()) {
      steps.add("//");
      failure.table().forEach(line -> steps.add("//   " + line));
      steps.add("//");
    }
    steps.add("// seen:      " + failure.seen());
    RaceReproducer reproducer = new RaceReproducer(profile, verifier, listing);
    return new Finding(
        law.id(),
        law.level(profile),
        group.operation(),
        law.rule(),
        reproducer.creation().map(source -> listing.declaration() + source + ";").orElse(""),
        steps,
        "a permitted outcome",
        failure.verdict().name() + " " + failure.frequency(),
        alsoSeenIn(group),
        reproducer.source(failure).orElse(null),
        failure.scenario());
  }

  private static List<String> names(List<ElementType> types) {
    return types.stream().map(ElementType::name).toList();
  }
}
