package dev.lockstep.collections;

import java.util.Arrays;
import java.util.NoSuchElementException;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Walks some stripes of a map, and copies the entries in growing batches, so that it holds no lock
 * between calls and an early entry costs little.
 *
 * <p>A stripe that is too large for one batch is walked by buckets, as many as it had when the walk
 * came to it. A key belongs to one of those however the stripe grows, and even if it leaves and
 * comes back, so none is seen twice.
 */
final class StripeCursor<K, V> {
  static final int FIRST_BATCH = 2;

  private final IntFunction<@Nullable Stripe<K, V>> stripes;
  private int stripe;
  private int endStripe;

  /** The number of buckets by which the stripe is walked; 0 until it is begun. */
  private int stride;

  private int bucket;

  /** A batch may be as large as all before it, so the copying keeps in step with the walk. */
  private long wanted = FIRST_BATCH;

  /** Keys and values in turn, with nulls for the free slots of a stripe that was copied whole. */
  private @Nullable Object[] batch = new Object[2 * FIRST_BATCH];

  private int filled;
  private int taken;

  StripeCursor(IntFunction<@Nullable Stripe<K, V>> stripes, int from, int to) {
    this.stripes = stripes;
    this.stripe = from;
    this.endStripe = to;
  }

  boolean hasNext() {
    while (true) {
      for (; taken < filled; taken += 2) {
        if (batch[taken] != null) {
          return true;
        }
      }
      if (stripe == endStripe) {
        return false;
      }
      refill();
    }
  }

  /** What {@code element} makes of the next entry. */
  <E> E next(BiFunction<K, V, E> element) {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    taken += 2;
    return element.apply(Casts.unchecked(batch[taken - 2]), Casts.unchecked(batch[taken - 1]));
  }

  /** Gives up the later half of the stripes, if there are two or more. */
  @Nullable StripeCursor<K, V> split() {
    if (endStripe - stripe < 2) {
      return null;
    }
    var later = new StripeCursor<>(stripes, (stripe + endStripe) / 2, endStripe);
    endStripe = later.stripe;
    return later;
  }

  private void refill() {
    wanted += filled / 2;
    taken = 0;
    filled = 0;
    Stripe<K, V> current = stripes.apply(stripe);
    if (current == null || current.reading(() -> copySome(current.table))) {
      stripe++;
      stride = 0;
      bucket = 0;
    }
  }

  /** Returns whether that was the last of the stripe. */
  private boolean copySome(HashTable<K, V> table) {
    if (stride == 0 && table.used <= wanted + Stripes.MOST_IN_SOLE) {
      // One array copy is far quicker than a walk of the buckets.
      batch = Arrays.copyOf(table.cells, 2 * (table.used + 1));
      filled = batch.length;
      return true;
    }
    stride = stride == 0 ? table.buckets.length : stride;
    for (; bucket < stride && filled < 2 * wanted; bucket++) {
      for (int part = bucket; part < table.buckets.length; part += stride) {
        table.forEachIn(part, slot -> copy(table, slot));
      }
    }

    return bucket == stride;
  }

  private void copy(HashTable<K, V> table, int slot) {
    if (filled == batch.length) {
      batch = Arrays.copyOf(batch, 2 * filled);
    }
    batch[filled++] = table.keyAt(slot);
    batch[filled++] = table.valueAt(slot);
  }
}
