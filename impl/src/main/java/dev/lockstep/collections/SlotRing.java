package dev.lockstep.collections;

import static dev.lockstep.collections.HashTable.NONE;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A doubly linked ring of slots. It passes through NONE, so that the ends need no special case. */
final class SlotRing {
  /** Up to this length of a table, a slot number fits in a char. */
  static final int LONGEST_NARROW = 1 << Character.SIZE;

  private static final int[] NO_INTS = {};

  /** The next and the previous slot of each, side by side; null once the table is too long. */
  char @Nullable [] narrow = new char[0];

  /** The same for a longer table. */
  int[] wide = NO_INTS;

  /** The slots from 1 to {@code last} in turn, with room for those below {@code length}. */
  static SlotRing ascending(int last, int length) {
    SlotRing ring = new SlotRing();
    ring.grow(length);
    for (int slot = last, next = NONE; slot >= NONE; next = slot--) {
      ring.join(slot, next);
    }
    return ring;
  }

  int next(int slot) {
    return narrow != null ? narrow[2 * slot] : wide[2 * slot];
  }

  int previous(int slot) {
    return narrow != null ? narrow[2 * slot + 1] : wide[2 * slot + 1];
  }

  void join(int first, int second) {
    if (narrow != null) {
      narrow[2 * first] = (char) second;
      narrow[2 * second + 1] = (char) first;
    } else {
      wide[2 * first] = second;
      wide[2 * second + 1] = first;
    }
  }

  void grow(int length) {
    if (narrow != null && length <= LONGEST_NARROW) {
      narrow = Arrays.copyOf(narrow, 2 * length);
      return;
    }
    wide = Arrays.copyOf(wide, 2 * length);
    for (int i = 0; narrow != null && i < narrow.length; i++) {
      wide[i] = narrow[i];
    }
    narrow = null;
  }
}
