package dev.lockstep.planted.hidden;

import java.util.HashSet;

/** A sound set in which one call takes linear time, at sizes that probing does not reach. */
public final class ScansWhenLarge<E> extends HashSet<E> {
  /** The call that is costly. */
  public enum Scan {
    NEVER,
    IN_ADD,
    IN_REMOVE
  }

  private static final int LARGE = 10_000;

  private final Scan scan;
  private int scanned;

  public ScansWhenLarge(Scan scan) {
    this.scan = scan;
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
    int slots = scan == call && size() > LARGE ? size() : 0;
    for (scanned = 0; scanned < slots; ) {
      scanned++;
    }
  }
}
