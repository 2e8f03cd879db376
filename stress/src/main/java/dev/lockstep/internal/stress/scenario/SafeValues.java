package dev.lockstep.internal.stress.scenario;

import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.vocabulary.Row;
import java.util.AbstractMap.SimpleImmutableEntry;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Copies what a subject hands out into values that are safe to keep, compare and print. */
public final class SafeValues {
  /** This is more than any prefix puts in, so only a traversal that never ends reaches it. */
  public static final int LIMIT = 2 * InitialStates.LARGEST;

  private final Set<Class<?>> known =
      new HashSet<>(Set.of(String.class, Integer.class, Boolean.class, Thrown.class));

  /** Stands for a call that threw. */
  public record Thrown(Class<?> type) {
    public boolean is(Class<?> other) {
      return other.isAssignableFrom(type);
    }

    @Override
    public String toString() {
      return type.getSimpleName().isEmpty() ? type.getName() : type.getSimpleName();
    }
  }

  /** Stands for an object that no one put in, such as a node or a sentinel of the subject's. */
  private record ForeignObject(Class<?> type) {
    @Override
    public String toString() {
      return "a " + type.getName();
    }
  }

  /** Trusts the classes of the parts of these rows, and no others. */
  public SafeValues(Stream<Row> rows) {
    rows.flatMap(Row::parts).filter(Objects::nonNull).forEach(part -> known.add(part.getClass()));
  }

  /** The errors by which Lincheck unwinds a thread are no results, and are thrown on. */
  public static Thrown thrown(Throwable thrown) {
    String type = thrown.getClass().getName();
    if (thrown instanceof Error error
        && (type.startsWith("org.jetbrains.lincheck.") || type.equals("java.lang.ThreadDeath"))) {
      throw error;
    }
    return new Thrown(thrown.getClass());
  }

  /** A safe copy of an element, or of an entry. */
  public @Nullable Object element(@Nullable Object value) {
    if (value == null || known.contains(value.getClass()) || value instanceof Enum) {
      return value;
    }
    return value instanceof SimpleImmutableEntry<?, ?> entry
        ? new SimpleImmutableEntry<>(element(entry.getKey()), element(entry.getValue()))
        : new ForeignObject(value.getClass());
  }

  /** A safe copy of what the call gave. The operations that give a list make it themselves. */
  public @Nullable Object result(RaceCall call, @Nullable Object made) {
    boolean listed = call.traverses() || call.law() == Law.DRAIN || call.law() == Law.SPLITERATOR;
    return listed && made instanceof List<?> list ? elements(list) : element(made);
  }

  public List<@Nullable Object> elements(List<?> elements) {
    List<@Nullable Object> safe = new ArrayList<>();
    for (Object each : elements.subList(0, Math.min(elements.size(), LIMIT))) {
      safe.add(element(each));
    }
    return safe;
  }
}
