package dev.lockstep.collections;

import java.util.List;
import java.util.function.IntFunction;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;

/** Keys whose hash codes a test chooses. */
final class TestKeys {
  private TestKeys() {}

  record Sortable(int id, int hash) implements Comparable<Sortable> {
    @Override
    public int hashCode() {
      return hash;
    }

    @Override
    public int compareTo(Sortable other) {
      return Integer.compare(id, other.id);
    }
  }

  record Unsortable(int id, int hash) {
    @Override
    public int hashCode() {
      return hash;
    }
  }

  private static final List<IntFunction<Object>> FAMILIES =
      List.of(
          id -> new Sortable(id, 0),
          id -> new Unsortable(id, 0),
          // Hash code 0 again, and a second sortable class.
          id -> (long) id << 32 | id,
          // One bucket at first, which each doubling splits.
          id -> new Sortable(id, id << 4),
          id -> new Sortable(id, 1 + id % 3 * 64),
          id -> id * 0x9E3779B9,
          id -> id % 8 == 0 ? null : "k" + id);

  /** Each draw is a new object, equal to any earlier one of its family and number. */
  static Arbitrary<Object> mixed(int perFamily) {
    return Arbitraries.randomValue(random -> random.nextInt(perFamily * FAMILIES.size()))
        .map(drawn -> FAMILIES.get(drawn % FAMILIES.size()).apply(drawn / FAMILIES.size()));
  }

  static Sortable colliding(int id) {
    return new Sortable(id, 5);
  }
}
