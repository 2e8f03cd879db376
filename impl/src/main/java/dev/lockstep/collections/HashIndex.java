package dev.lockstep.collections;

import static dev.lockstep.collections.HashTable.NONE;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The half of a table that leads from a key to its slot: buckets, chains and trees.
 *
 * <p>The low bits of a hash are its bucket number, so they need not be stored, and a link uses them
 * for a slot number. A link thus describes the slot that it leads to, and a lookup can pass over
 * that slot, or give up, without loading it:
 *
 * <pre>
 *   1 M hhhhhhhh ssssssss   link to slot s, whose hash begins with h; M if more slots follow it
 *   0 0 00000000 00000000   in buckets: empty
 *   0 1 00000000 ssssssss   in buckets: a tree with root s
 *   0 0 hhhhhhhh bbbbbbbb   in links: the slot is in the tree of bucket b, or ends its chain
 * </pre>
 */
abstract class HashIndex {
  /** What {@link #peek} answers when only {@link #find} can tell. */
  static final int UNKNOWN = -1;

  static final int LONGEST_CHAIN = 8;

  /** Less than the longest chain, so that a bucket on the edge does not change form each time. */
  static final int SMALLEST_TREE = 7;

  static final int LINK = 1 << 31;
  static final int MORE = 1 << 30;
  private static final int[] UNALLOCATED = {NONE};

  int[] buckets = UNALLOCATED;

  /** What follows each occupied slot. The others list the free slots. */
  int[] links = UNALLOCATED;

  /** Absent until some bucket needs a tree. */
  @Nullable Forest forest;

  abstract @Nullable Object keyAt(int slot);

  /** A hash of 30 bits, whose low bits depend on the high bits of the hash code too. */
  static int hash(@Nullable Object key) {
    int code = key == null ? 0 : key.hashCode();
    return (code ^ (code >>> 16)) & (MORE - 1);
  }

  final int find(@Nullable Object key) {
    return find(key, hash(key));
  }

  /** The slot of {@code key}, or NONE. */
  final int find(@Nullable Object key, int hash) {
    int mask = buckets.length - 1;
    int link = buckets[hash & mask];
    while (true) {
      while (!leadsToHash(link, hash, mask)) {
        if (!hasMore(link)) {
          return NONE;
        }
        if (!isLink(link)) {
          return new TreeSearch(this, key, hash).find(link & mask);
        }
        link = links[link & mask];
      }
      Object candidate = keyAt(link & mask);
      if (candidate == key || (key != null && key.equals(candidate))) {
        return link & mask;
      }
      link = Math.min(links[link & mask], NONE);
    }
  }

  /**
   * The first slot with this hash, NONE or UNKNOWN. For readers that race with a writer: it runs no
   * code of a key and always ends, though it may then answer wrongly or overrun an array.
   */
  final int peek(int hash) {
    int mask = buckets.length - 1;
    int link = buckets[hash & mask];
    for (int steps = 0; steps < LONGEST_CHAIN && !isTree(link); steps++) {
      if (leadsToHash(link, hash, mask)) {
        return link & mask;
      }
      if (!hasMore(link)) {
        return NONE;
      }
      link = links[link & mask];
    }
    return UNKNOWN;
  }

  /** The bucket of an occupied slot. It asks nothing of the key, whose hash may have changed. */
  final int bucketOf(int slot) {
    int mask = buckets.length - 1;
    int link = links[slot];
    while (isLink(link)) {
      link = links[link & mask];
    }
    return link & mask;
  }

  /** Gives each slot of a bucket to {@code action}, which must change nothing. */
  final void forEachIn(int bucket, IntConsumer action) {
    int mask = buckets.length - 1;
    int link = buckets[bucket];
    if (isTree(link)) {
      for (int slot = NONE; (slot = forest().step(link & mask, slot, Forest.RIGHT)) != NONE; ) {
        action.accept(slot);
      }
    }
    for (; isLink(link); link = hasMore(link) ? links[link & mask] : NONE) {
      action.accept(link & mask);
    }
  }

  /** Enters {@code slot} under {@code key}. If a {@code compareTo} throws, it is not entered. */
  final void index(int slot, @Nullable Object key, int hash) {
    int bucket = hash & (buckets.length - 1);
    if (hasRoomInChain(buckets[bucket])) {
      pushOnChain(slot, hash);
      return;
    }
    if (!isTree(buckets[bucket])) {
      chainToTree(bucket);
    }
    setRoot(bucket, sortInto(root(bucket), slot, key, hash));
    links[slot] = hash;
  }

