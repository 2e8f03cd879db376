package dev.lockstep.internal.stress.fork;

import dev.lockstep.internal.jvm.CurrentJvm;
import dev.lockstep.internal.load.SubjectRequest;
import dev.lockstep.internal.probe.Profiler;
import dev.lockstep.internal.stress.scenario.Scenario;
import dev.lockstep.internal.stress.scenario.Scenarios;
import dev.lockstep.internal.subject.Profile;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;

/** Sets up a fork from its {@link ForkConfig}, when jcstress first makes a sample. */
final class Fork {
  static final Fork INSTANCE = start();

  private final List<ScenarioRecorder> recorders;
  private final UnjudgedInstances unjudged = new UnjudgedInstances();

  private Fork(List<ScenarioRecorder> recorders) {
    this.recorders = recorders;
  }

  Sample nextSample() {
    return new Sample(
        recorders.get(ThreadLocalRandom.current().nextInt(recorders.size())), unjudged);
  }

  private static Fork start() {
    CurrentJvm.haltWithParent();
    // jcstress would keep every line that a talkative subject prints, and put it in its report.
    System.setOut(new PrintStream(OutputStream.nullOutputStream()));
    System.setErr(System.out);
    try {
      return start(Path.of("").toAbsolutePath());
    } catch (IOException e) {
      throw new IllegalStateException("the fork could not read its assignment", e);
    }
  }

  private static Fork start(Path directory) throws IOException {
    ForkConfig config = ForkConfig.readFrom(directory);
    SubjectRequest request = config.request();
    ClassLoader loader = request.isolatedLoader();
    // jcstress's threads inherit the context loader, where a subject may look for its services.
    Thread.currentThread().setContextClassLoader(loader);
    Profile profile = Profiler.profile(request.subject(loader), request.resolvedClaims(loader));
    List<Scenario> scenarios = Scenarios.of(profile, config.resizeSizes(), config.seed());
    if (ForkConfig.fingerprint(scenarios, profile.kind()) != config.fingerprint()) {
      throw new IllegalStateException("probing gave other traits than before; declare them");
    }
    ForkJournal journal = new ForkJournal(directory);
    Set<Integer> hung = journal.hungScenarios();
    List<ScenarioRecorder> recorders =
        config.chosen().stream()
            .filter(index -> !hung.contains(index))
            .map(index -> new ScenarioRecorder(index, profile, scenarios.get(index)))
            .toList();
    if (recorders.isEmpty()) {
      throw new IllegalStateException("every scenario hangs");
    }
    Thread monitor =
        new Thread(
            new ForkMonitor(recorders, Scenarios.isJudged(profile), journal),
            "lockstep-fork-monitor");
    monitor.setDaemon(true);
    monitor.start();
    Fork fork = new Fork(recorders);
    Runtime.getRuntime().addShutdownHook(new Thread(fork.unjudged::closeAll));
    return fork;
  }
}
