package dev.lockstep.collections;

/** How large a table starts, and when and by how much it grows. */
record Sizing(int initialCapacity, float loadFactor) {
  static final int DEFAULT_CAPACITY = 16;
  static final float DEFAULT_LOAD_FACTOR = 0.75f;
  static final Sizing DEFAULT = new Sizing(DEFAULT_CAPACITY, DEFAULT_LOAD_FACTOR);
  static final int MAX_BUCKETS = 1 << 30;

  /** A tree takes four ints for each entry, all in one array. */
  static final int MAX_ENTRIES = (1 << 29) - 8;

  /** A sparser table is no faster, and a hostile stream could ask for a huge one. */
  private static final float MIN_LOAD_FACTOR = 0.125f;

  /** Slots are five times as dear as buckets, so a wild capacity is not taken at its word. */
  private static final int MAX_FIRST_SLOTS = 1 << 16;

  Sizing {
    if (initialCapacity < 0) {
      throw new IllegalArgumentException("Capacity is negative: " + initialCapacity);
    }
    if (!(loadFactor > 0)) {
      throw new IllegalArgumentException("Load factor is not positive: " + loadFactor);
    }
    loadFactor = Math.max(loadFactor, MIN_LOAD_FACTOR);
  }

  /** The capacity that takes this many entries without a rehash, at the default load factor. */
  static int capacityFor(int expectedSize) {
    requireSize(expectedSize);
    return (int) Math.ceil(expectedSize / (double) DEFAULT_LOAD_FACTOR);
  }

  static void requireSize(int expectedSize) {
    if (expectedSize < 0) {
      throw new IllegalArgumentException("Expected size is negative: " + expectedSize);
    }
  }

  /** How many buckets a table of {@code size} entries needs to take one more. */
  int bucketsFor(int size) {
    if (size >= MAX_ENTRIES) {
      throw new IllegalStateException("Cannot hold more than " + MAX_ENTRIES + " entries");
    }
    int buckets = Integer.highestOneBit(Math.max(1, Math.min(initialCapacity, MAX_BUCKETS)));
    while (buckets < MAX_BUCKETS && (buckets < initialCapacity || entryLimit(buckets) <= size)) {
      buckets *= 2;
    }
    return buckets;
  }

  /**
   * How many slots follow on {@code slots}. Growing by half, and never past what the buckets take,
   * leaves a sixth of them spare on average.
   */
  int slotsAfter(int slots, int buckets) {
    int wanted = Math.max(slots + slots / 2 + 32, Math.min(initialCapacity, MAX_FIRST_SLOTS));
    return Math.min(wanted, entryLimit(buckets));
  }

  private int entryLimit(int buckets) {
    // A slot number has to fit in the bits of a bucket number, whatever the load factor.
    int byLoad = Math.min((int) (buckets * loadFactor), buckets - 1);
    return buckets == MAX_BUCKETS ? MAX_ENTRIES : Math.min(byLoad, MAX_ENTRIES);
  }
}
