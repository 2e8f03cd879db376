package dev.lockstep.internal.search;

import dev.lockstep.internal.guard.Deadline;
import dev.lockstep.internal.guard.Watchdog;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.operation.Step;
import dev.lockstep.internal.shrink.Blame;
import dev.lockstep.internal.shrink.Failure;
import dev.lockstep.internal.shrink.Intermittence;
import dev.lockstep.internal.shrink.Replayer;
import dev.lockstep.internal.shrink.Shrinker;
import dev.lockstep.internal.source.Transcript;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.trait.Trait;
import dev.lockstep.report.Level;
import java.time.Duration;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Decides which failures are worth a look, and keeps the best program for each fault. A failure
 * that it looks at ends as a bug, as an eviction, as a call that was only slow, or as a doubt.
 */
final class Triage {

  /**
   * Once shrinking has taken this many steps, each further fault gets only what a small one needs.
   */
  private static final long AMPLE_SHRINKING = 20 * Replayer.MOST_STEPS;

  private static final long STEPS_FOR_A_SMALL_FAULT = 100_000;

  /** A first program may be a clumsy one, or may have slipped to another fault. */
  private static final int TRIES = 3;

  private final Profile profile;
  private final boolean shrinks;
  private final Replays replays;
  private final Steering steering;
  private final Consumer<Bug> listener;
  private final JdkBlame jdkBlame;
  private final Triggers triggers;
  private final Map<Sighting, Integer> sightings = new HashMap<>();
  private final Map<Sighting, Integer> offKnownPaths = new HashMap<>();
  private final Map<Sighting, Integer> triesLeft = new HashMap<>();

  private final Map<Level, Integer> intermittentLooks = new EnumMap<>(Level.class);
  private final Map<String, Bug> bugs = new TreeMap<>();
  private final IdentityHashMap<Transcript, Failure> unshrunkHangs = new IdentityHashMap<>();
  private final Set<String> announced = new HashSet<>();
  private @Nullable String doubt;
  private @Nullable Failure firstHang;
  private boolean sawSlowCall;
  private long spentShrinking;

  Triage(
      Profile profile,
      boolean shrinks,
      Replays replays,
      Steering steering,
      Consumer<Bug> listener) {
    this.profile = profile;
    this.shrinks = shrinks;
    this.replays = replays;
    this.steering = steering;
    this.listener = listener;
    this.jdkBlame = new JdkBlame(profile);
    this.triggers = new Triggers(steering);
  }

  /**
   * One call can notice many faults, so later sightings are looked at too, ever more seldom. Those
   * that no known fault can explain are counted apart, or the known ones would crowd them out.
   */
  void consider(Failure failure) {
    Sighting sighting = Sighting.of(failure);
    int count = sightings.merge(sighting, 1, Integer::sum);
    int rank =
        steering.isIgnoredBy(failure) ? count : offKnownPaths.merge(sighting, 1, Integer::sum);
    int spacing = Math.max(1, Integer.highestOneBit(rank) / 4);
    if (rank % spacing != 0 && !failure.costly()) {
      return;
    }
    try {
      examine(failure);
    } catch (Deadline.PassedException e) {
      if (count == 1 && failure.law().level(profile.traits()) != Level.NOTE) {
        doubt =
            "The time ran out before a failure of "
                + failure.operation()
                + " could be examined. Give a longer budget.";
      }
    }
  }

  /** The failure cannot be run again: that would leave another thread behind. */
  void considerStuck(List<Failure> failures) {
    replays.noteStuckThread();
    for (Failure failure : failures) {
      steering.avoid(failure);
      keep(new Bug(failure, Set.of(), Set.of(), null, null, true));
    }
  }

  /** A refusal is legal, so it only needs a short program for its note. */
  void considerRefusal(Failure refusal) {
    Shrinker shrinker = shrink(refusal, Replays.HANG_LIMIT);
    Failure best = shrinker.best().culprit().law() == refusal.law() ? shrinker.best() : refusal;
    keep(Bug.of(best).named(Trait.REFUSES_ELEMENTS.id()));
  }

  private void examine(Failure failure) {
    Failure again = replays.confirm(failure);
    boolean dueToLimits = replays.mayBeDueToLimits(failure);
    if (failure.isTimeOut() && !replays.sawHang()) {
      replays.noteHang();
      firstHang = again;
    }
    if (again != null) {
      examineConfirmed(again);
    } else if (!dueToLimits && !replays.isEviction(failure)) {
      examineIntermittent(failure);
    }
  }

  private void examineConfirmed(Failure again) {
    Duration limit = again.isTimeOut() ? Replays.SHRINKING_A_HANG : Replays.HANG_LIMIT;
    Failure blamed =
        replays
            .ask(limit, () -> Optional.of(new Blame(Replayer.of(profile)).of(again)))
            .filter(each -> !isPassingEviction(each))
            .orElse(again);
    Sighting key = Sighting.of(blamed);
    int left = triesLeft.getOrDefault(key, TRIES);
    // The run has already tried the experiment that needs no waiting.
    if (left > 0 && replays.isEvictionInEveryRun(again)) {
      return;
    }
    if (!triggers.explain(key)) {
      steering.avoid(blamed);
    } else if (triggers.areMissingFrom(again, key)) {
      left = Math.max(left, 1);
    }
    // Each replay of a hang takes its time limit, which is too much for a fault that is known.
    if (left == 0 || (blamed.costly() && announced.contains(blamed.id()))) {
      return;
    }
    int later = left - 1;
    Shrinker shrinker = shrink(blamed, limit);
    // What is known by now must not be lost to the clock.
    Deadline.suspend(
        () -> {
          Failure best = hasSlippedToEviction(shrinker.best()) ? blamed : shrinker.best();
          triesLeft.put(key, best.isNeat() || !shrinks || blamed.costly() ? 0 : later);
          triggers.learn(blamed, best);
          if (best.isTimeOut()) {
            unshrunkHangs.put(best.transcript(), again);
          }
          keepShrunk(best, shrinker);
        });
  }

