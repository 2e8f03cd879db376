package dev.lockstep.planted.hidden;

import java.util.Collection;
import java.util.HashSet;
import java.util.Iterator;

/** A sound set in which one kind of call scans, above a given size. */
public final class ScansWhenLarge<E> extends HashSet<E> {
  /** The call that is costly. */
  public enum Scan {
    NEVER,
    IN_ADD,
    IN_REMOVE,
    /** A walk costs about as much as a search of a tree for each element. */
    IN_A_WALK
  }

  private final Scan scan;
  private final int large;
  private int scanned;

  public ScansWhenLarge(Scan scan, int large) {
    this.scan = scan;
    this.large = large;
  }

  @Override
  public boolean add(E element) {
    scanIf(Scan.IN_ADD, size());
    return super.add(element);
  }

  @Override
  public boolean remove(Object element) {
    scanIf(Scan.IN_REMOVE, size());
    return super.remove(element);
  }

  @Override
  public Iterator<E> iterator() {
    walk();
    return super.iterator();
  }

  @Override
  public <T> T[] toArray(T[] array) {
    walk();
    return super.toArray(array);
  }

  @Override
  public boolean containsAll(Collection<?> elements) {
    walk();
    return super.containsAll(elements);
  }

  private void walk() {
    scanIf(Scan.IN_A_WALK, 75 * size());
  }

  private void scanIf(Scan call, int length) {
    int slots = scan == call && size() > large ? length : 0;
    for (scanned = 0; scanned < 2 * slots; ) {
      scanned++;
    }
  }
}
