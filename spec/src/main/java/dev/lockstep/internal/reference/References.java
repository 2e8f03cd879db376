package dev.lockstep.internal.reference;

import dev.lockstep.internal.subject.Kind;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.internal.trait.Trait;
import dev.lockstep.internal.vocabulary.Item;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Makes the java.util collection that a subject is compared with. */
public final class References {
  private References() {}

  public static Object empty(Profile profile) {
    Comparator<@Nullable Object> order = profile.order();
    if (profile.kind().isKeyed()) {
      Map<Object, Boolean> map =
          order == null
              ? new Linked<>(
                  profile.has(Trait.ACCESS_ORDER), profile.traits().number(Trait.EVICTS_ELDEST))
              : new TreeMap<>(tolerant(order));
      if (profile.kind() == Kind.MAP) {
        return map;
      }
      return order == null ? Collections.newSetFromMap(map) : new TreeSet<>(tolerant(order));
    } else if (order != null) {
      return new PriorityQueue<>(tolerant(order));
    }
    return profile.kind() == Kind.QUEUE && profile.has(Trait.LIFO)
        ? Collections.asLifoQueue(linkedList())
        : new ArrayList<>();
  }

  public static Object filled(Profile profile, List<Item> items) {
    Object reference = empty(profile);
    items.forEach(item -> Subject.insert(reference, item.key(), item.value()));
    return reference;
  }

  public static Object copy(Handle whole) {
    List<Item> items = whole.items();
    if (whole.store().profile().has(Trait.LIFO)) {
      Collections.reverse(items);
    }
    return filled(whole.store().profile(), items);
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

  @SuppressWarnings("JdkObsolete") // The one deque that takes null.
  private static Deque<Object> linkedList() {
    return new LinkedList<>();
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

  private static final class Linked<K, V> extends LinkedHashMap<K, V> {
    private static final long serialVersionUID = 1L;
    private final int most;

    Linked(boolean accessOrder, int most) {
      super(16, 0.75f, accessOrder);
      this.most = most;
    }

    @Override
    protected boolean removeEldestEntry(Map.Entry<K, V> eldest) {
      return size() > most;
    }
  }
}
