package dev.lockstep.internal.stress.judge;

import dev.lockstep.internal.catalog.Catalog;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.operation.Step;
import dev.lockstep.internal.stress.scenario.RaceCall;
import dev.lockstep.internal.stress.scenario.SafeValues;
import dev.lockstep.internal.subject.Profile;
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
 */
final class CallParts {
  private final Profile profile;
  private final Transitions transitions;
  private final int index;
  private final RaceCall call;
  private final @Nullable Object result;
  private final Predicate<@Nullable Object> isApart;

  /**
   * The keys that are not apart are dealt with in one lump, as no call can tell them from each
   * other.
   */
  CallParts(
      Profile profile,
      Transitions transitions,
      int index,
      RaceCall call,
      @Nullable Object result,
      Predicate<@Nullable Object> isApart) {
    this.profile = profile;
    this.transitions = transitions;
    this.index = index;
    this.call = call;
    this.result = result;
    this.isApart = isApart;
  }

  /** Whether it goes through the contents, and removes or replaces some. */
  static boolean sweeps(RaceCall call) {
    return call.isBulkWrite()
        && call.operation().effect() != Effect.INSERT
        && call.operation().law() != Law.DRAIN;
  }

  /** The items that the call would remove or replace, if it were made in one go. */
  static List<Row> targets(RaceCall call, List<Row> contents, Transitions transitions) {
    List<Row> targets = new ArrayList<>(contents);
    targets.removeAll(
        new HashSet<>(
            Objects.requireNonNullElse(transitions.after(contents, call.steps()), contents)));
    return targets;
  }

  /** Whether the call may end once these parts are done. */
  boolean mayEnd(List<LinearizationPoint> done) {
    if (call.isAtomic()) {
      boolean gaveUp =
          call.operation().is(Operation.Mark.TIMES_OUT) && (result == null || result.equals(false));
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
  List<LinearizationPoint> next(List<LinearizationPoint> done, List<List<Row>> window) {
    List<Row> now = window.get(window.size() - 1);
    if (call.isAtomic()) {
      return done.isEmpty()
          ? part(null, now, transitions.after(now, call.steps(), result))
          : List.of();
    } else if (sweeps(call)) {
      return sweepings(window);
    } else if (!call.writes() || done.size() >= count()) {
      return List.of();
    } else if (call.operation().effect() == Effect.INSERT) {
      return insertions(done, now);
    } else if (result instanceof List<?> drained && call.operation().law() == Law.DRAIN) {
      return part(
          null,
          now,
          transitions.after(now, basic(Catalog.get("queue.poll()")), drained.get(done.size())));
    }
    // It has found its element by a search, which is judged apart, and must still find it there.
    Row taken =
        result instanceof Map.Entry<?, ?> entry
            ? Row.of(entry.getKey(), entry.getValue())
            : Row.of(result, true);
    return part(
        taken.key(),
        now,
        transitions.after(now, basic(Catalog.removal(profile.family()), taken), taken.value()));
  }

  private int count() {
    if (call.operation().effect() == Effect.INSERT) {
      return (int) call.step().rows().stream().map(Row::key).distinct().count();
    }
    return result instanceof List<?> drained && call.operation().law() == Law.DRAIN
        ? drained.size()
        : result == null ? 0 : 1;
  }

  /** A list or a queue must take the items in their order. */
  private List<LinearizationPoint> insertions(List<LinearizationPoint> done, List<Row> now) {
    Map<@Nullable Object, Row> left = new LinkedHashMap<>();
    call.step().rows().forEach(item -> left.put(item.key(), item));
    done.forEach(part -> part.keys().forEach(left::remove));
    return left.values().stream()
        .limit(profile.family().isKeyed() ? left.size() : 1)
        .flatMap(
            item ->
                part(
                    item.key(),
                    now,
                    transitions.after(now, basic(Catalog.insertion(profile.family()), item)))
                    .stream())
        .toList();
  }

  /** A removal may also take a key whose value has changed since it looked, as an iterator does. */
  private List<LinearizationPoint> sweepings(List<List<Row>> window) {
    List<Row> now = window.get(window.size() - 1);
    boolean removes = call.operation().effect() == Effect.REMOVE;
    Set<@Nullable Object> keys = new LinkedHashSet<>();
    for (List<Row> contents : removes ? window : List.of(now)) {
      targets(call, contents, transitions).forEach(item -> keys.add(item.key()));
    }
    List<List<@Nullable Object>> choices = new ArrayList<>();
    List<@Nullable Object> lump = new ArrayList<>();
    for (Row item : now) {
      if (keys.contains(item.key()) && isApart.test(item.key())) {
        choices.add(Collections.singletonList(item.key()));
      } else if (keys.contains(item.key())) {
        lump.add(item.key());
      }
    }
    if (!lump.isEmpty()) {
      choices.add(lump);
    }
    List<Row> replaced =
        removes ? List.of() : Objects.requireNonNullElse(transitions.after(now, call.steps()), now);
    return choices.stream()
        .map(chosen -> new LinearizationPoint(index, chosen, now, swept(now, chosen, replaced)))
        .toList();
  }

  private static List<Row> swept(
      List<Row> now, List<@Nullable Object> keys, List<Row> replacements) {
    return now.stream()
        .flatMap(
            item ->
                keys.contains(item.key())
                    ? replacements.stream().filter(other -> Objects.equals(other.key(), item.key()))
                    : Stream.of(item))
        .toList();
  }

  private List<LinearizationPoint> part(
      @Nullable Object key, List<Row> now, @Nullable List<Row> after) {
    return after == null
        ? List.of()
        : List.of(new LinearizationPoint(index, Collections.singletonList(key), now, after));
  }

  private static List<Step> basic(Operation operation, Row... items) {
    return List.of(Step.of(Step.ROOT, operation, items));
  }
}
