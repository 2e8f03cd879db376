package dev.lockstep.internal.cost;

import dev.lockstep.internal.element.ElementType;
import dev.lockstep.internal.element.Literals;
import dev.lockstep.internal.element.Unchecked;
import dev.lockstep.internal.execution.Instances;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.source.LoopSource;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.internal.trait.Trait;
import dev.lockstep.report.Finding;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Empties a subject in each way that it has, and asks the garbage collector what is left. */
final class Retention {
  private static final int SIZE = 20;

  /** A reference that is only on its way out, as in a reference queue, gets this many chances. */
  private static final int COLLECTIONS = 3;

  private static final String HELPERS =
      """
      static final List<java.lang.ref.WeakReference<Object>> watched = new ArrayList<>();

      static String watch(String object) {
        watched.add(new java.lang.ref.WeakReference<>(object));
        return object;
      }

      static long stillReachable() {
        for (int i = 0; i < 3; i++) System.gc();
        return watched.stream().filter(reference -> reference.get() != null).count();
      }
      """;

  /** A way to empty an instance, with the Java for it. */
  private record Way(String operation, String source, Consumer<Object> empty) {}

  private record Emptied(Way way, Object instance, List<WeakReference<Object>> watched) {
    long stillReachable() {
      return watched.stream().filter(reference -> !reference.refersTo(null)).count();
    }
  }

  private final Profile profile;
  private final boolean map;
  private final int size;
  private final LoopSource script;

  Retention(Profile profile) {
    this.profile = profile;
    this.map = profile.family().hasValues();
    this.size = Math.min(SIZE, profile.sizeLimit());
    this.script = new LoopSource(profile, typeOf(profile.keys()), typeOf(profile.values()));
  }

  /** Strings can be made afresh and watched; the other side of a map may be numbers. */
  static boolean appliesTo(Profile profile) {
    boolean watchable =
        profile.family().hasValues()
            ? canFill(profile.keys())
                && canFill(profile.values())
                && (takesStrings(profile.keys()) || takesStrings(profile.values()))
            : takesStrings(profile.keys());
    return watchable
        && !profile.subject().takesContents()
        && !profile.has(Trait.UNMODIFIABLE)
        && !profile.has(Trait.FIXED_SIZE)
        && !profile.has(Profile.Habit.PREFILLED);
  }

  Optional<Finding> check() {
    List<Emptied> leaking = new ArrayList<>();
    for (Way way : ways()) {
      Measurement.of(() -> fillAndEmpty(way)).ifPresent(leaking::add);
    }
    WeakReference<Object> canary = new WeakReference<>(new Object());
    for (int i = 0; i < COLLECTIONS && !leaking.isEmpty(); i++) {
      System.gc();
      leaking.removeIf(emptied -> emptied.stillReachable() == 0);
    }
    // A JVM may be told to ignore the request, and then nothing was measured.
    return leaking.isEmpty() || !canary.refersTo(null)
        ? Optional.empty()
        : Optional.of(finding(leaking));
  }

  private List<Way> ways() {
    String name = script.name();
    String keys = map ? name + ".keySet()" : name;
    List<Way> ways = new ArrayList<>();
    if (profile.family().hasHead()) {
      ways.add(
          new Way(
              "poll",
              LoopSource.loop(String.valueOf(size), name + ".poll();"),
              queue -> IntStream.range(0, size).forEach(i -> ((Queue<?>) queue).poll())));
    }
    ways.add(
        new Way(
            "remove",
            "for (Object key : " + keys + ".toArray()) " + name + ".remove(key);",
            instance -> {
              for (Object key : Subject.keysOf(instance).toArray()) {
                if (map) {
                  Unchecked.map(instance).remove(key);
                } else {
                  Unchecked.collection(instance).remove(key);
                }
              }
            }));
    ways.add(
        new Way(
            map ? "keySet.iterator.remove" : "iterator.remove",
            "for (Iterator<?> it = " + keys + ".iterator(); it.hasNext(); it.remove()) it.next();",
            instance -> {
              for (Iterator<?> it = Subject.keysOf(instance).iterator();
                  it.hasNext();
                  it.remove()) {
                it.next();
              }
            }));
    ways.add(
        new Way(
            map ? "keySet.removeIf" : "removeIf",
            keys + ".removeIf(key -> true);",
            instance -> Subject.keysOf(instance).removeIf(key -> true)));
    ways.add(
        new Way(
            "clear",
            name + ".clear();",
            instance -> {
              if (map) {
                Unchecked.map(instance).clear();
              } else {
                Unchecked.collection(instance).clear();
              }
            }));
    return ways;
  }

  private Emptied fillAndEmpty(Way way) {
    List<WeakReference<Object>> watched = new ArrayList<>();
    List<Object> keys = fresh(profile.keys(), "k", watched);
    List<Object> values = map ? fresh(profile.values(), "v", watched) : List.of();
    Object instance = Instances.filled(profile.subject(), keys, values);
    way.empty().accept(instance);
    // What was never removed is a fault of removal, not of retention.
    return new Emptied(way, instance, Subject.sizeOf(instance) == 0 ? watched : List.of());
  }

  private List<Object> fresh(
      List<ElementType> types, String prefix, List<WeakReference<Object>> watched) {
    if (!takesStrings(types)) {
      return types.get(0).first(size);
    }
    List<Object> strings = IntStream.range(0, size).<Object>mapToObj(i -> prefix + i).toList();
    strings.forEach(string -> watched.add(new WeakReference<>(string)));
    return strings;
  }

  private Finding finding(List<Emptied> leaking) {
    Emptied first = leaking.get(0);
    List<String> statements =
        new ArrayList<>(
            script.fill(
                String.valueOf(size), source(profile.keys(), "k"), source(profile.values(), "v")));
    statements.add(first.way().source());

    List<String> emptying = new ArrayList<>(statements);
    emptying.add("return " + script.name() + ";");
    String members =
        HELPERS
            + "\n"
            + LoopSource.method("static Object fillAndEmpty()", emptying)
            + "\n"
            + LoopSource.main(
                List.of(
                    "Object emptied = fillAndEmpty();",
                    "long kept = stillReachable();",
                    "System.out.println(kept + \" removed objects are still reachable from \" + emptied);",
                    "System.exit(kept > 0 ? 1 : 0);"));
    return script.finding(
        Law.RETENTION,
        leaking.stream().map(emptied -> emptied.way().operation()).toList(),
        statements,
        "no removed object reachable",
        first.stillReachable() + " of " + first.watched().size(),
        members);
  }

  private static String source(List<ElementType> types, String prefix) {
    if (takesStrings(types)) {
      return "watch(\"" + prefix + "\" + i)";
    }
    return types.get(0).equals(ElementType.LONG) ? "i + 1L" : "i + 1";
  }

  private static String typeOf(List<ElementType> types) {
    return takesStrings(types) ? "String" : Literals.typeName(types.get(0).type());
  }

  private static boolean takesStrings(List<ElementType> types) {
    return types.contains(ElementType.STRING);
  }

  private static boolean canFill(List<ElementType> types) {
    return takesStrings(types)
        || List.of(ElementType.INTEGER, ElementType.LONG).contains(types.get(0));
  }
}
