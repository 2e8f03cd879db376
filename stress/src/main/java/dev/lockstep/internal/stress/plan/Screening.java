package dev.lockstep.internal.stress.plan;

import dev.lockstep.internal.element.Literals;
import dev.lockstep.internal.guard.Watchdog;
import dev.lockstep.internal.stress.judge.RaceJudge;
import dev.lockstep.internal.stress.judge.ScenarioVerifier;
import dev.lockstep.internal.stress.scenario.Scenario;
import dev.lockstep.report.CannotCheckException;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;

/** Lets through the scenarios that the subject gets right on one thread, and counts the others. */
public final class Screening {
  /** A scenario that fails is tried in all its orders before it is reported. */
  private static final int ORDERS_AT_FIRST = 4;

  private final RaceJudge judge;
  private int passed;
  private int differing;
  private String firstDiffering = "";

  public Screening(RaceJudge judge) {
    this.judge = judge;
  }

  /** The verifier of the next scenario that is wanted and passes; empty if there is none. */
  public Optional<ScenarioVerifier> next(Iterator<Scenario> scenarios, Predicate<Scenario> wanted) {
    while (scenarios.hasNext()) {
      Optional<ScenarioVerifier> verifier =
          Optional.of(scenarios.next())
              .filter(wanted)
              .flatMap(judge::verifier)
              .filter(each -> agrees(each, ORDERS_AT_FIRST));
      if (verifier.isPresent()) {
        passed++;
        return verifier;
      }
    }
    return Optional.empty();
  }

  /** Whether the subject is right in every sequential order of the scenario's calls. */
  public boolean agreesInAllOrders(ScenarioVerifier verifier) {
    return agrees(verifier, Integer.MAX_VALUE);
  }

  private boolean agrees(ScenarioVerifier verifier, int orders) {
    ScenarioVerifier.SequentialResult result;
    try {
      result = Watchdog.call(Watchdog.PATIENT, () -> verifier.runSequentially(orders));
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException | Error e) {
      throw new CannotCheckException(
          "%s fails on one thread, in \"%s\" (%s). Run lockstep check on it first."
              .formatted(
                  judge.profile().subject().name(), verifier.scenario().name(), Literals.text(e)));
    }
    if (result == ScenarioVerifier.SequentialResult.DIFFERS && differing++ == 0) {
      firstDiffering = verifier.scenario().name();
    }
    return result == ScenarioVerifier.SequentialResult.AGREES;
  }

  public List<String> remarks() {
    return differing == 0
        ? List.of()
        : List.of(
            "Some scenarios were left out, such as \""
                + firstDiffering
                + "\": it parts from java.util there even on one thread. Run lockstep check on it.");
  }

  public List<String> doubts() {
    if (differing > passed) {
      return List.of("Most scenarios fail even on one thread. Run lockstep check on it first.");
    }
    return passed == 0
        ? List.of("No race suits it: its traits rule them all out, or it refuses their calls.")
        : List.of();
  }
}
