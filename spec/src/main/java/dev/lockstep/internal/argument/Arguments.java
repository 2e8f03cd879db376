package dev.lockstep.internal.argument;

import dev.lockstep.internal.element.Unchecked;
import org.jspecify.annotations.Nullable;

/** The arguments of one call, typed by the place where they are used. */
public final class Arguments {
  public static final Arguments NONE = new Arguments(new Object[0]);

  private final @Nullable Object[] values;

  public Arguments(@Nullable Object[] values) {
    this.values = values;
  }

  /** May well be null, whatever the method that takes it says: that is part of the test. */
  public Object object(int position) {
    return Unchecked.evenIfNull(values[position]);
  }

  @SuppressWarnings("TypeParameterUnusedInFormals")
  public <T> T at(int position) {
    return Unchecked.evenIfNull(values[position]);
  }

  public int index(int position) {
    return (Integer) object(position);
  }

  public boolean flag(int position) {
    return (Boolean) object(position);
  }
}
