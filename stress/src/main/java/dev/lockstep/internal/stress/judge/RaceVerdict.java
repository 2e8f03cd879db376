package dev.lockstep.internal.stress.judge;

/**
 * What the verifier concluded from an observation.
 *
 * @param name the damage's plain name, with the class of an exception
 */
public record RaceVerdict(Damage damage, String name) {
  public static RaceVerdict of(Damage damage) {
    return new RaceVerdict(damage, damage.plainName());
  }
}
