package dev.lockstep.internal.mutation.plan;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What happened in one suite's run that PIT's report has no place for. Each line is written at
 * once, so it outlasts a JVM that PIT ends; each JVM has its own file.
 */
public final class SuiteJournal {
  /** A kind of line, with its fields. */
  public enum Event {
    /** The number of mutants that some test covers. */
    PLANNED,
    /** A mutant, before its tests run. */
    BEGAN,
    /** A mutant, a law, a seed, and the steps that the seed had taken. */
    BROKE,
    /** A mutant with which a call did not return. */
    HUNG,
    /** A mutant, and an exception that it caused in the harness itself. */
    CRASHED,
    /** A subject and one of its checks that fails without mutation. */
    LEFT_OUT
  }

  private final Path folder;

  SuiteJournal(Path folder) {
    this.folder = folder;
  }

  public void write(Event event, Object... fields) {
    String line =
        Stream.concat(Stream.of(event), Stream.of(fields))
            .map(field -> field.toString().replaceAll("\\p{Cntrl}", " "))
            .collect(Collectors.joining("\t", "", "\n"));
    try {
      Files.createDirectories(folder);
      Path file = folder.resolve(ProcessHandle.current().pid() + ".tsv");
      Files.write(file, line.getBytes(UTF_8), CREATE, APPEND);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The mutants that such lines are about. */
  public Set<String> mutants(Event event) {
    return read(event).stream().map(fields -> fields.get(0)).collect(Collectors.toSet());
  }

  /** The fields of every such line that is complete. */
  public List<List<String>> read(Event event) {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    List<List<String>> found = new ArrayList<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        String text = new String(Files.readAllBytes(file), UTF_8);
        text.substring(0, text.lastIndexOf('\n') + 1)
            .lines()
            .map(line -> List.of(line.split("\t", -1)))
            .filter(fields -> fields.get(0).equals(event.name()))
            .forEach(fields -> found.add(fields.subList(1, fields.size())));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return found;
  }
}
