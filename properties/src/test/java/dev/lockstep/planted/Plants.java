package dev.lockstep.planted;

import java.util.List;
import java.util.stream.Stream;

/** Every planted fault. Reproducers make their subjects through it. */
public final class Plants {
  public static final List<Plant> ALL =
      Stream.of(ContractFaults.all(), TraitFaults.all(), ConventionFaults.all())
          .flatMap(List::stream)
          .toList();

  private Plants() {}

  public static Object faulty(int index) {
    return ALL.get(index).faulty().get();
  }

  public static Object sound(int index) {
    return ALL.get(index).sound().get();
  }
}