  /** Takes out {@code slot}. Of its hash, the bits of the bucket number are enough. */
  final void unindex(int slot, int hash) {
    int mask = buckets.length - 1;
    int bucket = hash & mask;
    if (isTree(buckets[bucket])) {
      setRoot(bucket, forest().remove(slot));
      chainIfSmall(bucket);
      return;
    }
    int twoBack = NONE;
    int oneBack = NONE;
    for (int at = buckets[bucket] & mask; at != slot; at = links[at] & mask) {
      twoBack = oneBack;
      oneBack = at;
    }
    unchain(bucket, twoBack, oneBack, slot);
  }

  /**
   * Takes out the slot of {@code key} and returns it, or NONE. It walks a chain once, where {@link
   * #find} and {@link #unindex} would each walk it.
   */
  final int unindexKey(@Nullable Object key) {
    int hash = hash(key);
    int mask = buckets.length - 1;
    int link = buckets[hash & mask];
    int twoBack = NONE;
    int oneBack = NONE;
    while (!(leadsToHash(link, hash, mask) && holds(link & mask, key))) {
      if (!hasMore(link)) {
        return NONE;
      }
      if (!isLink(link)) {
        return unindexFromTree(key, hash);
      }
      twoBack = oneBack;
      oneBack = link & mask;
      link = links[oneBack];
    }
    unchain(hash & mask, twoBack, oneBack, link & mask);
    return link & mask;
  }

  final void clearIndex() {
    Arrays.fill(buckets, NONE);

    forest = null;
  }

  /** Makes room for slot numbers below {@code length}, in as many buckets or more. */
  final void growIndex(int length, int bucketCount) {
    if (forest != null) {
      forest.grow(length);
    }
    int[] newBuckets = bucketCount == buckets.length ? buckets : new int[bucketCount];
    // The length of links is the capacity, so it is the last thing that can run out of memory.
    links = Arrays.copyOf(links, length);
    if (newBuckets != buckets) {
      rehashInto(newBuckets);
    }
  }

  /**
   * Gives the occupied slots other numbers, below {@code length}. No key is asked anything.
   *
   * @param oldSlots the old number of each new slot
   * @param newSlots the new number of each old slot
   */
  final void renumber(int[] oldSlots, int[] newSlots, int length) {
    int mask = buckets.length - 1;
    int[] newLinks = new int[length];
    Forest newForest = forest == null ? null : new Forest(length);
    for (int slot = 1; slot < oldSlots.length; slot++) {
      int old = oldSlots[slot];
      int link = links[old];
      if (isLink(link)) {
        newLinks[slot] = (link & ~mask) | newSlots[link & mask];
        continue;
      }
      newLinks[slot] = link;
      int head = buckets[link & mask];
      if (isTree(head)) {
        Objects.requireNonNull(newForest).copyNode(forest(), old, newSlots);
      }
      // Each bucket has one slot that ends its chain or roots its tree, so it is renumbered once.
      if (!isTree(head) || forest().parent(old) == NONE) {
        buckets[link & mask] = (head & ~mask) | newSlots[head & mask];
      }
    }
    links = newLinks;
    forest = newForest;
  }

  final Forest forest() {
    if (forest == null) {
      forest = new Forest(links.length);
    }
    return forest;
  }

  private void rehashInto(int[] newBuckets) {
    int[] oldBuckets = buckets;
    int oldMask = oldBuckets.length - 1;
    Forest oldForest = forest;
    buckets = newBuckets;
    forest = null;
    for (int bucket = 0; bucket <= oldMask; bucket++) {
      int link = oldBuckets[bucket];
      if (isTree(link)) {
        splitTree(Objects.requireNonNull(oldForest), link & oldMask);
      }
      while (isLink(link)) {
        int following = hasMore(link) ? links[link & oldMask] : NONE;
        pushOnChain(link & oldMask, hashBehind(link, bucket, oldMask));
        link = following;
      }
    }
  }

