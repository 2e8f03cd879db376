package dev.lockstep.internal.stress.run;

import dev.lockstep.internal.stress.judge.Damage;
import dev.lockstep.internal.stress.judge.RaceLaw;
import dev.lockstep.internal.stress.judge.RaceVerdict;
import dev.lockstep.internal.stress.result.RaceFailure;
import dev.lockstep.internal.stress.scenario.RaceCall;
import dev.lockstep.internal.stress.scenario.Scenario;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A failure with its scenario read back, and what it says of the cause. */
record FailedScenario(RaceFailure failure, Scenario scenario) {
  /** The shortest first, and of those one whose interleaving is known. */
  static final Comparator<FailedScenario> CLEAREST =
      Comparator.comparing((FailedScenario each) -> each.scenario.calls().size())
          .thenComparing(FailedScenario::isSampled)
          .thenComparing(each -> each.scenario.prefix().size());

  /**
   * Damage that a bulk write has shown in its own result. For any other, the verdict only guesses
   * the call.
   */
  private static final Set<Damage> OF_THE_CALL =
      EnumSet.of(Damage.LEFT_BEHIND, Damage.WRONG_BULK_RESULT, Damage.EXCEPTION);

  RaceLaw law() {
    return failure.verdict().law();
  }

  boolean isSampled() {
    return failure.table().isEmpty();
  }

  /** The call that gave a weak answer, threw or was interrupted; empty if none is known. */
  Optional<RaceCall> suspect() {
    RaceVerdict verdict = failure.verdict();
    Optional<RaceCall> interrupted = call(failure.interrupted());
    return interrupted
        .filter(
            call ->
                law() == RaceLaw.BULK
                    && call.isBulkWrite()
                    && !OF_THE_CALL.contains(verdict.damage()))
        .or(() -> call(verdict.call()))
        .or(() -> interrupted);
  }

  /** Whether any of several bulk writes may have done the damage. A sample cannot tell which. */
  boolean isAmbiguous() {
    return isSampled()
        && law() == RaceLaw.BULK
        && !OF_THE_CALL.contains(failure.verdict().damage())
        && scenario.calls().stream()
                .filter(RaceCall::isBulkWrite)
                .map(RaceCall::signature)
                .distinct()
                .count()
            > 1;
  }

  private Optional<RaceCall> call(int index) {
    return index == RaceVerdict.NO_CALL
        ? Optional.empty()
        : Optional.of(scenario.calls().get(index));
  }

  /** The subject's methods in which the interruption came, the innermost first. */
  List<String> methods() {
    return failure.methods();
  }

  boolean calls(String signature) {
    return scenario.has(call -> call.signature().equals(signature));
  }

  boolean suspects(String signature) {
    return suspect().filter(call -> call.signature().equals(signature)).isPresent();
  }
}
