package dev.lockstep.internal.reference;

import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.internal.trait.Trait;
import dev.lockstep.internal.vocabulary.Row;
import java.util.AbstractList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Makes the java.util collection that a subject is compared with. */
public final class References {
  private References() {}

  public static Object empty(Profile profile) {
    return profile.family().newReference(profile);
  }

  public static Object filled(Profile profile, List<Row> rows) {
    Object reference = empty(profile);
    rows.forEach(row -> Subject.insert(reference, row.key(), row.value()));
    return reference;
  }

  public static Object copy(Handle whole) {
    List<Row> rows = whole.rows();
    if (whole.store().profile().has(Trait.LIFO)) {
      Collections.reverse(rows);
    }
    return filled(whole.store().profile(), rows);
  }

  /** A live view of a list from its end; java.util has none before Java 21. */
  public static List<@Nullable Object> reversed(List<@Nullable Object> list) {
    return new AbstractList<>() {
      @Override
      public int size() {
        return list.size();
      }

      @Override
      public @Nullable Object get(int index) {
        return list.get(size() - 1 - Objects.checkIndex(index, size()));
      }

      @Override
      public @Nullable Object set(int index, @Nullable Object element) {
        return list.set(size() - 1 - Objects.checkIndex(index, size()), element);
      }

      @Override
      public void add(int index, @Nullable Object element) {
        list.add(size() - Objects.checkIndex(index, size() + 1), element);
      }

      @Override
      public @Nullable Object remove(int index) {
        return list.remove(size() - 1 - Objects.checkIndex(index, size()));
      }
    };
  }

  /** Lets the reference answer "absent" to a query that the order itself cannot rank. */
  public static Comparator<@Nullable Object> tolerant(Comparator<@Nullable Object> order) {
    return (one, other) -> {
      try {
        return order.compare(one, other);
      } catch (NullPointerException | ClassCastException unranked) {
        return className(one).compareTo(className(other));
      }
    };
  }

  private static String className(@Nullable Object object) {
    return object == null ? "" : object.getClass().getName();
  }
}
