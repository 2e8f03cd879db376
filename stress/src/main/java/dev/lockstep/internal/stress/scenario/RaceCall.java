package dev.lockstep.internal.stress.scenario;

import static java.util.Objects.requireNonNull;

import dev.lockstep.internal.catalog.Invocation;
import dev.lockstep.internal.element.Unchecked;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One call of a scenario, made alike on the subject and on the reference. */
public record RaceCall(Role role, Invocation invocation) {

  /** What the call returns or throws, in a form that {@link Contents} makes safe. */
  public @Nullable Object attempt(Object instance) {
    return settle(make(instance));
  }

  /** Only the call, for a race in which the next must follow at once. */
  public @Nullable Object make(Object instance) {
    try {
      return invocation.applyTo(instance);
    } catch (RuntimeException | Error e) {
      return Contents.thrown(e);
    }
  }

  /** Turns what {@link #make} gave into what {@link #attempt} gives. */
  public @Nullable Object settle(@Nullable Object made) {
    if (made instanceof Contents.Thrown) {
      return made;
    }
    return role == Role.TRAVERSES ? keysIn(Unchecked.list(made)) : Contents.plain(made);
  }

  /** The value of an entry is undefined once the other thread has removed it. */
  private static List<@Nullable Object> keysIn(List<@Nullable Object> traversed) {
    traversed.replaceAll(each -> each instanceof Map.Entry<?, ?> entry ? entry.getKey() : each);
    return Contents.of(traversed.iterator());
  }

  public String operation() {
    return invocation.operation().name();
  }

  String statement(String receiver) {
    return invocation.source(receiver) + ";";
  }

  boolean appliesTo(Class<?> type) {
    return requireNonNull(invocation.operation().facet().type()).isAssignableFrom(type);
  }
}
