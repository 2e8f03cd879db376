package dev.lockstep.internal.guide;

import dev.lockstep.internal.coverage.ProbedClass;
import dev.lockstep.internal.coverage.ProbedClass.ProbedMethod;
import dev.lockstep.internal.coverage.SubjectCode;
import dev.lockstep.internal.document.CodeCoverage;
import dev.lockstep.internal.document.CodeCoverage.OfClass;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Counts the probes of a subject's classes that have fired. */
final class CoverageCounter {
  private CoverageCounter() {}

  /** Null if none of the subject's classes is instrumented. */
  static @Nullable CodeCoverage of(SubjectCode code, BitSet fired) {
    List<OfClass> classes = new ArrayList<>();
    for (ProbedClass probed : code.classes()) {
      int[] probes = probed.methods().stream().flatMapToInt(CoverageCounter::probes).toArray();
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
}
