package dev.lockstep.collections;

import static dev.lockstep.collections.BlockTree.WIDTH;
import static dev.lockstep.collections.BlockTree.blockOf;
import static dev.lockstep.collections.BlockTree.offsetOf;
import static dev.lockstep.collections.BlockTree.place;
import static dev.lockstep.collections.Forest.LEFT;
import static dev.lockstep.collections.Forest.RIGHT;
import static dev.lockstep.collections.HashTable.NONE;

import java.util.Arrays;

/**
 * An order that also turns a slot into its index and back, in logarithmic time. The slots lie in
 * blocks, so that the tree over the blocks is small enough to stay in the processor's cache.
 */
final class RankedOrder extends Order {
  /** Only a block that stands alone is ever shorter. */
  static final int SHORTEST = WIDTH / 4;

  private static final int FIRST = 1;

  final BlockTree tree = new BlockTree();

  /** The slots of each block. A free block has length 0, and names the next in its first cell. */
  int[][] blocks = {};

  int lastFreed;

  /** The block of each slot. */
  private int[] homes = {};

  /**
   * The place last read, which spares a search if its slot is asked about next. It is only a guess,
   * so threads that share a map which nobody changes may race on it.
   */
  int recent;

  int indexOf(int slot) {
    return tree.indexOf(placeOf(slot));
  }

  /** The slot at {@code index}, or NONE for the index just past the end. */
  int slotAt(int index) {
    int place = tree.placeAt(index);
    return place == NONE ? NONE : read(blockOf(place), offsetOf(place));
  }

  @Override
  int step(int slot, boolean forward) {
    int block = NONE;
    if (slot != NONE) {
      int place = placeOf(slot);
      block = blockOf(place);
      int offset = offsetOf(place) + (forward ? 1 : -1);
      if (offset >= 0 && offset < tree.length(block)) {
        return read(block, offset);
      }
    }
    block = tree.step(tree.root, block, forward ? RIGHT : LEFT);
    return block == NONE ? NONE : read(block, forward ? 0 : tree.length(block) - 1);
  }

  @Override
  void add(int slot, int successor) {
    int place = successor == NONE ? end() : placeOf(successor);
    tree.lengthen(blockOf(place), 1);
    fill(place, slot);
  }

  /** Adds {@code slot} so that it has this index. */
  void addAt(int index, int slot) {
    if (tree.root == NONE) {
      newBlockBefore(NONE);
    }
    fill(tree.open(index), slot);
  }

  /** Puts {@code slot} at a place whose block the tree has already lengthened. */
  private void fill(int place, int slot) {
    int block = blockOf(place);
    int offset = offsetOf(place);
    int[] slots = blocks[block];
    System.arraycopy(slots, offset, slots, offset + 1, tree.length(block) - 1 - offset);
    slots[offset] = slot;
    homes[slot] = block;
    if (tree.length(block) == WIDTH) {
      split(block);
    }
  }

  @Override
  void remove(int slot) {
    int place = placeOf(slot);
    int block = blockOf(place);
    int offset = offsetOf(place);
    int[] slots = blocks[block];
    tree.lengthen(block, -1);
    System.arraycopy(slots, offset + 1, slots, offset, tree.length(block) - offset);
    if (tree.length(block) == 0 || (tree.length(block) < SHORTEST && tree.size(tree.root) > 1)) {
      dissolve(block);
    }
  }

  @Override
  void clear() {
    while (tree.root != NONE) {
      free(tree.root);
    }
  }

  @Override
  void grow(int length) {
    homes = Arrays.copyOf(homes, length);
    // Besides the blocks of full length, there is NONE and there may be a short one.
    blocks = Arrays.copyOf(blocks, length / SHORTEST + 2);
    tree.grow(blocks.length);
    if (blocks[FIRST] != null) {
      blocks[FIRST] = Arrays.copyOf(blocks[FIRST], blockWidth());
    }
  }

  @Override
  Order fresh() {
    return new RankedOrder();
  }

  /** A table that is shorter than a block has only one, which need not be longer than it. */
  private int blockWidth() {
    return Math.min(WIDTH, homes.length);
  }

  private int read(int block, int offset) {
    recent = place(block, offset);
    return blocks[block][offset];
  }

  private int placeOf(int slot) {
    int guess = recent;
    if (offsetOf(guess) < tree.length(blockOf(guess))
        && blocks[blockOf(guess)][offsetOf(guess)] == slot) {
      return guess;
    }
    int[] slots = blocks[homes[slot]];
    int offset = 0;
    while (slots[offset] != slot) {
      offset++;
    }
    return place(homes[slot], offset);
  }

  /** The place just past the last slot. */
  private int end() {
    int last = tree.root == NONE ? newBlockBefore(NONE) : tree.step(tree.root, NONE, LEFT);
    return place(last, tree.length(last));
  }

  private void split(int block) {
    int half = WIDTH / 2;
    int upper = newBlockBefore(tree.step(tree.root, block, RIGHT));
    for (int offset = 0; offset < half; offset++) {
      int slot = blocks[block][half + offset];
      blocks[upper][offset] = slot;
      homes[slot] = upper;
    }
    tree.lengthen(block, -half);
    tree.lengthen(upper, half);
  }

  /** Hands the slots of {@code block} to a neighbour, which splits if it must. */
  private void dissolve(int block) {
    int[] orphans = Arrays.copyOf(blocks[block], tree.length(block));
    int next = tree.step(tree.root, block, RIGHT);
    int successor = next == NONE ? NONE : blocks[next][0];
    free(block);
    for (int slot : orphans) {
      add(slot, successor);
    }
  }

  private int newBlockBefore(int successor) {
    int block = lastFreed;
    if (block == NONE) {
      block = tree.size(tree.root) + 1;
      blocks[block] = new int[blockWidth()];
    }
    lastFreed = blocks[block][0];
    tree.root = tree.insertBefore(tree.root, successor, block);
    return block;
  }

  private void free(int block) {
    tree.lengthen(block, -tree.length(block));
    tree.root = tree.remove(block);
    blocks[block][0] = lastFreed;
    lastFreed = block;
  }
}
