package dev.lockstep.collections;

import static dev.lockstep.collections.HashTable.NONE;

import java.util.Arrays;

/**
 * A sequence of blocks, each with a length, that finds the block of an index and the index of a
 * block in logarithmic time. A <em>place</em> is a block and an offset in it, packed into one int.
 */
final class BlockTree extends Forest {
  private static final int OFFSET_BITS = 8;
  static final int WIDTH = 1 << OFFSET_BITS;

  int root;
  private int[] lengths = new int[1];

  /** The sum of the lengths in each subtree. */
  private int[] totals = new int[1];

  BlockTree() {
    super(1);
  }

  static int place(int block, int offset) {
    return block << OFFSET_BITS | offset;
  }

  static int blockOf(int place) {
    return place >>> OFFSET_BITS;
  }

  static int offsetOf(int place) {
    return place & (WIDTH - 1);
  }

  int length(int block) {
    return lengths[block];
  }

  void lengthen(int block, int by) {
    lengths[block] += by;
    for (int node = block; node != NONE; node = parent(node)) {
      totals[node] += by;
    }
  }

  int indexOf(int place) {
    int node = blockOf(place);
    int index = totals[child(node, LEFT)] + offsetOf(place);
    for (; parent(node) != NONE; node = parent(node)) {
      // Multiplied, since a branch on the side would be mispredicted at every other level.
      index += sideOf(node) * (totals[parent(node)] - totals[node]);
    }
    return index;
  }

  /** The place of {@code index}, or NONE for the index just past the end. */
  int placeAt(int index) {
    for (int node = root; node != NONE; ) {
      int offset = index - totals[child(node, LEFT)];
      int beyond = offset - lengths[node];
      if ((offset ^ beyond) < 0) {
        return place(node, offset);
      }
      int side = ~offset >>> 31;
      index += side * (beyond - index);
      node = child(node, side);
    }
    return NONE;
  }

  @Override
  void grow(int length) {
    super.grow(length);
    lengths = Arrays.copyOf(lengths, length);
    totals = Arrays.copyOf(totals, length);
  }

  @Override
  void recount(int node) {
    super.recount(node);
    totals[node] = totals[child(node, LEFT)] + lengths[node] + totals[child(node, RIGHT)];
  }
}
