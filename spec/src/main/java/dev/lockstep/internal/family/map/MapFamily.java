package dev.lockstep.internal.family.map;

import dev.lockstep.internal.collection.LoopOperations;
import dev.lockstep.internal.family.BasicCall;
import dev.lockstep.internal.family.Basics;
import dev.lockstep.internal.family.Facade;
import dev.lockstep.internal.family.FamilyDefinition;
import dev.lockstep.internal.meaning.CommonMeanings;
import dev.lockstep.internal.meaning.PositionMeanings;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.operation.OperationTable;
import dev.lockstep.internal.reference.LinkedReference;
import dev.lockstep.internal.reference.References;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.vocabulary.Effect;
import dev.lockstep.internal.vocabulary.Facet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentMap;
import org.jspecify.annotations.Nullable;

/** The family of maps. */
public final class MapFamily extends FamilyDefinition {
  public static final MapFamily INSTANCE = new MapFamily();

  private MapFamily() {
    super(
        "map",
        Map.class,
        Shape.keyed(2),
        List.of(
            MapOperations.all(),
            EntryOperations.all(),
            SortedMapOperations.sorted(),
            SortedMapOperations.navigable(),
            loops()),
        List.of(CommonMeanings.ALL, MapMeanings.ALL, PositionMeanings.ALL, PositionMeanings.MOVES));
  }

  @Override
  public Class<?> checkedAs(Profile profile) {
    return profile.isSorted()
        ? profile.firstImplemented(NavigableMap.class, SortedMap.class)
        : profile.firstImplemented(ConcurrentMap.class);
  }

  @Override
  public Object newReference(Profile profile) {
    Comparator<@Nullable Object> order = profile.order();
    return order == null
        ? new LinkedReference<>(profile)
        : new TreeMap<>(References.tolerant(order));
  }

  @Override
  public boolean isLegibleBy(Set<BasicCall> calls, boolean traversesWholeRows) {
    return traversesWholeRows
        || (calls.contains(BasicCall.GET)
            && (calls.contains(BasicCall.TRAVERSE) || calls.contains(BasicCall.CONTAINS)));
  }

  @Override
  public Facade facade(Basics basics) {
    return new MapFacade(basics);
  }

  private static List<Operation> loops() {
    OperationTable<Map<@Nullable Object, @Nullable Object>> map = new OperationTable<>(Facet.MAP);
    String put = "$.put({turnKey}, {turnValue})";
    LoopOperations.loop(map, Effect.INSERT, put, (m, row) -> m.put(row.key(), row.value()));
    LoopOperations.loop(map, Effect.REMOVE, "$.remove({turnKey})", (m, row) -> m.remove(row.key()));
    LoopOperations.churn(
        map,
        put + "; $.remove({turnKey})",
        (m, row) -> {
          m.put(row.key(), row.value());
          m.remove(row.key());
        });
    return map.operations();
  }
}
