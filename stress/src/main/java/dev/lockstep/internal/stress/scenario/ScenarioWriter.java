package dev.lockstep.internal.stress.scenario;

import dev.lockstep.internal.argument.Param;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.operation.Step;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.vocabulary.Row;
import dev.lockstep.internal.vocabulary.Variant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Turns templates into the calls of one scenario. Each write stores a value of its own, and each
 * insertion into a list or a queue an element of its own, so that any result tells where it came
 * from.
 */
final class ScenarioWriter {
  private final Profile profile;
  private final InitialState state;
  private int nextValue;
  private int nextElement;

  private ScenarioWriter(Profile profile, InitialState state) {
    this.profile = profile;
    this.state = state;
    this.nextValue = state.held().size();
  }

  /** Empty if the subject lacks a method, or its type of element has too few instances. */
  static Optional<Scenario> write(
      Profile profile, InitialState state, List<List<CallTemplate>> templates) {
    ScenarioWriter writer = new ScenarioWriter(profile, state);
    List<List<RaceCall>> threads = new ArrayList<>();
    for (List<CallTemplate> thread : templates) {
      List<RaceCall> calls = thread.stream().flatMap(each -> writer.call(each).stream()).toList();
      if (calls.size() < thread.size() || writer.nextElement > state.spare().size()) {
        return Optional.empty();
      }
      threads.add(calls);
    }
    return Optional.of(new Scenario(state.name(), state.prefix(), threads));
  }

  private Optional<RaceCall> call(CallTemplate template) {
    Verb verb = template.verb();
    Operation view = verb.view();
    List<Row> rows = rows(template);
    boolean telling = verb.remaps() && !verb.erases();
    int[] numbers =
        telling
            ? new int[] {numberOfValueAt(template.key()), nextValue++}
            : new int[] {verb.takesIndex() ? template.index() : 0};
    int target = view == null ? Step.ROOT : Verb.VIEW;
    Variant form = telling ? Variant.TELLING : Variant.PLAIN;
    Step step = Step.of(Step.UNNAMED, target, verb.operation(), rows, form, numbers);
    return RaceCall.of(
        profile, view == null ? List.of(step) : List.of(Verb.making(view, greatestKey()), step));
  }

  private List<Row> rows(CallTemplate template) {
    Operation operation = template.verb().operation();
    Object key = template.key();
    if (operation.isBulk()) {
      return operation.effect().stores()
          ? List.of(stored(key), stored(state.absent(2)))
          : named(operation, key).stream().map(this::expected).toList();
    }
    List<Param> params = operation.params();
    if (params.contains(Param.NEW_VALUE) || params.contains(Param.VALUE_REWRITER)) {
      Row replacement = stored(key);
      return List.of(expected(key), replacement, replacement).subList(0, operation.rows());
    } else if (!operation.effect().stores() && !params.contains(Param.FALLBACK)) {
      return List.of(expected(key));
    }
    List<Row> rows = new ArrayList<>();
    while (rows.size() < operation.rows()) {
      boolean answersNull = template.verb().erases() && rows.size() == operation.rows() - 1;
      rows.add(answersNull ? Row.of(key) : stored(key));
    }
    return rows;
  }

  /** What a bulk call must be given if it is to be about this key. */
  private List<Object> named(Operation operation, Object key) {
    return operation.name().startsWith("retain")
        ? state.held().stream().filter(held -> !held.equals(key)).limit(2).toList()
        : List.of(key);
  }

  private Row stored(Object key) {
    return row(
        profile, profile.family().isKeyed() ? key : state.absent(nextElement++), nextValue++);
  }

  /** The row of this key whose other parts are the plain ones of that number. */
  static Row row(Profile profile, Object key, int number) {
    return Row.made(
        profile.family().columns(),
        column -> column == Row.KEY ? key : profile.types(column).get(0).nth(number));
  }

  /** What a conditional call must name if it is to have a chance of success. */
  private Row expected(Object key) {
    return row(profile, key, numberOfValueAt(key));
  }

  /** The value that the key starts with, or else the one that the first write stores. */
  private int numberOfValueAt(Object key) {
    int place = state.held().indexOf(key);
    return place < 0 ? state.held().size() : place;
  }

  /** As the end of a range, this leaves the keys that are raced inside. */
  private Object greatestKey() {
    Comparator<@Nullable Object> order = profile.order();
    return order == null
        ? state.absent(0)
        : Stream.concat(state.held().stream(), state.spare().stream().limit(4))
            .max(order)
            .orElseThrow();
  }
}
