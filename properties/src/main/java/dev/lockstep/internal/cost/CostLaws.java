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

  private CostLaws() {}

  /** The laws that can be measured on this subject. */
  public static List<Law> applicable(Profile profile) {
    List<Law> laws = new ArrayList<>();
    if (profile.adaptation() != null) {
      return laws;
    }
    LookupCost.applicable(profile).forEach(cost -> laws.add(cost.law));
    if (Retention.appliesTo(profile)) {
      laws.add(Law.RETENTION);
    }
    WorkGrowth.of(profile).ifPresent(growth -> laws.addAll(growth.laws()));
    return laws;
  }

  /** Each finding is a note, unless its law has a trait that is promised. */
  public static List<Finding> check(Profile profile) {
    return check(profile, Claims.NONE);
  }

  /** The same, without growing the subject if the laws that need it are switched off. */
  public static List<Finding> check(Profile profile, Claims claims) {
    List<Finding> findings = new ArrayList<>();
    if (profile.adaptation() != null) {
      return findings;
    }
    LookupCost.applicable(profile).forEach(cost -> cost.check(profile).ifPresent(findings::add));
    if (Retention.appliesTo(profile)) {
      new Retention(profile).check().ifPresent(findings::add);
    }
    Optional<WorkGrowth> wanted =
        WorkGrowth.of(profile)
            .filter(work -> work.laws().stream().map(Law::id).anyMatch(claims::holdsTo));
    for (Finding growth : wanted.map(WorkGrowth::check).orElse(List.of())) {
      if (findings.stream().noneMatch(known -> explains(known, growth))) {
        findings.add(growth);
      }
    }
    return findings;
  }

  /** A slow lookup that the calls on keys have shown needs no second finding. */
  private static boolean explains(Finding known, Finding growth) {
    return known.operation().equals(growth.operation())
        && growth.law().equals(Law.COST_GROWTH.id())
        && !known.law().equals(Law.LOGARITHMIC_COLLISIONS.id())
        && !known.law().equals(Law.RETENTION.id());
  }
}
