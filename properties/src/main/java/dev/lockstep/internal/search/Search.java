package dev.lockstep.internal.search;

import dev.lockstep.internal.generate.PlanGenerator;
import dev.lockstep.internal.generate.ProgramPlan;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.shrink.Fault;
import dev.lockstep.internal.subject.Profile;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** Runs generated programs on one subject. The result does not depend on the number of threads. */
public final class Search {
  /** Long enough for a first call that loads classes. */
  static final Duration HANG_LIMIT = Duration.ofSeconds(1);

  private static final Duration HANG_LIMIT_ONCE_SEEN = Duration.ofMillis(100);
  private static final int FIRST_ROUND = 16;
  private static final int LARGEST_ROUND = 1024;

  /** Or a subject that fails at its first step would be given millions of programs. */
  private static final int LEAST_FOR_A_FAILURE = 40;

  private static final int MOST_COSTLY = 30;
  private static final int MOST_STUCK = 2;

  private final Profile profile;
  private final int threads;
  private final PlanGenerator plans;
  private final Steering steering;
  private final Triage triage;
  private final List<ProgramPlan> waiting = new ArrayList<>();
  private final Set<Law> laws = EnumSet.noneOf(Law.class);
  private int roundSize = FIRST_ROUND;
  private long steps;
  private long spent;
  private int costly;
  private boolean barren;

  /**
   * Prepares a search.
   *
   * @param listener is told of each new fault at once
   */
  public Search(
      Profile profile, long seed, int threads, boolean shrinks, Consumer<Fault> listener) {
    this.profile = profile;
    this.threads = threads;
    this.plans = new PlanGenerator(seed);
    this.steering = new Steering(profile);
    this.triage = new Triage(profile, shrinks, steering, listener);
  }

  /** Runs one round of programs, and counts none that starts after {@code mostSteps} in all. */
  public void advance(long mostSteps) {
    while (waiting.size() < roundSize) {
      waiting.add(plans.next());
    }
    List<ProgramBatch.Outcome> outcomes =
        new ProgramBatch(profile, List.copyOf(waiting), steering::avoidedBy)
            .run(threads, triage.allowance(triage.sawHang() ? HANG_LIMIT_ONCE_SEEN : HANG_LIMIT));
    waiting.subList(0, outcomes.size()).clear();
    roundSize = Math.min(LARGEST_ROUND, roundSize + roundSize / 2);
    long before = steps;
    for (int i = 0; i < outcomes.size() && spent < mostSteps; i++) {
      ProgramBatch.Outcome outcome = outcomes.get(i);
      steps += outcome.steps();
      spent += Math.max(outcome.steps(), outcome.failures().isEmpty() ? 1 : LEAST_FOR_A_FAILURE);
      laws.addAll(outcome.laws());
      costly += outcome.isCostly() ? 1 : 0;
      if (outcome.stuck()) {
        triage.considerStuck(outcome.failures());
      } else {
        outcome.failures().forEach(triage::consider);
      }
    }
    barren = steps == before;
  }

  /** Why the search cannot go on, if it cannot. */
  public Optional<String> obstacle() {
    if (triage.stuckThreads() >= MOST_STUCK) {
      return Optional.of("calls that never return could not be stopped");
    } else if (costly >= MOST_COSTLY) {
      return Optional.of("too many programs hung or filled the heap");
    }
    return barren ? Optional.of("no more instances could be made") : Optional.empty();
  }

  public long steps() {
    return steps;
  }

  /** How much of a budget is used: the steps, and more for programs that fail early. */
  public long spent() {
    return spent;
  }

  /** The laws that some step was held to. */
  public Set<Law> laws() {
    return laws;
  }

  /** How many failures did not come again when their programs were run again. */
  public int unconfirmed() {
    return triage.unconfirmed();
  }

  public List<Cause> causes() {
    return triage.causes();
  }
}
