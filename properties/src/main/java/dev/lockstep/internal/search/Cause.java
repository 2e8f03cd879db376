package dev.lockstep.internal.search;

import dev.lockstep.internal.shrink.Fault;
import java.util.Set;
import java.util.TreeSet;

/**
 * One bug.
 *
 * @param fault its best program
 * @param seenIn the operations through which it showed
 * @param stuck whether its last step never returns and cannot be stopped
 */
public record Cause(Fault fault, Set<String> seenIn, boolean stuck) {
  Cause joinedWith(Cause other) {
    Cause better = other.fault.clumsiness() < fault.clumsiness() ? other : this;
    Set<String> all = new TreeSet<>(seenIn);
    all.addAll(other.seenIn);
    all.add(fault.operation());
    all.add(other.fault.operation());
    return new Cause(better.fault, all, better.stuck);
  }
}
