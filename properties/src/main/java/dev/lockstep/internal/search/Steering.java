package dev.lockstep.internal.search;

import dev.lockstep.internal.catalog.Catalog;
import dev.lockstep.internal.execution.Site;
import dev.lockstep.internal.generate.LongProgram;
import dev.lockstep.internal.generate.Recipe;
import dev.lockstep.internal.shrink.Failure;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.trait.Trait;
import dev.lockstep.internal.vocabulary.Effect;
import dev.lockstep.internal.vocabulary.Variant;
import java.util.HashSet;
import java.util.Set;

/** Keeps most programs away from calls that are known to fail, so that they reach other faults. */
final class Steering {
  private final Profile profile;
  private final Set<Site> failing = new HashSet<>();
  private final Set<Site> costly = new HashSet<>();

  Steering(Profile profile) {
    this.profile = profile;
  }

  void avoid(Failure failure) {
    Site site = failure.culprit().site();
    Site showing = failure.site();
    if (failure.costly() && showing.operation().effect() == Effect.READ) {
      failing.add(showing);
      costly.add(showing);
    }
    boolean indispensable =
        Catalog.isInsertion(site.operation(), profile)
            && site.variant() == Variant.PLAIN
            && !site.narrowed();
    if (indispensable
        || (failure.ofOrderAlone()
            && site.operation().effect() != Effect.READ
            && !profile.has(Trait.EVICTS_ELDEST))) {
      return;
    }
    failing.add(site);
    if (failure.costly()) {
      costly.add(site);
    }
  }

  /** The later call is sound unless the trigger has been called. */
  void avoidInstead(Site later, Site trigger) {
    failing.remove(later);
    failing.add(trigger);
  }

  /** Whether the program makes a call that is known to fail, or to make others fail. */
  boolean isIgnoredBy(Failure failure) {
    return failing.stream().anyMatch(failure::calls);
  }

  /** One program in eight goes there all the same: the call may have a second fault. */
  Set<Site> avoidedBy(Recipe recipe) {
    return (recipe.seed() >>> 20 & 7) == 0 && !(recipe instanceof LongProgram) ? costly : failing;
  }
}
