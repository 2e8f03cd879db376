package dev.lockstep.internal.generate;

import dev.lockstep.internal.element.Series.Direction;
import dev.lockstep.internal.execution.ProgramRun;
import dev.lockstep.internal.execution.Site;
import dev.lockstep.internal.subject.Profile;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;

/**
 * A program of loops.
 *
 * @param direction the order of its keys
 * @param ordinal which of the programs with that aim it is
 */
public record LongProgram(
    Direction direction, Aim aim, int ordinal, CodeConstants constants, long seed)
    implements Recipe {
  private static final int THINNING_PROGRAMS = 20;

  /** What a program is after. */
  enum Aim {
    /** Fills the subject to the largest size, and works on it there. */
    LARGEST_SIZE,
    /** Keeps a small size through tens of thousands of insertions and removals. */
    CHURN,
    /** Fills in some thousands of elements, and takes out most of them in one call. */
    THINNING
  }

  /** The programs that suit the subject, the costliest first. */
  public static List<LongProgram> allFor(
      Profile profile, CodeConstants constants, SplittableRandom random) {
    List<LongProgram> programs = new ArrayList<>();
    // A list or a plain queue does not look at its elements, so their order is of no account.
    boolean ordersKeys = profile.family().isKeyed() || profile.order() != null;
    for (Direction direction : Direction.values()) {
      if (profile.has(Profile.Habit.GROWS_CHEAPLY)
          && (ordersKeys || direction != Direction.FALLING)) {
        programs.add(new LongProgram(direction, Aim.LARGEST_SIZE, 0, constants, random.nextLong()));
      }
    }
    if (profile.has(Profile.Habit.QUICK) && !profile.subject().takesContents()) {
      programs.add(
          new LongProgram(Direction.SCATTERED, Aim.CHURN, 0, constants, random.nextLong()));
      List<Direction> directions = List.of(Direction.values());
      for (int i = 0; i < THINNING_PROGRAMS && !profile.isFrozen(); i++) {
        Direction direction = directions.get(i % directions.size());
        programs.add(new LongProgram(direction, Aim.THINNING, i, constants, random.nextLong()));
      }
    }
    return programs;
  }

  @Override
  public void write(ProgramRun run, Set<Site> avoided) {
    LoopWriter.write(this, run, avoided);
  }
}
