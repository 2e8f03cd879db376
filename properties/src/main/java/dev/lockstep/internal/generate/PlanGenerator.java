package dev.lockstep.internal.generate;

import dev.lockstep.internal.generate.ProgramPlan.Shape;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Tuple;

/** The endless series of plans that a seed stands for. */
public final class PlanGenerator {
  private static final int BATCH = 512;

  /** Small programs come first, so that a shallow fault shows in a form that is quick to shrink. */
  private static final int TINY_START = 64;

  private static final AtomicBoolean LOADING = new AtomicBoolean();

  private final Random random;
  private final Deque<ProgramPlan> ready = new ArrayDeque<>();
  private CompletableFuture<?> drawing = CompletableFuture.completedFuture(null);

  public PlanGenerator(long seed) {
    this.random = new Random(seed);
    draw(TINY_START, () -> plans(sized(Shape.TINY, 1, 4)));
  }

  /** Loads jqwik on another thread, as that takes as long as probing does and needs no subject. */
  public static void loadInBackground() {
    if (LOADING.compareAndSet(false, true)) {
      startDaemon(() -> new PlanGenerator(0).draw(1, () -> plans(outlines())));
    }
  }

  /** Has this many plans ready soon, so that no core stands idle while the next batch is drawn. */
  public void drawAhead(int count) {
    drawing.join();
    drawing =
        CompletableFuture.runAsync(
            () -> {
              while (ready.size() < count) {
                draw(BATCH, () -> plans(outlines()));
              }
            },
            PlanGenerator::startDaemon);
  }

  private static void startDaemon(Runnable task) {
    Thread thread = new Thread(task, "lockstep-plans");
    thread.setDaemon(true);
    thread.start();
  }

  public ProgramPlan next() {
    drawing.join();
    if (ready.isEmpty()) {
      draw(BATCH, () -> plans(outlines()));
    }
    return ready.remove();
  }

  private void draw(int count, Supplier<Arbitrary<ProgramPlan>> plans) {
    ready.addAll(JqwikSamples.draw(plans, count, random));
  }

  private record Outline(Shape shape, int size) {}

  /** The weights give each line a like share of the steps. */
  private static Arbitrary<Outline> outlines() {
    return Arbitraries.frequencyOf(
        Tuple.of(1200, sized(Shape.TINY, 1, 6)),
        Tuple.of(250, sized(Shape.GROW, 3, 40)),
        Tuple.of(130, sized(Shape.DRAIN, 3, 50)),
        Tuple.of(90, sized(Shape.CHURN, 2, 26)),
        Tuple.of(40, sized(Shape.WAVES, 3, 40)),
        Tuple.of(8, sized(Shape.CHURN, 26, 200)),
        Tuple.of(12, sized(Shape.DRAIN, 50, 400)),
        Tuple.of(2, sized(Shape.DRAIN, 400, ProgramPlan.MOST_SIZE)));
  }

  private static Arbitrary<Outline> sized(Shape shape, int least, int most) {
    return Arbitraries.integers()
        .between(least, most)
        .withDistribution(net.jqwik.api.RandomDistribution.uniform())
        .map(size -> new Outline(shape, size));
  }

  private static Arbitrary<ProgramPlan> plans(Arbitrary<Outline> outlines) {
    return Combinators.combine(
            outlines,
            Arbitraries.of(1, 2, 4, 8),
            Arbitraries.of(2, 10, 40, 1 << 20),
            Arbitraries.of(false, false, true),
            Arbitraries.randomValue(Random::nextLong))
        .as(
            (outline, openness, auditGap, nulls, seed) ->
                new ProgramPlan(
                    outline.shape,
                    outline.size,
                    openness,
                    auditGap,
                    nulls,
                    seed,
                    CodeConstants.NONE));
  }
}
