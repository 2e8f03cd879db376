package dev.lockstep.internal.family.set;

import dev.lockstep.internal.collection.LoopOperations;
import dev.lockstep.internal.family.BasicCall;
import dev.lockstep.internal.family.Basics;
import dev.lockstep.internal.family.Facade;
import dev.lockstep.internal.family.FamilyDefinition;
import dev.lockstep.internal.meaning.CollectionMeanings;
import dev.lockstep.internal.meaning.CommonMeanings;
import dev.lockstep.internal.meaning.MeaningTable;
import dev.lockstep.internal.meaning.PositionMeanings;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.operation.OperationTable;
import dev.lockstep.internal.reference.LinkedReference;
import dev.lockstep.internal.reference.References;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.vocabulary.Effect;
import dev.lockstep.internal.vocabulary.Facet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The family of sets. */
public final class SetFamily extends FamilyDefinition {
  public static final SetFamily INSTANCE = new SetFamily();

  private SetFamily() {
    super(
        "set",
        Set.class,
        Shape.keyed(1),
        List.of(
            SortedSetOperations.sorted(),
            SortedSetOperations.navigable(),
            SortedSetOperations.falselySorted(),
            List.of(LoopOperations.ADDING),
            loops()),
        List.of(
            CommonMeanings.ALL,
            CollectionMeanings.ADDITIONS,
            MeaningTable.listOf(SetMeanings::addTo),
            PositionMeanings.ALL,
            PositionMeanings.MOVES));
  }

  @Override
  public Class<?> checkedAs(Profile profile) {
    return profile.isSorted()
        ? profile.firstImplemented(NavigableSet.class, SortedSet.class)
        : Set.class;
  }

  @Override
  public Object newReference(Profile profile) {
    Comparator<@Nullable Object> order = profile.order();
    return order == null
        ? Collections.newSetFromMap(new LinkedReference<>(profile))
        : new TreeSet<>(References.tolerant(order));
  }

  @Override
  public boolean isLegibleBy(Set<BasicCall> calls, boolean traversesWholeRows) {
    return calls.contains(BasicCall.TRAVERSE) || calls.contains(BasicCall.CONTAINS);
  }

  @Override
  public Facade facade(Basics basics) {
    return new SetFacade(basics);
  }

  private static List<Operation> loops() {
    OperationTable<Collection<@Nullable Object>> set = new OperationTable<>(Facet.COLLECTION);

    LoopOperations.loop(set, Effect.REMOVE, "$.remove({turnKey})", (s, row) -> s.remove(row.key()))
        .when(call -> call.profile().family().isKeyed());
    LoopOperations.churn(
            set,
            "$.add({turnKey}); $.remove({turnKey})",
            (s, row) -> {
              s.add(row.key());
              s.remove(row.key());
            })
        .when(call -> call.profile().family().isKeyed());
    return set.operations();
  }
}
