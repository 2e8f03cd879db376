package dev.lockstep;

import java.util.Collection;
import java.util.Map;

public final class Inputs {
  private Inputs() {}

  public native <K> K key();

  public native <V> V value();

  public native int index();

  public native <K, V> Map<K, V> referenceMap();

  public native <E> Collection<E> referenceCollection();
}
