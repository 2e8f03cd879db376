package dev.lockstep.internal.shrink;

import static java.util.Objects.requireNonNull;

import dev.lockstep.internal.catalog.Audit;
import dev.lockstep.internal.catalog.Catalog;
import dev.lockstep.internal.execution.ProgramRun;
import dev.lockstep.internal.execution.StepResult;
import dev.lockstep.internal.family.BasicCall;
import dev.lockstep.internal.guard.Deadline;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.operation.Step;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.vocabulary.Effect;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Shortens a program that fails only now and then, and counts how often it does. */
public final class Intermittence {
  private static final int USUAL_RUNS = 200;

  /** The count goes on past the usual runs until it has seen this many failures. */
  private static final int ENOUGH_FAILURES = 3;

  /** Chance decides here anyway, so a limit on time takes no repeatability away. */
  private static final Duration MOST_TIME = Duration.ofSeconds(2);

  private final Profile profile;
  private volatile Failure best;
  private volatile Frequency frequency = new Frequency(1, 1);

  public Intermittence(Profile profile, Failure failure) {
    this.profile = profile;
    this.best = failure.blamingLastStep();
  }

  /** The best so far. Another thread may ask, if this one is stuck in the subject. */
  public Failure best() {
    return best;
  }

  /** The runs of the best program, among them the one that first showed the failure. */
  public Frequency frequency() {
    return frequency;
  }

  public void shrink() {
    Deadline.run(MOST_TIME, () -> shrinkWith(replayer()));
    Deadline.run(MOST_TIME, () -> blameEarlierChange(replayer()));
  }

  private Replayer replayer() {
    return Replayer.persistent(profile, best);
  }

  /** A short program gets far more tries than a long one, so the likely short ones come first. */
  private void shrinkWith(Replayer replayer) {
    endAtFirstWrongSize(replayer);
    Reducer reducer = new Reducer(replayer, best);
    try {
      List<Step> steps = best.steps();
      Step last = best.last();
      Step lastChange =
          steps.subList(0, steps.size() - 1).stream()
              .filter(step -> step.operation().effect() != Effect.READ)
              .reduce(last, (one, next) -> next);
      boolean unused =
          reducer.attempt(List.of(last.withTarget(Step.ROOT)))
              || reducer.attempt(only(steps, step -> sharesKey(step, last)))
              || reducer.attempt(
                  only(steps, step -> step.equals(lastChange) || sharesKey(step, lastChange)))
              || PrefixRewrite.shortenAt(steps.size() - 1, reducer, replayer);
      reducer.reduce();
      Renamer.rename(reducer, profile);
    } finally {
      best = reducer.best();
    }
  }

  /**
   * Asking for the size after each change shows at once what a later read would notice. Copies are
   * left out, and their calls go to the instance that is asked.
   */
  private void endAtFirstWrongSize(Replayer replayer) {
    Operation size = requireNonNull(Catalog.basic(profile.family(), BasicCall.SIZE));
    List<Step> watched = new ArrayList<>();
    int instance = Step.ROOT;
    Set<Integer> copies = new HashSet<>();
    for (Step step : best.steps()) {
      if (step.operation().law() == Law.COPY
          && step.id() != Step.UNNAMED
          && !step.operation().is(Operation.Mark.OPENS)) {
        copies.add(step.id());
        continue;
      }
      watched.add(copies.contains(step.target()) ? step.withTarget(instance) : step);
      instance = step.operation().is(Operation.Mark.OPENS) ? step.id() : instance;
      if (step.operation().effect() != Effect.READ) {
        watched.add(Step.of(instance, size));
      }
    }
    replayer.failures(watched).stream()
        .filter(failure -> best.culprit().law().isContract() && failure.law() == Law.SIZE)
        .findFirst()
        .ifPresent(failure -> best = failure);
  }

  /** A read that fails may be at fault itself, unless another read shows the damage too. */
  private void blameEarlierChange(Replayer replayer) {
    Step last = best.last();
    List<Step> before = best.steps().subList(0, best.steps().size() - 1);
    ProgramRun run = replayer.run(before);
    StepResult change = run.latest();
    if (last.operation().effect() != Effect.READ
        || change == null
        || change.call().operation().effect() == Effect.READ) {
      return;
    }
    for (Step read : Audit.overview(change.call().store().whole())) {
      if (read.operation() != last.operation()) {
        replayer.failures(Stream.concat(before.stream(), Stream.of(read)).toList()).stream()
            .filter(failure -> failure.last().equals(read))
            .findFirst()
            .ifPresent(failure -> blame(change, failure, replayer));
        return;
      }
    }
  }

  /** A size is the plainest read, so it takes the place of any other. */
  private void blame(StepResult change, Failure shown, Replayer replayer) {
    Law law = best.culprit().law().isContract() ? change.ruling().law() : best.culprit().law();
    Function<Failure, Failure> blamed =
        failure ->
            failure.blaming(
                Culprit.of(Math.max(0, failure.steps().size() - 2), law, change.call()));
    best = blamed.apply(shown.law() == Law.SIZE ? shown : best);
    Reducer reducer = new Reducer(replayer, best);
    reducer.reduce();
    best = blamed.apply(reducer.best());
  }

  /** The wanted steps, with those that make their receivers, and the last. */
  private static List<Step> only(List<Step> steps, Predicate<Step> wanted) {
    Deque<Step> kept = new ArrayDeque<>();
    Set<Integer> receivers = new HashSet<>();
    for (int i = steps.size() - 1; i >= 0; i--) {
      Step step = steps.get(i);
      if (kept.isEmpty()
          || receivers.contains(step.id())
          || (step.operation().effect() != Effect.READ && wanted.test(step))) {
        kept.addFirst(step);
        receivers.add(step.target());
      }
    }
    return List.copyOf(kept);
  }

  private static boolean sharesKey(Step one, Step other) {
    return one.rows().stream()
        .anyMatch(
            row -> other.rows().stream().anyMatch(each -> Objects.equals(each.key(), row.key())));
  }

  public void count() {
    Deadline.run(MOST_TIME, () -> countWith(replayer()));
  }

  private void countWith(Replayer replayer) {
    Failure failure = best;
    while (!replayer.isSpent()
        && (frequency.runs() < USUAL_RUNS || frequency.failed() < ENOUGH_FAILURES)) {
      boolean failed = replayer.failuresOnce(failure.steps()).stream().anyMatch(failure::isLike);
      frequency = new Frequency(frequency.failed() + (failed ? 1 : 0), frequency.runs() + 1);
    }
  }
}
