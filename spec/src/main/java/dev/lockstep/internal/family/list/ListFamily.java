package dev.lockstep.internal.family.list;

import dev.lockstep.internal.collection.LoopOperations;
import dev.lockstep.internal.family.BasicCall;
import dev.lockstep.internal.family.Basics;
import dev.lockstep.internal.family.Facade;
import dev.lockstep.internal.family.FamilyDefinition;
import dev.lockstep.internal.meaning.CollectionMeanings;
import dev.lockstep.internal.meaning.CommonMeanings;
import dev.lockstep.internal.meaning.PositionMeanings;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.operation.OperationTable;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.vocabulary.Effect;
import dev.lockstep.internal.vocabulary.Facet;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The family of lists. */
public final class ListFamily extends FamilyDefinition {
  public static final ListFamily INSTANCE = new ListFamily();

  private ListFamily() {
    super(
        "list",
        List.class,
        Shape.SEQUENCE,
        List.of(
            ListOperations.all(), StackOperations.all(), List.of(LoopOperations.ADDING), loops()),
        List.of(
            CommonMeanings.ALL,
            CollectionMeanings.ADDITIONS,
            CollectionMeanings.OF_OCCURRENCES,
            PositionMeanings.ALL,
            ListMeanings.ALL));
  }

  @Override
  public Object newReference(Profile profile) {
    return new ArrayList<>();
  }

  @Override
  public boolean isLegibleBy(Set<BasicCall> calls, boolean traversesWholeRows) {
    return calls.contains(BasicCall.TRAVERSE) || calls.contains(BasicCall.AT);
  }

  @Override
  public Facade facade(Basics basics) {
    return new ListFacade(basics);
  }

  private static List<Operation> loops() {
    OperationTable<List<@Nullable Object>> list = new OperationTable<>(Facet.LIST);
    LoopOperations.loop(
            list, Effect.REMOVE, "$.remove($.size() - 1)", (l, row) -> l.remove(l.size() - 1))
        .when(call -> call.rows().size() <= call.handle().size());
    LoopOperations.churn(
        list,
        "$.add({turnKey}); $.remove(0)",
        (l, row) -> {
          l.add(row.key());
          l.remove(0);
        });
    return list.operations();
  }
}