  /** Each part of a sorted tree is sorted, so no key is asked anything. */
  private void splitTree(Forest old, int root) {
    int mask = buckets.length - 1;
    for (int slot = NONE; (slot = old.step(root, slot, Forest.RIGHT)) != NONE; ) {
      int bucket = links[slot] & mask;
      setRoot(bucket, forest().insertBefore(root(bucket), NONE, slot));
    }
    for (int slot = NONE; (slot = old.step(root, slot, Forest.RIGHT)) != NONE; ) {
      chainIfSmall(bucketOf(slot));
    }
  }

  private boolean hasRoomInChain(int link) {
    int length = 1;
    for (; hasMore(link); link = links[link & (buckets.length - 1)]) {
      if (!isLink(link) || ++length == LONGEST_CHAIN) {
        return false;
      }
    }
    return true;
  }

  private void pushOnChain(int slot, int hash) {
    int mask = buckets.length - 1;
    int head = buckets[hash & mask];
    // All ones if the bucket is taken: a coin toss, which a branch would often get wrong.
    int taken = head >> 31;
    links[slot] = head | (hash & ~taken);
    buckets[hash & mask] = LINK | (MORE & taken) | (hash & ~mask) | slot;
  }

  /** {@link #find} has its own copy: sharing one branch profile with it slows large removals. */
  private boolean holds(int slot, @Nullable Object key) {
    Object candidate = keyAt(slot);
    return candidate == key || (key != null && key.equals(candidate));
  }

  /** Takes {@code slot} out of its chain, given the two slots before it, or NONE for either. */
  private void unchain(int bucket, int twoBack, int oneBack, int slot) {
    int after = links[slot];
    if (oneBack == NONE) {
      // NONE, unless what follows is a link.
      buckets[bucket] = Math.min(after, NONE);
      return;
    }
    links[oneBack] = after;
    // If the slot before now ends the chain, the link to it must promise no more.
    int kept = ~MORE | (after >> 31);
    if (twoBack == NONE) {
      buckets[bucket] &= kept;
    } else {
      links[twoBack] &= kept;
    }
  }

  private int unindexFromTree(@Nullable Object key, int hash) {
    int slot = find(key, hash);
    if (slot != NONE) {
      unindex(slot, hash);
    }
    return slot;
  }

  private void chainToTree(int bucket) {
    int mask = buckets.length - 1;
    int[] slots = new int[LONGEST_CHAIN];
    int[] chain = new int[LONGEST_CHAIN];
    int link = buckets[bucket];
    for (int i = 0; i < LONGEST_CHAIN; i++) {
      slots[i] = link & mask;
      chain[i] = links[slots[i]];
      links[slots[i]] = hashBehind(link, bucket, mask);
      link = chain[i];
    }
    try {
      int root = NONE;
      for (int slot : slots) {
        root = sortInto(root, slot, keyAt(slot), links[slot]);
      }
      setRoot(bucket, root);
    } catch (RuntimeException | Error fromCompareTo) {
      for (int i = 0; i < LONGEST_CHAIN; i++) {
        links[slots[i]] = chain[i];
      }
      throw fromCompareTo;
    }
  }

  private int sortInto(int root, int slot, @Nullable Object key, int hash) {
    return forest().insertBefore(root, new TreeSearch(this, key, hash).successor(root), slot);
  }

  private void chainIfSmall(int bucket) {
    int root = root(bucket);
    if (isTree(buckets[bucket]) && forest().size(root) < SMALLEST_TREE) {
      buckets[bucket] = NONE;
      for (int slot = NONE; (slot = forest().step(root, slot, Forest.RIGHT)) != NONE; ) {
        pushOnChain(slot, links[slot]);
      }
    }
  }

  private int root(int bucket) {
    return buckets[bucket] & (buckets.length - 1);
  }

  private void setRoot(int bucket, int root) {
    buckets[bucket] = MORE | root;
  }

  private static int hashBehind(int link, int bucket, int mask) {
    return (link & ~(LINK | MORE | mask)) | bucket;
  }

  private static boolean leadsToHash(int link, int hash, int mask) {
    return ((link ^ hash) & ~(MORE | mask)) == LINK;
  }

  private static boolean isLink(int link) {
    return link < 0;
  }

  private static boolean hasMore(int link) {
    return (link & MORE) != 0;
  }

  private static boolean isTree(int head) {
    return head > 0;
  }
}
