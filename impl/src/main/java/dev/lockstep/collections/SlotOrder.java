package dev.lockstep.collections;

import static dev.lockstep.collections.HashTable.NONE;

import java.util.Arrays;

/** The order of an unordered map: by slot number, and forward only. */
final class SlotOrder extends Order {
  private static final long[] NO_GAPS = {};
  private static final int WORD_BITS = 6;

  /** The highest slot that has been occupied since the table was last empty. */
  private int last;

  /** A bit for each free slot up to the last. Words past the end count as zero. */
  long[] gaps = NO_GAPS;

  @Override
  int step(int slot, boolean forward) {
    int next = slot + 1;
    // A branch and no arithmetic, so that a walk of a full table does not wait for each load.
    while ((gapsFrom(next) & 1) != 0) {
      next += Long.numberOfTrailingZeros(~gapsFrom(next));
    }
    return next > last ? NONE : next;
  }

  @Override
  void add(int slot, int successor) {
    if (slot > last) {
      last = slot;
    } else {
      gaps[slot >>> WORD_BITS] ^= 1L << slot;
    }
  }

  @Override
  void remove(int slot) {
    if (slot >>> WORD_BITS >= gaps.length) {
      gaps = Arrays.copyOf(gaps, 2 * wordsInUse());
    }
    gaps[slot >>> WORD_BITS] ^= 1L << slot;
  }

  @Override
  void clear() {
    Arrays.fill(gaps, 0, Math.min(gaps.length, wordsInUse()), 0);
    last = NONE;
  }

  @Override
  void grow(int length) {}

  @Override
  boolean isBySlot() {
    return true;
  }

  @Override
  Order fresh() {
    return new SlotOrder();
  }

  /** The bits of {@code slot} and of those after it in its word, lowest first. */
  private long gapsFrom(int slot) {
    int word = slot >>> WORD_BITS;
    return word < gaps.length ? gaps[word] >>> slot : 0;
  }

  private int wordsInUse() {
    return (last >>> WORD_BITS) + 1;
  }
}
