package dev.lockstep.internal.family.map;

import static dev.lockstep.internal.vocabulary.Concurrency.ATOMIC;
import static dev.lockstep.internal.vocabulary.Concurrency.NOTHING;
import static dev.lockstep.internal.vocabulary.Concurrency.WEAKLY_CONSISTENT;
import static dev.lockstep.internal.vocabulary.Effect.INSERT;
import static dev.lockstep.internal.vocabulary.Effect.READ;
import static dev.lockstep.internal.vocabulary.Effect.REPLACE;

import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.meaning.SpellingTable;
import dev.lockstep.internal.operation.Call;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.operation.Operation.Mark;
import dev.lockstep.internal.operation.Terms;
import dev.lockstep.internal.outcome.Expected;
import dev.lockstep.internal.outcome.Traversals;
import dev.lockstep.internal.rule.NullRule;
import dev.lockstep.internal.vocabulary.Facet;
import dev.lockstep.internal.vocabulary.Projection;
import dev.lockstep.internal.vocabulary.Variant;
import java.util.AbstractMap.SimpleEntry;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The methods of Map. ConcurrentMap adds none. */
public final class MapOperations {
  private MapOperations() {}

  public static List<Operation> all() {
    SpellingTable<Map<Object, Object>> map =
        new SpellingTable<>(Facet.MAP, ATOMIC, MapMeanings.ALL);
    queries(map);
    changes(map);
    functions(map);
    map.view(
        Law.LIVE_VIEWS,
        "keySet()",
        (m, a) -> m.keySet(),
        made -> made.as(Set.class, Projection.KEYS));
    map.view(
            Law.LIVE_VIEWS,
            "values()",
            (m, a) -> m.values(),
            made -> made.as(Collection.class, Projection.VALUES))
        .plainer("keySet()", "entrySet()");
    map.view(
            Law.LIVE_VIEWS,
            "entrySet()",
            (m, a) -> m.entrySet(),
            made -> made.as(Set.class, Projection.ENTRIES))
        .plainer("keySet()");
    return map.operations();
  }

  private static void queries(SpellingTable<Map<Object, Object>> map) {
    map.spell("size", "size()", (m, a) -> m.size()).inRaces(WEAKLY_CONSISTENT);
    map.spell("is-empty", "isEmpty()", (m, a) -> m.isEmpty())
        .inRaces(WEAKLY_CONSISTENT)
        .plainer("size()");
    map.spell("get", "get({anyKey})", (m, a) -> m.get(a.object(0)));
    map.spell("contains", "containsKey({anyKey})", (m, a) -> m.containsKey(a.object(0)))
        .plainer("get(anyKey)");
    map.spell("contains-value", "containsValue({anyValue})", (m, a) -> m.containsValue(a.object(0)))
        .inRaces(WEAKLY_CONSISTENT);
    map.spell(
            "get",
            "getOrDefault({anyKey}, {fallback})",
            (m, a) -> m.getOrDefault(a.object(0), a.object(1)))
        .plainer("get(anyKey)");
    map.spell(
            "traverse",
            "drain($.entrySet().iterator())",
            (m, a) -> Traversals.drain(m.entrySet().iterator()))
        .named("entrySet.iterator")
        .marked(Mark.ITERATES)
        .inRaces(WEAKLY_CONSISTENT);
    map.spell(
            "traverse",
            "visited(action -> $.forEach((k, v) -> action.accept(new AbstractMap.SimpleEntry<>(k, v))))",
            (m, a) ->
                Traversals.visited(
                    action -> m.forEach((k, v) -> action.accept(new SimpleEntry<>(k, v)))))
        .inRaces(WEAKLY_CONSISTENT)
        .plainer("entrySet.iterator()");
    map.command(READ, Law.TRAVERSAL, "forEach({visitor})", (m, a) -> m.forEach(a.at(0)))
        .inRaces(NOTHING)
        .marked(Mark.LINEAR, Mark.RARE);
  }

  private static void changes(SpellingTable<Map<Object, Object>> map) {
    map.spell("put", "put({key}, {value})", (m, a) -> m.put(a.object(0), a.object(1)))
        .marked(Mark.BASIC, Mark.QUIET);
    map.spell(
            "put-if-absent",
            "putIfAbsent({key}, {value})",
            (m, a) -> m.putIfAbsent(a.object(0), a.object(1)))
        .marked(Mark.QUIET)
        .when(NullRule::agreesOnAbsence)
        .plainer("put(key,value)", "get(anyKey)");
    map.spellCommand("put-all", "putAll({mappings})", (m, a) -> m.putAll(a.at(0)))
        .inRaces(WEAKLY_CONSISTENT)
        .plainer("put(key,value)");
    map.spell("remove", "remove({anyKey})", (m, a) -> m.remove(a.object(0)))
        .marked(Mark.BASIC, Mark.QUIET);
    map.spell(
            "remove-mapping",
            "remove({anyKey}, {anyValue})",
            (m, a) -> m.remove(a.object(0), a.object(1)))
        .marked(Mark.QUIET)
        .plainer("remove(anyKey)", "get(anyKey)")
        .breaking(Law.REMOVAL_MATCHES_VALUE);
    map.spellCommand("clear", "clear()", (m, a) -> m.clear()).inRaces(WEAKLY_CONSISTENT);
    map.spell("replace", "replace({key}, {value})", (m, a) -> m.replace(a.object(0), a.object(1)))
        .marked(Mark.QUIET)
        .plainer("put(key,value)", "get(anyKey)");
    map.spell(
            "replace-if",
            "replace({key}, {value}, {newValue})",
            (m, a) -> m.replace(a.object(0), a.object(1), a.object(2)))
        .marked(Mark.QUIET)
        .plainer("put(key,value)", "get(anyKey)");
  }

  private static void functions(SpellingTable<Map<Object, Object>> map) {
    String[] plainer = {"put(key,value)", "remove(anyKey)", "get(anyKey)"};
    map.change(
            INSERT,
            Law.COMPUTE,
            "computeIfAbsent({key}, {mapper})",
            (m, a) -> m.computeIfAbsent(a.object(0), a.at(1)))
        .plainer(plainer);
    map.change(
            REPLACE,
            Law.COMPUTE,
            "computeIfPresent({key}, {remapper})",
            (m, a) -> m.computeIfPresent(a.object(0), a.at(1)))
        .plainer(plainer);
    map.change(
            INSERT,
            Law.COMPUTE,
            "compute({key}, {remapper})",
            (m, a) -> m.compute(a.object(0), a.at(1)))
        .plainer(plainer);
    map.spell(
            "merge",
            "merge({key}, {value}, {merger})",
            (m, a) -> m.merge(a.object(0), a.object(1), a.at(2)))
        .under(MapOperations::mergeNeedsValue)
        .plainer(plainer)
        .breaking(Law.COMPUTE);
    map.command(
            REPLACE,
            Law.REPLACEMENT,
            "replaceAll({valueRewriter})",
            (m, a) -> m.replaceAll(a.at(0)))
        .inRaces(WEAKLY_CONSISTENT)
        .marked(Mark.LINEAR);
  }

  private static Terms mergeNeedsValue(Call call) {
    return call.step().isPlain() || call.value(0) != null
        ? Terms.USUAL
        : Terms.settled(Law.NULL_ARGUMENT, Expected.thrown(NullPointerException.class))
            .provided(call.variant() == Variant.PLAIN);
  }
}
