package dev.lockstep.internal.guide;

import dev.lockstep.internal.coverage.BranchTrace;
import dev.lockstep.internal.execution.StepResult;
import dev.lockstep.internal.operation.Call;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.operation.Operation.Mark;
import dev.lockstep.internal.operation.Step;
import dev.lockstep.internal.vocabulary.Variant;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads a thread's trace after each step of one run of a program. */
final class FeedbackRecorder implements Consumer<StepResult> {
  private final SeenFeatures known;
  private final BitSet fired;
  private final BranchTrace trace;
  private final @Nullable OperandReader operands;
  private final BranchTrace.Reader reader = this::read;
  private final Map<Integer, Integer> features = new LinkedHashMap<>();

  private final BitSet probes = new BitSet();
  private final BranchAllowance allowance = new BranchAllowance();
  private boolean guides;
  private int index;
  private long fingerprint;
  private long allHits;
  private long hitsInStep;

  FeedbackRecorder(SeenFeatures known, BitSet fired, BranchTrace trace, boolean readsOperands) {
    this.known = known;
    this.fired = fired;
    this.trace = trace;
    this.operands = readsOperands ? new OperandReader() : null;
    trace.drain((probe, hits, distance) -> {});
    trace.keepComparisons(readsOperands);
  }

  @Override
  public void accept(StepResult result) {
    // A foreign object has an identity hash code, which sends it another way in each JVM.
    guides = result.call().variant() != Variant.FOREIGN && result.ruling().objection() == null;
    hitsInStep = 0;
    trace.drain(reader);
    allowance.spend(result.call().step().work(), elementsVisitedBy(result.call()), hitsInStep);
    if (operands != null && fingerprint != 0) {
      operands.read(result.call(), guides ? trace.comparisons() : List.of());
      trace.keepComparisons(true);
    }
    index++;
  }

  /** A loop visits none: its turns count as steps. */
  private static int elementsVisitedBy(Call call) {
    Operation operation = call.operation();
    return operation.is(Mark.LINEAR) && !operation.is(Mark.LOOP) ? call.store().size() : 0;
  }

  private void read(int probe, int hits, int distance) {
    int feature = SeenFeatures.of(probe, hits);
    hitsInStep += Integer.toUnsignedLong(hits);
    if (guides) {
      fingerprint = 31 * fingerprint + feature;
      allHits += hits;
    }
    if (known.isNews(feature, index)) {
      probes.set(probe, !fired.get(probe));
      note(feature);
    }
    if (distance > 0
        && !fired.get(probe ^ 1)
        && known.isNews(SeenFeatures.ofDistance(probe, distance), index)) {
      note(SeenFeatures.ofDistance(probe, distance));
    }
  }

  private void note(int feature) {
    if (guides) {
      features.putIfAbsent(feature, index);
    }
  }

  boolean isTooCostly() {
    return allowance.isSpent();
  }

  boolean sawNewFeatures() {
    return !features.isEmpty();
  }

  boolean sawAnyProbe() {
    return fingerprint != 0;
  }

  /**
   * What the run showed.
   *
   * @param again a second run of the same steps. Only features that both had count, as code that
   *     runs once in a JVM runs in whichever program comes first. Null if there was none.
   * @param whole whether the second run had all the steps of the first
   */
  Feedback feedback(List<Step> steps, @Nullable FeedbackRecorder again, boolean whole) {
    // The second run may reach in a sound step what the first reached only after a failure.
    features
        .entrySet()
        .removeIf(
            each ->
                again == null
                    || !again.features.containsKey(each.getKey())
                    || each.getValue() >= steps.size());
    return new Feedback(
        features.isEmpty() ? List.of() : steps,
        features,
        probes,
        allHits,
        operands == null ? Set.of() : operands.constants,
        operands == null ? Set.of() : operands.sizes,
        (again == null || !whole) ? null : again.fingerprint == fingerprint);
  }
}
