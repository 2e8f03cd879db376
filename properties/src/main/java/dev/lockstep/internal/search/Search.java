package dev.lockstep.internal.search;

import dev.lockstep.internal.generate.LongProgram;
import dev.lockstep.internal.generate.PlanGenerator;
import dev.lockstep.internal.generate.ProgramPlan;
import dev.lockstep.internal.generate.Recipe;
import dev.lockstep.internal.generate.UnmodelledProgram;
import dev.lockstep.internal.guard.Deadline;
import dev.lockstep.internal.guard.HeapGuard;
import dev.lockstep.internal.guide.Guidance;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.shrink.Failure;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.trait.Trait;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs generated programs on one subject. The result does not depend on the number of threads. */
public final class Search {

  private static final int FIRST_ROUND = 16;
  private static final int LARGEST_ROUND = 1024;

  /** The corpus grows only between rounds, so a guided search needs many short ones. */
  private static final int LARGEST_GUIDED_ROUND = 96;

  /**
   * A program that fails counts as at least this many steps. Otherwise a subject that fails at its
   * first step would be given millions of programs, and each failure costs far more than a step.
   */
  private static final int LEAST_FOR_A_FAILURE = 40;

  /** A program that takes more branches than this counts by its branches, if that is more. */
  private static final int HEAVY_HITS = 200_000;

  private static final int HITS_IN_A_STEP = 2000;
  private static final int LEAST_STEPS_IF_HEAVY = 5000;

  private static final int MOST_COSTLY = 30;
  private static final int MOST_STUCK = 2;

  private final Profile profile;

  private final PlanGenerator plans;
  private final Steering steering;
  private final Replays replays;
  private final Triage triage;
  private final Guidance guidance;
  private final LongProgramSchedule longPrograms;
  private final MethodSchedule methods;
  private final List<Recipe> waiting = new ArrayList<>();
  private final Set<Law> laws = EnumSet.noneOf(Law.class);
  private final double heapAtStart = HeapGuard.usedShare();
  private final Interference interference =
      new Interference((recipes, workers) -> run(recipes, workers, null));
  private int threads;
  private int roundSize = FIRST_ROUND;

  private long steps;
  private long spent;
  private long spentAtLastNews;
  private int costly;
  private int largestSize;
  private boolean sawRefusal;
  private boolean crashVanished;
  private @Nullable String brokeOff;
  private boolean barren;
  private boolean leaks;

  /**
   * Prepares a search.
   *
   * @param guided false to search blind, and only measure the coverage
   * @param listener is told of each new bug at once
   */
  public Search(
      Profile profile,
      long seed,
      int threads,
      boolean shrinks,
      boolean guided,
      Consumer<Bug> listener) {
    this.profile = profile;
    this.threads = threads;
    this.plans = new PlanGenerator(seed);
    this.guidance = new Guidance(profile, seed, guided);
    this.longPrograms = new LongProgramSchedule(profile, seed);
    this.methods = new MethodSchedule(profile, seed);
    this.steering = new Steering(profile);
    this.replays = new Replays(profile);
    this.triage = new Triage(profile, shrinks, replays, steering, listener);
  }

  /**
   * Runs one batch of programs, and counts none that starts after {@code mostSteps} in all.
   *
   * @param time how long the programs may run, apart from the examination of their failures; null
   *     for no limit
   */
  public void advance(long mostSteps, @Nullable Duration time) {
    if (roundSize == FIRST_ROUND) {
      repeatFailedProbe(time);
    }
    if (waiting.isEmpty()) {
      waiting.addAll(methods.due());
      // After a hang the limits are too tight for a loop, and a subject's own rule would end one.
      if (!replays.sawRunaway() && !sawRefusal) {
        waiting.addAll(longPrograms.due(spent, guidance.constants()));
      }

      waiting.addAll(guidance.propose(Stream.generate(plans::next).limit(roundSize).toList()));
    }

    // A method without a meaning may use static scratch space, so those programs run alone.
    List<Recipe> alone = waiting.stream().takeWhile(UnmodelledProgram.class::isInstance).toList();
    List<Recipe> recipes = alone.isEmpty() ? List.copyOf(waiting) : alone;

    // Two threads that initialize a library's classes at once can wait for each other for ever.
    int workers = roundSize == FIRST_ROUND || !alone.isEmpty() ? 1 : threads;
    List<ProgramBatch.ProgramResult> results = run(recipes, workers, time);
    if (workers > 1 && interference.spoils(recipes, results, workers)) {
      threads = 1;
      results = run(recipes, 1, time);
    }
    waiting.subList(0, results.size()).clear();
    roundSize =
        Math.min(
            guidance.blindness().isEmpty() ? LARGEST_GUIDED_ROUND : LARGEST_ROUND,
            roundSize + roundSize / 2);
    for (int i = 0; i < results.size() && spent < mostSteps; i++) {
      count(recipes.get(i), results.get(i));
    }
    barren =
        !results.isEmpty()
            && results.stream()
                .allMatch(result -> result.steps() == 0 && result.brokeOff() != null);
    leaks = spent < mostSteps && !replays.sawRunaway() && HeapGuard.hasFilledSince(heapAtStart);
  }

  private List<ProgramBatch.ProgramResult> run(
      List<Recipe> recipes, int workers, @Nullable Duration time) {
    ProgramBatch batch = new ProgramBatch(profile, guidance, methods, recipes, steering::avoidedBy);
    return Deadline.within(time, () -> batch.run(workers, replays.searchAllowance()))
        .orElse(List.of());
  }

