package dev.lockstep.internal.stress.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes lists out of other lists. */
public final class Lists {
  private Lists() {}

  public static <T> List<T> join(List<T> head, List<T> tail) {
    return Stream.concat(head.stream(), tail.stream()).toList();
  }

  /** A list of the first element alone, or an empty one. */
  public static <T extends @Nullable Object> List<T> first(List<T> all) {
    return all.subList(0, Math.min(1, all.size()));
  }

  /** The first of each list, then the second of each, so that a short run leaves no list out. */
  static <T> List<T> inTurns(List<List<T>> lists) {
    List<T> all = new ArrayList<>();
    int total = lists.stream().mapToInt(List::size).sum();
    for (int rank = 0; all.size() < total; rank++) {
      for (List<T> list : lists) {
        if (rank < list.size()) {
          all.add(list.get(rank));
        }
      }
    }
    return all;
  }
}
