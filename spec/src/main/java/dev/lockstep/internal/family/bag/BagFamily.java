package dev.lockstep.internal.family.bag;

import dev.lockstep.internal.collection.LoopOperations;
import dev.lockstep.internal.family.BasicCall;
import dev.lockstep.internal.family.Basics;
import dev.lockstep.internal.family.Facade;
import dev.lockstep.internal.family.FamilyDefinition;
import dev.lockstep.internal.meaning.CollectionMeanings;
import dev.lockstep.internal.meaning.CommonMeanings;
import dev.lockstep.internal.meaning.PositionMeanings;
import dev.lockstep.internal.subject.Profile;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;

/** The family of plain collections. */
public final class BagFamily extends FamilyDefinition {
  public static final BagFamily INSTANCE = new BagFamily();

  private BagFamily() {
    super(
        "collection",
        Collection.class,
        Shape.BAG,
        List.of(List.of(LoopOperations.ADDING)),
        List.of(
            CommonMeanings.ALL,
            CollectionMeanings.ADDITIONS,
            CollectionMeanings.OF_OCCURRENCES,
            PositionMeanings.ALL));
  }

  @Override
  public Object newReference(Profile profile) {
    return new ArrayList<>();
  }

  @Override
  public boolean isLegibleBy(Set<BasicCall> calls, boolean traversesWholeRows) {
    return calls.contains(BasicCall.TRAVERSE);
  }

  @Override
  public Facade facade(Basics basics) {
    return new CollectionFacade(basics);
  }
}