  /** Generated programs stay smaller than the probe for a bound, so they could miss what it met. */
  private void repeatFailedProbe(@Nullable Duration time) {
    boolean crashed = profile.has(Profile.Habit.CRASHES_WHEN_FILLED);
    if (!crashed && !profile.has(Profile.Habit.LOSES_WHEN_FILLED)) {
      return;
    }
    for (ProgramBatch.ProgramResult result : run(List.of(ProgramPlan.FILL), 1, time)) {
      count(ProgramPlan.FILL, result);
      crashVanished =
          crashed && result.failures().isEmpty() && result.largestSize() >= Profile.PROBED_SIZE;
    }
    // It is part of probing, so the budget is left whole.
    spent = 0;
  }

  private void count(Recipe recipe, ProgramBatch.ProgramResult result) {
    int known = guidance.branchesReached() + triage.bugsSeen();
    guidance.learn(recipe, result.steps(), result.feedback());
    List<Failure> failures = new ArrayList<>(result.failures());
    if (failures.removeIf(failure -> longPrograms.excuses(failure, result.largestSize()))) {
      waiting.removeIf(LongProgram.class::isInstance);
    }
    steps += result.steps();
    spent += Math.max(result.steps(), result.failures().isEmpty() ? 1 : LEAST_FOR_A_FAILURE);
    long hits = result.feedback().hits();
    // A small budget is never cut, as it could leave too few steps for a verdict.
    if (hits > HEAVY_HITS && spent > LEAST_STEPS_IF_HEAVY && !(recipe instanceof LongProgram)) {
      spent += Math.max(0, hits / HITS_IN_A_STEP - result.steps());
    }
    largestSize = Math.max(largestSize, result.largestSize());
    laws.addAll(result.laws());
    methods.count(recipe, result.steps(), result.called());
    costly += result.isCostly() ? 1 : 0;
    brokeOff = brokeOff == null ? result.brokeOff() : brokeOff;

    if (result.stuck()) {
      triage.considerStuck(failures);
    } else {
      failures.forEach(triage::consider);
    }
    if (result.ownRefusal() != null && !sawRefusal && !profile.has(Trait.REFUSES_ELEMENTS)) {
      sawRefusal = true;
      triage.considerRefusal(result.ownRefusal());
    }
    if (guidance.branchesReached() + triage.bugsSeen() > known) {
      spentAtLastNews = spent;
    }
  }

  /** Why the search cannot go on, if it cannot. */
  public Optional<Obstacle> obstacle() {
    if (replays.stuckThreads() >= MOST_STUCK) {
      return Optional.of(Obstacle.UNSTOPPABLE_CALLS);
    } else if (costly >= MOST_COSTLY) {
      return Optional.of(Obstacle.COSTLY_PROGRAMS);
    } else if (leaks) {
      return Optional.of(Obstacle.LEAKED_INSTANCES);
    }
    return barren ? Optional.of(Obstacle.NO_INSTANCES) : Optional.empty();
  }

  public long steps() {
    return steps;
  }

  /**
   * How much of a budget is used: the steps, and more for programs that fail early or do very much.
   */
  public long spent() {
    return spent;
  }

  /**
   * How much was spent when a new branch or a new fault last turned up. A search that cannot see
   * branches has to take every step for news.
   */
  public long spentAtLastNews() {
    return guidance.blindness().isPresent() ? spent : spentAtLastNews;
  }

  /** The laws that some step was held to. */
  public Set<Law> laws() {
    return laws;
  }

  /** The operations that some program has called on the subject, or on another instance of it. */
  public Set<Operation> called() {
    return methods.called();
  }

  /** The most elements that the subject was seen to hold. */
  public int largestSize() {
    return largestSize;
  }

  public Guidance guidance() {
    return guidance;
  }

  /** The call that ran out of time or memory at the largest size, if one did. */
  public Optional<String> tooSlowAtScale() {
    return longPrograms.tooSlow();
  }

  /** Whether some failure did not come again when its program was run again. */
  public boolean sawIntermittent() {
    return triage.sawIntermittent();
  }

  /** Whether some call was stopped for its time, and returned when it was given longer. */
  public boolean sawSlowCall() {
    return triage.sawSlowCall();
  }

  /** What went wrong that is neither a bug nor explained, with a remedy. */
  public Optional<String> doubt() {
    if (crashVanished) {
      return Optional.of(
          "It crashed while it was filled for a probe, and not when it was filled again. Look for static state or chance in its insertion.");
    }
    return brokeOff == null || replays.sawRunaway()
        ? triage.doubt()
        : Optional.of(
            "A program could not run ("
                + brokeOff
                + "). See that the factory gives a new, working instance every time.");
  }

  /** Whether a thread had to be left behind in a call that never returns. */
  public boolean isStuck() {
    return triage.bugs(law -> true).stream().anyMatch(Bug::stuck);
  }

  /** The bugs, of those laws that count. Each hang is confirmed once more, if there is time. */
  public List<Bug> bugs(Predicate<Law> counts) {
    return triage.bugs(counts).stream()
        .flatMap(
            bug ->
                Deadline.within(null, () -> triage.confirmedPatiently(bug))
                    .orElse(Optional.of(bug))
                    .stream())
        .toList();
  }
}
