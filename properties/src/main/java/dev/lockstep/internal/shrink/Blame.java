package dev.lockstep.internal.shrink;

import dev.lockstep.internal.argument.Param;
import dev.lockstep.internal.catalog.Audit;
import dev.lockstep.internal.execution.ProgramRun;
import dev.lockstep.internal.execution.StepResult;
import dev.lockstep.internal.execution.Violation;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.operation.Call;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.operation.Step;
import dev.lockstep.internal.outcome.Outcome;
import dev.lockstep.internal.reference.Store;
import dev.lockstep.internal.trait.Trait;
import dev.lockstep.internal.vocabulary.Effect;
import dev.lockstep.internal.vocabulary.Facet;
import dev.lockstep.internal.vocabulary.Row;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the step that broke the state, which may be long before the read that noticed. */
public final class Blame {
  private static final Set<Law> RESTING_ON_ORDER =
      EnumSet.of(
          Law.INSERTION_ORDER,
          Law.REINSERTION,
          Law.ACCESS_ORDER,
          Law.EVICTION,
          Law.ENDS,
          Law.INDEXED_ORDER);
  private static final int MOST_SUSPECTS = 4;

  private final Replayer replayer;

  public Blame(Replayer replayer) {
    this.replayer = replayer;
  }

  /** Bisects the program for a step before which a full comparison passes, and after which not. */
  public Failure of(Failure failure) {
    List<Step> steps = failure.steps();
    boolean orderCounts =
        RESTING_ON_ORDER.contains(failure.law())
            || failure.ofOrderAlone()
            || steps.stream().anyMatch(step -> step.operation().law() == Law.INDEXED_ORDER)
            || replayer.profile().has(Trait.EVICTS_ELDEST);
    List<Row> suspects = suspects(steps);
    boolean convention = failure.law().isConvention();
    Failure blamed =
        audit(steps.subList(0, steps.size() - 1), suspects, orderCounts && !convention);
    if (blamed == null || (convention && blamed.culprit().law().isConvention())) {
      return failure.blamingLastStep();
    }
    for (int sound = -1, broken = steps.size() - 1; broken - sound > 1; ) {
      int middle = (sound + broken) >>> 1;
      Failure earlier = audit(steps.subList(0, middle), suspects, orderCounts);
      if (earlier == null) {
        sound = middle;
      } else {
        broken = middle;
        blamed = earlier;
      }
    }
    return blamed;
  }

  /** What the latest steps named. */
  private static List<Row> suspects(List<Step> steps) {
    Map<@Nullable Object, Row> byKey = new LinkedHashMap<>();
    for (int i = steps.size() - 1; i >= 0 && byKey.size() < MOST_SUSPECTS; i--) {
      steps.get(i).rows().forEach(row -> byKey.putIfAbsent(row.key(), row));
    }
    return List.copyOf(byKey.values());
  }

  /** Runs the steps and then compares every store; what that shows is the last step's fault. */
  @Nullable Failure audit(List<Step> steps, List<Row> suspects, boolean orderCounts) {
    return replayer.attempt(() -> auditOnce(steps, suspects, orderCounts));
  }

  private @Nullable Failure auditOnce(List<Step> steps, List<Row> suspects, boolean orderCounts) {
    ProgramRun run = replayer.run(steps);
    StepResult last = run.latest();
    int culprit = run.steps().size() - 1;
    int known = run.violations().size();
    List<Row> named =
        Stream.concat(
                suspects.stream().limit(MOST_SUSPECTS),
                last == null
                    ? Stream.empty()
                    : last.call().step().rows().stream().limit(MOST_SUSPECTS))
            .toList();
    for (Store store : List.copyOf(run.stores())) {
      replayer.resume(run, run.isOver() ? List.of() : Audit.of(store, named));
    }
    List<Violation> shown = run.violations().subList(known, run.violations().size());
    Violation worst =
        shown.stream()
            .filter(each -> orderCounts || !each.isOfOrderAlone())
            .min(Comparator.comparing(Violation::isOfOrderAlone))
            .orElse(null);
    if (worst == null) {
      return null;
    }
    Failure failure = Failure.of(worst, run);
    return last == null
        ? failure
        : failure.blaming(Culprit.of(culprit, law(last, worst), last.call()));
  }

  private static Law law(StepResult result, Violation shown) {
    Call culprit = result.call();
    Law own = result.ruling().law();
    if (shown.law() == Law.CONSISTENT_AFTER_FAILURE || shown.law() == Law.INVARIANT) {
      return shown.law();
    } else if (culprit.operation().is(Operation.Mark.UNMODELLED)) {
      boolean isResult = shown.call().store().whole().id() == culprit.step().id();
      return culprit.profile().isPersistent() && !isResult ? Law.PERSISTENCE : own;
    } else if (culprit.store() != shown.call().store()
        && culprit.operation().params().contains(Param.SIBLING)
        && !culprit.profile().isPersistent()) {
      return Law.ARGUMENT_UNCHANGED;
    } else if (culprit.store() != shown.call().store()
        && shown.call().profile().isPersistent()
        && own != Law.COPY) {
      return Law.PERSISTENCE;
    } else if (shown.isOfOrderAlone()
        && own == Law.INDEXED_ORDER
        && culprit.operation().effect() != Effect.READ) {
      return own;
    } else if (shown.isOfOrderAlone()) {
      boolean reinserts =
          culprit.operation().effect().stores()
              && !result.ruling().resized()
              && own != Law.EVICTION
              && culprit.operation().facet() != Facet.SEQUENCED_MAP
              && culprit.operation().facet() != Facet.SEQUENCED;
      return shown.law() == Law.INSERTION_ORDER && reinserts ? Law.REINSERTION : shown.law();
    } else if (!shown.law().isContract() || shown.law() == Law.SORTED_ORDER) {
      return shown.law();
    } else if (!own.isContract() || own == Law.COPY || own == Law.COMPUTE) {
      return own == Law.TO_STRING ? Law.READS_CHANGE_NOTHING : own;
    } else if (culprit.store() != shown.call().store()) {
      return Law.COPY;
    } else if (result.outcome() instanceof Outcome.Thrown) {
      return Law.REFUSAL_CHANGES_NOTHING;
    }
    return culprit.operation().effect() == Effect.READ ? Law.READS_CHANGE_NOTHING : own;
  }
}
