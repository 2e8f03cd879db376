package dev.lockstep.internal.guide;

import dev.lockstep.internal.coverage.BranchTrace;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What steps have been seen to do. A feature is a probe with the rough number of times that it
 * fired in one step, so a longer chain or a deeper descent counts as new. A comparison that has
 * always gone one way has a feature for how near it came to going the other. Threads read it only
 * between changes.
 */
final class SeenFeatures {
  /** Counts up to 5 are told apart, then 6, 8, 12, 16, 32 and 128 each start a class. */
  private static final int[] CLASS_STARTS = {1, 2, 3, 4, 5, 6, 8, 12, 16, 32, 128};

  /** The same for distances, whose classes follow those of the counts. */
  private static final int[] DISTANCE_STARTS = {1, 2, 3, 4, 5, 6, 7, 8, 9, 11, 13, 17, 33, 65, 257};

  private static final int FIRST_DISTANCE = 16;
  private static final int CLASSES = 32;
  private static final int[] DISTANCE_CLASS_OF = classes(DISTANCE_STARTS, BranchTrace.FAR);
  private static final int[] CLASS_OF = classes(CLASS_STARTS, 128);

  /** A shorter way to a feature must save this many steps, besides half of them. */
  private static final int LEAST_SAVING = 4;

  /**
   * By probe and class, the fewest steps that have led to the feature; 0 if none has. Probes are
   * numbered through the whole JVM, so most have no row.
   */
  private int[] @Nullable [] fewestSteps = new int[0][];

  static int of(int probe, int hits) {
    return probe * CLASSES
        + CLASS_OF[hits < 0 ? CLASS_OF.length - 1 : Math.min(hits, CLASS_OF.length - 1)];
  }

  private static int[] classes(int[] starts, int greatest) {
    return IntStream.rangeClosed(0, greatest)
        .map(number -> (int) IntStream.of(starts).skip(1).filter(start -> start <= number).count())
        .toArray();
  }

  static int ofDistance(int probe, int distance) {
    return probe * CLASSES + FIRST_DISTANCE + DISTANCE_CLASS_OF[distance];
  }

  static boolean isDistance(int feature) {
    return feature % CLASSES >= FIRST_DISTANCE;
  }

  static int probeOf(int feature) {
    return feature / CLASSES;
  }

  /** Whether the step at that index is the first to have the feature, or gets there much sooner. */
  boolean isNews(int feature, int index) {
    int[] row = probeOf(feature) < fewestSteps.length ? fewestSteps[probeOf(feature)] : null;
    int fewest = row == null ? 0 : row[feature % CLASSES];
    return fewest == 0 || fewest > 2 * (index + 1) + LEAST_SAVING;
  }

  void add(int feature, int index) {
    int probe = probeOf(feature);
    if (probe >= fewestSteps.length) {
      fewestSteps = Arrays.copyOf(fewestSteps, 2 * probe + 1);
    }
    int[] row = Objects.requireNonNullElseGet(fewestSteps[probe], () -> new int[CLASSES]);
    fewestSteps[probe] = row;
    if (isDistance(feature)) {
      // A greater distance is of no use once this one is known, so each is marked as reached at
      // once.
      Arrays.fill(row, feature % CLASSES, CLASSES, 1);
    }
    row[feature % CLASSES] = index + 1;
  }
}
