package dev.lockstep.internal.stress.judge;

/**
 * What the judge makes of an observation.
 *
 * @param name the damage's plain name, with the class of an exception
 */
public record Verdict(Damage damage, String name) {
  public static Verdict of(Damage damage) {
    return new Verdict(damage, damage.plainName());
  }
}
