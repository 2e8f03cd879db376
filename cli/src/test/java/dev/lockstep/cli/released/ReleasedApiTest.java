package dev.lockstep.cli.released;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReleasedApiTest {
  @TempDir Path folder;

  /** It gets a JVM of its own, so that it passes only if a plain {@code main} would. */
  @ParameterizedTest
  @ValueSource(strings = {"0.1.0", "0.2.0"})
  @Tag("slow")
  void aProgramThatCallsTheWholeReleasedApiCompilesAndRuns(String release)
      throws IOException, InterruptedException {
    Path source =
        Files.copy(
            ReleasedSamples.of(release).resolve("ApiUser.java.txt"),
            folder.resolve("ApiUser.java"));
    String classPath = folder + File.pathSeparator + System.getProperty("java.class.path");
    ByteArrayOutputStream errors = new ByteArrayOutputStream();

    int compiled =
        ToolProvider.getSystemJavaCompiler()
            .run(null, errors, errors, "-proc:none", "-cp", classPath, source.toString());
    assertThat(compiled).as(errors.toString(UTF_8)).isZero();

    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process =
        new ProcessBuilder(
                java, "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-cp", classPath, "ApiUser")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);

    assertThat(process.waitFor()).as(output).isZero();
    assertThat(output).contains("ApiUser: ok");
  }
}
