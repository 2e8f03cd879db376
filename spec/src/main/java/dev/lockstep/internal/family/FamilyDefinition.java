package dev.lockstep.internal.family;

import dev.lockstep.internal.meaning.Meaning;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.subject.Family;
import java.util.List;
import java.util.Set;

/**
 * A family with its vocabulary. Operations are defined in terms of a profile, so a profile can hold
 * it only as a {@link Family}.
 */
public abstract class FamilyDefinition extends Family {
  private final List<Operation> operations;
  private final List<Meaning> meanings;

  /**
   * Defines a family.
   *
   * @param operations those that it adds to what all collections have, and its loops
   * @param meanings all that a library's own method can mean in a subject of it
   */
  protected FamilyDefinition(
      String name,
      Class<?> type,
      Shape shape,
      List<List<Operation>> operations,
      List<List<Meaning>> meanings) {
    super(name, type, shape);
    this.operations = operations.stream().flatMap(List::stream).toList();
    this.meanings = meanings.stream().flatMap(List::stream).toList();
  }

  public static FamilyDefinition of(Family family) {
    return (FamilyDefinition) family;
  }

  public final List<Operation> operations() {
    return operations;
  }

  public final List<Meaning> meanings() {
    return meanings;
  }

  /** Whether its contents can be read back by those of the basic calls that a subject has. */
  public abstract boolean isLegibleBy(Set<BasicCall> calls, boolean traversesWholeRows);

  /** An object of its {@link #type} that passes each call of a probe on to the basic calls. */
  public abstract Facade facade(Basics basics);
}
