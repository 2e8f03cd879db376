package dev.lockstep.internal.cost;

import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.subject.Claims;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.report.Finding;
import java.util.ArrayList;
import java.util.List;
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

  private final List<CostCheck> checks = new ArrayList<>();

  /** Tries which laws can be measured on this subject. */
  public CostLaws(Profile profile) {
    if (profile.adaptation() == null) {
      checks.addAll(LookupCost.of(profile));
      Retention.of(profile).ifPresent(checks::add);
      WorkGrowth.of(profile).ifPresent(checks::add);
    }
  }

  public List<Law> applicable() {
    return checks.stream().flatMap(check -> check.laws().stream()).toList();
  }

  /**
   * Each finding is a note, unless its law has a trait that is promised. Neither growing the
   * subject nor collecting garbage is done for a law that is switched off.
   */
  public List<Finding> check(Claims claims) {
    List<Finding> findings = new ArrayList<>();
    for (CostCheck check : checks) {
      if (check.laws().stream().anyMatch(law -> claims.holdsTo(law.id()))) {
        findings.addAll(check.check());
      }
    }
    List<Finding> all = List.copyOf(findings);
    findings.removeIf(growth -> all.stream().anyMatch(known -> explains(known, growth)));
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
        && List.of(Law.CONSTANT_LOOKUP.id(), Law.LOGARITHMIC_LOOKUP.id()).contains(known.law());
  }
}