  private boolean hasSlippedToEviction(Failure shrunk) {
    return isPassingEviction(shrunk) || replays.isEvictionInEveryRun(shrunk);
  }

  /** Any replay can meet a pause that is long enough for entries to expire. */
  private boolean isPassingEviction(Failure failure) {
    return failure.mayBeEviction()
        && replays.confirm(failure, Replays.HANG_LIMIT) == null
        && replays.isEviction(failure);
  }

  private void keepShrunk(Failure best, Shrinker shrinker) {
    if (best.costly() || replays.confirm(best, Replays.HANG_LIMIT) != null) {
      Set<String> seenIn = new TreeSet<>(shrinker.seenIn());
      if (best.law() == Law.LOOKUP
          || (best.law() == Law.SIZE && best.steps().stream().anyMatch(Step::hasSeries))) {
        // If one read is wrong after a change or a loop, either of the two may be at fault.
        seenIn.add(best.operation());
      }
      keep(new Bug(best, seenIn, shrinker.otherIds(), null, jdkBlame.inheritedFrom(best), false));
    } else {
      keepIntermittent(new Intermittence(profile, best), best);
    }
  }

  private void examineIntermittent(Failure failure) {
    Intermittence chance = new Intermittence(profile, failure);
    Level level = failure.law().level(profile.traits());
    Failure reliable = failure.costly() ? null : reliableFailure(failure, level);
    // All intermittent failures of one weight end as one finding, so a few looks are enough.
    if (reliable == null
        && !failure.costly()
        && shrinks
        && intermittentLooks.getOrDefault(level, 0) < TRIES) {
      replays.run(Replays.HANG_LIMIT, chance::shrink);
      reliable = reliableFailure(chance.best(), level);
    }
    if (reliable == null) {
      keepIntermittent(chance, failure);
    } else {
      examineConfirmed(reliable);
    }
  }

  private @Nullable Failure reliableFailure(Failure unreliable, Level level) {
    return replays
        .ask(Replays.HANG_LIMIT, () -> Replayer.of(profile).reliableIn(unreliable))
        .filter(failure -> failure.law().level(profile.traits()) == level && !failure.costly())
        .orElse(null);
  }

  private void keepIntermittent(Intermittence chance, Failure first) {
    Level level = first.law().level(profile.traits());
    if (first.costly() || intermittentLooks.getOrDefault(level, 0) < TRIES) {
      replays.run(Replays.HANG_LIMIT, chance::count);
    }
    boolean recurred = chance.frequency().hasRecurred();
    if (!first.costly()) {
      intermittentLooks.merge(level, recurred ? TRIES : 1, Integer::sum);
    } else if (!recurred && !first.isTimeOut()) {
      doubt =
          "The heap ran out in "
              + first.operation()
              + ", and not when the program was run again. Give the JVM more memory.";
      return;
    }
    Failure best = chance.best();
    steering.avoid(best);
    Set<String> seenIn = new TreeSet<>(List.of(first.operation(), best.operation()));
    keep(new Bug(best, seenIn, Set.of(), chance.frequency(), jdkBlame.inheritedFrom(best), false));
  }

  /** If the time runs out, the shrinker keeps the best program that it has. */
  private Shrinker shrink(Failure blamed, Duration limit) {
    Shrinker shrinker =
        new Shrinker(
            profile,
            blamed,
            spentShrinking < AMPLE_SHRINKING ? Replayer.MOST_STEPS : STEPS_FOR_A_SMALL_FAULT);
    if (shrinks) {
      Deadline.run(null, () -> replays.run(limit, shrinker::shrink));
      spentShrinking += shrinker.spent();
    }
    return shrinker;
  }

  private void keep(Bug bug) {
    Failure blamed = bug.failure();
    String key =
        String.join(
            " ",
            blamed.id(),
            blamed.symptom(),
            bug.inheritedFrom(),
            String.valueOf(blamed.isAftermathOfAThrow()));
    bugs.merge(key, bug, Bug::joinedWith);
    if (announced.add(blamed.id()) && !bug.stuck()) {
      listener.accept(bug);
    }
  }

  int bugsSeen() {
    return announced.size();
  }

  boolean sawSlowCall() {
    return sawSlowCall;
  }

  boolean sawIntermittent() {
    return !intermittentLooks.isEmpty();
  }

  /** Why a failure that was seen could be neither confirmed nor explained, with a remedy. */
  Optional<String> doubt() {
    return Optional.ofNullable(doubt);
  }

  /** The bugs so far, of those laws that count. */
  List<Bug> bugs(Predicate<Law> counts) {
    return Deduplication.join(
        bugs.values().stream().filter(bug -> counts.test(bug.failure().culprit().law())).toList(),
        profile);
  }

  /** Shrinking is impatient with hangs, so it may end at a call that is only slow. */
  Optional<Bug> confirmedPatiently(Bug bug) {
    Failure unshrunk = unshrunkHangs.get(bug.failure().transcript());
    if (unshrunk == null || replays.confirm(bug.failure(), Watchdog.PATIENT) != null) {
      return Optional.of(bug);
    }
    boolean hangs =
        unshrunk.equals(firstHang) || replays.confirm(unshrunk, Watchdog.PATIENT) != null;
    sawSlowCall |= !hangs;
    return hangs ? Optional.of(bug.withFailure(unshrunk)) : Optional.empty();
  }
}
