package dev.lockstep.internal.coverage;

import dev.lockstep.internal.coverage.ProbedClass.ProbedMethod;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/**
 * Numbers the probes of this JVM, and knows where each is. The numbers depend on the order in which
 * classes load, so no result may depend on them.
 */
public final class ProbeRegistry {
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Switch(int[] sortedKeys, int firstProbe) {}

  private static final AtomicInteger NEXT = new AtomicInteger();
  private static final List<Switch> SWITCHES = new CopyOnWriteArrayList<>();
  private static final Map<Integer, List<Object>> CONSTANTS = new ConcurrentHashMap<>();
  private static final Map<ClassLoader, Map<String, ProbedClass>> CLASSES = new WeakHashMap<>();

  private ProbeRegistry() {}

  static int size() {
    return NEXT.get();
  }

  /** Gives the first of so many new probes, which is even. */
  static int reserve(int count) {
    return NEXT.getAndAdd(count + count % 2);
  }

  /** Gives the number of the switch. */
  static synchronized int addSwitch(int[] sortedKeys, int firstProbe) {
    SWITCHES.add(new Switch(sortedKeys, firstProbe));
    return SWITCHES.size() - 1;
  }

  static int probeOfCase(int number, int key) {
    Switch choice = SWITCHES.get(number);
    int index = Arrays.binarySearch(choice.sortedKeys, key);
    return choice.firstProbe + (index < 0 ? choice.sortedKeys.length : index);
  }

  static synchronized void add(ClassLoader loader, ProbedClass probed) {
    CLASSES.computeIfAbsent(loader, first -> new HashMap<>()).put(probed.name(), probed);
    for (ProbedMethod method : probed.methods()) {
      if (!method.constants().isEmpty()) {
        CONSTANTS.put(method.entry(), method.constants());
      }
    }
  }

  /** The constants of the method that starts with this probe; none for any other probe. */
  public static List<Object> constantsAt(int probe) {
    return CONSTANTS.getOrDefault(probe, List.of());
  }

  /** Empty if the class is not instrumented. The classes of an expression count as its parent's. */
  static synchronized Optional<ProbedClass> of(Class<?> type) {
    return Stream.iterate(type.getClassLoader(), Objects::nonNull, ClassLoader::getParent)
        .map(loader -> CLASSES.getOrDefault(loader, Map.of()).get(type.getName()))
        .filter(Objects::nonNull)
        .findFirst();
  }
}
