package dev.lockstep.internal.generate;

import dev.lockstep.internal.element.ElementType;
import dev.lockstep.report.CannotCheckException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Shrinkable;
import net.jqwik.api.sessions.JqwikSession;

/** Draws from jqwik, inside or outside a property, and leaves nothing behind. */
public final class JqwikSamples {
  private static final int GENERATION_SIZE = 1000;
  private static final int OWN_ELEMENTS = 4000;

  private JqwikSamples() {}

  /**
   * A user's own type of element: the distinct instances that their arbitrary gives. jqwik's
   * sessions share state, so one thread draws at a time.
   */
  public static synchronized <T> ElementType typeOf(Arbitrary<T> arbitrary, long seed) {
    List<T> instances = new ArrayList<>();
    Runnable drawing =
        () ->
            arbitrary.generator(GENERATION_SIZE).stream(new Random(seed))
                .limit(OWN_ELEMENTS)
                .map(Shrinkable::value)
                .filter(Objects::nonNull)
                .distinct()
                .forEachOrdered(instances::add);
    if (JqwikSession.isActive()) {
      drawing.run();
    } else {
      JqwikSession.run(drawing::run);
    }
    if (instances.size() < 2) {
      throw new CannotCheckException(
          "The Arbitrary gave fewer than two distinct values. Give one with more.");
    }
    return ElementType.of(instances);
  }
}
