package dev.lockstep.internal.family.set;

import dev.lockstep.internal.collection.LoopOperations;
import dev.lockstep.internal.family.BasicCall;
import dev.lockstep.internal.family.Basics;
import dev.lockstep.internal.family.Facade;
import dev.lockstep.internal.family.FamilyDefinition;
import dev.lockstep.internal.meaning.CollectionMeanings;
import dev.lockstep.internal.meaning.CommonMeanings;
import dev.lockstep.internal.meaning.Meaning;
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
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The family of sets. */
public final class SetFamily implements FamilyDefinition {
  public static final SetFamily INSTANCE = new SetFamily();

  private final List<Operation> loops =
      Stream.concat(Stream.of(LoopOperations.ADDING), ownLoops().stream()).toList();
  private final List<Operation> operations =
      Stream.of(
              SortedSetOperations.sorted(),
              SortedSetOperations.navigable(),
              SortedSetOperations.falselySorted())
          .flatMap(List::stream)
          .toList();
  private final List<Meaning> meanings =
      Stream.of(
              CommonMeanings.ALL,
              CollectionMeanings.ADDITIONS,
              MeaningTable.listOf(SetMeanings::addTo),
              PositionMeanings.ALL,
              PositionMeanings.MOVES)
          .flatMap(List::stream)
          .toList();

  private SetFamily() {}

  @Override
  public String name() {
    return "set";
  }

  @Override
  public Class<?> type() {
    return Set.class;
  }

  @Override
  public boolean isKeyed() {
    return true;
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
    return jobs.contains(BasicCall.TRAVERSE) || jobs.contains(BasicCall.CONTAINS);
  }

  @Override
  public Facade facade(Basics basics) {
    return new SetFacade(basics);
  }

  private static List<Operation> ownLoops() {
    OperationTable<Collection<@Nullable Object>> set = new OperationTable<>(Facet.COLLECTION);

    LoopOperations.loop(
            set, Effect.REMOVE, "$.remove({turnKey})", (s, item) -> s.remove(item.key()))
        .when(call -> call.profile().family().isKeyed());
    LoopOperations.churn(
            set,
            "$.add({turnKey}); $.remove({turnKey})",
            (s, item) -> {
              s.add(item.key());
              s.remove(item.key());
            })
        .when(call -> call.profile().family().isKeyed());
    return set.operations();
  }
}
