package dev.lockstep.internal.stress.fork;

import dev.lockstep.internal.jvm.CurrentJvm;
import dev.lockstep.internal.stress.judge.RaceJudge;
import dev.lockstep.internal.stress.scenario.ScenarioText;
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
    Profile profile = config.subject().profile(config.subject().request().isolatedLoader());
    RaceJudge judge = new RaceJudge(profile);
    ForkJournal journal = new ForkJournal(directory);
    Set<Integer> hung = journal.hungScenarios();
    List<ScenarioRecorder> recorders =
        config.scenarios().entrySet().stream()
            .filter(each -> !hung.contains(each.getKey()))
            .map(
                each ->
                    new ScenarioRecorder(
                        each.getKey(),
                        profile,
                        judge
                            .verifier(ScenarioText.read(each.getValue(), profile))
                            .orElseThrow(
                                () ->
                                    new IllegalStateException(
                                        "probing gave other traits than before; declare them"))))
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
