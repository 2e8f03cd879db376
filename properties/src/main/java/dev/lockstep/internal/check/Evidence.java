package dev.lockstep.internal.check;

import dev.lockstep.internal.search.Obstacle;
import dev.lockstep.internal.search.Search;
import dev.lockstep.internal.subject.Profile;
import java.util.Optional;

/** Decides whether a run that found nothing has seen enough to pass. */
final class Evidence {
  /** Fewer steps than this have not even made each of the common calls a few times. */
  static final int LEAST_STEPS = 500;

  private Evidence() {}

  /** Why nothing can be said of the subject at all, with a remedy. */
  static Optional<String> obstacle(Profile profile, Search search) {
    String name = profile.subject().name();
    if (search.obstacle().isPresent()) {
      Obstacle obstacle = search.obstacle().get();
      return Optional.of(
          "Could not finish checking %s: after %d steps, %s. %s"
              .formatted(name, search.steps(), obstacle.cause(), obstacle.remedy()));
    } else if (search.largestSize() > 0 || search.spent() < LEAST_STEPS) {
      return Optional.empty();
    }
    return Optional.of(
        name
            + " never held an element, so there is nothing to check. If it cannot be changed, give a function of its contents,"
            + " as in --create 'List.copyOf(contents)' or Lockstep.fromList; for a view, check the collection behind it.");
  }

  /** Why this run is too little to pass on, with a remedy. */
  static Optional<String> shortfall(Search search) {
    return search.spent() >= LEAST_STEPS
        ? search.doubt()
        : Optional.of(
            "Only "
                + search.steps()
                + " steps were checked, and a pass needs "
                + LEAST_STEPS
                + ". Give a larger budget.");
  }
}
