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
public interface FamilyDefinition extends Family {
  static FamilyDefinition of(Family family) {
    return (FamilyDefinition) family;
  }

  /** The operations that it adds to those which all collections have. */
  List<Operation> operations();

  /** All that a library's own method can mean in a subject of this family. */
  List<Meaning> meanings();

  /** The loops that fill, drain and churn its largest subjects. */
  List<Operation> loops();

  /** Whether its contents can be read back by those of the basic calls that the subject has. */
  boolean isLegibleBy(Set<BasicCall> jobs, boolean traversesWholeRows);

  /** An object of its {@link #type} that passes each call of a probe on to the basic calls. */
  Facade facade(Basics basics);
}
