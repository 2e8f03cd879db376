package dev.lockstep.internal.search;

import dev.lockstep.internal.generate.LongProgram;
import dev.lockstep.internal.generate.Recipe;
import dev.lockstep.internal.search.ProgramBatch.ProgramResult;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;

/**
 * Finds out whether a subject's instances disturb each other across threads, as they do if they
 * share static scratch space. No interface forbids that, and the failures that it causes are no
 * faults.
 */
final class Interference {
  private static final int STEPS_OF_ALL_COPIES = 300_000;

  /** Making the subject counts too, or a short program would get a vast number of copies. */
  private static final int STEPS_TO_START = 100;

  /**
   * A failure that comes by chance will not come so often on many threads, and never in more runs
   * on one.
   */
  private static final int LEAST_FAILING = 4;

  private static final int MORE_ALONE = 3;
  private static final int MOST_EXPERIMENTS = 3;

  private final BiFunction<List<Recipe>, Integer, List<ProgramResult>> runner;
  private final Set<Sighting> seen = new HashSet<>();
  private int experiments;

  /** Takes what runs programs on so many threads. */
  Interference(BiFunction<List<Recipe>, Integer, List<ProgramResult>> runner) {
    this.runner = runner;
  }

  /** Whether a program of this batch fails only while other threads run it too. */
  boolean spoils(List<Recipe> recipes, List<ProgramResult> results, int threads) {
    for (int i = 0; i < results.size() && experiments < MOST_EXPERIMENTS; i++) {
      ProgramResult result = results.get(i);
      if (!result.isCostly()
          && !result.stuck()
          && !(recipes.get(i) instanceof LongProgram)
          && seen.addAll(sightings(result))
          && failsOnlyInCompany(recipes.get(i), result, threads)) {
        return true;
      }
    }
    return false;
  }

  private boolean failsOnlyInCompany(Recipe recipe, ProgramResult result, int threads) {
    List<ProgramResult> alone = runner.apply(List.of(recipe), 1);
    if (alone.isEmpty() || sightings(alone.get(0)).containsAll(sightings(result))) {
      return false;
    }
    experiments++;
    Set<Sighting> usual = sightings(alone.get(0));
    int copies =
        Math.max(2 * LEAST_FAILING, STEPS_OF_ALL_COPIES / (STEPS_TO_START + alone.get(0).steps()));
    return failing(recipe, copies, threads, usual) >= LEAST_FAILING
        && failing(recipe, MORE_ALONE * copies, 1, usual) == 0;
  }

  /** How many copies of the program fail in another way than the usual ones. */
  private long failing(Recipe recipe, int copies, int threads, Set<Sighting> usual) {
    return runner.apply(Collections.nCopies(copies, recipe), threads).stream()
        .filter(result -> !usual.containsAll(sightings(result)))
        .count();
  }

  private static Set<Sighting> sightings(ProgramResult result) {
    return result.failures().stream().map(Sighting::of).collect(Collectors.toSet());
  }
}
