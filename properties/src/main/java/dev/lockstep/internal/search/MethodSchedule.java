package dev.lockstep.internal.search;

import dev.lockstep.internal.execution.ProgramRun;
import dev.lockstep.internal.generate.Recipe;
import dev.lockstep.internal.generate.UnmodelledProgram;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.operation.Repertoire;
import dev.lockstep.internal.operation.Step;
import dev.lockstep.internal.reference.Handle;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.vocabulary.Facet;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;

/**
 * Gives the methods without a meaning their share of a search, and notes what it has really called.
 */
final class MethodSchedule {
  /** Each such operation gets this share of the steps, up to the most for all. */
  private static final double SHARE_OF_EACH = 0.01;

  private static final double MOST_SHARE = 0.1;

  /** Until each has been tried once, they may have as many steps as the other programs. */
  private static final double FIRST_SHARE = 1;

  private static final int BRIEF_STEPS = 20;
  private static final int USUAL_STEPS = 120;

  /**
   * Noting costs a lookup for each step, so it ends after so many steps without a new operation.
   */
  private static final int QUIET_STEPS = 200_000;

  private final List<Operation> unmodelled;
  private final SplittableRandom seeds;
  private final Set<Operation> called = new HashSet<>();
  private long programs;
  private long ownSteps;
  private long otherSteps;
  private long sinceNews;

  MethodSchedule(Profile profile, long seed) {
    this.unmodelled = Repertoire.of(profile).unmodelled();
    this.seeds = new SplittableRandom(Long.reverse(seed));
  }

  /** The programs that are due. Each operation has its turn. */
  List<Recipe> due() {
    List<Recipe> due = new ArrayList<>();
    for (long planned = ownSteps; !unmodelled.isEmpty(); programs++) {
      boolean brief = programs < unmodelled.size();
      if (planned
          >= otherSteps
              * (brief ? FIRST_SHARE : Math.min(MOST_SHARE, SHARE_OF_EACH * unmodelled.size()))) {
        break;
      }
      due.add(
          new UnmodelledProgram(
              unmodelled.get((int) (programs % unmodelled.size())), brief, seeds.nextLong()));
      planned += brief ? BRIEF_STEPS : USUAL_STEPS;
    }
    return due;
  }

  /** What the run has called on whole instances, and no earlier batch has. Any thread may ask. */
  Set<Operation> newIn(ProgramRun run, Recipe recipe) {
    Set<Operation> found = new HashSet<>();
    for (Step step :
        sinceNews < QUIET_STEPS || recipe instanceof UnmodelledProgram
            ? run.steps()
            : List.<Step>of()) {
      Handle receiver = called.contains(step.operation()) ? null : run.handle(step.target());
      if (receiver != null && receiver.has(Facet.WHOLE) && receiver.store().source() == null) {
        found.add(step.operation());
      }
    }
    return found;
  }

  void count(Recipe recipe, int steps, Set<Operation> operations) {
    if (recipe instanceof UnmodelledProgram) {
      ownSteps += Math.max(steps, BRIEF_STEPS);
    } else {
      otherSteps += steps;
    }
    sinceNews = called.addAll(operations) ? 0 : sinceNews + steps;
  }

  Set<Operation> called() {
    return called;
  }
}
