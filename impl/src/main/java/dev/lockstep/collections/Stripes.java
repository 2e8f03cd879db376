package dev.lockstep.collections;

import static dev.lockstep.collections.HashTable.NONE;
import static java.util.Objects.requireNonNull;

import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;

/**
 * The stripes of one map. A map starts with a sole stripe, since a table and a lock for nearly each
 * key would make a small one slow. Once it outgrows that, or a write may have to wait, its entries
 * are spread over 32 stripes for good.
 */
final class Stripes<K, V> {
  static final int MOST_IN_SOLE = 128;

  private static final int BITS = 5;
  static final int COUNT = 1 << BITS;

  /** 2^32 over the golden ratio. Multiplying by it lets every bit of a hash pick the stripe. */
  private static final int SCATTER = 0x9E3779B9;

  private static final Sizing SMALL = new Sizing(8, Sizing.DEFAULT_LOAD_FACTOR);

  /**
   * What a map has once it is spread. A stripe is made when it is first written to.
   *
   * @param size the size of the whole map
   */
  record Spread<K, V>(
      AtomicReferenceArray<@Nullable Stripe<K, V>> stripes, LongAdder size, Sizing sizing) {
    Spread(Sizing sizing) {
      this(new AtomicReferenceArray<>(COUNT), new LongAdder(), sizing);
    }

    Stripe<K, V> stripeFor(int hash) {
      int index = indexOf(hash);
      if (stripes.get(index) == null) {
        stripes.compareAndSet(index, null, new Stripe<>(sizing, size));
      }
      return requireNonNull(stripes.get(index));
    }
  }

  /**
   * Null once the map is spread. The old stripe never changes again, so a reader that still has it
   * sees the map as it was at some moment of its call.
   */
  volatile @Nullable Stripe<K, V> sole;

  /** Set before {@link #sole} is cleared, which publishes it. */
  private @Nullable Spread<K, V> spread;

  Stripes(int expectedSize) {
    if (expectedSize > MOST_IN_SOLE) {
      int capacity = Sizing.capacityFor(expectedSize) / COUNT;
      spread = new Spread<>(new Sizing(capacity, Sizing.DEFAULT_LOAD_FACTOR));
    } else {
      Sizing.requireSize(expectedSize);
      sole = new Stripe<>(SMALL, null);
    }
  }

  /** The stripe of this hash, if it has been made. */
  @Nullable Stripe<K, V> find(int hash) {
    Stripe<K, V> only = sole;
    return only != null ? only : requireNonNull(spread).stripes.get(indexOf(hash));
  }

  /** Never below 0, though it may see a removal without the insertion before it. */
  int size() {
    Stripe<K, V> only = sole;
    return only != null
        ? only.size()
        : (int) Math.max(0, Math.min(requireNonNull(spread).size.sum(), Integer.MAX_VALUE));
  }

  void clear() {
    if (sole == null || !clearSole()) {
      for (int i = 0; i < COUNT; i++) {
        Stripe<K, V> stripe = spread().stripes.get(i);
        if (stripe != null) {
          stripe.clear();
        }
      }
    }
  }

  StripeCursor<K, V> cursor() {
    Stripe<K, V> only = sole;
    return only != null
        ? new StripeCursor<>(index -> only, 0, 1)
        : new StripeCursor<>(spread().stripes::get, 0, COUNT);
  }

  /** Spreads the map, unless that has been done. */
  Spread<K, V> spread() {
    if (sole != null) {
      leaveSole();
    }
    return requireNonNull(spread);
  }

  private synchronized boolean clearSole() {
    Stripe<K, V> only = sole;
    if (only != null) {
      only.clear();
    }
    return only != null;
  }

  private synchronized void leaveSole() {
    Stripe<K, V> only = sole;
    if (only == null) {
      return;
    }
    only.reserve();
    var next = new Spread<K, V>(SMALL);
    for (int slot = NONE; (slot = only.table.order.step(slot, true)) != NONE; ) {
      K key = only.table.keyAt(slot);
      if (next.stripeFor(HashTable.hash(key)).table.load(key, only.table.valueAt(slot))) {
        next.size.increment();
      }
    }
    spread = next;
    sole = null;
  }

  private static int indexOf(int hash) {
    return (hash * SCATTER) >>> (Integer.SIZE - BITS);
  }
}
