package dev.lockstep.internal.meaning;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Every meaning that a dialect can name. Each says which kinds of collection it suits, so a new
 * kind, such as a multimap, needs only a table of its own.
 */
public final class Meanings {
  public static final List<Meaning> ALL = all();

  private Meanings() {}

  private static List<Meaning> all() {
    List<Meaning> all = new ArrayList<>();
    CommonMeanings.addTo(all);
    CollectionMeanings.addTo(all);
    MapMeanings.addTo(all);
    PositionMeanings.addTo(all);
    ListMeanings.addTo(all);
    return List.copyOf(all);
  }

  public static Optional<Meaning> find(String id) {
    return ALL.stream().filter(meaning -> meaning.id().equals(id)).findFirst();
  }

  public static Meaning get(String id) {
    return find(id).orElseThrow();
  }
}
