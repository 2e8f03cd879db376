package dev.lockstep.internal.check;

import dev.lockstep.internal.element.Literals;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.testlib.TestlibSuite;
import dev.lockstep.report.CannotCheckException;
import java.util.Collection;

/** The ids of the laws that a check can break. */
public final class LawIds {
  private LawIds() {}

  /**
   * Throws {@link CannotCheckException} for an id that names no law.
   *
   * @param others the ids of further laws that the caller knows
   */
  public static void requireKnown(Collection<String> ids, Collection<String> others) {
    for (String id : ids) {
      if (Law.find(id).isEmpty() && !id.equals(TestlibSuite.LAW) && !others.contains(id)) {
        throw new CannotCheckException(
            "Unknown law '"
                + Literals.escape(Literals.cut(id))
                + "'. Give the part of a finding's id before the slash; 'lockstep laws' lists them.");
      }
    }
  }
}
