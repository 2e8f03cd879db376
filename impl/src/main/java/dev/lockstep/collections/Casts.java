package dev.lockstep.collections;

import org.jspecify.annotations.Nullable;

/** The library's one unchecked cast. */
final class Casts {
  private Casts() {}

  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals", "NullAway"})
  static <T extends @Nullable Object> T unchecked(@Nullable Object value) {
    return (T) value;
  }
}
