package dev.lockstep.collections;

import static dev.lockstep.collections.Forest.LEFT;
import static dev.lockstep.collections.Forest.RIGHT;
import static dev.lockstep.collections.HashTable.NONE;

import java.util.Objects;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One key's search through a bucket that has become a tree. The tree is sorted by hash, then by
 * {@linkplain KeyKinds kind}, then by {@code compareTo}; keys that tie on all three lie in any
 * order.
 */
final class TreeSearch {
  private final HashIndex index;
  private final Forest forest;
  private final @Nullable Object key;
  private final int hash;
  private final int kind;

  TreeSearch(HashIndex index, @Nullable Object key, int hash) {
    this.index = index;
    this.forest = index.forest();
    this.key = key;
    this.hash = hash;
    this.kind = KeyKinds.of(key);
  }

  /** The slot of an equal key, or NONE. */
  int find(int root) {
    int slot = search(root, this::compareWith);
    // An equal key may be of another class, as a java.sql.Date is to a java.util.Date.
    for (int side : new int[] {-1, 1}) {
      if (slot == NONE) {
        slot = search(root, node -> towardOtherKinds(node, side));
      }
    }
    return slot;
  }

  /** The node before which the key belongs, or NONE if it belongs last. */
  int successor(int root) {
    int successor = NONE;
    for (int node = root; node != NONE; ) {
      if (compareWith(node) < 0) {
        successor = node;
        node = forest.child(node, LEFT);
      } else {
        node = forest.child(node, RIGHT);
      }
    }
    return successor;
  }

  /** Tries {@code equals} on the run of nodes for which {@code direction} is 0. */
  private int search(int node, IntUnaryOperator direction) {
    while (node != NONE) {
      int way = direction.applyAsInt(node);
      if (way == 0) {
        int found =
            Objects.equals(key, index.keyAt(node))
                ? node
                : search(forest.child(node, LEFT), direction);
        if (found != NONE) {
          return found;
        }
      }
      node = forest.child(node, way < 0 ? LEFT : RIGHT);
    }
    return NONE;
  }

  private int compareWith(int node) {
    int order = Integer.compare(hash, index.links[node]);
    if (order == 0) {
      order = compareKinds(node);
    }
    if (order != 0 || kind == KeyKinds.UNSORTABLE) {
      return order;
    }
    return Casts.<Comparable<Object>>unchecked(key).compareTo(index.keyAt(node));
  }

  /** Leads to the keys of the same hash whose kind is lower (side -1) or higher (side 1). */
  private int towardOtherKinds(int node, int side) {
    int order = Integer.compare(hash, index.links[node]);
    return order != 0 || compareKinds(node) == -side ? order : side;
  }

  private int compareKinds(int node) {
    Object other = index.keyAt(node);
    // Most trees hold one class, which spares looking its kind up at each level.
    boolean alike = key != null && other != null && key.getClass() == other.getClass();
    return alike ? 0 : Integer.signum(kind - KeyKinds.of(other));
  }
}
