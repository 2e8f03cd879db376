package dev.lockstep.internal.family.map;

import dev.lockstep.internal.collection.LoopOperations;
import dev.lockstep.internal.family.BasicCall;
import dev.lockstep.internal.family.Basics;
import dev.lockstep.internal.family.Facade;
import dev.lockstep.internal.family.FamilyDefinition;
import dev.lockstep.internal.meaning.CommonMeanings;
import dev.lockstep.internal.meaning.Meaning;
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
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The family of maps. */
public final class MapFamily implements FamilyDefinition {
  public static final MapFamily INSTANCE = new MapFamily();

  private final List<Operation> loops = ownLoops();
  private final List<Operation> operations =
      Stream.of(
              MapOperations.all(),
              EntryOperations.all(),
              SortedMapOperations.sorted(),
              SortedMapOperations.navigable())
          .flatMap(List::stream)
          .toList();
  private final List<Meaning> meanings =
      Stream.of(CommonMeanings.ALL, MapMeanings.ALL, PositionMeanings.ALL, PositionMeanings.MOVES)
          .flatMap(List::stream)
          .toList();

  private MapFamily() {}

  @Override
  public String name() {
    return "map";
  }

  @Override
  public Class<?> type() {
    return Map.class;
  }

  @Override
  public int columns() {
    return 2;
  }

  @Override
  public boolean isKeyed() {
    return true;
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
  public List<Operation> operations() {
    return operations;
  }

  @Override
  public List<Meaning> meanings() {
    return meanings;
  }

  @Override
  public List<Operation> loops() {
    return loops;
  }

  @Override
  public boolean isLegibleBy(Set<BasicCall> jobs, boolean traversesWholeRows) {
    return traversesWholeRows
        || (jobs.contains(BasicCall.GET)
            && (jobs.contains(BasicCall.TRAVERSE) || jobs.contains(BasicCall.CONTAINS)));
  }

  @Override
  public Facade facade(Basics basics) {
    return new MapFacade(basics);
  }

  private static List<Operation> ownLoops() {
    OperationTable<Map<@Nullable Object, @Nullable Object>> map = new OperationTable<>(Facet.MAP);
    String put = "$.put({turnKey}, {turnValue})";
    LoopOperations.loop(map, Effect.INSERT, put, (m, item) -> m.put(item.key(), item.value()));
    LoopOperations.loop(
        map, Effect.REMOVE, "$.remove({turnKey})", (m, item) -> m.remove(item.key()));
    LoopOperations.churn(
        map,
        put + "; $.remove({turnKey})",
        (m, item) -> {
          m.put(item.key(), item.value());
          m.remove(item.key());
        });
    return map.operations();
  }
}
