package dev.lockstep.internal.cost;

import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.report.Finding;
import java.util.ArrayList;
import java.util.List;

/** The laws on the work of a lookup, and on what a removal lets go of. */
public final class CostLaws {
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
    return laws;
  }

  /** At most one finding per law: a note, unless the law's trait is promised. */
  public static List<Finding> check(Profile profile) {
    List<Finding> findings = new ArrayList<>();
    if (applicable(profile).isEmpty()) {
      return findings;
    }
    LookupCost.applicable(profile).forEach(cost -> cost.check(profile).ifPresent(findings::add));
    if (Retention.appliesTo(profile)) {
      new Retention(profile).check().ifPresent(findings::add);
    }
    return findings;
  }
}
