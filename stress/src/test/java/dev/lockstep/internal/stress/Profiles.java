package dev.lockstep.internal.stress;

import dev.lockstep.internal.probe.Profiler;
import dev.lockstep.internal.stress.judge.RaceJudge;
import dev.lockstep.internal.stress.judge.ScenarioVerifier;
import dev.lockstep.internal.stress.scenario.Scenario;
import dev.lockstep.internal.stress.scenario.Scenarios;
import dev.lockstep.internal.subject.Claims;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.subject.Subject;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

public final class Profiles {
  private Profiles() {}

  public static Profile of(Supplier<?> factory, String... traits) {
    return Profiler.profile(
        Subject.of("Subject", "new Subject<>()", factory),
        Claims.parse(null, List.of(traits), List.of(), List.of(), List.of()));
  }

  /** The scenarios of the tables, and a few that are drawn. */
  public static List<Scenario> scenarios(Profile profile, List<Integer> resizeSizes, long seed) {
    Scenarios generated = new Scenarios(profile, resizeSizes, seed, Scenarios.Part.WHOLE);
    List<Scenario> all = new ArrayList<>();
    generated.essential().forEach(list -> list.forEachRemaining(all::add));
    List<Scenarios.Group> groups = generated.groups();
    for (Scenarios.Group group : groups) {
      int most = all.size() + (groups.indexOf(group) == groups.size() - 1 ? 60 : 10_000);
      while (all.size() < most && group.scenarios().hasNext()) {
        all.add(group.scenarios().next());
      }
    }
    return all;
  }

  public static ScenarioVerifier verifier(Profile profile, String name) {
    return scenarios(profile, List.of(), 1).stream()
        .filter(each -> each.name().equals(name))
        .findFirst()
        .flatMap(new RaceJudge(profile)::verifier)
        .orElseThrow();
  }
}
