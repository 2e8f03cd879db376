package dev.lockstep.internal.search;

import dev.lockstep.internal.guard.Watchdog;
import dev.lockstep.internal.outcome.Outcome;
import dev.lockstep.internal.probe.JdkSuperclass;
import dev.lockstep.internal.shrink.Failure;
import dev.lockstep.internal.shrink.Replayer;
import dev.lockstep.internal.subject.Profile;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** Finds out by experiment whether a fault is in the code that a subject inherits from the JDK. */
final class JdkBlame {
  private final Profile profile;
  private JdkSuperclass.@Nullable StandIn standIn;
  private boolean sought;

  JdkBlame(Profile profile) {
    this.profile = profile;
  }

  /** The JDK class that fails the same program in the same way; null if none does. */
  @Nullable String inheritedFrom(Failure failure) {
    if (!failure.culprit().law().isContract()) {
      // A trait is the subject's own promise, and a convention gives a note as it is.
      return null;
    } else if (!sought) {
      standIn = JdkSuperclass.standIn(profile).orElse(null);
      sought = true;
    }
    JdkSuperclass.StandIn jdk = standIn;
    return jdk != null && failsAlike(jdk, failure) ? jdk.name() : null;
  }

  private static boolean failsAlike(JdkSuperclass.StandIn jdk, Failure failure) {
    AtomicBoolean alike = new AtomicBoolean();
    Watchdog.run(
        Replays.HANG_LIMIT,
        () -> {
          boolean unused = jdk.tookPart().getAsBoolean();
          alike.set(
              Replayer.of(jdk.profile()).failures(failure.steps()).stream()
                      .anyMatch(
                          other ->
                              other.isLike(failure)
                                  && other.steps().equals(failure.steps())
                                  && givesTheSame(other, failure))
                  && jdk.tookPart().getAsBoolean());
        });
    return alike.get();
  }

  private static boolean givesTheSame(Failure one, Failure other) {
    return !(one.transcript().outcome() instanceof Outcome.Returned)
        || one.transcript().actual().equals(other.transcript().actual());
  }
}
