package dev.lockstep.bench.races;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** Races concurrent collections that are believed sound, and prints whatever is said of them. */
public final class SoundRaces {
  private static final Path OUT = Path.of("bench", "target", "sound-races");
  private static final List<String> SUBJECTS =
      List.of(
          "new ConcurrentHashMap<>()",
          "ConcurrentHashMap.newKeySet()",
          "new ConcurrentSkipListMap<>()",
          "new ConcurrentSkipListSet<>()",
          "new ConcurrentLinkedQueue<>()",
          "new ConcurrentLinkedDeque<>()",
          "new ArrayBlockingQueue<>(3)",
          "new LinkedBlockingQueue<>()",
          "new LinkedBlockingDeque<>(3)",
          "new LinkedTransferQueue<>()",
          "new PriorityBlockingQueue<>()",
          "new CopyOnWriteArrayList<>()",
          "new CopyOnWriteArraySet<>()",
          "new dev.lockstep.collections.StripedHashMap<>()");

  private SoundRaces() {}

  /**
   * Runs from the root of the checkout. The arguments are a pattern for the subjects, the number of
   * seeds, and options for Lockstep.
   */
  public static void main(String[] args) throws IOException, InterruptedException {
    if (args.length < 2 || !args[1].matches("[1-9]\\d?")) {
      System.err.println("Give a pattern for the subjects and a number of seeds, such as: . 5");
      System.exit(2);
    }
    System.out.println("| Subject | Statuses | Findings | Longest run |\n|---|---|---|--:|");
    for (String subject :
        SUBJECTS.stream().filter(Pattern.compile(args[0]).asPredicate()).toList()) {
      List<Integer> statuses = new ArrayList<>();
      Set<String> ids = new TreeSet<>();
      double longest = 0;
      for (int seed = 1; seed <= Integer.parseInt(args[1]); seed++) {
        List<String> options = new ArrayList<>(List.of(args).subList(2, args.length));
        options.addAll(List.of("--create", subject, "--trait", "thread-safe"));
        options.addAll(List.of("--classpath", "impl/target/classes", "--seed", "" + seed));
        Path out = OUT.resolve(subject.replaceAll("\\W", "") + "-" + seed);
        TimedRace run = TimedRace.of(List.of(), out, options);
        statuses.add(run.status());
        ids.addAll(run.ids());
        longest = Math.max(longest, run.seconds());
      }
      System.out.printf("| `%s` | %s | %s | %.0f s |%n", subject, statuses, ids, longest);
    }
  }
}
