package dev.lockstep.internal.stress.plan;

import dev.lockstep.internal.element.Literals;
import dev.lockstep.internal.guard.Watchdog;
import dev.lockstep.internal.stress.judge.RaceJudge;
import dev.lockstep.internal.stress.judge.ScenarioVerifier;
import dev.lockstep.internal.stress.judge.ScenarioVerifier.SequentialResult;
import dev.lockstep.internal.stress.scenario.Scenario;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.report.CannotCheckException;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Lets through the scenarios that the subject gets right on one thread, and counts the others. */
public final class Screening {
  /** A scenario that fails is tried in all its orders before it is reported. */
  private static final int ORDERS_AT_FIRST = 4;

  private final RaceJudge judge;
  private int passed;
  private int differing;
  private String firstDiffering = "";

  public Screening(Profile profile) {
    this.judge = new RaceJudge(profile);
  }

  public Profile profile() {
    return judge.profile();
  }

  /** The verifier of the next scenario that is wanted and passes; null if there is none. */
  public @Nullable ScenarioVerifier next(Iterator<Scenario> scenarios, Predicate<Scenario> wanted) {
    while (scenarios.hasNext()) {
      Scenario scenario = scenarios.next();
      ScenarioVerifier verifier =
          wanted.test(scenario) ? judge.verifier(scenario).orElse(null) : null;
      if (verifier != null && agrees(verifier, ORDERS_AT_FIRST)) {
        passed++;
        return verifier;
      }
    }
    return null;
  }

  /** Runs the subject's code under the watchdog. A subject that fails there cannot be raced. */
  public static <T> T onOneThread(Profile profile, String where, Supplier<T> task) {
    try {
      return Watchdog.call(Watchdog.PATIENT, task);
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException | Error e) {
      throw new CannotCheckException(
          "%s fails on one thread%s (%s). Run lockstep check on it first."
              .formatted(profile.subject().name(), where, Literals.text(e)));
    }
  }

  /** Whether the subject is right in every sequential order of the scenario's calls. */
  public boolean agreesInAllOrders(ScenarioVerifier verifier) {
    return agrees(verifier, Integer.MAX_VALUE);
  }

  private boolean agrees(ScenarioVerifier verifier, int orders) {
    String name = verifier.scenario().name();
    SequentialResult result =
        onOneThread(profile(), ", in \"" + name + "\"", () -> verifier.runSequentially(orders));
    if (result == SequentialResult.DIFFERS && differing++ == 0) {
      firstDiffering = name;
    }
    return result == SequentialResult.AGREES;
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
