package dev.lockstep.internal.mutation.plan;

import dev.lockstep.internal.jvm.SerialFile;
import dev.lockstep.internal.jvm.TemporaryFolder;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.Optional;

/** The scratch folder of a run: its plan, and for each suite PIT's report and a journal. */
public record MutationWorkspace(Path root) {
  /** Tells PIT's JVMs which suite is running, by the path of its folder. */
  public static final String PROPERTY = "lockstep.mutation";

  /** The workspace in which this JVM runs a suite, if it does. */
  public static Optional<MutationWorkspace> current() {
    return suiteFolder().map(Path::getParent).map(MutationWorkspace::new);
  }

  public static Suite currentSuite() {
    return Suite.named(suiteFolder().orElseThrow().getFileName().toString());
  }

  public static Optional<SuiteJournal> currentJournal() {
    return current().map(workspace -> workspace.journal(currentSuite()));
  }

  private static Optional<Path> suiteFolder() {
    return Optional.ofNullable(System.getProperty(PROPERTY)).map(Path::of);
  }

  public Path folder(Suite suite) {
    return root.resolve(suite.id());
  }

  public SuiteJournal journal(Suite suite) {
    return new SuiteJournal(folder(suite).resolve("journal"));
  }

  public MutationPlan plan() {
    return load(MutationPlan.class).orElseThrow();
  }

  /** Leaves the value for another JVM of this run. There is room for one of each class. */
  public void save(Serializable value) {
    SerialFile.write(file(value.getClass()), value);
  }

  public <T extends Serializable> Optional<T> load(Class<T> type) {
    return SerialFile.read(file(type), type);
  }

  public void delete() {
    TemporaryFolder.delete(root);
  }

  private Path file(Class<?> type) {
    return root.resolve(type.getSimpleName() + ".ser");
  }
}
