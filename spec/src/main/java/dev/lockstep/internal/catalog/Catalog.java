package dev.lockstep.internal.catalog;

import static java.util.Objects.requireNonNull;

import dev.lockstep.internal.collection.ArrayOperations;
import dev.lockstep.internal.collection.ClosingOperations;
import dev.lockstep.internal.collection.CollectionOperations;
import dev.lockstep.internal.collection.StreamOperations;
import dev.lockstep.internal.collection.ValueOperations;
import dev.lockstep.internal.copy.CopyOperations;
import dev.lockstep.internal.family.BasicCall;
import dev.lockstep.internal.family.FamilyDefinition;
import dev.lockstep.internal.iterator.IteratorOperations;
import dev.lockstep.internal.iterator.ListIteratorOperations;
import dev.lockstep.internal.iterator.SpliteratorOperations;
import dev.lockstep.internal.meaning.Meaning;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.operation.Repertoire;
import dev.lockstep.internal.reference.Handle;
import dev.lockstep.internal.sequenced.SequencedOperations;
import dev.lockstep.internal.subject.Family;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.vocabulary.Concurrency;
import dev.lockstep.internal.vocabulary.Effect;
import dev.lockstep.internal.vocabulary.Facet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Every operation and meaning, and the ways to find one. */
public final class Catalog {
  public static final List<Operation> ALL =
      Stream.concat(
              Families.ALL.stream().map(FamilyDefinition::operations),
              Stream.of(
                  CollectionOperations.all(),
                  ArrayOperations.all(),
                  StreamOperations.all(),
                  ValueOperations.all(),
                  SequencedOperations.ofMaps(),
                  SequencedOperations.ofCollections(),
                  IteratorOperations.all(),
                  ListIteratorOperations.all(),
                  SpliteratorOperations.all(),
                  CopyOperations.all(),
                  ClosingOperations.all()))
          .flatMap(List::stream)
          .distinct()
          .toList();

  /** Every meaning that a dialect can name. */
  public static final List<Meaning> MEANINGS =
      Families.ALL.stream().flatMap(family -> family.meanings().stream()).distinct().toList();

  private static final Map<String, Operation> BY_ID =
      ALL.stream().collect(Collectors.toMap(Operation::id, operation -> operation));

  private static final Map<Family, Map<BasicCall, Operation>> BASICS =
      Families.ALL.stream().collect(Collectors.toMap(family -> family, Catalog::basicsOf));

  private Catalog() {}

  public static Optional<Operation> find(String id) {
    return Optional.ofNullable(BY_ID.get(id));
  }

  public static Operation get(String id) {
    return requireNonNull(BY_ID.get(id), id);
  }

  /** The operations that a program may call on a handle with this mask of facets. */
  public static List<Operation> of(int facets) {
    return having(facets).filter(operation -> !operation.is(Operation.Mark.RACES_ONLY)).toList();
  }

  /** The operations of the handle that promise something in a race. */
  public static List<Operation> raced(Handle handle) {
    List<Operation> own =
        handle.has(Facet.WHOLE) ? Repertoire.of(handle.store().profile()).operations() : List.of();
    return Stream.concat(having(handle.facets()), own.stream())
        .filter(operation -> Repertoire.offers(handle, operation))
        .filter(operation -> operation.concurrency(handle.projection()) != Concurrency.NOTHING)
        .toList();
  }

  private static Stream<Operation> having(int facets) {
    return ALL.stream().filter(operation -> (operation.facet().bit() & facets) != 0);
  }

  /** Whether it is the subject's plainest way to insert, however that is spelt. */
  public static boolean isInsertion(Operation operation, Profile profile) {
    return Repertoire.of(profile).original(operation) == insertion(profile.family());
  }

  /** The operation of java.util that does the job in this family; null if none does. */
  public static @Nullable Operation basic(Family family, BasicCall job) {
    return requireNonNull(BASICS.get(family)).get(job);
  }

  /** The plainest way to insert. */
  public static Operation insertion(Family family) {
    return requireNonNull(basic(family, BasicCall.INSERT));
  }

  /** The family's loop that has this effect; {@code REPLACE} stands for churn. */
  public static Optional<Operation> loop(Family family, Effect effect) {
    return FamilyDefinition.of(family).operations().stream()
        .filter(loop -> loop.is(Operation.Mark.LOOP) && loop.effect() == effect)
        .findFirst();
  }

  /** The plainest way to remove. */
  public static Operation removal(Family family) {
    return requireNonNull(basic(family, BasicCall.REMOVE));
  }

  public static Optional<Meaning> findMeaning(String id) {
    return MEANINGS.stream().filter(meaning -> meaning.id().equals(id)).findFirst();
  }

  public static Meaning meaning(String id) {
    return findMeaning(id).orElseThrow();
  }

  /**
   * For each basic call, the first spelling that the family's interface has of its best meaning.
   */
  private static Map<BasicCall, Operation> basicsOf(Family family) {
    List<Operation> offered = of(Facet.of(family.type()));
    Map<BasicCall, Operation> basics = new EnumMap<>(BasicCall.class);
    for (BasicCall job : BasicCall.values()) {
      job.meanings().stream()
          .flatMap(meaning -> offered.stream().filter(each -> meaning.equals(each.meaning())))
          .findFirst()
          .ifPresent(operation -> basics.put(job, operation));
    }
    return basics;
  }
}
