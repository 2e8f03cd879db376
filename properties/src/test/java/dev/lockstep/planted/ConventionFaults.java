package dev.lockstep.planted;

import static java.util.Objects.requireNonNull;

import dev.lockstep.internal.element.Unchecked;
import dev.lockstep.internal.law.Law;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.Spliterators;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Departures from what the JDK's collections do, which no interface forbids. */
public final class ConventionFaults {
  private ConventionFaults() {}

  static List<Plant> all() {
    return Stream.of(ofArguments(), ofViews()).flatMap(List::stream).toList();
  }

  private static List<Plant> ofArguments() {
    return List.of(
        Plant.of(
            Law.CASE_FOLDING,
            () -> new TreeMap<>(String.CASE_INSENSITIVE_ORDER),
            "get",
            call -> String.valueOf(call.argument(0)).contains("\u03c2") ? null : call.proceed()),
        Plant.of(
            Law.OPTIONAL_OPERATION,
            HashSet::new,
            "retainAll",
            call -> Set.of().retainAll(Set.of())),
        Plant.subclass(
            Law.CONSISTENT_REFUSAL,
            "addAll",
            ConcurrentHashMap::newKeySet,
            () ->
                Saboteur.plant(
                    new HashSet<>(),
                    "add",
                    call -> call.after(() -> requireNonNull(call.argument(0))))),
        Plant.of(
                Law.FIRST_KEY_KEPT,
                HashSet::new,
                "add",
                call -> {
                  boolean present = call.collection().remove(call.argument(0));
                  return call.collection().add(call.argument(0)) && !present;
                })
            .blaming("iterator"),
        Plant.of(
            Law.NULL_ARGUMENT,
            HashSet::new,
            "removeAll",
            call -> call.argument(0) != null && (boolean) call.proceed()),
        Plant.of(
            Law.SELF_ARGUMENT,
            HashSet::new,
            "removeAll",
            call -> call.argument(0) != call.whole() && (boolean) call.proceed()),
        Plant.of(
                Law.CALLBACKS_DETECTED,
                HashMap::new,
                "forEach",
                call -> {
                  new HashMap<>(call.map()).forEach(Unchecked.cast(call.argument(0)));
                  return null;
                })
            .claiming("like"),
        Plant.of(Law.NEEDLESS_REFUSAL, HashSet::new, "add", ConventionFaults::refuseZero)
            .claiming("like"),
        Plant.of(Law.INFERRED_LICENCE, HashSet::new, "add", ConventionFaults::refuseZero)
            .blaming("refuses-elements"),
        Plant.subclass(Law.CONSTRUCTOR_ARGUMENTS, "new", HashMap::new, Lenient::new),
        Plant.of(
            Law.EQUALS_STRANGERS,
            HashSet::new,
            "equals",
            call ->
                call.argument(0) instanceof Set<?> other
                    && other.containsAll(call.collection())
                    && other.size() == call.collection().size()),
        Plant.of(Law.TO_STRING, HashSet::new, "toString", call -> "a set"));
  }

  private static List<Plant> ofViews() {
    return List.of(
        Plant.of(Law.VIEWS_REFUSE_ADD, HashMap::new, "keySet.add", call -> false),
        Plant.of(
            Law.NESTED_RANGE,
            TreeSet::new,
            "headSet.headSet",
            call -> {
              try {
                return call.proceed();
              } catch (IllegalArgumentException cutToFit) {
                return call.receiver();
              }
            }),
        Plant.subclass(
            Law.NESTED_SUBLIST, "subList.size", ArrayList::new, ConventionFaults::withFlatSublists),
        Plant.of(
                Law.SPLITERATOR_REPORTS,
                HashSet::new,
                "spliterator",
                call -> Spliterators.spliterator(call.collection(), 0))
            .blaming("spliterator.distinct"),
        Plant.of(
                Law.SPLITERATOR_REPORTS,
                HashMap::new,
                "keySet.spliterator",
                call -> Spliterators.spliterator(call.map().keySet(), 0))
            .blaming("keySet.spliterator.distinct"),
        Plant.subclass(Law.SEPARATE_ENTRIES, "entrySet.toArray", HashMap::new, OneEntryMap::new),
        Plant.subclass(
            Runtime.version().feature() < 21 ? Law.SEQUENCED_NAMES : Law.ENDS,
            "getLast",
            NamedSequence::new,
            NamedSequence.Faulty::new));
  }

  private static Object refuseZero(Saboteur.Intercepted call) {
    if (Objects.equals(call.argument(0), 0)) {
      throw new IllegalArgumentException();
    }
    return call.proceed();
  }

  /** A sublist of a sublist is cut from the whole list, so the one between hears of no change. */
  private static Object withFlatSublists() {
    return Saboteur.plant(
        new ArrayList<>(),
        "subList.subList",
        call ->
            ((List<?>) call.receiver()).size() == call.list().size()
                ? call.list()
                    .subList(call.argument(0, Integer.class), call.argument(1, Integer.class))
                : call.proceed());
  }

  /** Takes a negative capacity. */
  public static final class Lenient<K, V> extends HashMap<K, V> {
    public Lenient() {}

    public Lenient(int capacity) {
      super(Math.max(0, capacity));
    }
  }
}
