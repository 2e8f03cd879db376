package dev.lockstep.internal.invocation;

import dev.lockstep.internal.outcome.Traversals;
import java.util.AbstractMap.SimpleImmutableEntry;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Takes a key, a value or a mapping out of the object in which a library hands it over. */
public sealed interface ElementReader {

  @Nullable Object read(@Nullable Object given);

  /** The same in Java. It may evaluate the expression more than once. */
  String source(String given);

  /** As {@link #source}, but it evaluates the expression once. */
  default String onceSource(String given) {
    return "unlessNull(" + given + ", e -> " + source("e") + ")";
  }

  /** Leaves the object as it is. */
  enum Plain implements ElementReader {
    AS_IS;

    @Override
    public @Nullable Object read(@Nullable Object given) {
      return given;
    }

    @Override
    public String source(String given) {
      return given;
    }

    @Override
    public String onceSource(String given) {
      return given;
    }
  }

  /**
   * Reads a cursor or a tuple: its value alone if it has no key, and otherwise both as an entry.
   */
  record Parts(@Nullable PublicMember key, PublicMember value) implements ElementReader {
    @Override
    public @Nullable Object read(@Nullable Object given) {
      if (given == null) {
        return null;
      }
      return key == null
          ? value.invoke(given)
          : new SimpleImmutableEntry<>(key.invoke(given), value.invoke(given));
    }

    @Override
    public String source(String given) {
      return source(member -> member.sourceOnAny(given));
    }

    String source(Function<PublicMember, String> access) {
      return key == null
          ? access.apply(value)
          : "entry(" + access.apply(key) + ", " + access.apply(value) + ")";
    }
  }

  /** Reads an optional value as a list of one element or none, which keeps a null apart. */
  record Option(PublicMember isThere, PublicMember value, ElementReader inner)
      implements ElementReader {
    @Override
    public Object read(@Nullable Object given) {
      List<@Nullable Object> held = new ArrayList<>(1);
      if (Objects.equals(isThere.invoke(given), true)) {
        held.add(Traversals.copy(inner.read(value.invoke(given))));
      }
      return held;
    }

    @Override
    public String source(String given) {
      return "optional(%s, o -> %s, o -> %s)"
          .formatted(
              given, isThere.source("o", List.of()), inner.source(value.source("o", List.of())));
    }

    @Override
    public String onceSource(String given) {
      return source(given);
    }
  }
}
