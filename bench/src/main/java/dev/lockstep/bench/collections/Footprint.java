package dev.lockstep.bench.collections;

import static dev.lockstep.bench.collections.Contender.CHAINED;
import static dev.lockstep.bench.collections.Contender.FASTUTIL;
import static dev.lockstep.bench.collections.Contender.HASH;
import static dev.lockstep.bench.collections.Contender.INDEXED;
import static dev.lockstep.bench.collections.Contender.LINKED;
import static dev.lockstep.bench.collections.Contender.LIST_ORDERED;
import static dev.lockstep.bench.collections.Contender.ORDERED;

import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.openjdk.jol.info.GraphStats;
import org.openjdk.jol.vm.VM;

/** The memory that a map takes beyond its keys and values, as JOL counts it. */
final class Footprint {
  private static final List<Contender> MAPS =
      List.of(ORDERED, LINKED, CHAINED, HASH, INDEXED, FASTUTIL, LIST_ORDERED);
  private static final int STEP = 1_000;
  private static final int LARGEST = 100_000;

  private Footprint() {}

  /** Prints the table from a new JVM. Without these flags, JOL would take many minutes. */
  static void printFromFork() throws IOException, InterruptedException {
    Process fork =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--add-opens=java.base/java.lang=ALL-UNNAMED",
                "--add-opens=java.base/java.util=ALL-UNNAMED",
                "-Djdk.attach.allowAttachSelf",
                "-Djol.magicFieldOffset=true",
                "-Djol.skipHotspotSAAttach=true",
                "-cp",
                System.getProperty("java.class.path"),
                Footprint.class.getName())
            .inheritIO()
            .start();
    if (fork.waitFor() != 0) {
      throw new IOException("Measuring memory failed with status " + fork.exitValue());
    }
  }

  public static void main(String[] args) {
    // JOL prints as it starts, which would cut the table in two.
    VM.current();
    var table = new ResultTable("Bytes per entry", MAPS, ORDERED, FASTUTIL);
    Map<Contender, Double> bytes = new EnumMap<>(Contender.class);
    double worst = 0;
    for (boolean removes : new boolean[] {false, true}) {
      String past = removes ? ", after a removal" : "";
      for (int entries : Workload.SIZES) {
        MAPS.forEach(map -> bytes.put(map, bytesPerEntry(map, entries, removes)));
        double ratio = table.row(String.format(Locale.ROOT, "%,d", entries) + past, bytes);
        worst = entries == Workload.SIZES.get(0) ? Math.max(worst, ratio) : worst;
      }
      MAPS.forEach(map -> bytes.put(map, meanBytesPerEntry(map, removes)));
      worst = Math.max(worst, table.row("mean, 1,000 to 100,000" + past, bytes));
    }
    ResultTable.atMost(1, "Worst ratio of the means and of the smallest size", worst);
  }

  /** The mean over the sizes 1,000, 2,000 and so on to 100,000, as one map grows through them. */
  private static double meanBytesPerEntry(Contender contender, boolean removes) {
    Map<Object, Object> map = start(contender, removes);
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

  private static double bytesPerEntry(Contender contender, int entries, boolean removes) {
    String[] keys = Keys.random(entries, 0);
    Map<Object, Object> map = start(contender, removes);
    for (String key : keys) {
      map.put(key, key);
    }
    return (bytes(map) - bytes((Object[]) keys)) / (double) entries;
  }

  /** An ordered map takes memory for its order only from its first removal on. */
  private static Map<Object, Object> start(Contender contender, boolean removes) {
    String[] doomed = Keys.random(removes ? 2 : 0, 1);
    Map<Object, Object> map = contender.filledWith(doomed);
    Stream.of(doomed).forEach(map::remove);
    return map;
  }

  private static long bytes(Object... roots) {
    return GraphStats.parseInstance(roots).totalSize();
  }
}
