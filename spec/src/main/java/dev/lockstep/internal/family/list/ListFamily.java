package dev.lockstep.internal.family.list;

import dev.lockstep.internal.collection.LoopOperations;
import dev.lockstep.internal.family.BasicCall;
import dev.lockstep.internal.family.Basics;
import dev.lockstep.internal.family.Facade;
import dev.lockstep.internal.family.FamilyDefinition;
import dev.lockstep.internal.meaning.CollectionMeanings;
import dev.lockstep.internal.meaning.CommonMeanings;
import dev.lockstep.internal.meaning.Meaning;
import dev.lockstep.internal.meaning.PositionMeanings;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.operation.OperationTable;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.vocabulary.Effect;
import dev.lockstep.internal.vocabulary.Facet;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The family of lists. */
public final class ListFamily implements FamilyDefinition {
  public static final ListFamily INSTANCE = new ListFamily();

  private final List<Operation> loops =
      Stream.concat(Stream.of(LoopOperations.ADDING), ownLoops().stream()).toList();
  private final List<Operation> operations =
      Stream.of(ListOperations.all(), StackOperations.all()).flatMap(List::stream).toList();
  private final List<Meaning> meanings =
      Stream.of(
              CommonMeanings.ALL,
              CollectionMeanings.ADDITIONS,
              CollectionMeanings.OF_OCCURRENCES,
              PositionMeanings.ALL,
              ListMeanings.ALL)
          .flatMap(List::stream)
          .toList();

  private ListFamily() {}

  @Override
  public String name() {
    return "list";
  }

  @Override
  public Class<?> type() {
    return List.class;
  }

  @Override
  public boolean isSequence() {
    return true;
  }

  @Override
  public Object newReference(Profile profile) {
    return new ArrayList<>();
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
    return jobs.contains(BasicCall.TRAVERSE) || jobs.contains(BasicCall.AT);
  }

  @Override
  public Facade facade(Basics basics) {
    return new ListFacade(basics);
  }

  private static List<Operation> ownLoops() {
    OperationTable<List<@Nullable Object>> list = new OperationTable<>(Facet.LIST);
    LoopOperations.loop(
            list, Effect.REMOVE, "$.remove($.size() - 1)", (l, item) -> l.remove(l.size() - 1))
        .when(call -> call.rows().size() <= call.handle().size());
    LoopOperations.churn(
        list,
        "$.add({turnKey}); $.remove(0)",
        (l, item) -> {
          l.add(item.key());
          l.remove(0);
        });
    return list.operations();
  }
}
