package dev.lockstep.internal.stress.judge;

import java.io.Serializable;

/**
 * What the verifier concluded from an observation.
 *
 * @param name the damage's plain name, with the class of an exception
 * @param law the law at stake, which is broken if the damage is harmful
 * @param call the index of the call that broke it; {@link #NO_CALL} if no single one did
 */
public record RaceVerdict(Damage damage, String name, RaceLaw law, int call)
    implements Serializable {
  public static final int NO_CALL = -1;
  public static final RaceVerdict HANG = of(Damage.HANG, RaceLaw.PROGRESS, NO_CALL);

  public static RaceVerdict of(Damage damage) {
    return of(damage, RaceLaw.ATOMICITY, NO_CALL);
  }

  static RaceVerdict of(Damage damage, RaceLaw law, int call) {
    return new RaceVerdict(damage, damage.plainName(), law, call);
  }

  /** Running out of memory is the fork's fault. */
  public boolean breaksLaw() {
    return damage.isHarmful() && damage != Damage.OUT_OF_MEMORY;
  }
}
