package dev.lockstep.maven;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.internal.document.ExitStatus;
import dev.lockstep.internal.jvm.ChildJvm;
import dev.lockstep.internal.jvm.JvmCommand;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.logging.Log;

/**
 * The command in a JVM of its own. Maven's JVM would not do: workers start from the class path of
 * the JVM that directs them, and the project may need a newer Java than Maven runs on.
 */
record ForkedCommand(Path java, List<String> classPath, ParameterNames names, Log log) {
  private static final List<String> QUICK_START = List.of("-XX:TieredStopAtLevel=1", "-Xms16m");
  private static final Duration TIME_TO_EXIT = Duration.ofMinutes(1);

  /** Logs what the command prints, and gives its status. Throws if it ended with no report. */
  ExitStatus run(List<String> arguments) throws MojoExecutionException {
    log.debug("lockstep " + String.join(" ", arguments));
    JvmCommand command = new JvmCommand(java, classPath, QUICK_START, ForkedMain.class, arguments);
    try (ChildJvm jvm = ChildJvm.start(command);
        BufferedReader output = new BufferedReader(new InputStreamReader(jvm.output(), UTF_8))) {
      String line = output.readLine();
      for (; line != null && !line.equals(ForkedMain.RESULTS); line = output.readLine()) {
        log.info(line);
      }
      String refusal = output.readLine();
      List<String> results = output.lines().toList();
      if (refusal == null || !jvm.endsWithin(TIME_TO_EXIT)) {
        throw new MojoExecutionException(
            "Lockstep's JVM ended before its work did. It needs Java 17 or later, and memory.");
      }
      ExitStatus status = ExitStatus.of(jvm.exitStatus());
      print(results, status);
      if (!refusal.isEmpty()) {
        throw new MojoExecutionException(names.inPlaceOfFlags(refusal));
      }
      return status;
    } catch (IOException e) {
      throw new MojoExecutionException("Cannot run " + java + " (" + e + "). Check the toolchain.");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new MojoExecutionException("Interrupted.");
    }
  }

  /** In a parallel build, the lines of two modules' findings must not mingle. */
  private void print(List<String> results, ExitStatus status) {
    synchronized (ForkedCommand.class) {
      for (String line : results) {
        if (status == ExitStatus.CONFORMS) {
          log.info(names.inPlaceOfFlags(line));
        } else {
          log.error(names.inPlaceOfFlags(line));
        }
      }
    }
  }
}
