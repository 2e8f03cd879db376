package dev.lockstep.internal.stress.scenario;

import static java.util.Objects.requireNonNull;

import dev.lockstep.internal.catalog.Invocation;
import dev.lockstep.internal.element.Unchecked;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One call of a scenario, made alike on the subject and on the reference. */
public record RaceCall(CallRole role, Invocation invocation) {

  /** What the call returns or throws, in a form that {@link SafeValues} makes safe. */
  public @Nullable Object attempt(Object instance) {
    return settle(make(instance));
  }

  /** Makes the call without copying its result, so that the next call can follow at once. */
  public @Nullable Object make(Object instance) {
    try {
      return invocation.applyTo(instance);
    } catch (RuntimeException | Error e) {
      return SafeValues.thrown(e);
    }
  }

  /** Turns what {@link #make} gave into what {@link #attempt} gives. */
  public @Nullable Object settle(@Nullable Object made) {
    if (made instanceof SafeValues.Thrown) {
      return made;
    }
    return role == CallRole.TRAVERSES ? keysIn(Unchecked.list(made)) : SafeValues.plain(made);
  }

  /** Keeps only the keys, because an entry's value is undefined once another thread removes it. */
  private static List<@Nullable Object> keysIn(List<@Nullable Object> traversed) {
    traversed.replaceAll(each -> each instanceof Map.Entry<?, ?> entry ? entry.getKey() : each);
    return SafeValues.of(traversed.iterator());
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
