package dev.lockstep.internal.cost;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;

/** Runs the reproducer of a cost law in a JVM of its own. */
final class CostReproducers {
  private CostReproducers() {}

  /** Its exit status, once it is seen to have printed a measurement. */
  static int run(String source, Path folder) throws Exception {
    Path file = Files.writeString(folder.resolve("Finding.java"), source);
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                Path.of(
                        CostReproducers.class
                            .getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI())
                    .toString(),
                file.toString())
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("output").toFile())
            .start();
    int status = process.waitFor();
    // A file that does not compile exits 1 too.
    assertThat(folder.resolve("output"))
        .content()
        .containsPattern("per (lookup|call): \\d|\\d removed");
    return status;
  }
}
