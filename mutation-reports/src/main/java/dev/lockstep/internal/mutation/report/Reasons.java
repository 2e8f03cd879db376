package dev.lockstep.internal.mutation.report;

import dev.lockstep.internal.mutation.score.Mutant;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Why mutants survive. Each line of the file is a {@link #key}, a tab and the reason. A key holds
 * the mutated line's text and not its number, so a reason stays while the code around it moves.
 */
public record Reasons(Map<String, String> byKey) {
  public static final Reasons NONE = new Reasons(Map.of());

  public static Reasons read(Path file) throws IOException {
    Map<String, String> reasons = new HashMap<>();
    for (String line : Files.readAllLines(file)) {
      int tab = line.lastIndexOf('\t');
      if (tab > 0 && !line.startsWith("#")) {
        reasons.put(line.substring(0, tab), line.substring(tab + 1).strip());
      }
    }
    return new Reasons(reasons);
  }

  public static String key(Mutant mutant, Sources sources) {
    return String.join("\t", mutant.simpleClassName(), mutant.mutator(), sources.line(mutant));
  }

  /** A line for each of the mutants that has no reason, ready to be completed and pasted in. */
  public List<String> missing(Stream<Mutant> survivors, Sources sources) {
    return survivors
        .filter(mutant -> of(mutant, sources).isEmpty())
        .map(mutant -> key(mutant, sources) + "\t? " + mutant.describe())
        .toList();
  }

  /** The reason why the mutant survives, or an empty string if none is given. */
  public String of(Mutant mutant, Sources sources) {
    return byKey.getOrDefault(key(mutant, sources), "");
  }
}
