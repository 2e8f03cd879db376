package dev.lockstep.internal.family.map;

import static dev.lockstep.internal.meaning.ParameterRole.DEFAULT;
import static dev.lockstep.internal.meaning.ParameterRole.FALSE;
import static dev.lockstep.internal.meaning.ParameterRole.FILTER;
import static dev.lockstep.internal.meaning.ParameterRole.FUNCTION;
import static dev.lockstep.internal.meaning.ParameterRole.INDEX;
import static dev.lockstep.internal.meaning.ParameterRole.KEY;
import static dev.lockstep.internal.meaning.ParameterRole.MAPPINGS;
import static dev.lockstep.internal.meaning.ParameterRole.SECOND_VALUE;
import static dev.lockstep.internal.meaning.ParameterRole.VALUE;
import static dev.lockstep.internal.meaning.ParameterRole.VALUE_FILTER;
import static dev.lockstep.internal.vocabulary.Concurrency.ATOMIC;
import static dev.lockstep.internal.vocabulary.Effect.INSERT;
import static dev.lockstep.internal.vocabulary.Effect.REMOVE;
import static dev.lockstep.internal.vocabulary.Effect.REPLACE;

import dev.lockstep.internal.element.KeyFamily;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.meaning.Meaning;
import dev.lockstep.internal.meaning.Meaning.Fact;
import dev.lockstep.internal.meaning.MeaningTable;
import dev.lockstep.internal.meaning.ReferenceCall;
import dev.lockstep.internal.meaning.ResultForm;
import dev.lockstep.internal.operation.Operation.Mark;
import dev.lockstep.internal.vocabulary.Effect;
import dev.lockstep.internal.vocabulary.Row;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The meanings that are about a map's values. */
final class MapMeanings {
  private static final ResultForm[] STORED = {
    ResultForm.VALUE, ResultForm.NEW_VALUE, ResultForm.NOT_FOUND, ResultForm.FOUND
  };

  static final List<Meaning> ALL = MeaningTable.listOf(MapMeanings::addTo);

  private MapMeanings() {}

  private static void addTo(List<Meaning> meanings) {
    MeaningTable map = new MeaningTable(meanings);
    queries(map);
    insertions(map);
    sums(map);
    map.change(
            "remove-mapping",
            "Removes the key if it has the value",
            REMOVE,
            c -> c.map().remove(c.key(), c.value()) ? Row.of(c.key(), c.value()) : null)
        .taking(KEY, VALUE)
        .giving(ResultForm.FOUND)
        .inRaces(ATOMIC);
    map.bulk(
            "remove-values",
            "Removes the mappings that have the values",
            REMOVE,
            c -> c.map().values().removeAll(c.given().stream().map(Row::value).toList()))
        .taking(VALUE_FILTER)
        .with(Fact.ON_VIEWS);
    new MeaningTable(meanings, Fact.POSITIONAL)
        .change(
            "set-value-at",
            "Replaces the value at the index",
            REPLACE,
            c -> {
              Row old = c.at(c.index());
              c.map().put(old.key(), c.value());
              return old;
            })
        .taking(INDEX, VALUE)
        .giving(ResultForm.VALUE);
    map.bulk(
            "set-values",
            "Gives the keys one value",
            REPLACE,
            c -> c.givenKeys().forEach(key -> c.map().replace(key, c.value())))
        .taking(FILTER, VALUE);
  }

  private static void queries(MeaningTable map) {
    map.query("get", "The key's value", Law.LOOKUP, c -> c.find(c.key()))
        .taking(KEY)
        .taking(KEY, DEFAULT)
        .giving(ResultForm.VALUE, ResultForm.ENTRY)
        .when(c -> !c.has(DEFAULT) || isNotMappedToNull(c))
        .inRaces(ATOMIC);
    map.query("get-present", "The value of a key that is there", Law.LOOKUP, c -> c.find(c.key()))
        .taking(KEY)
        .giving(ResultForm.VALUE)
        .with(Fact.FALLBACK)
        .when(c -> c.keys().contains(c.key()) && isNotMappedToNull(c));
    map.query(
            "contains-value",
            "Whether some key has the value",
            Law.LOOKUP,
            c -> c.map().containsValue(c.value()))
        .taking(VALUE)
        .taking(VALUE, FALSE)
        .with(Fact.ON_VIEWS)
        .marked(Mark.LINEAR);
  }

