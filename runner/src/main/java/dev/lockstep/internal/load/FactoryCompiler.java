package dev.lockstep.internal.load;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.Trees;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.internal.subject.Subject.Input;
import dev.lockstep.report.CannotCheckException;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import javax.tools.Diagnostic;
import javax.tools.ToolProvider;

/** Compiles a {@code --create} expression, and finds by trial which contents it takes. */
final class FactoryCompiler {
  private static final String IMPORTS =
      Subject.IMPORTS.stream().map(each -> "import " + each + ";").collect(Collectors.joining());

  private record Parameter(Input input, String type) {}

  private static final List<Parameter> NO_CONTENTS = List.of(new Parameter(Input.NONE, "Object"));

  /**
   * The array is first, as a varargs method would take any other for its one element. Raw types are
   * last: they satisfy bounds such as Comparable, but also select the wrong overloads.
   */
  private static final List<Parameter> CONTENTS =
      List.of(
          new Parameter(Input.ARRAY, "Object[]"),
          new Parameter(Input.LIST, "java.util.List<Object>"),
          new Parameter(Input.SET, "java.util.Set<Object>"),
          new Parameter(Input.MAP, "java.util.Map<Object, Object>"),
          new Parameter(Input.MAP, "java.util.Map"),
          new Parameter(Input.LIST, "java.util.List"),
          new Parameter(Input.SET, "java.util.Set"));

  private FactoryCompiler() {}

  static CompiledFactory compile(String expression, List<String> classPath) {
    if (ModuleLayer.boot().findModule("jdk.compiler").isEmpty()) {
      throw new CannotCheckException(
          "--create needs a compiler, and this Java has none. Run Lockstep on a full JDK.");
    }
    try (Javac javac = new Javac(ToolProvider.getSystemJavaCompiler(), classPath)) {
      return firstThatCompiles(javac, readings(javac, OneLine.of(expression)));
    } catch (IOException e) {
      throw new CannotCheckException(
          "Cannot read the class path (" + e.getMessage() + "). Check the jars that it names.");
    }
  }

  private static List<String> readings(Javac javac, String expression) throws IOException {
    String text = "class Holder { Object value = " + expression.replaceAll("[;\\s]+$", "") + "\n;}";
    JavacTask task = javac.task(text);
    CompilationUnitTree unit = task.parse().iterator().next();
    if (javac.error().isPresent()) {
      throw doesNotCompile(javac.error().get());
    }
    ClassTree holder = (ClassTree) unit.getTypeDecls().get(0);
    if (holder.getMembers().size() > 1 || unit.getTypeDecls().size() > 1) {
      throw new CannotCheckException(
          "--create takes one expression. Put statements in a lambda: () -> { ...; return map; }");
    }
    return new Readings(text, unit, Trees.instance(task).getSourcePositions())
        .of(((VariableTree) holder.getMembers().get(0)).getInitializer());
  }

  private static CompiledFactory firstThatCompiles(Javac javac, List<String> readings) {
    Diagnostic<?> furthest = null;
    for (String reading : readings) {
      for (Parameter parameter : reading.contains(Subject.CONTENTS) ? CONTENTS : NO_CONTENTS) {
        if (javac.task(source(reading, parameter.type)).call()) {
          return new CompiledFactory(reading, parameter.input, javac.classes());
        }
        Diagnostic<?> error = javac.error().orElseThrow();
        if (furthest == null || error.getColumnNumber() > furthest.getColumnNumber()) {
          furthest = error;
        }
      }
    }
    throw doesNotCompile(requireNonNull(furthest));
  }

  private static String source(String reading, String type) {
    return """
        %s
        public class %s {
          public static Object %s(Object $given) throws Exception {
            %s %s = (%s) $given;
            return
        %s;
          }
        }
        """
        .formatted(
            IMPORTS,
            CompiledFactory.CLASS,
            CompiledFactory.METHOD,
            type,
            Subject.CONTENTS,
            type,
            reading);
  }

  private static CannotCheckException doesNotCompile(Diagnostic<?> error) {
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
                "The --create expression does not compile: "
                    + complaint
                    + ". Write classes outside java.util with their package, and say where they live with --classpath or --artifact."));
  }
}
