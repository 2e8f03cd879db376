package dev.lockstep.internal.load;

import dev.lockstep.internal.load.FactoryExperiment.Evidence;
import dev.lockstep.internal.load.FactoryExperiment.Fit;
import dev.lockstep.internal.source.JavaText;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.report.CannotCheckException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.tools.Diagnostic;

/**
 * Compiles a {@code --create} expression. An overloaded factory compiles with several forms of
 * contents, so each is run in turn until one gives an instance that holds what it was given.
 */
final class FactoryCompiler {
  private record Candidate(CompiledFactory factory, ContentsType type, Evidence evidence) {
    boolean mayTakeContents() {
      return type != ContentsType.NONE && evidence.fit() != Fit.WRONG;
    }
  }

  private final Javac javac;
  private final String name;
  private final List<Diagnostic<?>> errors = new ArrayList<>();

  private FactoryCompiler(Javac javac, String name) {
    this.javac = javac;
    this.name = name;
  }

  static CompiledFactory compile(String expression, List<String> classPath) {
    return compile(expression, "The --create expression", classPath);
  }

  /** An error calls the expression by the given name. */
  static CompiledFactory compile(String expression, String name, List<String> classPath) {
    if (ModuleLayer.boot().findModule("jdk.compiler").isEmpty()) {
      throw new CannotCheckException(
          "An expression needs a compiler, and this Java has none. Run Lockstep on a full JDK.");
    }
    try (Javac javac = new Javac(classPath)) {
      return new FactoryCompiler(javac, name).choose(JavaText.oneLine(expression), classPath);
    } catch (IOException e) {
      throw new CannotCheckException(
          "Cannot read the class path (" + e.getMessage() + "). Check the jars that it names.");
    }
  }

  private CompiledFactory choose(String expression, List<String> classPath) throws IOException {
    List<String> readings = Readings.of(expression, javac);
    javac.error().ifPresent(errors::add);
    if (readings.size() == 1 && !readings.get(0).contains(Subject.CONTENTS)) {
      // There is nothing to choose, so none of the subject's code needs to run.
      return compileAs(readings.get(0), ContentsType.NONE).orElseThrow(this::doesNotCompile);
    }
    try (FactoryExperiment experiment = new FactoryExperiment(classPath)) {
      Candidate best = best(readings, experiment).orElseThrow(this::doesNotCompile);
      CompiledFactory factory = best.factory;
      String source =
          new ContentsCast(javac, factory.source(), best.type, best.evidence.accepted()).source();
      return new CompiledFactory(source, factory.input(), factory.classes());
    }
  }

  /** The candidate that fits best; of those that fit equally well, the one that is tried first. */
  private Optional<Candidate> best(List<String> readings, FactoryExperiment experiment) {
    Candidate best = null;
    for (String reading : readings) {
      if (best != null && best.mayTakeContents() && !reading.contains(Subject.CONTENTS)) {
        // A varargs method also compiles without arguments, and that is no reason to give it none.
        continue;
      }
      for (ContentsType type : ContentsType.toTry(reading)) {
        CompiledFactory factory = compileAs(reading, type).orElse(null);
        if (factory == null) {
          continue;
        }
        Candidate candidate = new Candidate(factory, type, experiment.run(factory));
        Fit fit = candidate.evidence.fit();
        if (fit == Fit.EXACT) {
          return Optional.of(candidate);
        } else if (best == null || fit.isBetterThan(best.evidence.fit())) {
          best = candidate;
        }
      }
    }
    return Optional.ofNullable(best);
  }

  private Optional<CompiledFactory> compileAs(String reading, ContentsType type) {
    if (javac.taskOnMembers(type.method(CompiledFactory.METHOD, reading)).call()) {
      return Optional.of(new CompiledFactory(reading, type.input(), javac.classes()));
    }
    errors.add(javac.error().orElseThrow());
    return Optional.empty();
  }

  /** The error that comes furthest into the expression is the likeliest to be the user's own. */
  private CannotCheckException doesNotCompile() {
    String complaint =
        Collections.max(errors, Comparator.comparingLong(Diagnostic::getColumnNumber))
            .getMessage(Locale.ROOT)
            .lines()
            .filter(line -> !line.contains("location: class " + CompiledFactory.CLASS))
            .limit(3)
            .map(line -> line.strip().replaceAll("\\s+", " "))
            .collect(Collectors.joining("; "))
            .replace(Subject.CONTENTS, "contents");
    return new CannotCheckException(
        ClassNames.tooNew("a class in the expression", complaint)
            .orElse(
                name
                    + " does not compile: "
                    + complaint
                    + ". Write classes outside java.util with their package, and say where they live with --classpath or --artifact."));
  }
}
