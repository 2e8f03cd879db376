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

  /** The sum of the lengths in each left subtree. */
  private int[] befores = new int[1];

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
    for (int node = block; parent(node) != NONE; node = parent(node)) {
      befores[parent(node)] += (RIGHT - sideOf(node)) * by;
    }
  }

  int indexOf(int place) {
    int node = blockOf(place);
    int index = befores[node] + offsetOf(place);
    for (; parent(node) != NONE; node = parent(node)) {
      index += sideOf(node) * (befores[parent(node)] + lengths[parent(node)]);
    }
    return index;
  }

  /** The place of {@code index}, or NONE for the index just past the end. */
  int placeAt(int index) {
    return descend(index, 0);
  }

  /** Lengthens the block in which an insertion at {@code index} belongs, and returns that place. */
  int open(int index) {
    return descend(index, 1);
  }

  /** Adds {@code growth} on its way down, which spares an insertion the way back up. */
  private int descend(int index, int growth) {
    for (int node = root; node != NONE; ) {
      int offset = index - befores[node];
      int beyond = offset - lengths[node];
      // An insertion may also go just past the end of a block.
      if ((offset ^ (beyond - growth)) < 0) {
        lengths[node] += growth;
        return place(node, offset);
      }
      // All ones to go left. Masks, since a branch would be mispredicted at every other level.
      int left = offset >> 31;
      befores[node] += growth & left;
      index = beyond ^ ((beyond ^ index) & left);
      node = (child(node, LEFT) & left) | (child(node, RIGHT) & ~left);
    }
    return NONE;
  }

  @Override
  void grow(int length) {
    super.grow(length);
    lengths = Arrays.copyOf(lengths, length);
    befores = Arrays.copyOf(befores, length);
  }

  @Override
  void recount(int node) {
    super.recount(node);
    befores[node] = 0;
    for (int below = child(node, LEFT); below != NONE; below = child(below, RIGHT)) {
      befores[node] += befores[below] + lengths[below];
    }
  }
}
