package dev.lockstep.internal.dialect;

import dev.lockstep.internal.invocation.Invocation;
import dev.lockstep.internal.invocation.PublicMember;
import dev.lockstep.internal.meaning.Meaning;
import dev.lockstep.internal.meaning.ParameterRole;
import java.util.List;

/** A call of a library's own with one meaning that it may have, and the role of each parameter. */
public record PairingCandidate(Invocation invocation, Meaning meaning, List<ParameterRole> roles) {
  /** Candidates with one label exclude each other. */
  public String label() {
    return invocation.signature() + (roles.contains(ParameterRole.SIBLING) ? "*" : "");
  }

  /** The method of the subject that it starts with. */
  public PublicMember member() {
    return invocation.chain().first();
  }
}
