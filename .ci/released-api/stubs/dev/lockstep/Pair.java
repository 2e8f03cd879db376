package dev.lockstep;

import java.util.Collection;
import java.util.Map;

public final class Pair<T> {
  private Pair() {}

  public native T subject();

  public native <K, V> Map<K, V> referenceMap();

  public native <E> Collection<E> referenceCollection();

  public native void check();
}
