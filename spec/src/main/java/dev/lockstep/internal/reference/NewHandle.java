package dev.lockstep.internal.reference;

import static java.util.Objects.requireNonNull;

import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.vocabulary.Projection;
import org.jspecify.annotations.Nullable;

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
    return asInstanceOf(from.store().profile(), origin, from.store().source());
  }

  /** A handle on a builder of that profile, which starts with the receiver's contents. */
  public Handle asBuilder(Profile builder) {
    return asInstanceOf(builder, Store.Origin.COPY, from.store().profile());
  }

  /** A handle on what the receiver, which is a builder, has built. */
  public Handle asBuilt() {
    return asInstanceOf(requireNonNull(from.store().source()), Store.Origin.COPY, null);
  }

  private Handle asInstanceOf(Profile profile, Store.Origin origin, @Nullable Profile source) {
    Store store = new Store(profile, id, subjectClass, reference, origin);
    store.setSource(source);
    if (!from.isOrdered()) {
      store.loseOrder();
    }
    return store.whole();
  }
}
