package dev.lockstep.internal.document;

import java.util.List;

/**
 * How much of a subject's own code the programs ran. Reports store it, so its components are never
 * renamed.
 *
 * @param classes its class, its superclasses other than the JDK's, and the classes within them
 * @param methodsNeverEntered the public methods of the subject that no program called
 */
public record CodeCoverage(List<OfClass> classes, List<String> methodsNeverEntered) {
  /** The branches of one class. The start of a method counts as one. */
  public record OfClass(String name, int branches, int covered) {}

  public int branches() {
    return classes.stream().mapToInt(OfClass::branches).sum();
  }

  public int covered() {
    return classes.stream().mapToInt(OfClass::covered).sum();
  }
}
