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
import javax.tools.ToolProvider;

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

  private FactoryCompiler() {}

  static CompiledFactory compile(String expression, List<String> classPath) {
    try (Javac javac = javac(classPath)) {
      List<String> readings = Readings.of(JavaText.oneLine(expression), javac);
      if (readings.isEmpty()) {
        throw doesNotCompile(javac.error().orElseThrow());
      }
      String first = readings.get(0);
      if (readings.size() == 1 && !first.contains(Subject.CONTENTS)) {
        // There is nothing to choose, so none of the subject's code needs to run.
        return compile(javac, first, ContentsType.NONE)
            .orElseThrow(() -> doesNotCompile(javac.error().orElseThrow()));
      }
      try (FactoryExperiment experiment = new FactoryExperiment(classPath)) {
        Candidate best = best(javac, readings, experiment);
        CompiledFactory factory = best.factory;
        String source =
            new ContentsCast(javac, factory.source(), best.type, best.evidence.accepted()).source();
        return new CompiledFactory(source, factory.input(), factory.classes());
      }
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  /** Compiles an expression that takes no contents. An error calls it by the given name. */
  static CompiledFactory compileAsIs(String expression, String name, List<String> classPath) {
    try (Javac javac = javac(classPath)) {
      return compile(javac, expression, ContentsType.NONE)
          .orElseThrow(() -> doesNotCompile(name, javac.error().orElseThrow()));
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  private static Javac javac(List<String> classPath) throws IOException {
    if (ModuleLayer.boot().findModule("jdk.compiler").isEmpty()) {
      throw new CannotCheckException(
          "An expression needs a compiler, and this Java has none. Run Lockstep on a full JDK.");
    }
    return new Javac(ToolProvider.getSystemJavaCompiler(), classPath);
  }

  private static CannotCheckException unreadable(IOException e) {
    return new CannotCheckException(
        "Cannot read the class path (" + e.getMessage() + "). Check the jars that it names.");
  }

  /** The candidate that fits best; of those that fit equally well, the one that is tried first. */
  private static Candidate best(Javac javac, List<String> readings, FactoryExperiment experiment) {
    Candidate best = null;
    List<Diagnostic<?>> errors = new ArrayList<>();
    for (String reading : readings) {
      if (best != null && best.mayTakeContents() && !reading.contains(Subject.CONTENTS)) {
        // A varargs method also compiles without arguments, and that is no reason to give it none.
        continue;
      }
      for (ContentsType type : ContentsType.toTry(reading)) {
        CompiledFactory factory = compile(javac, reading, type).orElse(null);
        if (factory == null) {
          errors.add(javac.error().orElseThrow());
          continue;
        }
        Candidate candidate = new Candidate(factory, type, experiment.run(factory));
        Fit fit = candidate.evidence.fit();
        if (fit == Fit.EXACT) {
          return candidate;
        } else if (best == null || fit.isBetterThan(best.evidence.fit())) {
          best = candidate;
        }
      }
    }
    if (best == null) {
      // The error that comes furthest into the expression is the likeliest to be the user's own.
      throw doesNotCompile(
          Collections.max(errors, Comparator.comparingLong(Diagnostic::getColumnNumber)));
    }
    return best;
  }

  private static Optional<CompiledFactory> compile(Javac javac, String reading, ContentsType type) {
    String source =
        FactorySource.unit(
            FactorySource.method(CompiledFactory.METHOD, type, reading), javac.loader());
    return javac.task(source).call()
        ? Optional.of(new CompiledFactory(reading, type.input(), javac.classes()))
        : Optional.empty();
  }

  private static CannotCheckException doesNotCompile(Diagnostic<?> error) {
    return doesNotCompile("The --create expression", error);
  }

  private static CannotCheckException doesNotCompile(String name, Diagnostic<?> error) {
    String complaint =
        error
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
