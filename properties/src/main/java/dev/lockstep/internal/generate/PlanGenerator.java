package dev.lockstep.internal.generate;

import dev.lockstep.internal.generate.ProgramPlan.Shape;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** The endless series of plans that a seed stands for. */
public final class PlanGenerator {
  /** Small programs come first, so that a shallow fault shows in a form that is quick to shrink. */
  private static final int TINY_START = 64;

  private record Outline(int weight, Shape shape, int least, int most) {}

  /** Each is listed as often as its weight, which is the lower the longer its programs are. */
  private static final List<Outline> OUTLINES =
      Stream.of(
              new Outline(650, Shape.TINY, 1, 6),
              new Outline(125, Shape.GROW, 3, 40),
              new Outline(65, Shape.DRAIN, 3, 50),
              new Outline(60, Shape.CHURN, 2, 40),
              new Outline(3, Shape.CHURN, 40, 200),
              new Outline(6, Shape.DRAIN, 50, 400),
              new Outline(1, Shape.DRAIN, 400, ProgramPlan.MOST_SIZE))
          .flatMap(outline -> Collections.nCopies(outline.weight, outline).stream())
          .toList();

  private final SplittableRandom random;
  private long drawn;

  public PlanGenerator(long seed) {
    // Other parts of a search start from the same seed, and must not draw the same numbers.
    this.random = new SplittableRandom(seed).split();
  }

  public ProgramPlan next() {
    Outline outline =
        drawn++ < TINY_START
            ? new Outline(0, Shape.TINY, 1, 4)
            : OUTLINES.get(random.nextInt(OUTLINES.size()));
    return ProgramPlan.draw(outline.shape, random.nextInt(outline.least, outline.most + 1), random);
  }
}
