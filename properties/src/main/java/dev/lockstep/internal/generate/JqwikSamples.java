package dev.lockstep.internal.generate;

import dev.lockstep.internal.element.ElementType;
import dev.lockstep.report.CannotCheckException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.Supplier;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.RandomGenerator;
import net.jqwik.api.sessions.JqwikSession;

/** Draws from jqwik, inside or outside a property, and leaves nothing behind. */
public final class JqwikSamples {
  private static final int GENERATION_SIZE = 1000;
  private static final int OWN_ELEMENTS = 4000;

  private JqwikSamples() {}

  /** jqwik's sessions share state, so one thread draws at a time. */
  static synchronized <T> List<T> draw(Supplier<Arbitrary<T>> arbitrary, int count, Random random) {
    List<T> drawn = new ArrayList<>();
    Runnable drawing =
        () -> {
          RandomGenerator<T> generator = arbitrary.get().generator(GENERATION_SIZE);
          for (int i = 0; i < count; i++) {
            drawn.add(generator.next(random).value());
          }
        };
    if (JqwikSession.isActive()) {
      drawing.run();
    } else {
      JqwikSession.run(drawing::run);
    }
    return drawn;
  }

  /** A user's own type of element: the distinct instances that their arbitrary gives. */
  public static <T> ElementType typeOf(Arbitrary<T> arbitrary, long seed) {
    List<T> instances =
        draw(() -> arbitrary, OWN_ELEMENTS, new Random(seed)).stream()
            .filter(Objects::nonNull)
            .distinct()
            .toList();
    if (instances.size() < 2) {
      throw new CannotCheckException(
          "The Arbitrary gave fewer than two distinct values. Give one with more.");
    }
    return ElementType.of(instances);
  }
}
