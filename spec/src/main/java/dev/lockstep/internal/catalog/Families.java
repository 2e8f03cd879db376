package dev.lockstep.internal.catalog;

import dev.lockstep.internal.family.FamilyDefinition;
import dev.lockstep.internal.family.bag.BagFamily;
import dev.lockstep.internal.family.list.ListFamily;
import dev.lockstep.internal.family.map.MapFamily;
import dev.lockstep.internal.family.queue.QueueFamily;
import dev.lockstep.internal.family.set.SetFamily;
import dev.lockstep.internal.subject.Family;
import java.util.List;
import java.util.function.Predicate;

/** The one list of the families. Nothing else in the engine names one. */
public final class Families {
  /** A class belongs to the first that fits it. */
  public static final List<FamilyDefinition> ALL =
      List.of(
          MapFamily.INSTANCE,
          ListFamily.INSTANCE,
          SetFamily.INSTANCE,
          QueueFamily.INSTANCE,
          BagFamily.INSTANCE);

  private Families() {}

  /** The family of a Map or a Collection. */
  public static FamilyDefinition of(Class<?> type) {
    return first(family -> family.type().isAssignableFrom(type));
  }

  /**
   * The family of a class outside java.util, by what filling it has shown.
   *
   * @param keyed whether inserting a key again has left the size as it was
   * @param keepsOrder whether a traversal has followed the order of insertion, or its reverse
   * @param polls whether it has a method that may take its head
   */
  public static FamilyDefinition matching(
      int columns, boolean keyed, boolean keepsOrder, boolean polls) {
    return first(
        family ->
            family.columns() == columns
                && family.isKeyed() == keyed
                && (keepsOrder || !family.isSequence())
                && (polls || !family.hasHead()));
  }

  private static FamilyDefinition first(Predicate<Family> fits) {
    return ALL.stream().filter(fits).findFirst().orElseThrow();
  }
}
