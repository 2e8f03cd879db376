package dev.lockstep.internal.operation;

import dev.lockstep.internal.argument.Param;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.reference.Handle;
import dev.lockstep.internal.subject.OwnMethods;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.vocabulary.Facet;
import dev.lockstep.internal.vocabulary.Row;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The operations that one subject has beside those of java.util. Some stand in for the basic calls
 * of java.util, so that whatever fills or inspects a collection need not know how it is spelt.
 */
public final class Repertoire implements OwnMethods {
  public static final Repertoire NONE = new Repertoire(List.of(), Map.of(), Listing.EMPTY);

  private final List<Operation> operations;
  private final List<Operation> unmodelled;
  private final Set<Operation> members;
  private final Map<String, Operation> byId = new HashMap<>();
  private final Map<Operation, Operation> standIns;
  private final Map<Operation, Operation> originals = new HashMap<>();
  private final List<Operation> invariants;
  private final Listing listing;

  /** Takes the stand-ins by the operation of java.util that each replaces. */
  public Repertoire(
      List<Operation> operations, Map<Operation, Operation> standIns, Listing listing) {
    this.operations = operations.stream().filter(each -> !isUnmodelled(each)).toList();
    this.unmodelled = operations.stream().filter(Repertoire::isUnmodelled).toList();
    this.members = new HashSet<>(operations);
    this.standIns = new HashMap<>(standIns);
    this.listing = listing;
    this.invariants = operations.stream().filter(each -> each.law() == Law.INVARIANT).toList();
    operations.forEach(each -> byId.put(each.id(), each));
    standIns.forEach((original, standIn) -> originals.put(standIn, original));
  }

  public static Repertoire of(Profile profile) {
    return profile.own() instanceof Repertoire known ? known : NONE;
  }

  /** Those that have a meaning. */
  public List<Operation> operations() {
    return operations;
  }

  /** Those that have none. Only programs that are made for them call them. */
  public List<Operation> unmodelled() {
    return unmodelled;
  }

  private static boolean isUnmodelled(Operation operation) {
    return operation.is(Operation.Mark.UNMODELLED);
  }

  private Stream<Operation> all() {
    return Stream.concat(operations.stream(), unmodelled.stream());
  }

  /** The operation of this id, which may be one of the subject's builder. */
  public Optional<Operation> find(String id) {
    return all()
        .flatMap(each -> Stream.concat(Stream.of(each), each.opens().stream()))
        .filter(each -> each.id().equals(id))
        .findFirst();
  }

  /**
   * The earlier operations that have the same meaning and parameters, and so may show the same
   * fault: the very first, and the first that starts with the same method.
   */
  public List<Operation> synonyms(Operation operation) {

    String start = operation.name().replaceFirst("\\..*", ".");
    List<Operation> earlier =
        (members.contains(operation) ? operations : List.<Operation>of())
            .stream()
                .takeWhile(each -> each != operation)
                .filter(
                    each ->
                        each.meaning() != null
                            && each.meaning().equals(operation.meaning())
                            && each.params().equals(operation.params()))
                .toList();
    return Stream.concat(
            earlier.stream().limit(1),
            earlier.stream().filter(each -> each.name().startsWith(start)).limit(1))
        .distinct()
        .toList();
  }

  /** The reads that every full comparison makes too. */
  public List<Operation> invariants() {
    return invariants;
  }

  @Override
  public Listing listing() {
    return listing;
  }

  /** Whether some operation takes another instance of the subject. */
  public boolean combines() {
    return all().anyMatch(each -> each.params().contains(Param.SIBLING));
  }

  /**
   * The same, with these operations too. The methods that they give a meaning leave the listing.
   */
  public Repertoire plus(List<Operation> more, Map<String, String> paired) {
    Predicate<String> unchecked =
        method ->
            more.stream()
                .noneMatch(each -> !isUnmodelled(each) && method.startsWith(each.name() + "("));
    Map<String, String> all = new HashMap<>(listing.paired());
    all.putAll(paired);
    return new Repertoire(
        Stream.concat(all(), more.stream()).toList(),
        standIns,
        new Listing(
            all,
            listing.unclear().stream().filter(unchecked).toList(),
            listing.unknown().stream().filter(unchecked).toList()));
  }

  /** Whether the operation can be called on the handle, as far as the subject's methods go. */
  public static boolean offers(Handle handle, Operation operation) {
    Profile profile = handle.store().profile();
    if (operation.is(Operation.Mark.UNBOUND)) {
      return of(profile).members.contains(operation);
    }
    // Cloning, serializing and constructing need no interface.
    return profile.isJavaUtil() || operation.law() == Law.COPY;
  }

  /** What the handle has for this operation: a stand-in, or the operation itself. */
  public static Operation spelling(Handle handle, Operation operation) {
    Profile profile = handle.store().profile();
    if (operation.is(Operation.Mark.UNBOUND)) {
      // A stored step names its operation by an id, which a builder may share with what it builds.
      return of(profile).members.contains(operation)
          ? operation
          : of(profile).byId.getOrDefault(operation.id(), operation);
    }
    return profile.adaptation() == null || !handle.has(Facet.WHOLE)
        ? operation
        : of(profile).standIns.getOrDefault(operation, operation);
  }

  /** The step, with the operation that the handle has for it. */
  public static Step spelling(Handle handle, Step step) {
    Operation standIn = spelling(handle, step.operation());
    if (standIn == step.operation()) {
      return step;
    }
    // A lookup may need a default, which is one more element.
    List<Row> rows = new ArrayList<>(step.rows());
    if (rows.size() < standIn.rows()) {
      rows.add(handle.store().profile().plainRow(0));
    }
    return step.as(standIn, standIn.isBulk() ? step.rows() : rows);
  }

  /** The operation of java.util that this one stands in for, or this one itself. */
  public Operation original(Operation operation) {
    return originals.getOrDefault(operation, operation);
  }
}
