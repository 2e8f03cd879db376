package dev.lockstep.internal.mutation.minion;

import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.mutation.plan.MutationPlan;
import dev.lockstep.internal.mutation.plan.SuiteJournal;
import dev.lockstep.internal.mutation.plan.SuiteJournal.Event;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Records the laws that one mutant has broken so far, and decides how long to go on searching. */
final class MutantProgress {
  final String mutant;
  private final MutationPlan plan;
  private final SuiteJournal journal;
  private final Map<Long, Long> firstSteps = new HashMap<>();
  private final Map<List<Object>, Long> written = new HashMap<>();
  private volatile boolean hung;
  private boolean costly;

  MutantProgress(String mutant, MutationPlan plan, SuiteJournal journal) {
    this.mutant = mutant;
    this.plan = plan;
    this.journal = journal;
  }

  synchronized void broke(String law, long seed, long steps) {
    hung |= law.equals(Law.TERMINATES.id());
    costly |= hung || law.equals(Law.SPARES_THE_JVM.id());
    List<Object> key = List.of(law, seed);
    if (steps <= plan.budget() && steps < written.getOrDefault(key, Long.MAX_VALUE)) {
      written.put(key, steps);
      firstSteps.merge(seed, steps, Math::min);
      journal.write(Event.BROKE, mutant, law, seed, steps);
    }
  }

  /**
   * How many steps the seed should take. After a failure only an earlier one can change the score,
   * but the first seed goes on in order to fill the kill matrix. A mutant that hangs or fills the
   * heap is costly to run, so each seed stops at its first failure.
   */
  synchronized long limit(long seed) {
    if (costly && firstSteps.containsKey(seed)) {
      return 0;
    }
    long first = firstSteps.getOrDefault(seed, plan.budget());
    return seed == plan.seeds().get(0) ? Math.max(first, plan.matrixBudget()) : first;
  }

  synchronized boolean isDetected() {
    return !firstSteps.isEmpty();
  }

  boolean hasHung() {
    return hung;
  }
}
