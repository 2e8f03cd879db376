package dev.lockstep.internal.stress.judge;

import dev.lockstep.internal.execution.ProgramRun;
import dev.lockstep.internal.guard.OpenInstances;
import dev.lockstep.internal.stress.scenario.RaceCall;
import dev.lockstep.internal.stress.scenario.Scenario;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.vocabulary.Row;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Makes the verifiers for the scenarios of one subject. */
public final class RaceJudge {
  private final Profile profile;
  private final List<Row> prefilled;
  private final Map<List<RaceCall>, Optional<List<Row>>> starts = new HashMap<>();

  /** It makes an instance if the subject has contents from the start. */
  public RaceJudge(Profile profile) {
    this.profile = profile;
    this.prefilled = profile.has(Profile.Habit.PREFILLED) ? contentsOfNew(profile) : List.of();
  }

  public Profile profile() {
    return profile;
  }

  /**
   * Empty if the oracle does not define every order of the calls, or in one a call waits for ever.
   */
  public Optional<ScenarioVerifier> verifier(Scenario scenario) {
    return starts
        .computeIfAbsent(scenario.prefix(), this::start)
        .flatMap(start -> ScenarioVerifier.of(profile, scenario, start));
  }

  /** Empty if the oracle does not define the prefix. */
  private Optional<List<Row>> start(List<RaceCall> prefix) {
    List<Row> contents = prefilled;
    for (int i = 0; contents != null && i < prefix.size(); i++) {
      contents = new Transitions(profile).after(contents, prefix.get(i).steps());
    }
    return Optional.ofNullable(contents);
  }

  private static List<Row> contentsOfNew(Profile profile) {
    Object instance = profile.subject().create();
    try {
      return ProgramRun.rowsOf(instance);
    } finally {
      OpenInstances.close(instance);
    }
  }
}
