package dev.lockstep.internal.family.bag;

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
import dev.lockstep.internal.subject.Profile;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The family of plain collections. */
public final class BagFamily implements FamilyDefinition {
  public static final BagFamily INSTANCE = new BagFamily();

  private final List<Operation> loops = List.of(LoopOperations.ADDING);
  private final List<Operation> operations = List.of();
  private final List<Meaning> meanings =
      Stream.of(
              CommonMeanings.ALL,
              CollectionMeanings.ADDITIONS,
              CollectionMeanings.OF_OCCURRENCES,
              PositionMeanings.ALL)
          .flatMap(List::stream)
          .toList();

  private BagFamily() {}

  @Override
  public String name() {
    return "collection";
  }

  @Override
  public Class<?> type() {
    return Collection.class;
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
    return jobs.contains(BasicCall.TRAVERSE);
  }

  @Override
  public Facade facade(Basics basics) {
    return new CollectionFacade(basics);
  }
}
