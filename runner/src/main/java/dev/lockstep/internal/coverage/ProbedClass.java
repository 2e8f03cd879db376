package dev.lockstep.internal.coverage;

import java.util.List;

/**
 * Where the probes of an instrumented class are.
 *
 * @param nested the binary names of the classes that are declared in it
 */
public record ProbedClass(String name, List<ProbedMethod> methods, List<String> nested) {
  /**
   * The probes of one method.
   *
   * @param signature such as {@code get(Object)}
   * @param entry the probe at its start
   * @param branches the probes of its conditions and switches
   * @param constants the numbers, as Longs, and the strings in its code
   */
  public record ProbedMethod(
      String signature,
      boolean isPublic,
      int entry,
      List<Integer> branches,
      List<Object> constants) {}
}
