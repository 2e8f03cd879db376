package dev.lockstep.internal.probe;

import dev.lockstep.internal.catalog.Families;
import dev.lockstep.internal.element.ElementType;
import dev.lockstep.internal.guard.Deadline;
import dev.lockstep.internal.guard.Guard;
import dev.lockstep.internal.guard.Watchdog;
import dev.lockstep.internal.rule.Probing;
import dev.lockstep.internal.rule.Sandbox;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.internal.trait.Trait;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;

/** Runs the questions of one probing under the watchdog. */
final class WatchedSandbox implements Sandbox {
  /** Each takes seconds to show, so after these no more is asked. */
  private static final int MOST_HANGS = 2;

  private static final Duration PAUSE = Duration.ofMillis(40);

  /** Even under a budget of steps: where each insertion copies all, a fill takes minutes. */
  private static final Duration MOST_TIME = Duration.ofSeconds(30);

  private int hangs;

  private WatchedSandbox() {}

  /** A new probing of a subject whose instances are of this class of java.util. */
  static Probing probing(Subject subject, Class<?> type, ElementType keys, ElementType values) {
    return new Probing(new WatchedSandbox(), subject, type, Families.of(type), keys, values);
  }

  /** A further probing of a subject that has its profile. */
  static Probing probing(Profile profile) {
    return new Probing(
        new WatchedSandbox(),
        profile.subject(),
        profile.type(),
        profile.family(),
        profile.keys().get(0),
        profile.values().get(0));
  }

  @Override
  public <T> T ask(Supplier<T> question, T otherwise) {
    try {
      return hangs < MOST_HANGS ? Watchdog.call(Watchdog.PATIENT, question) : otherwise;
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException | Error e) {
      hangs += Guard.isHang(e) || e instanceof OutOfMemoryError ? 1 : 0;
      return otherwise;
    }
  }

  @Override
  public void startCall() {
    Guard.beat();
  }

  @Override
  public void pause() {
    Guard.beat();
    LockSupport.parkNanos(PAUSE.toNanos());
  }

  @Override
  public boolean finishes(Runnable longProbe) {
    return Deadline.run(timeLimit(), longProbe);
  }

  /** How long such a probe may take. It leaves most of a time budget to the search. */
  static Duration timeLimit() {
    Duration share = Deadline.share(0.25);
    return share != null && share.compareTo(MOST_TIME) < 0 ? share : MOST_TIME;
  }

  @Override
  public boolean inherits(Class<?> type, Trait trait) {
    return JdkSuperclass.promises(type, trait);
  }
}
