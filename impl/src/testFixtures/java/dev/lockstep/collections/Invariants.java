package dev.lockstep.collections;

import static dev.lockstep.collections.Forest.LEFT;
import static dev.lockstep.collections.Forest.RIGHT;
import static dev.lockstep.collections.HashIndex.LINK;
import static dev.lockstep.collections.HashIndex.MORE;
import static dev.lockstep.collections.HashTable.NONE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/** All that must hold of a table's arrays between any two operations. */
public final class Invariants {
  private Invariants() {}

  /** Inspects the table of any of our maps, or each table of a striped one. */
  public static void check(Map<?, ?> map) {
    if (map instanceof StripedHashMap<?, ?> striped) {
      Stripe<?, ?> sole = striped.stripes.sole;
      List<Stripe<?, ?>> made = new ArrayList<>();
      for (int i = 0; i < (sole == null ? Stripes.COUNT : 1); i++) {
        made.add(sole == null ? striped.stripes.spread().stripes().get(i) : sole);
      }
      made.removeIf(stripe -> stripe == null);
      made.forEach(stripe -> check(stripe.table));
      int size = made.stream().mapToInt(stripe -> stripe.table.size).sum();
      assertEquals(size, striped.size(), "the size is the sum of the stripes");
    } else {
      check(((TableMap<?, ?>) map).table);
    }
  }

  static void check(HashTable<?, ?> table) {
    assertEquals(1, Integer.bitCount(table.buckets.length), "buckets are a power of two");
    assertTrue(table.links.length <= table.buckets.length, "a slot number fits in a link");
    assertTrue(table.size <= table.buckets.length * table.sizing.loadFactor(), "load factor");
    BitSet indexed = new BitSet();
    for (int bucket = 0; bucket < table.buckets.length; bucket++) {
      for (int slot : isTree(table, bucket) ? tree(table, bucket) : chain(table, bucket)) {
        assertFalse(indexed.get(slot), "a slot is indexed once");
        indexed.set(slot);
        assertEquals(bucket, HashTable.hash(table.keyAt(slot)) % table.buckets.length, "bucket");
        assertEquals(bucket, table.bucketOf(slot), "a slot knows its bucket");
        assertEquals(slot, table.find(table.keyAt(slot)), "a key leads to its slot");
      }
    }
    assertEquals(table.size, indexed.cardinality(), "size");
    checkOrder(table, indexed);
    checkFreeSlots(table, indexed);
  }

  static boolean isTree(HashTable<?, ?> table, int bucket) {
    return table.buckets[bucket] > 0;
  }

  private static List<Integer> chain(HashTable<?, ?> table, int bucket) {
    int mask = table.buckets.length - 1;
    List<Integer> slots = new ArrayList<>();
    for (int link = table.buckets[bucket]; link < 0; link = table.links[link & mask]) {
      int slot = link & mask;
      int more = table.links[slot] < 0 ? MORE : 0;
      assertEquals(LINK | more | (HashTable.hash(table.keyAt(slot)) & ~mask) | slot, link, "link");
      slots.add(slot);
      assertTrue(slots.size() <= HashIndex.LONGEST_CHAIN, "chains are short");
    }
    return slots;
  }

  private static List<Integer> tree(HashTable<?, ?> table, int bucket) {
    List<Integer> slots = balancedNodes(table.forest, table.buckets[bucket] ^ MORE);
    assertTrue(slots.size() >= HashIndex.SMALLEST_TREE, "trees are large");
    int previous = 0;
    for (int slot : slots) {
      assertEquals(HashTable.hash(table.keyAt(slot)), table.links[slot], "a node keeps its hash");
      assertTrue(previous <= table.links[slot], "a tree is sorted by hash");
      previous = table.links[slot];
    }
    return slots;
  }

  /** The nodes from left to right, having checked parents, sizes and balance. */
  static List<Integer> balancedNodes(Forest forest, int root) {
    List<Integer> nodes = new ArrayList<>();
    collect(forest, root, NONE, nodes);
    return nodes;
  }

  private static int collect(Forest forest, int node, int parent, List<Integer> nodes) {
    if (node == NONE) {
      return 0;
    }
    assertEquals(parent, forest.parent(node), "parent");
    int left = collect(forest, forest.child(node, LEFT), node, nodes);
    nodes.add(node);
    int right = collect(forest, forest.child(node, RIGHT), node, nodes);
    assertEquals(left + 1 + right, forest.size(node), "subtree size");
    assertTrue(Math.max(left, right) + 1 <= 3 * (Math.min(left, right) + 1), "balance");
    return left + 1 + right;
  }

  private static void checkOrder(HashTable<?, ?> table, BitSet indexed) {
    List<Integer> forward = walk(table, true);
    BitSet ordered = new BitSet();
    forward.forEach(ordered::set);
    assertEquals(indexed, ordered, "the order holds the indexed slots");
    if (table.order instanceof RankedOrder ranks) {
      assertEquals(forward, slotsOfBlocks(ranks), "blocks");
    }
    if (!(table.order instanceof SlotOrder)) {
      Collections.reverse(forward);
      assertEquals(forward, walk(table, false), "links agree both ways");
    }
  }

  /** The slots in order, having checked each block's length and index, and the free blocks. */
  static List<Integer> slotsOfBlocks(RankedOrder ranks) {
    BlockTree tree = ranks.tree;
    List<Integer> blocks = balancedNodes(tree, tree.root);
    List<Integer> slots = new ArrayList<>();
    for (int block : blocks) {
      int length = tree.length(block);
      assertTrue(length >= (blocks.size() == 1 ? 1 : RankedOrder.SHORTEST), "no block is sparse");
      assertTrue(length < BlockTree.WIDTH, "every block has room");
      assertEquals(slots.size(), tree.indexOf(BlockTree.place(block, 0)), "a block's index");
      Arrays.stream(ranks.blocks[block], 0, length).forEach(slots::add);
    }
    BitSet known = new BitSet();
    blocks.forEach(known::set);
    for (int block = ranks.lastFreed; block != NONE; block = ranks.blocks[block][0]) {
      assertFalse(known.get(block), "a free block is not in the tree, and is listed once");
      assertEquals(0, tree.length(block), "a free block is empty");
      known.set(block);
    }
    for (int block = 0; block < ranks.blocks.length; block++) {
      assertEquals(ranks.blocks[block] != null, known.get(block), "no block is lost");
    }
    return slots;
  }

  private static List<Integer> walk(HashTable<?, ?> table, boolean forward) {
    List<Integer> slots = new ArrayList<>();
    for (int slot = NONE; (slot = table.order.step(slot, forward)) != NONE; ) {
      slots.add(slot);
      assertTrue(slots.size() <= table.size, "the order ends");
    }
    return slots;
  }

  private static void checkFreeSlots(HashTable<?, ?> table, BitSet indexed) {
    BitSet used = (BitSet) indexed.clone();
    for (int head : List.of(table.ready, table.waiting)) {
      for (int slot = head; slot != NONE; slot = table.nextFree(slot)) {
        assertFalse(used.get(slot), "a free slot is in no bucket, and is listed once");
        used.set(slot);
      }
    }
    for (int slot = 1; slot < table.links.length; slot++) {
      assertEquals(slot <= table.used, used.get(slot), "no slot is lost");
      if (!indexed.get(slot)) {
        assertNull(table.keyAt(slot), "a free slot lets go of its key");
        assertNull(table.valueAt(slot), "a free slot lets go of its value");
      }
    }
  }
}
