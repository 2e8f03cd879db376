package dev.lockstep.internal.stress.scenario;

import dev.lockstep.internal.operation.Operation;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Calls that set the state, and then up to three calls for each of two or three threads.
 *
 * @param situation what is special about the state or the keys; empty if nothing is
 */
public record Scenario(String situation, List<RaceCall> prefix, List<List<RaceCall>> threads) {
  public static final int MOST_CALLS_OF_A_THREAD = 3;

  /** The calls that race, thread by thread. Results are listed in this order too. */
  public List<RaceCall> calls() {
    return threads.stream().flatMap(List::stream).toList();
  }

  /** The place in {@link #calls} of the thread's first call; past the last thread, their count. */
  public int firstCallOf(int thread) {
    return threads.stream().limit(thread).mapToInt(List::size).sum();
  }

  /** Splits a list that has an item for each of the {@link #calls} into one for each thread. */
  public <T extends @Nullable Object> List<List<T>> byThread(List<T> items) {
    return IntStream.range(0, threads.size())
        .mapToObj(thread -> items.subList(firstCallOf(thread), firstCallOf(thread + 1)))
        .toList();
  }

  public int threadOf(int call) {
    int thread = 0;
    while (firstCallOf(thread + 1) <= call) {
      thread++;
    }
    return thread;
  }

  public boolean has(Predicate<RaceCall> sought) {
    return threads.stream().flatMap(List::stream).anyMatch(sought);
  }

  public boolean waits() {
    return has(call -> call.is(Operation.Mark.WAITS));
  }

  /** The keys or elements that the racing calls name. */
  public List<Object> named() {
    return calls().stream().flatMap(call -> call.keys().stream()).distinct().toList();
  }

  /** The keys or elements that any call names, those of the racing calls first. */
  public List<Object> allKeys() {
    return allCalls().flatMap(call -> call.keys().stream()).distinct().toList();
  }

  /** The calls that race, and then those of the prefix. */
  public Stream<RaceCall> allCalls() {
    return Stream.concat(calls().stream(), prefix.stream());
  }

  /** Such as {@code put with put, same bucket}. */
  public String name() {
    return threads.stream()
            .map(calls -> calls.stream().map(RaceCall::name).collect(Collectors.joining(" then ")))
            .collect(Collectors.joining(" with "))
        + (situation.isEmpty() ? "" : ", " + situation);
  }
}
