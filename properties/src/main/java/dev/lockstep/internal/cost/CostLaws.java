package dev.lockstep.internal.cost;

import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.subject.Claims;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.report.Finding;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The laws on the work of a call, and on what a removal lets go of. */
public final class CostLaws {
  /** Each applies only where its own measurement can be taken, whatever the traits. */
  public static final Set<Law> ALL =
      Set.of(
          Law.CONSTANT_LOOKUP,
          Law.LOGARITHMIC_LOOKUP,
          Law.LOGARITHMIC_COLLISIONS,
          Law.RETENTION,
          Law.COST_GROWTH,
          Law.COST_AFTER_DRAIN);

  private final Profile profile;
  private final List<LookupCost> lookups;
  private final boolean retention;
  private final Optional<WorkGrowth> growth;

  /** Tries which laws can be measured on this subject. */
  public CostLaws(Profile profile) {
    boolean direct = profile.adaptation() == null;
    this.profile = profile;
    this.lookups = direct ? LookupCost.applicable(profile) : List.of();
    this.retention = direct && Retention.appliesTo(profile);
    this.growth = direct ? WorkGrowth.of(profile) : Optional.empty();
  }

  public List<Law> applicable() {
    List<Law> laws = new ArrayList<>();
    lookups.forEach(cost -> laws.add(cost.law));
    if (retention) {
      laws.add(Law.RETENTION);
    }
    growth.ifPresent(work -> laws.addAll(work.laws()));
    return laws;
  }

  /**
   * Each finding is a note, unless its law has a trait that is promised. Neither growing the
   * subject nor collecting garbage is done for a law that is switched off.
   */
  public List<Finding> check(Claims claims) {
    List<Finding> findings = new ArrayList<>();
    lookups.forEach(cost -> cost.check(profile).ifPresent(findings::add));
    if (retention && claims.holdsTo(Law.RETENTION.id())) {
      new Retention(profile).check().ifPresent(findings::add);
    }
    Optional<WorkGrowth> wanted =
        growth.filter(work -> work.laws().stream().map(Law::id).anyMatch(claims::holdsTo));
    for (Finding cliff : wanted.map(WorkGrowth::check).orElse(List.of())) {
      if (findings.stream().noneMatch(known -> explains(known, cliff))) {
        findings.add(cliff);
      }
    }
    return findings;
  }

  /** The findings of all laws that can be measured. */
  public static List<Finding> check(Profile profile) {
    return new CostLaws(profile).check(Claims.NONE);
  }

  /** A slow lookup that the calls on keys have shown needs no second finding. */
  private static boolean explains(Finding known, Finding growth) {
    return known.operation().equals(growth.operation())
        && growth.law().equals(Law.COST_GROWTH.id())
        && !known.law().equals(Law.LOGARITHMIC_COLLISIONS.id())
        && !known.law().equals(Law.RETENTION.id());
  }
}