  private static void insertions(MeaningTable map) {
    storing(map, "put", "Gives the key the value", INSERT, (c, old) -> true, (c, old) -> stored(c))
        .taking(KEY, VALUE)
        .taking(KEY, VALUE, DEFAULT)
        .taking(KEY, FUNCTION);
    storing(
            map,
            "put-if-absent",
            "The same, if the key is absent",
            INSERT,
            (c, old) -> old == null,
            (c, old) -> stored(c))
        .taking(KEY, VALUE)
        .taking(KEY, FUNCTION)
        .when(MapMeanings::isNotMappedToNull)
        .when(c -> stored(c) != null);
    storing(
            map,
            "replace",
            "The same, if the key is there",
            REPLACE,
            (c, old) -> old != null,
            (c, old) -> stored(c))
        .taking(KEY, VALUE)
        .taking(KEY, FUNCTION)
        .when(MapMeanings::isNotMappedToNull);
    storing(
            map,
            "merge",
            "Stores the value, or the function's answer if the key is there",
            INSERT,
            (c, old) -> true,
            (c, old) -> old == null ? c.value() : c.secondValue())
        .taking(KEY, VALUE, FUNCTION)
        .when(c -> c.value() != null && isNotMappedToNull(c));
    map.change(
            "replace-if",
            "Gives the key the second value if it has the first",
            REPLACE,
            c ->
                c.map().replace(c.key(), c.value(), c.secondValue())
                    ? Row.of(c.key(), c.value())
                    : null)
        .taking(KEY, VALUE, SECOND_VALUE)
        .giving(ResultForm.FOUND)
        .inRaces(ATOMIC);
    map.bulk(
            "put-all",
            "Stores the mappings",
            INSERT,
            c -> c.given().forEach(row -> c.map().put(row.key(), row.value())))
        .taking(MAPPINGS);
    map.bulk(
            "put-all-absent",
            "Stores those of the mappings whose keys are absent",
            INSERT,
            c -> {
              Set<@Nullable Object> held = new HashSet<>(c.keys());
              c.given().stream()
                  .filter(row -> !held.contains(row.key()))
                  .forEach(row -> c.map().put(row.key(), row.value()));
            })
        .taking(MAPPINGS);
  }

  private static @Nullable Object stored(ReferenceCall call) {
    return call.has(FUNCTION) ? call.secondValue() : call.value();
  }

  /** Libraries differ on whether such a key counts as there. */
  private static boolean isNotMappedToNull(ReferenceCall call) {
    Row found = call.find(call.key());
    return found == null || found.value() != null;
  }

  /** Gives a value for the key, from the row that is there. */
  private interface Rule<T extends @Nullable Object>
      extends BiFunction<ReferenceCall, @Nullable Row, T> {}

  private static Meaning storing(
      MeaningTable map,
      String id,
      String text,
      Effect effect,
      Rule<Boolean> stores,
      Rule<@Nullable Object> value) {
    return map.change(
            id,
            text,
            effect,
            call -> {
              Row old = call.find(call.key());
              if (stores.apply(call, old)) {
                call.map().put(call.key(), value.apply(call, old));
              }
              return old;
            })
        .giving(STORED)
        .inRaces(ATOMIC)
        // A function that answers null, or the number for "absent", may well remove the key.
        .when(
            call ->
                !call.has(FUNCTION)
                    || (call.secondValue() != null && !call.secondValue().equals(call.missing())));
  }

  private static void sums(MeaningTable map) {
    adding(
            map,
            "add-to",
            "Adds to the key's value, or to that of an absent key",
            ReferenceCall::value,
            c -> sum(c.missing(), c.value()))
        .taking(KEY, VALUE);
    adding(map, "add-to-present", "The same, if the key is there", ReferenceCall::value, null)
        .taking(KEY, VALUE);
    adding(
            map,
            "add-or-put",
            "Adds the first value, or stores the second",
            ReferenceCall::value,
            ReferenceCall::secondValue)
        .taking(KEY, VALUE, SECOND_VALUE);
    adding(
            map,
            "put-or-add",
            "Stores the first value, or adds the second",
            ReferenceCall::secondValue,
            ReferenceCall::value)
        .taking(KEY, VALUE, SECOND_VALUE);
    adding(
            map,
            "add-to-default",
            "Adds to the key's value, or to the default",
            ReferenceCall::value,
            c -> sum(c.secondValue(), c.value()))
        .taking(KEY, DEFAULT, VALUE);
    adding(map, "increment", "Adds one", c -> 1, c -> sum(c.missing(), 1)).taking(KEY);
    adding(map, "increment-present", "Adds one, if the key is there", c -> 1, null).taking(KEY);
    adding(map, "decrement", "Takes one away", c -> -1, c -> sum(c.missing(), -1)).taking(KEY);
  }

  /** Takes what is added, and the first value of a key; null if an absent key stays absent. */
  private static Meaning adding(
      MeaningTable map,
      String id,
      String text,
      Function<ReferenceCall, @Nullable Object> amount,
      @Nullable Function<ReferenceCall, @Nullable Object> first) {
    Rule<@Nullable Object> total =
        (call, old) ->
            old != null
                ? sum(old.value(), amount.apply(call))
                : first == null ? call.missing() : first.apply(call);
    Rule<Boolean> stores = (call, old) -> old != null || first != null;
    return storing(map, id, text, first == null ? REPLACE : INSERT, stores, total)
        .when(
            call -> {
              Row old = call.find(call.key());
              // A counter that comes back to the number for "absent" may be dropped or kept.
              return !stores.apply(call, old)
                  || (total.apply(call, old) instanceof Number next
                      && Double.isFinite(next.doubleValue())
                      && !next.equals(call.missing()));
            });
  }

  /** The sum in the type of the first; null if either is no number. */
  private static @Nullable Object sum(@Nullable Object base, @Nullable Object amount) {
    if (!(base instanceof Number one) || !(amount instanceof Number other)) {
      return null;
    } else if (one instanceof Double) {
      return one.doubleValue() + other.doubleValue();
    }
    return one instanceof Float
        ? (Object) (one.floatValue() + other.floatValue())
        : KeyFamily.narrow(one.longValue() + other.longValue(), one.getClass());
  }
}
