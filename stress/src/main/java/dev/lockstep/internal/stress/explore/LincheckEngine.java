package dev.lockstep.internal.stress.explore;

import dev.lockstep.internal.jvm.ChildJvm;
import dev.lockstep.internal.jvm.JvmCommand;
import dev.lockstep.internal.jvm.SerialFile;
import dev.lockstep.internal.jvm.TemporaryFolder;
import dev.lockstep.internal.stress.plan.RaceOrder;
import dev.lockstep.internal.stress.result.EngineResult;
import dev.lockstep.internal.stress.result.RaceFailure;
import dev.lockstep.internal.stress.result.StressWorkspace;
import dev.lockstep.internal.stress.scenario.Scenarios;
import dev.lockstep.internal.subject.Profile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import net.bytebuddy.agent.Installer;

/**
 * Explores a subject with Lincheck. That rewrites the JDK's own collections, so it gets a JVM of
 * its own.
 *
 * @param budget of each part, in steps that Lincheck watches
 * @param listener is given the part done, from 0 to 1, and the failures so far
 */
public record LincheckEngine(
    RaceOrder order,
    List<String> jvmArgs,
    long budget,
    Path directory,
    BiConsumer<Double, List<RaceFailure>> listener) {
  /** About what one core does in a second, by which a time becomes a budget of work. */
  public static final long STEPS_A_SECOND = 600_000;

  private static final Duration TICK = Duration.ofMillis(200);
  private static final Duration START_UP = Duration.ofSeconds(60);

  /** Work is not all that takes time, so a run ends once it is this much slower than usual. */
  private static final int MOST_SLOWDOWN = 8;

  private static final int PARTS = 2;
  private static final String AGENT = "agent.jar";
  private static final List<String> OPTIONS =
      List.of(
          "-javaagent:" + AGENT,
          // A subject that spins or stripes by the number of cores must do so alike everywhere.
          "-XX:ActiveProcessorCount=1",
          // The optimizing compiler is slow on Lincheck's large rewritten classes.
          "-XX:TieredStopAtLevel=1",
          "-XX:-OmitStackTraceInFastThrow",
          "-Dlincheck.logLevel=OFF",
          "-XX:InitialRAMPercentage=100",
          "-Xmx512m");

  /**
   * A judged subject is explored in two parts at once. On one core they give the same, in twice the
   * time.
   */
  public EngineResult run(Profile profile) throws IOException, InterruptedException {
    int count = order.stored() == null && Scenarios.isJudged(profile) ? PARTS : 1;
    List<ChildJvm> explorers = new ArrayList<>();
    List<Path> folders = new ArrayList<>();
    try (StressWorkspace workspace = StressWorkspace.open(directory)) {
      try {
        for (int index = 0; index < count; index++) {
          folders.add(workspace.directory().resolve("part-" + (index + 1)));
          explorers.add(start(folders.get(index), new Scenarios.Part(index, count)));
        }
        return await(explorers, folders);
      } finally {
        explorers.forEach(ChildJvm::close);
        folders.forEach(TemporaryFolder::delete);
      }
    }
  }

  private ChildJvm start(Path folder, Scenarios.Part part) throws IOException {
    SerialFile.write(
        folder.resolve(ExplorerMain.ASSIGNMENT), new ExplorerMain.Assignment(order, part, budget));
    writeAgent(folder.resolve(AGENT));
    JvmCommand command =
        new JvmCommand(
            StressWorkspace.jvmOptions(folder, OPTIONS, jvmArgs), ExplorerMain.class, List.of());
    return ChildJvm.start(command, folder, folder.resolveSibling(folder.getFileName() + ".log"));
  }

  private EngineResult await(List<ChildJvm> explorers, List<Path> folders)
      throws InterruptedException {
    Duration allowed = START_UP.plusSeconds(MOST_SLOWDOWN * budget / STEPS_A_SECOND);
    List<ExplorationLog> logs = List.of();
    int ended = 0;
    for (long ticks = allowed.dividedBy(TICK); ticks > 0 && ended < explorers.size(); ticks--) {
      ended += explorers.get(ended).endsWithin(TICK) ? 1 : 0;
      logs = folders.stream().map(LincheckEngine::latestLog).toList();
      listener.accept(
          logs.stream().mapToDouble(log -> log.over ? 1 : log.fraction).average().orElseThrow(),
          logs.stream().flatMap(log -> log.failures.stream()).toList());
    }
    ExplorationLog whole = new ExplorationLog();
    for (int part = 0; part < logs.size(); part++) {
      whole.add(logs.get(part));
      if (!logs.get(part).over) {
        whole.doubts.add(
            explorers.get(part).endsWithin(Duration.ZERO)
                ? "Lincheck's JVM ended early, with status %d. See the logs in %s."
                    .formatted(explorers.get(part).exitStatus(), directory)
                : "Lincheck was stopped after "
                    + allowed.toSeconds()
                    + " s. Lower --budget, or use --engine jcstress.");
      }
    }
    return whole.result();
  }

  private static ExplorationLog latestLog(Path folder) {
    return SerialFile.read(folder.resolve(ExplorerMain.STATUS), ExplorationLog.class)
        .orElseGet(ExplorationLog::new);
  }

  /** Naming the agent at the start spares a second JVM, which would have to attach it. */
  private static void writeAgent(Path jar) throws IOException {
    Manifest manifest = new Manifest();
    Attributes attributes = manifest.getMainAttributes();
    attributes.put(Attributes.Name.MANIFEST_VERSION, "1.0");
    attributes.putValue("Premain-Class", Installer.class.getName());
    attributes.putValue("Can-Retransform-Classes", "true");
    new JarOutputStream(Files.newOutputStream(jar), manifest).close();
  }
}
