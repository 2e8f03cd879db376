package dev.lockstep.internal.stress.judge;

import dev.lockstep.internal.catalog.Catalog;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.operation.Step;
import dev.lockstep.internal.stress.scenario.RaceCall;
import dev.lockstep.internal.stress.scenario.SafeValues;
import dev.lockstep.internal.subject.Family;
import dev.lockstep.internal.vocabulary.Effect;
import dev.lockstep.internal.vocabulary.Row;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Splits a call into the parts that other threads' calls may come between. An atomic call has one
 * part, and a weakly consistent read has none. A weakly consistent write has one for each element,
 * and what each does is for the oracle to say.
 *
 * @param index the place of the call in its scenario
 * @param isApart whether some call can tell a key from the others. The rest are dealt with in one
 *     part.
 */
record CallParts(
    Transitions transitions,
    int index,
    RaceCall call,
    @Nullable Object result,
    Predicate<@Nullable Object> isApart) {

  /** Whether it goes through the contents, and removes or replaces some. */
  static boolean sweeps(RaceCall call) {
    return call.isBulkWrite() && call.effect() != Effect.INSERT && call.law() != Law.DRAIN;
  }

  /** The rows that the call would remove or replace, if it were made in one go. */
  static List<Row> targets(RaceCall call, List<Row> contents, Transitions transitions) {
    List<Row> targets = new ArrayList<>(contents);
    targets.removeAll(
        new HashSet<>(
            Objects.requireNonNullElse(transitions.after(contents, call.steps()), contents)));
    return targets;
  }

  /** Whether the call may end once these parts are done. */
  boolean mayEnd(List<History.Point> done) {
    if (call.isAtomic()) {
      boolean gaveUp =
          call.is(Operation.Mark.TIMES_OUT) && (result == null || result.equals(false));
      return !done.isEmpty() || gaveUp;
    } else if (!call.writes() || sweeps(call)) {
      return true;
    }
    return !(result instanceof SafeValues.Thrown) && done.size() == count();
  }

  /**
   * The parts that may come next.
   *
   * @param window the contents at each moment since the call may have begun, the present ones last
   */
  List<History.Point> next(List<History.Point> done, List<List<Row>> window) {
    List<Row> now = window.get(window.size() - 1);
    if (call.isAtomic()) {
      return done.isEmpty()
          ? part(null, now, transitions.after(now, call.steps(), result))
          : List.of();
    } else if (sweeps(call)) {
      return sweepings(window);
    } else if (!call.writes() || done.size() >= count()) {
      return List.of();
    } else if (call.effect() == Effect.INSERT) {
      return insertions(done, now);
    } else if (result instanceof List<?> drained && call.law() == Law.DRAIN) {
      return part(null, now, transitions.after(now, removal(), drained.get(done.size())));
    }
    // It has found its element by a search, which is judged apart, and must still find it there.
    // Removing a key gives what looking it up would.
    Row taken = Elements.row(result);
    Object answer = new Elements(family()).answer(Collections.singletonList(result), taken.key());
    return part(taken.key(), now, transitions.after(now, removal(taken), answer));
  }

  private int count() {
    if (call.effect() == Effect.INSERT) {
      return call.keys().size();
    }
    return result instanceof List<?> drained && call.law() == Law.DRAIN
        ? drained.size()
        : result == null ? 0 : 1;
  }

  /** A list or a queue must take the elements in their order. */
  private List<History.Point> insertions(List<History.Point> done, List<Row> now) {
    Map<@Nullable Object, Row> left = new LinkedHashMap<>();
    call.step().rows().forEach(row -> left.put(row.key(), row));
    done.forEach(part -> part.keys().forEach(left::remove));
    return left.values().stream()
        .limit(family().isKeyed() ? left.size() : 1)
        .flatMap(row -> part(row.key(), now, transitions.after(now, insertion(row))).stream())
        .toList();
  }

  /** A removal may also take a key whose value has changed since it looked, as an iterator does. */
  private List<History.Point> sweepings(List<List<Row>> window) {
    List<Row> now = window.get(window.size() - 1);
    boolean removes = call.effect() == Effect.REMOVE;
    Set<@Nullable Object> keys = new LinkedHashSet<>();
    for (List<Row> contents : removes ? window : List.of(now)) {
      targets(call, contents, transitions).forEach(row -> keys.add(row.key()));
    }
    List<List<@Nullable Object>> choices = new ArrayList<>();
    List<@Nullable Object> lump = new ArrayList<>();
    for (Row row : now) {
      if (keys.contains(row.key()) && isApart.test(row.key())) {
        choices.add(Collections.singletonList(row.key()));
      } else if (keys.contains(row.key())) {
        lump.add(row.key());
      }
    }
    if (!lump.isEmpty()) {
      choices.add(lump);
    }
    List<Row> replaced =
        removes ? List.of() : Objects.requireNonNullElse(transitions.after(now, call.steps()), now);
    return choices.stream()
        .map(chosen -> new History.Point(index, chosen, now, swept(now, chosen, replaced)))
        .toList();
  }

  private static List<Row> swept(
      List<Row> now, List<@Nullable Object> keys, List<Row> replacements) {
    return now.stream()
        .flatMap(
            row ->
                keys.contains(row.key())
                    ? replacements.stream().filter(other -> Objects.equals(other.key(), row.key()))
                    : Stream.of(row))
        .toList();
  }

  private List<History.Point> part(@Nullable Object key, List<Row> now, @Nullable List<Row> after) {
    return after == null
        ? List.of()
        : List.of(new History.Point(index, Collections.singletonList(key), now, after));
  }

  private List<Step> insertion(Row row) {
    return List.of(Step.of(Step.ROOT, Catalog.insertion(family()), row));
  }

  private List<Step> removal(Row... rows) {
    return List.of(Step.of(Step.ROOT, Catalog.removal(family()), rows));
  }

  private Family family() {
    return transitions.profile().family();
  }
}
