package dev.lockstep.internal.load;

import com.sun.source.util.JavacTask;
import dev.lockstep.internal.source.ReflectiveCalls;
import dev.lockstep.internal.source.Scope;
import dev.lockstep.internal.subject.Subject;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.net.URI;
import java.net.URLClassLoader;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/** The JDK's compiler, from a string to class files in memory, one source at a time. */
final class Javac implements AutoCloseable {
  private final JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
  private final StandardJavaFileManager files;
  private final URLClassLoader loader;
  private final Map<String, byte[]> classes = new HashMap<>();
  private DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();

  Javac(List<String> classPath) throws IOException {
    loader = ClassPath.isolatedLoader(classPath);
    files = compiler.getStandardFileManager(diagnostic -> {}, Locale.ROOT, null);
    files.setLocation(StandardLocation.CLASS_PATH, classPath.stream().map(File::new).toList());
    files.setLocation(StandardLocation.SOURCE_PATH, List.of());
  }

  /** Starts afresh on a class with these members, which may call what is not public. */
  JavacTask taskOnMembers(String members) {
    return task(
        "import %s;\npublic class %s {\n%s}"
            .formatted(
                String.join("; import ", Subject.IMPORTS),
                CompiledFactory.CLASS,
                ReflectiveCalls.runnable(members, new Scope(loader))));
  }

  /** Starts afresh on the source of {@link CompiledFactory#CLASS}. */
  JavacTask task(String source) {
    classes.clear();
    diagnostics = new DiagnosticCollector<>();
    JavaFileObject unit =
        new SimpleJavaFileObject(
            URI.create("memory:/" + CompiledFactory.CLASS + ".java"), JavaFileObject.Kind.SOURCE) {
          @Override
          public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return source;
          }
        };
    List<String> options = List.of("-proc:none", "-nowarn");
    return (JavacTask)
        compiler.getTask(
            Writer.nullWriter(), new Collecting(), diagnostics, options, null, List.of(unit));
  }

  /** The first error of the latest task. */
  Optional<Diagnostic<? extends JavaFileObject>> error() {
    return diagnostics.getDiagnostics().stream()
        .filter(each -> each.getKind() == Diagnostic.Kind.ERROR)
        .findFirst();
  }

  /** What the latest task wrote. */
  Map<String, byte[]> classes() {
    return Map.copyOf(classes);
  }

  @Override
  public void close() throws IOException {
    try (loader) {
      files.close();
    }
  }

  private final class Collecting extends ForwardingJavaFileManager<JavaFileManager> {
    Collecting() {
      super(files);
    }

    @Override
    public JavaFileObject getJavaFileForOutput(
        Location location, String name, JavaFileObject.Kind kind, FileObject sibling) {
      return new SimpleJavaFileObject(URI.create("memory:/output.class"), kind) {
        @Override
        public OutputStream openOutputStream() {
          return new ByteArrayOutputStream() {
            @Override
            public void close() {
              classes.put(name, toByteArray());
            }
          };
        }
      };
    }
  }
}
