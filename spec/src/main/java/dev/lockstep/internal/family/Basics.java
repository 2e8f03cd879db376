package dev.lockstep.internal.family;

import dev.lockstep.internal.subject.Adapter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The basic calls on a subject that java.util cannot fill, however its library spells them. */
public interface Basics extends Adapter {
  boolean insert(@Nullable Object key, @Nullable Object value);

  /** A queue ignores the key. */
  @Nullable Object remove(@Nullable Object key);

  int size();

  List<@Nullable Object> keys();

  boolean contains(@Nullable Object key);

  @Nullable Object get(@Nullable Object key);
}
