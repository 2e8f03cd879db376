package dev.lockstep.internal.guide;

import dev.lockstep.internal.coverage.ProbedClass;
import dev.lockstep.internal.coverage.ProbedClass.ProbedMethod;
import dev.lockstep.internal.coverage.SubjectCode;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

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

  /** Null if none of the subject's classes is instrumented. */
  static @Nullable CodeCoverage of(SubjectCode code, BitSet fired) {
    List<OfClass> classes = new ArrayList<>();
    for (ProbedClass probed : code.classes()) {
      int[] probes = probed.methods().stream().flatMapToInt(CodeCoverage::probes).toArray();
      if (probes.length > 0) {
        classes.add(
            new OfClass(
                probed.name(),
                probes.length,
                (int) IntStream.of(probes).filter(fired::get).count()));
      }
    }
    return classes.isEmpty()
        ? null
        : new CodeCoverage(List.copyOf(classes), code.methodsNeverEntered(fired));
  }

  private static IntStream probes(ProbedMethod method) {
    return IntStream.concat(
        IntStream.of(method.entry()), method.branches().stream().mapToInt(probe -> probe));
  }

  public int branches() {
    return classes.stream().mapToInt(OfClass::branches).sum();
  }

  public int covered() {
    return classes.stream().mapToInt(OfClass::covered).sum();
  }
}
