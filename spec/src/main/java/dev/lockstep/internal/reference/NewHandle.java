package dev.lockstep.internal.reference;

import dev.lockstep.internal.vocabulary.Projection;

/**
 * What is known of a view, an iterator or a copy that a step has just made.
 *
 * @param from the handle that the step called
 * @param id the step's id
 * @param name the step's operation
 * @param subjectClass the class of what the subject returned
 * @param reference what stands for it
 */
public record NewHandle(Handle from, int id, String name, Class<?> subjectClass, Object reference) {
  /** A handle on the same contents, which is checked as {@code type}. */
  public Handle as(Class<?> type, Projection projection) {
    return new Handle(this, type, projection);
  }

  /** As {@link #as(Class, Projection)}, with the same elements as the handle that it came from. */
  public Handle as(Class<?> type) {
    return as(type, from.projection());
  }

  public NewHandle withReference(Object other) {
    return new NewHandle(from, id, name, subjectClass, other);
  }

  /** A handle on contents of its own. */
  public Handle asInstance(Store.Origin origin) {
    Store store = new Store(from.store().profile(), id, subjectClass, reference, origin);
    if (!from.isOrdered()) {
      store.loseOrder();
    }
    return store.whole();
  }
}
