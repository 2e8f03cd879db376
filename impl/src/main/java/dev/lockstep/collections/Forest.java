package dev.lockstep.collections;

import static dev.lockstep.collections.HashTable.NONE;

import java.util.Arrays;

/**
 * Weight-balanced binary trees whose nodes are numbers. It never looks at a key, so it serves both
 * crowded buckets and the blocks of an indexed map. Callers keep the roots; methods that change a
 * tree return its new one.
 */
class Forest {
  static final int LEFT = 0;
  static final int RIGHT = 1;
  private static final int PARENT = 2;
  private static final int SIZE = 3;
  private static final int FIELDS = 4;

  /** No subtree outweighs its sibling by more than this factor; weight is size plus one. */
  static final int MAX_IMBALANCE = 3;

  /** NONE has a node too. Its size stays 0; its other fields take writes that nothing reads. */
  private int[] nodes;

  Forest(int length) {
    nodes = new int[length * FIELDS];
  }

  void grow(int length) {
    nodes = Arrays.copyOf(nodes, length * FIELDS);
  }

  /**
   * Takes over a node of another forest, with each number changed to that in {@code renumbered}.
   */
  void copyNode(Forest other, int node, int[] renumbered) {
    int start = renumbered[node] * FIELDS;
    for (int field : new int[] {LEFT, RIGHT, PARENT}) {
      nodes[start + field] = renumbered[other.nodes[node * FIELDS + field]];
    }
    nodes[start + SIZE] = other.size(node);
  }

  int child(int node, int side) {
    return nodes[node * FIELDS + side];
  }

  int parent(int node) {
    return nodes[node * FIELDS + PARENT];
  }

  int size(int node) {
    return nodes[node * FIELDS + SIZE];
  }

  /** The neighbour of {@code node} on {@code side}, with NONE beyond both ends. */
  int step(int root, int node, int side) {
    int below = node == NONE ? root : child(node, side);
    if (below != NONE || node == NONE) {
      return outermost(below, opposite(side));
    }
    while (parent(node) != NONE && sideOf(node) == side) {
      node = parent(node);
    }
    return parent(node);
  }

  /** Adds {@code node} just before {@code successor}, or at the end if that is NONE. */
  int insertBefore(int root, int successor, int node) {
    int below = successor == NONE ? root : child(successor, LEFT);
    adopt(node, LEFT, NONE);
    adopt(node, RIGHT, NONE);
    if (below == NONE) {
      adopt(successor, LEFT, node);
    } else {
      adopt(outermost(below, RIGHT), RIGHT, node);
    }
    return rebalanceFrom(node);
  }

  int remove(int node) {
    int left = child(node, LEFT);
    int right = child(node, RIGHT);
    if (left == NONE || right == NONE) {
      int heir = left == NONE ? right : left;
      replace(node, heir);
      return parent(node) == NONE ? heir : rebalanceFrom(parent(node));
    }
    int heir = outermost(right, LEFT);
    int lowestChanged = heir;
    if (heir != right) {
      lowestChanged = parent(heir);
      replace(heir, child(heir, RIGHT));
      adopt(heir, RIGHT, right);
    }
    adopt(heir, LEFT, left);
    replace(node, heir);
    return rebalanceFrom(lowestChanged);
  }

  /** Restores sizes and balance from {@code node} up to the root. */
  private int rebalanceFrom(int node) {
    while (true) {
      int left = weight(node, LEFT);
      int right = weight(node, RIGHT);
      if (left > MAX_IMBALANCE * right) {
        node = lighten(node, LEFT);
      } else if (right > MAX_IMBALANCE * left) {
        node = lighten(node, RIGHT);
      } else {
        recount(node);
      }
      if (parent(node) == NONE) {
        return node;
      }
      node = parent(node);
    }
  }

  private int lighten(int node, int side) {
    int heavy = child(node, side);
    // One rotation would only move a heavy inner subtree across to the other side.
    if (weight(heavy, opposite(side)) >= 2 * weight(heavy, side)) {
      liftChild(heavy, opposite(side));
    }
    return liftChild(node, side);
  }

  /** Rotates the child on {@code side} into the place of {@code node}, and returns it. */
  private int liftChild(int node, int side) {
    int lifted = child(node, side);
    replace(node, lifted);
    adopt(node, side, child(lifted, opposite(side)));
    adopt(lifted, opposite(side), node);
    recount(node);
    recount(lifted);
    return lifted;
  }

  private int outermost(int node, int side) {
    while (node != NONE && child(node, side) != NONE) {
      node = child(node, side);
    }
    return node;
  }

  private void replace(int node, int heir) {
    adopt(parent(node), sideOf(node), heir);
  }

  private void adopt(int parent, int side, int child) {
    nodes[parent * FIELDS + side] = child;
    nodes[child * FIELDS + PARENT] = parent;
  }

  /** Called for each node whose subtree has changed, children first. */
  void recount(int node) {
    nodes[node * FIELDS + SIZE] = weight(node, LEFT) + size(child(node, RIGHT));
  }

  private int weight(int node, int side) {
    return size(child(node, side)) + 1;
  }

  int sideOf(int node) {
    return child(parent(node), LEFT) == node ? LEFT : RIGHT;
  }

  private static int opposite(int side) {
    return side ^ 1;
  }
}
