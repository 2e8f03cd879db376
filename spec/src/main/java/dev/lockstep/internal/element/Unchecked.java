package dev.lockstep.internal.element;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** All unchecked casts. Programs are untyped, so every collection is seen as one of objects. */
@SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
public final class Unchecked {
  private static final Comparator<@Nullable Object> NATURAL_ORDER =
      cast(Comparator.<String>naturalOrder());

  private Unchecked() {}

  public static <T> T cast(@Nullable Object object) {
    return (T) requireNonNull(object);
  }

  public static Map<@Nullable Object, @Nullable Object> map(@Nullable Object object) {
    return cast(object);
  }

  public static Collection<@Nullable Object> collection(@Nullable Object object) {
    return cast(object);
  }

  public static List<@Nullable Object> list(@Nullable Object object) {
    return cast(object);
  }

  /** Hands a subject a null where its signature may forbid one: that is the test. */
  @SuppressWarnings("NullAway")
  public static <T> T evenIfNull(@Nullable Object object) {
    return (T) object;
  }

  public static Comparator<@Nullable Object> naturalOrder() {
    return NATURAL_ORDER;
  }
}
