package dev.lockstep.internal.stress.explore;

import dev.lockstep.internal.jvm.ChildJvm;
import dev.lockstep.internal.jvm.JvmCommand;
import dev.lockstep.internal.stress.plan.RaceOrder;
import dev.lockstep.internal.stress.plan.SerialFile;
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
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.IntStream;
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

  /**
   * A judged subject is explored in two parts at once. On one core they give the same, in twice the
   * time.
   */
  public EngineResult run(Profile profile) throws IOException, InterruptedException {
    int count = order.stored() == null && Scenarios.isJudged(profile) ? PARTS : 1;
    List<ChildJvm> explorers = new ArrayList<>();
    try (StressWorkspace workspace = StressWorkspace.open(directory)) {
      List<Path> folders =
          IntStream.range(0, count)
              .mapToObj(index -> workspace.directory().resolve("part-" + (index + 1)))
              .toList();
      try {
        for (Path folder : folders) {
          explorers.add(start(folder, new Scenarios.Part(explorers.size(), count)));
        }
        return ExplorationSummary.join(await(explorers, folders));
      } finally {
        explorers.forEach(ChildJvm::close);
        for (Path folder : folders.subList(0, explorers.size())) {
          StressWorkspace.deleteAllBut(folder, Set.of());
        }
      }
    }
  }

  private ChildJvm start(Path folder, Scenarios.Part part) throws IOException {
    Files.createDirectories(folder.resolve("tmp"));
    SerialFile.write(
        folder.resolve(ExplorerMain.ASSIGNMENT), new ExplorerMain.Assignment(order, part, budget));
    writeAgent(folder.resolve(AGENT));
    return ChildJvm.start(command(), folder, folder.resolveSibling(folder.getFileName() + ".log"));
  }

  private List<ExplorationSummary> await(List<ChildJvm> explorers, List<Path> folders)
      throws IOException, InterruptedException {
    Duration allowed = START_UP.plusSeconds(MOST_SLOWDOWN * budget / STEPS_A_SECOND);
    List<ExplorerMain.Status> statuses =
        new ArrayList<>(
            Collections.nCopies(explorers.size(), new ExplorerMain.Status(0, List.of(), null)));
    int ended = 0;
    for (long ticks = allowed.dividedBy(TICK); ticks > 0 && ended < explorers.size(); ticks--) {
      ended += explorers.get(ended).endsWithin(TICK) ? 1 : 0;
      for (int i = 0; i < explorers.size(); i++) {
        Path file = folders.get(i).resolve(ExplorerMain.STATUS);
        statuses.set(
            i,
            Files.exists(file)
                ? SerialFile.read(file, ExplorerMain.Status.class)
                : statuses.get(i));
      }
      listener.accept(
          statuses.stream().mapToDouble(ExplorerMain.Status::fraction).average().orElseThrow(),
          statuses.stream().flatMap(status -> status.failures().stream()).toList());
    }
    List<ExplorationSummary> summaries = new ArrayList<>();
    for (ExplorerMain.Status status : statuses) {
      ChildJvm explorer = explorers.get(summaries.size());
      if (status.result() != null) {
        summaries.add(status.result());
      } else {
        String doubt =
            explorer.endsWithin(Duration.ZERO)
                ? "Lincheck's JVM ended early, with status "
                    + explorer.exitStatus()
                    + ". See the logs in "
                    + directory
                    + "."
                : "Lincheck was stopped after "
                    + allowed.toSeconds()
                    + " s. Lower --budget, or use --engine jcstress.";
        summaries.add(ExplorationSummary.none(status.failures(), doubt));
      }
    }
    return summaries;
  }

  private JvmCommand command() {
    List<String> options =
        new ArrayList<>(
            List.of(
                "-javaagent:" + AGENT,
                // These two keep a JVM from writing outside its working directory.
                "-XX:-UsePerfData",
                "-Djava.io.tmpdir=tmp",
                // A subject that spins or stripes by the number of cores must do so alike
                // everywhere.
                "-XX:ActiveProcessorCount=1",
                // Lincheck's rewritten classes are large, and the optimizing compiler is slow on
                // them.
                "-XX:TieredStopAtLevel=1",
                "-XX:-OmitStackTraceInFastThrow",
                "-Dlincheck.logLevel=OFF",
                "-XX:InitialRAMPercentage=100",
                "-Xmx512m"));
    options.addAll(JvmCommand.preferSerialCollector(jvmArgs));
    return new JvmCommand(options, ExplorerMain.class, List.of());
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
