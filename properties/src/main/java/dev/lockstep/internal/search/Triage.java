package dev.lockstep.internal.search;

import dev.lockstep.internal.guard.Allowance;
import dev.lockstep.internal.guard.Guard;
import dev.lockstep.internal.guard.Watchdog;
import dev.lockstep.internal.interpreter.Site;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.shrink.Blame;
import dev.lockstep.internal.shrink.Failure;
import dev.lockstep.internal.shrink.Fault;
import dev.lockstep.internal.shrink.Replayer;
import dev.lockstep.internal.shrink.Shrinker;
import dev.lockstep.internal.subject.Profile;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;

/** Decides which failures are worth a look, and keeps the best program for each fault. */
final class Triage {
  private static final Duration SHRINKING_A_HANG = Duration.ofMillis(60);
  private static final long GREEDY_BYTES = 12 << 20;
  private static final int MOST_SHRINKS = 400;

  /** A first program may be a clumsy one, or may have slipped to another fault. */
  private static final int TRIES = 3;

  static final int NEAT = 6;

  private record Sighting(Law law, Site site, String symptom) {}

  private final Profile profile;
  private final boolean shrinks;
  private final Steering steering;
  private final Consumer<Fault> listener;
  private final Map<Sighting, Integer> sightings = new HashMap<>();
  private final Map<Sighting, Integer> triesLeft = new HashMap<>();
  private final Map<String, Cause> causes = new TreeMap<>();
  private final Set<String> announced = new HashSet<>();
  private int shrunk;
  private int stuckThreads;
  private int unconfirmed;
  private boolean sawHang;
  private boolean sawFullHeap;

  Triage(Profile profile, boolean shrinks, Steering steering, Consumer<Fault> listener) {
    this.profile = profile;
    this.shrinks = shrinks;
    this.steering = steering;
    this.listener = listener;
  }

  /** One call can notice many faults, so later sightings are looked at too, ever more seldom. */
  void consider(Failure failure) {
    int count =
        sightings.merge(
            new Sighting(failure.law(), failure.site(), failure.symptom()), 1, Integer::sum);
    int spacing = Math.max(1, Integer.highestOneBit(count) / 4);
    if (count % spacing == 0 || failure.costly()) {
      examine(failure);
    }
  }

  /** The failure cannot be run again: that would leave another thread behind. */
  void considerStuck(List<Failure> failures) {
    stuckThreads++;
    failures.forEach(failure -> keep(Fault.of(failure), Set.of(), true));
  }

  private void examine(Failure failure) {
    Replayer replayer = new Replayer(profile);
    AtomicReference<Failure> confirmed = new AtomicReference<>();
    AtomicReference<Fault> blamed = new AtomicReference<>();
    sawFullHeap |= failure.costly() && failure.law() == Law.SPARES_THE_JVM;
    boolean knownHang = failure.isTimeOut() && sawHang;
    guarded(
        knownHang ? SHRINKING_A_HANG : Watchdog.PATIENT,
        () -> replayer.confirm(failure).ifPresent(confirmed::set));
    Failure again = confirmed.get();
    if (again == null) {
      // A slow call on a busy machine says nothing of the subject.
      unconfirmed += failure.costly() ? 0 : 1;
      return;
    }
    sawHang |= again.isTimeOut();
    Duration limit = again.isTimeOut() ? SHRINKING_A_HANG : Search.HANG_LIMIT;
    guarded(limit, () -> blamed.set(new Blame(replayer).of(again)));
    Fault fault = Objects.requireNonNullElse(blamed.get(), Fault.of(again));
    steering.avoid(fault);
    Sighting key = new Sighting(fault.law(), fault.site(), fault.failure().symptom());
    int left = triesLeft.getOrDefault(key, TRIES);
    // Each replay of a hang takes its time limit, which is not worth a second form of a known
    // fault.
    if (left == 0 || (fault.failure().costly() && announced.contains(fault.id()))) {
      return;
    }
    Shrinker shrinker = new Shrinker(profile, fault);
    if (shrinks && shrunk++ < MOST_SHRINKS) {
      guarded(limit, shrinker::shrink);
    }
    Fault best = shrinker.best();
    triesLeft.put(
        key, best.clumsiness() <= NEAT || !shrinks || fault.failure().costly() ? 0 : left - 1);
    keep(best, shrinker.seenIn(), false);
  }

  private void guarded(Duration limit, Runnable work) {
    try {
      stuckThreads += Watchdog.run(allowance(limit), work) ? 0 : 1;
    } catch (Error e) {
      // The subject's fault has struck outside its own call; what was learnt so far stands.
      if (!Guard.isHang(e) && !Guard.isFatal(e)) {
        throw e;
      }
    }
  }

  private void keep(Fault fault, Set<String> seenIn, boolean stuck) {
    String key = fault.id() + " " + fault.failure().symptom();
    Cause known = causes.get(key);
    Cause cause = new Cause(fault, seenIn, stuck);
    causes.put(key, known == null ? cause : known.joinedWith(cause));
    if (stuck) {
      steering.avoid(fault);
    }
    if (announced.add(fault.id()) && !stuck) {
      listener.accept(fault);
    }
  }

  /** Filling a heap takes seconds, so after the first time a call is stopped well short of that. */
  Allowance allowance(Duration time) {
    return sawFullHeap ? new Allowance(time, GREEDY_BYTES) : Allowance.of(time);
  }

  boolean sawHang() {
    return sawHang;
  }

  int stuckThreads() {
    return stuckThreads;
  }

  int unconfirmed() {
    return unconfirmed;
  }

  List<Cause> causes() {
    return Deduplication.join(causes.values(), profile);
  }
}
