package dev.lockstep.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javax.tools.ToolProvider;

/** Compiles reproducers in one go, and runs them in this JVM. */
final class Reproducers {
  private Reproducers() {}

  /**
   * The sources come in pairs: one with the fault, which must fail, and then one without, which
   * must pass. Gives those that do otherwise.
   */
  static List<String> misjudged(List<String> sources, Path folder)
      throws IOException, ReflectiveOperationException {
    List<Boolean> failed = fail(sources, folder);
    return IntStream.range(0, sources.size())
        .filter(i -> failed.get(i) != (i % 2 == 0))
        .mapToObj(sources::get)
        .toList();
  }

  /** Whether each of them throws, which would be exit status 1. */
  static List<Boolean> fail(List<String> sources, Path folder)
      throws IOException, ReflectiveOperationException {
    List<String> arguments =
        new ArrayList<>(List.of("-proc:none", "-cp", System.getProperty("java.class.path")));
    for (int i = 0; i < sources.size(); i++) {
      String numbered = sources.get(i).replace("class Finding ", "class Finding" + i + " ");
      arguments.add(
          Files.writeString(folder.resolve("Finding" + i + ".java"), numbered).toString());
    }
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, errors, errors, arguments.toArray(String[]::new));
    assertThat(status).as(errors.toString(StandardCharsets.UTF_8)).isZero();

    List<Boolean> failed = new ArrayList<>();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      for (int i = 0; i < sources.size(); i++) {
        failed.add(fails(loader.loadClass("Finding" + i)));
      }
    }
    return failed;
  }

  private static boolean fails(Class<?> reproducer) throws ReflectiveOperationException {
    try {
      reproducer.getMethod("main", String[].class).invoke(null, (Object) new String[0]);
      return false;
    } catch (InvocationTargetException thrown) {
      return true;
    }
  }
}
