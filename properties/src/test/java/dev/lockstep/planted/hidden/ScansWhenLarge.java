package dev.lockstep.planted.hidden;

import java.util.HashSet;

/** A sound set in which one call takes linear time, above a given size. */
public final class ScansWhenLarge<E> extends HashSet<E> {
  /** The call that is costly. */
  public enum Scan {
    NEVER,
    IN_ADD,
    IN_REMOVE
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
    scanIf(Scan.IN_ADD);
    return super.add(element);
  }

  @Override
  public boolean remove(Object element) {
    scanIf(Scan.IN_REMOVE);
    return super.remove(element);
  }

  private void scanIf(Scan call) {
    int slots = scan == call && size() > large ? size() : 0;
    for (scanned = 0; scanned < 2 * slots; ) {
      scanned++;
    }
  }
}
