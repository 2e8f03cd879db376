package dev.lockstep.internal.catalog;

import static java.util.Objects.requireNonNull;

import dev.lockstep.internal.collection.ArrayOperations;
import dev.lockstep.internal.collection.ClosingOperations;
import dev.lockstep.internal.collection.CollectionOperations;
import dev.lockstep.internal.collection.LoopOperations;
import dev.lockstep.internal.collection.StreamOperations;
import dev.lockstep.internal.collection.ValueOperations;
import dev.lockstep.internal.copy.CopyOperations;
import dev.lockstep.internal.iterator.IteratorOperations;
import dev.lockstep.internal.iterator.ListIteratorOperations;
import dev.lockstep.internal.iterator.SpliteratorOperations;
import dev.lockstep.internal.list.ListOperations;
import dev.lockstep.internal.list.StackOperations;
import dev.lockstep.internal.map.EntryOperations;
import dev.lockstep.internal.map.MapOperations;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.operation.Repertoire;
import dev.lockstep.internal.queue.BlockingOperations;
import dev.lockstep.internal.queue.DequeOperations;
import dev.lockstep.internal.queue.QueueOperations;
import dev.lockstep.internal.reference.Handle;
import dev.lockstep.internal.sequenced.SequencedOperations;
import dev.lockstep.internal.sorted.SortedMapOperations;
import dev.lockstep.internal.sorted.SortedSetOperations;
import dev.lockstep.internal.subject.Kind;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.vocabulary.Concurrency;
import dev.lockstep.internal.vocabulary.Effect;
import dev.lockstep.internal.vocabulary.Facet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Every operation, and the ways to find one. */
public final class Catalog {
  public static final List<Operation> ALL =
      Stream.of(
              MapOperations.all(),
              EntryOperations.all(),
              CollectionOperations.all(),
              ArrayOperations.all(),
              StreamOperations.all(),
              ValueOperations.all(),
              ListOperations.all(),
              StackOperations.all(),
              QueueOperations.all(),
              DequeOperations.all(),
              SortedMapOperations.sorted(),
              SortedMapOperations.navigable(),
              SortedSetOperations.sorted(),
              SortedSetOperations.navigable(),
              SortedSetOperations.falselySorted(),
              SequencedOperations.ofMaps(),
              SequencedOperations.ofCollections(),
              IteratorOperations.all(),
              ListIteratorOperations.all(),
              SpliteratorOperations.all(),
              CopyOperations.all(),
              LoopOperations.all(),
              BlockingOperations.all(),
              ClosingOperations.all())
          .flatMap(List::stream)
          .toList();

  private static final Map<String, Operation> BY_ID =
      ALL.stream().collect(Collectors.toMap(Operation::id, operation -> operation));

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
    return Repertoire.of(profile).original(operation) == insertion(profile.kind());
  }

  /** The plainest way to insert. */
  public static Operation insertion(Kind kind) {
    return get(
        kind == Kind.MAP
            ? "map.put(key,value)"
            : kind == Kind.QUEUE ? "queue.offer(element)" : "collection.add(element)");
  }

  /** The loop that has this effect on a subject of the kind; {@code REPLACE} stands for churn. */
  public static Optional<Operation> loop(Kind kind, Effect effect) {
    Facet facet =
        switch (kind) {
          case MAP -> Facet.MAP;
          case QUEUE -> Facet.QUEUE;
          case LIST -> effect == Effect.INSERT ? Facet.COLLECTION : Facet.LIST;
          default -> Facet.COLLECTION;
        };
    return of(facet.bit()).stream()
        .filter(operation -> operation.is(Operation.Mark.LOOP) && operation.effect() == effect)
        .findFirst();
  }

  /** The plainest way to remove. */
  public static Operation removal(Kind kind) {
    return get(
        kind == Kind.MAP
            ? "map.remove(anyKey)"
            : kind == Kind.QUEUE ? "queue.poll()" : "collection.remove(anyElement)");
  }
}
