package dev.lockstep.internal.jvm;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Gives each racing thread its own half of the cores. On a busy machine Linux otherwise tends to
 * put both on one, where they take turns and never meet. jcstress's own pinning picks fixed cores,
 * so two runs on one machine would fight over them.
 */
public final class CoreAffinity {
  private static final String ALLOWED = "Cpus_allowed_list:";

  /** In a thread's stat file, counted from the field after its name. */
  private static final int CORE_FIELD = 36;

  private CoreAffinity() {}

  /**
   * Pins the current thread. Without Linux and taskset it does nothing, and a run in which the
   * threads then seldom overlap is reported as inconclusive.
   */
  public static void keepTo(int side) {
    try {
      String allowed =
          Files.readAllLines(Path.of("/proc/self/status")).stream()
              .filter(line -> line.startsWith(ALLOWED))
              .map(line -> line.substring(ALLOWED.length()).strip())
              .collect(Collectors.joining());
      pin(half(allowed, side));
    } catch (IOException | NumberFormatException e) {
      // The thread stays free to run anywhere.
    }
  }

  /** Pins the current thread, and those that it will start, to the core that it is on. */
  public static void keepToCurrentCore() {
    try {
      String status = Files.readString(Path.of("/proc/thread-self/stat"));
      pin(status.substring(status.lastIndexOf(')') + 2).split(" ", -1)[CORE_FIELD]);
    } catch (IOException | IndexOutOfBoundsException e) {
      // The thread stays free to run anywhere.
    }
  }

  private static void pin(String cores) throws IOException {
    try {
      String thread = Path.of("/proc/thread-self").toRealPath().getFileName().toString();
      new ProcessBuilder("taskset", "-p", "-c", cores, thread)
          .redirectErrorStream(true)
          .redirectOutput(Redirect.DISCARD)
          .start()
          .waitFor();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Every other core of a list such as {@code 0-3,8}. */
  static String half(String list, int side) {
    List<Integer> cores =
        Stream.of(list.split(",", -1))
            .map(range -> range.split("-", -1))
            .flatMap(
                ends ->
                    IntStream.rangeClosed(
                            Integer.parseInt(ends[0]), Integer.parseInt(ends[ends.length - 1]))
                        .boxed())
            .toList();
    return IntStream.range(0, cores.size())
        .filter(index -> index % 2 == side)
        .mapToObj(index -> cores.get(index).toString())
        .collect(Collectors.joining(","));
  }
}
