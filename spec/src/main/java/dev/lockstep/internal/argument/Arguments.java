package dev.lockstep.internal.argument;

import dev.lockstep.internal.element.Unchecked;
import dev.lockstep.internal.reference.Handle;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The objects that one call is given, typed by the place where they are used. */
public final class Arguments {
  public static final Arguments NONE = new Arguments(null, null, new Object[0]);

  // Most calls have two arguments at most, and those need no array.
  private final @Nullable Object first;
  private final @Nullable Object second;
  private final @Nullable Object[] more;

  private Arguments(@Nullable Object first, @Nullable Object second, @Nullable Object[] more) {
    this.first = first;
    this.second = second;
    this.more = more;
  }

  public static Arguments of(@Nullable Object... values) {
    @Nullable Object[] padded = Arrays.copyOf(values, Math.max(2, values.length));
    return new Arguments(padded[0], padded[1], Arrays.copyOfRange(padded, 2, padded.length));
  }

  /** Has each parameter make its argument for that side. */
  public static Arguments make(Param[] params, Argument[] given, Handle receiver, Side side) {
    if (params.length == 0) {
      return NONE;
    }
    Object first = params[0].make(receiver, given[0], side);
    Object second = params.length > 1 ? params[1].make(receiver, given[1], side) : null;
    @Nullable Object[] more = params.length > 2 ? new Object[params.length - 2] : NONE.more;
    for (int i = 0; i < more.length; i++) {
      more[i] = params[i + 2].make(receiver, given[i + 2], side);
    }
    return new Arguments(first, second, more);
  }

  /** May well be null, whatever the method that takes it says: that is part of the test. */
  public Object object(int position) {
    return at(position);
  }

  @SuppressWarnings("TypeParameterUnusedInFormals")
  public <T> T at(int position) {
    return Unchecked.evenIfNull(
        position == 0 ? first : position == 1 ? second : more[position - 2]);
  }

  public int index(int position) {
    return (Integer) object(position);
  }

  public boolean flag(int position) {
    return (Boolean) object(position);
  }
}
