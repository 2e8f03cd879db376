package dev.lockstep.internal.cost;

import dev.lockstep.internal.element.ElementType;
import dev.lockstep.internal.execution.Instances;
import dev.lockstep.internal.family.BasicCall;
import dev.lockstep.internal.guard.Attempt;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.source.JavaText;
import dev.lockstep.internal.source.LoopSource;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.report.Finding;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Empties a subject in each way that it has, and asks the garbage collector what is left. */
final class Retention implements CostCheck {
  private static final int SIZE = 20;

  /** A reference that is only on its way out, as in a reference queue, gets this many chances. */
  private static final int COLLECTIONS = 3;

  /** A way to empty an instance, with the Java for it. */
  private record Way(String operation, String source, Consumer<Object> empty) {}

  private record Emptied(Way way, Object instance, List<WeakReference<Object>> watched) {
    long stillReachable() {
      return watched.stream().filter(reference -> !reference.refersTo(null)).count();
    }
  }

  private final Profile profile;
  private final int size;
  private final LoopSource source;
  private final List<Emptied> emptied = new ArrayList<>();

  /** It empties the instances at once, so that a collection before the check may settle it. */
  private Retention(Profile profile) {
    this.profile = profile;
    this.size = Math.min(SIZE, profile.sizeLimit());
    this.source = watching(new ArrayList<>());
    for (Way way : ways()) {
      Attempt.of(Attempt.BRIEF, () -> fillAndEmpty(way)).ifPresent(emptied::add);
    }
  }

  /** Strings can be made afresh and watched; the other side of a map may be numbers. */
  static Optional<Retention> of(Profile profile) {
    List<ElementType> types = List.of(typeOf(profile.keys()), typeOf(profile.values()));
    boolean applies =
        types.subList(0, profile.family().columns()).contains(ElementType.STRING)
            && types.stream().allMatch(type -> type.isBuiltIn() && type.formula() != null)
            && !profile.subject().takesContents()
            && !profile.refusesResizing()
            && !profile.has(Profile.Habit.PREFILLED);
    return applies ? Optional.of(new Retention(profile)) : Optional.empty();
  }

  private static ElementType typeOf(List<ElementType> types) {
    return types.contains(ElementType.STRING) ? ElementType.STRING : types.get(0);
  }

  @Override
  public List<Law> laws() {
    return List.of(Law.RETENTION);
  }

  @Override
  public List<Finding> check() {
    WeakReference<Object> canary = new WeakReference<>(new Object());
    for (int i = 0; i < COLLECTIONS && !leaking().isEmpty(); i++) {
      System.gc();
    }
    List<Emptied> leaking = leaking();
    // A JVM may be told to ignore the request, and then nothing was measured.
    return leaking.isEmpty() || !canary.refersTo(null) ? List.of() : List.of(finding(leaking));
  }

  private List<Emptied> leaking() {
    return emptied.stream().filter(each -> each.stillReachable() > 0).toList();
  }

  private List<Way> ways() {
    PlainCalls calls = new PlainCalls(profile.family());
    String keys = calls.keys();
    List<Way> ways = new ArrayList<>();
    Operation basic = calls.basic(BasicCall.REMOVE);
    if (basic.params().isEmpty()) {
      ways.add(
          new Way(
              basic.name(),
              LoopSource.loop(String.valueOf(size), source.call(basic) + ";"),
              all -> IntStream.range(0, size).forEach(i -> PlainCalls.make(basic, all))));
    }
    Operation remove = basic.params().isEmpty() ? calls.common("remove(anyElement)") : basic;
    ways.add(
        new Way(
            remove.name(),
            "for (Object key : " + keys + ".toArray()) " + source.call(remove, "key") + ";",
            all ->
                Stream.of(Subject.keysOf(all).toArray())
                    .forEach(key -> PlainCalls.make(remove, all, key))));
    ways.add(
        new Way(
            calls.onKeys("iterator.remove"),
            "for (Iterator<?> it = " + keys + ".iterator(); it.hasNext(); it.remove()) it.next();",
            all -> {
              for (Iterator<?> it = Subject.keysOf(all).iterator(); it.hasNext(); it.remove()) {
                it.next();
              }
            }));
    ways.add(
        new Way(
            calls.onKeys("removeIf"),
            keys + ".removeIf(key -> true);",
            all -> Subject.keysOf(all).removeIf(key -> true)));
    Operation clear = calls.common("clear()");
    ways.add(new Way(clear.name(), source.call(clear) + ";", all -> PlainCalls.make(clear, all)));
    return ways;
  }

  private Emptied fillAndEmpty(Way way) {
    List<WeakReference<Object>> watched = new ArrayList<>();
    LoopSource fresh = watching(watched);
    Object instance =
        Instances.filled(profile.subject(), fresh.keys().first(size), fresh.values().first(size));
    way.empty().accept(instance);
    // What was never removed is a fault of removal, not of retention.
    return new Emptied(way, instance, Subject.sizeOf(instance) == 0 ? watched : List.of());
  }

  private LoopSource watching(List<WeakReference<Object>> watched) {
    return new LoopSource(
        profile, fresh(profile.keys(), "k", watched), fresh(profile.values(), "v", watched));
  }

  private static ElementType fresh(
      List<ElementType> types, String prefix, List<WeakReference<Object>> watched) {
    IntFunction<Object> supply =
        i -> {
          String made = prefix + i;
          watched.add(new WeakReference<>(made));
          return made;
        };
    return types.contains(ElementType.STRING)
        ? Supplies.of(String.class, "watch(\"" + prefix + "\" + $n)", supply)
        : types.get(0);
  }

  private Finding finding(List<Emptied> leaking) {
    Emptied first = leaking.get(0);
    List<String> shown = new ArrayList<>(source.fill(String.valueOf(size)));
    shown.add(first.way().source());
    List<String> emptying = new ArrayList<>(shown);
    emptying.add("return " + source.name() + ";");
    return source.finding(
        Law.RETENTION,
        leaking.stream().map(each -> each.way().operation()).toList(),
        shown,
        "no removed object reachable",
        first.stillReachable() + " of " + first.watched().size(),
        JavaText.block("expectNoneKept(() -> {", emptying, "});"));
  }
}
