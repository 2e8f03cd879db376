package dev.lockstep.internal.search;

import dev.lockstep.internal.model.Operation.Mark;
import dev.lockstep.internal.shrink.Fault;
import java.util.Comparator;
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
  static final Comparator<Cause> NEATEST_FIRST =
      Comparator.comparing(
          Cause::fault,
          Comparator.comparingInt(Fault::clumsiness)
              .thenComparing(each -> !each.site().operation().is(Mark.BASIC))
              .thenComparing(each -> each.site().variant()));

  /** For the second bug of a call, which needs another id than the first. */
  Cause namedBySymptom() {
    String name = fault.operation() + ":" + fault.failure().symptom();
    return new Cause(
        new Fault(fault.failure(), fault.law(), name, fault.site(), fault.culprit()),
        seenIn,
        stuck);
  }

  Cause joinedWith(Cause other) {
    Cause better = NEATEST_FIRST.compare(other, this) < 0 ? other : this;
    Set<String> all = new TreeSet<>(seenIn);
    all.addAll(other.seenIn);
    all.add(fault.operation());
    all.add(other.fault.operation());
    return new Cause(better.fault, all, better.stuck);
  }
}
