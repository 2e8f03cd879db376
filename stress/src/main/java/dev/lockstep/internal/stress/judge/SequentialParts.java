package dev.lockstep.internal.stress.judge;

import dev.lockstep.internal.element.Unchecked;
import dev.lockstep.internal.stress.scenario.RaceCall;
import dev.lockstep.internal.stress.scenario.SafeValues;
import dev.lockstep.internal.stress.scenario.Scenario;
import dev.lockstep.internal.subject.Kind;
import dev.lockstep.internal.subject.Subject;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The parts of a scenario that run on one thread: the set-up before, and the reads after. */
public final class SequentialParts {
  private final Scenario scenario;
  private final Kind kind;
  private final List<Object> lookedUp;

  SequentialParts(Scenario scenario, Kind kind) {
    this.scenario = scenario;
    this.kind = kind;
    this.lookedUp =
        kind.isKeyed()
            ? Stream.concat(scenario.named().stream(), scenario.keys().stream()).distinct().toList()
            : List.of();
  }

  /** The keys behind {@link Observation#lookups}. */
  List<Object> lookedUp() {
    return lookedUp;
  }

  public Object setUp(Subject subject) {
    Object instance = subject.create(scenario.keys(), scenario.values());
    for (RaceCall call : scenario.history()) {
      call.attempt(instance);
    }
    return instance;
  }

  /**
   * Reads the size, the contents and each key, which empties a queue. It iterates before it looks
   * up, because a lookup may change the order.
   */
  public Observation read(Object instance, List<@Nullable Object> results) {
    Object size = size(instance);
    List<@Nullable Object> contents = contents(instance);
    List<@Nullable Object> lookups = new ArrayList<>(lookedUp.size());
    for (Object key : lookedUp) {
      lookups.add(lookUp(instance, key));
    }
    return new Observation(results, size, contents, lookups);
  }

  private static Object size(Object instance) {
    try {
      return Subject.sizeOf(instance);
    } catch (RuntimeException | Error e) {
      return SafeValues.thrown(e);
    }
  }

  private List<@Nullable Object> contents(Object instance) {
    try {
      return switch (kind) {
        case MAP -> SafeValues.of(Unchecked.map(instance).entrySet().iterator());
        case QUEUE -> drain(Unchecked.cast(instance));
        default -> SafeValues.of(Unchecked.collection(instance).iterator());
      };
    } catch (RuntimeException | Error e) {
      List<@Nullable Object> failed = new ArrayList<>();
      failed.add(SafeValues.thrown(e));
      return failed;
    }
  }

  private static List<@Nullable Object> drain(Queue<?> queue) {
    List<@Nullable Object> polled = new ArrayList<>();
    Object head;
    while (polled.size() < SafeValues.LIMIT && (head = queue.poll()) != null) {
      polled.add(SafeValues.plain(head));
    }
    return polled;
  }

  private @Nullable Object lookUp(Object instance, Object key) {
    try {
      return kind == Kind.MAP
          ? SafeValues.plain(Unchecked.map(instance).get(key))
          : Boolean.valueOf(Unchecked.collection(instance).contains(key));
    } catch (RuntimeException | Error e) {
      return SafeValues.thrown(e);
    }
  }
}
