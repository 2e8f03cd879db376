package dev.lockstep.internal.mutation.plan;

import org.pitest.mutationtest.engine.MutationIdentifier;

/** Gives a mutant the same name in a journal as in PIT's XML. */
public final class MutantId {
  private MutantId() {}

  public static String of(MutationIdentifier id) {
    return of(
        id.getClassName().asJavaName(),
        id.getLocation().getMethodName() + id.getLocation().getMethodDesc(),
        id.getFirstIndex(),
        id.getMutator());
  }

  public static String of(String className, String method, int instruction, String mutator) {
    return className + "." + method + "@" + instruction + "/" + mutator;
  }
}
