package dev.lockstep.internal.stress.scenario;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A set-up, and one or two calls for each of two threads.
 *
 * @param situation what is special about the set-up or the keys
 * @param keys the keys or elements to start with
 * @param values their values, in a map
 * @param history calls made after those went in, and before the threads start
 * @param named the keys or elements that the calls name
 */
public record Scenario(
    String situation,
    List<Object> keys,
    List<Object> values,
    List<RaceCall> history,
    List<RaceCall> first,
    List<RaceCall> second,
    List<Object> named) {

  /** The first thread's calls, then the second's. Results are listed in this order too. */
  public List<RaceCall> calls() {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  /** The names of the operations that race, each once. */
  public List<String> operations() {
    return calls().stream().map(RaceCall::operation).distinct().toList();
  }

  public boolean has(CallRole role) {
    return calls().stream().anyMatch(call -> call.role() == role);
  }

  /** Such as {@code put with put, same bucket}. */
  public String name() {
    return names(first) + " with " + names(second) + ", " + situation;
  }

  private static String names(List<RaceCall> calls) {
    return calls.stream().map(RaceCall::operation).collect(Collectors.joining(" then "));
  }
}
