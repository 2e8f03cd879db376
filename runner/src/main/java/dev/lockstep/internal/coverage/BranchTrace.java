package dev.lockstep.internal.coverage;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How often each probe has fired on one thread since the trace was last read. */
public final class BranchTrace {
  /** Greater distances are not told apart. */
  public static final int FAR = 1 << 10;

  private static final int MOST_COMPARISONS = 48;

  /** Is told of each probe that fired, in the order of their first hits. */
  public interface Reader {
    /**
     * Takes one probe.
     *
     * @param distance one more than the least difference between the operands, if it compares two
     *     ints; else 0
     */
    void read(int probe, int hits, int distance);
  }

  /** The two operands of a comparison: each a Long or a String. */
  public record Comparison(Object one, Object other) {}

  private int[] hits = new int[0];
  private int[] distances = new int[0];
  private int[] fired = new int[0];
  private int firedCount;
  private final List<Comparison> comparisons = new ArrayList<>();
  private int comparisonsLeft;

  /** Does the work with this trace counting. It must be called on a {@link TracedThread}. */
  public void during(Runnable work) {
    TracedThread thread = (TracedThread) Thread.currentThread();
    thread.trace = this;
    try {
      work.run();
    } finally {
      thread.trace = null;
    }
  }

  void hit(int probe) {
    int[] counts = hits;
    if (probe < counts.length && counts[probe] != 0) {
      counts[probe]++;
    } else {
      hitFirst(probe, 0);
    }
  }

  /** Counts a probe that compares these two. */
  void hit(int one, int other, int probe) {
    long difference = one < other ? (long) other - one : (long) one - other;
    int distance = difference < FAR ? (int) difference + 1 : FAR;
    int[] counts = hits;
    if (probe < counts.length && counts[probe] != 0) {
      counts[probe]++;
      if (distance < distances[probe]) {
        distances[probe] = distance;
      }
    } else {
      hitFirst(probe, distance);
    }
    if (comparisonsLeft > 0) {
      compared(one, other);
    }
  }

  private void hitFirst(int probe, int distance) {
    if (probe >= hits.length) {
      grow(probe);
    }
    hits[probe] = 1;
    distances[probe] = distance;
    fired[firedCount++] = probe;
  }

  private void grow(int probe) {
    int length = Math.max(probe + 1, ProbeRegistry.size());
    hits = Arrays.copyOf(hits, length);
    distances = Arrays.copyOf(distances, length);
    // A count may wrap round to zero in a call that hangs, and so list its probe again.
    fired = Arrays.copyOf(fired, 2 * length + 64);
  }

  void compared(long one, long other) {
    if (comparisonsLeft > 0 && one != other && one != 0 && other != 0) {
      keep(one, other);
    }
  }

  void compared(@Nullable Object one, @Nullable Object other) {
    if (comparisonsLeft == 0) {
      return;
    } else if (one instanceof String && other instanceof String) {
      keep(one, other);
    } else if (isWhole(one) && isWhole(other)) {
      compared(
          ((Number) requireNonNull(one)).longValue(), ((Number) requireNonNull(other)).longValue());
    }
  }

  private static boolean isWhole(@Nullable Object value) {
    return value instanceof Integer || value instanceof Long;
  }

  private void keep(Object one, Object other) {
    comparisonsLeft--;
    comparisons.add(new Comparison(one, other));
  }

  /** Reads the counts, and starts them afresh. */
  public void drain(Reader reader) {
    for (int i = 0; i < firedCount; i++) {
      int probe = fired[i];
      int count = hits[probe];
      hits[probe] = 0;
      reader.read(probe, count, distances[probe]);
    }
    firedCount = 0;
  }

  /** The first comparisons since they were last asked for. */
  public List<Comparison> comparisons() {
    return comparisons;
  }

  /** Forgets the comparisons, and says whether to keep the next few. */
  public void keepComparisons(boolean wanted) {
    comparisons.clear();
    comparisonsLeft = wanted ? MOST_COMPARISONS : 0;
  }
}
