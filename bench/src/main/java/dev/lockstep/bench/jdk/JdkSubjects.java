package dev.lockstep.bench.jdk;

import dev.lockstep.internal.element.Unchecked;
import dev.lockstep.internal.subject.Constructors;
import dev.lockstep.internal.subject.Subject;
import java.time.temporal.ChronoField;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Hashtable;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.Stack;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.Vector;
import java.util.WeakHashMap;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The JDK's own collections, on which a finding is a false alarm unless it breaks their Javadoc.
 */
@SuppressWarnings("JdkObsolete")
final class JdkSubjects {
  private static final int BOUND = 16;

  private JdkSubjects() {}

  static List<Subject> all() {
    Stream<Subject> constructed =
        Stream.of(
                HashMap.class,
                LinkedHashMap.class,
                Hashtable.class,
                ConcurrentHashMap.class,
                WeakHashMap.class,
                IdentityHashMap.class,
                TreeMap.class,
                ConcurrentSkipListMap.class,
                HashSet.class,
                LinkedHashSet.class,
                TreeSet.class,
                ArrayList.class,
                LinkedList.class,
                Vector.class,
                Stack.class,
                CopyOnWriteArrayList.class,
                ArrayDeque.class,
                PriorityQueue.class,
                ConcurrentLinkedQueue.class)
            .map(type -> Subject.of(Constructors.find(type).orElseThrow()));
    Stream<Subject> others =
        Stream.of(
            made("LinkedHashMap in access order", () -> new LinkedHashMap<>(BOUND, 0.75f, true)),
            made("LinkedHashMap as an LRU cache", Lru::new),
            made("EnumMap", () -> new EnumMap<>(ChronoField.class)),
            made("ArrayBlockingQueue", () -> new ArrayBlockingQueue<>(BOUND)),
            made("synchronizedMap", () -> Collections.synchronizedMap(new HashMap<>())),
            made("synchronizedSet", () -> Collections.synchronizedSet(new LinkedHashSet<>())),
            made("synchronizedList", () -> Collections.synchronizedList(new ArrayList<>())),
            filled("Map.copyOf", Subject.Input.MAP, map -> Map.copyOf(Unchecked.map(map))),
            filled("Set.copyOf", Subject.Input.SET, set -> Set.copyOf(Unchecked.collection(set))),
            filled("List.copyOf", Subject.Input.LIST, list -> List.copyOf(Unchecked.list(list))),
            filled("Arrays.asList", Subject.Input.ARRAY, array -> Arrays.asList((Object[]) array)),
            filled(
                "unmodifiableMap",
                Subject.Input.MAP,
                map -> Collections.unmodifiableMap(Unchecked.map(map))),
            filled(
                "unmodifiableSet",
                Subject.Input.SET,
                set -> Collections.unmodifiableSet((Set<?>) set)),
            filled(
                "unmodifiableList",
                Subject.Input.LIST,
                list -> Collections.unmodifiableList(Unchecked.list(list))));
    return Stream.concat(constructed, others).toList();
  }

  private static Subject made(String name, Supplier<?> factory) {
    return Subject.of(name, null, factory);
  }

  private static Subject filled(String name, Subject.Input input, Function<Object, ?> factory) {
    return new Subject(name, null, input, factory);
  }

  private static final class Lru extends LinkedHashMap<Object, Object> {
    private static final long serialVersionUID = 1L;

    Lru() {
      super(BOUND, 0.75f, true);
    }

    @Override
    protected boolean removeEldestEntry(Map.Entry<Object, Object> eldest) {
      return size() > BOUND;
    }
  }
}
