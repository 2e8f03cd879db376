package dev.lockstep.internal.mutation.minion;

import dev.lockstep.internal.shrink.Failure;
import java.io.Serializable;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Where programs fail without mutation. A mutant is neither blamed nor held up there. */
final class KnownFaults implements Serializable {
  private static final long serialVersionUID = 1L;

  /** One subject's run through one seed. */
  record Lane(int subject, long seed) implements Serializable {}

  /** Step 0 stands for a whole program, which is too costly to run again. */
  private record Place(Lane lane, int program, int step) implements Serializable {}

  private final Set<Place> places = new HashSet<>();
  private final Map<Lane, Integer> programs = new HashMap<>();

  void add(Lane lane, int program, Failure failure) {
    places.add(new Place(lane, program, failure.costly() ? 0 : failure.steps().size()));
  }

  boolean has(Lane lane, int program, Failure failure) {
    return places.contains(new Place(lane, program, failure.steps().size()));
  }

  /** Notes that the first so many programs were run. */
  void reached(Lane lane, int count) {
    programs.put(lane, count);
  }

  int programs(Lane lane) {
    return programs.getOrDefault(lane, 0);
  }

  boolean isCostly(Lane lane, int program) {
    return places.contains(new Place(lane, program, 0));
  }
}
