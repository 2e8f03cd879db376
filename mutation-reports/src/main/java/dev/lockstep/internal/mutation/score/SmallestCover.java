package dev.lockstep.internal.mutation.score;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Finds the fewest laws that between them detect every mutant that any law does. The search is
 * exact; it stays short because mutants that break only one or two laws force most choices.
 */
final class SmallestCover {
  private SmallestCover() {}

  /** Takes for each mutant the laws that it broke. */
  static List<String> of(List<List<String>> broken) {
    List<List<String>> hardestFirst =
        broken.stream()
            .filter(laws -> !laws.isEmpty())
            .distinct()
            .sorted(Comparator.comparingInt(List::size))
            .toList();
    for (int size = 0; ; size++) {
      Optional<List<String>> cover = within(size, hardestFirst);
      if (cover.isPresent()) {
        return cover.get();
      }
    }
  }

  private static Optional<List<String>> within(int size, List<List<String>> open) {
    if (open.isEmpty()) {
      return Optional.of(new ArrayList<>());
    } else if (size < leastNeeded(open)) {
      return Optional.empty();
    }
    for (String law : open.get(0)) {
      Optional<List<String>> rest =
          within(size - 1, open.stream().filter(laws -> !laws.contains(law)).toList());
      if (rest.isPresent()) {
        rest.get().add(law);
        return rest;
      }
    }
    return Optional.empty();
  }

  /** A lower bound on the size of a cover: mutants that share no law need one law each. */
  private static int leastNeeded(List<List<String>> open) {
    List<String> taken = new ArrayList<>();
    int count = 0;
    for (List<String> laws : open) {
      if (Collections.disjoint(laws, taken)) {
        taken.addAll(laws);
        count++;
      }
    }
    return count;
  }
}
