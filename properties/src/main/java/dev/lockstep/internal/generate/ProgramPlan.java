package dev.lockstep.internal.generate;

import dev.lockstep.internal.execution.ProgramRun;
import dev.lockstep.internal.execution.Site;
import dev.lockstep.internal.subject.Profile;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * The outline of one program. A {@link ProgramGenerator} expands it into steps.
 *
 * @param size the size that the shape aims at
 * @param openness the share, in eighths, of the operations that the program may use
 * @param auditGap about how many steps pass between full comparisons, beyond what one costs
 * @param nulls whether keys and values are sometimes null
 * @param seed decides all the rest
 * @param constants what some of its keys, values and indexes are made from
 */
public record ProgramPlan(
    Shape shape,
    int size,
    int openness,
    int auditGap,
    boolean nulls,
    long seed,
    CodeConstants constants)
    implements Recipe {
  /** The most elements that a plan aims at. */
  static final int MOST_SIZE = 3400;

  /** Up to this size, a program is cheap enough to be made for any constant. */
  private static final int CHEAP_SIZE = 64;

  private static final int NO_AUDITS = 1 << 20;
  private static final int[] AUDIT_GAPS = {2, 10, 40, NO_AUDITS};

  /** The program that fills the subject as probing does. */
  public static final ProgramPlan FILL =
      new ProgramPlan(Shape.FILL, Profile.PROBED_SIZE, 0, 0, false, 0, CodeConstants.NONE);

  /** A plan of that shape and size, with the rest left to chance. */
  static ProgramPlan draw(Shape shape, int size, SplittableRandom random) {
    return new ProgramPlan(
        shape,
        size,
        1 << random.nextInt(4),
        AUDIT_GAPS[random.nextInt(AUDIT_GAPS.length)],
        random.nextInt(3) == 0,
        random.nextLong(),
        CodeConstants.NONE);
  }

  /** For a program that moves the size itself: all operations, and no audits on the way. */
  static ProgramPlan open(int size, boolean nulls, long seed) {
    return new ProgramPlan(Shape.GROW, size, 8, NO_AUDITS, nulls, seed, CodeConstants.NONE);
  }

  /** The same plan, with keys from the constants, and perhaps with one of them for its size. */
  public ProgramPlan using(CodeConstants others) {
    SplittableRandom random = new SplittableRandom(~seed);
    OptionalInt aim =
        random.nextBoolean()
            ? others.size(CHEAP_SIZE, Profile.PROBED_SIZE - 1, random)
            : OptionalInt.empty();
    return new ProgramPlan(
        aim.isPresent() && shape != Shape.DRAIN ? Shape.GROW : shape,
        aim.orElse(size),
        openness,
        auditGap,
        nulls,
        seed,
        others);
  }

  @Override
  public @Nullable ProgramPlan origin() {
    return shape == Shape.FILL ? null : this;
  }

  @Override
  public void write(ProgramRun run, Set<Site> avoided) {
    SplittableRandom random = new SplittableRandom(seed);
    KeyPool.Choice keys = KeyPool.Choice.of(run.profile(), size, random);
    new ProgramGenerator(new StepWriter(run, this, keys, avoided, random)).write();
  }

  /** How the size moves. */
  public enum Shape {
    /** Wherever a few keys and chance take it. */
    TINY,
    GROW,
    /** Loses some of its elements and gets as many new ones, again and again. */
    CHURN,
    DRAIN,

    /** Only inserts the plainest keys, in their order. */
    FILL
  }
}
