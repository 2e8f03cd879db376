package dev.lockstep.internal.mutation.plan;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;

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
    try {
      Files.createDirectories(root);
      try (var out = new ObjectOutputStream(Files.newOutputStream(file(value.getClass())))) {
        out.writeObject(value);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public <T extends Serializable> Optional<T> load(Class<T> type) {
    if (!Files.exists(file(type))) {
      return Optional.empty();
    }
    try (var in = new ObjectInputStream(Files.newInputStream(file(type)))) {
      return Optional.of(type.cast(in.readObject()));
    } catch (IOException | ClassNotFoundException e) {
      throw new IllegalStateException("Cannot read " + file(type), e);
    }
  }

  public void delete() {
    if (!Files.exists(root)) {
      return;
    }
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Path file(Class<?> type) {
    return root.resolve(type.getSimpleName() + ".ser");
  }
}
