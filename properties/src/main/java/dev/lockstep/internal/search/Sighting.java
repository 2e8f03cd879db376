package dev.lockstep.internal.search;

import dev.lockstep.internal.execution.Site;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.shrink.Failure;

/** What failures have in common that are likely to be one fault. */
record Sighting(Law law, Site site, String symptom) {
  static Sighting of(Failure failure) {
    return new Sighting(failure.culprit().law(), failure.culprit().site(), failure.symptom());
  }
}
