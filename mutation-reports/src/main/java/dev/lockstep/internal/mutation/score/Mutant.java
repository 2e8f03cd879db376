package dev.lockstep.internal.mutation.score;

import java.util.Comparator;

/**
 * One change that PIT made.
 *
 * @param id its name in the journals
 * @param instruction its place in the method's bytecode, which tells mutants on one line apart
 * @param mutator the simple name of PIT's rule, such as {@code NegateConditionals}
 * @param mutation PIT's description of the change
 */
public record Mutant(
    String id,
    String className,
    String method,
    String descriptor,
    String sourceFile,
    int line,
    int instruction,
    String mutator,
    String mutation) {

  static final Comparator<Mutant> ORDER =
      Comparator.comparing(Mutant::className)
          .thenComparingInt(Mutant::line)
          .thenComparing(Mutant::method)
          .thenComparing(Mutant::descriptor)
          .thenComparingInt(Mutant::instruction)
          .thenComparing(Mutant::mutator);

  public String simpleClassName() {
    return className.substring(className.lastIndexOf('.') + 1);
  }

  /** Where it is and what it does, on one line. */
  public String describe() {
    return simpleClassName() + "." + method + ":" + line + "  " + mutation;
  }
}
