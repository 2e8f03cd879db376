package dev.lockstep.internal.subject;

/**
 * Stands before a collection that cannot be filled through java.util, so that probes can treat it
 * as one that can. For a persistent collection it is also the variable that holds the version.
 */
public interface Adapter {
  /** The library's own object. */
  Object target();

  /** Goes on with the collection that an update has returned. */
  void moveTo(Object next);

  /** What stands behind the object, or the object itself if it is no adapter. */
  static Object unwrap(Object object) {
    return object instanceof Adapter adapter ? adapter.target() : object;
  }
}
