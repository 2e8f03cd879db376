package dev.lockstep.bench.collections;

import java.util.Map;
import org.openjdk.jol.info.GraphStats;

/** The memory that a map takes beyond its keys and values, as JOL counts it. */
final class Footprint {
  private static final int STEP = 1_000;
  private static final int LARGEST = 100_000;

  static {
    // Otherwise JOL cannot look into a record, and warns of a tool that we do not need.
    System.setProperty("jol.magicFieldOffset", "true");
    System.setProperty("jol.skipHotspotSAAttach", "true");
  }

  private Footprint() {}

  /** Without its agent, JOL would take many minutes. */
  static boolean canAttachAgent() {
    return System.getProperty("jdk.attach.allowAttachSelf") != null;
  }

  /** The mean over the sizes 1,000, 2,000 and so on to 100,000, as one map grows through them. */
  static double meanBytesPerEntry(Contender contender) {
    Map<String, String> map = contender.empty();
    long ofKeys = 0;
    double sum = 0;
    for (String key : Keys.random(LARGEST, 0)) {
      map.put(key, key);
      ofKeys += bytes(key);
      if (map.size() % STEP == 0) {
        sum += (bytes(map) - ofKeys) / (double) map.size();
      }
    }
    return sum * STEP / LARGEST;
  }

  static double bytesPerEntry(Contender contender, int entries) {
    String[] keys = Keys.random(entries, 0);
    return (bytes(contender.filledWith(keys)) - bytes((Object[]) keys)) / (double) entries;
  }

  private static long bytes(Object... roots) {
    return GraphStats.parseInstance(roots).totalSize();
  }
}
