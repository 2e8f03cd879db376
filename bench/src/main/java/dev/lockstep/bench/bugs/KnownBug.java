package dev.lockstep.bench.bugs;

import static java.util.Objects.requireNonNull;

import dev.lockstep.cli.artifact.Artifacts;
import dev.lockstep.internal.load.ClaimWords;
import dev.lockstep.internal.load.SubjectRequest;
import dev.lockstep.report.Finding;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One row of a table of bugs.
 *
 * @param fixed the release without the bug; null if there is none yet
 * @param labelled whether the table's model-labelled column says that guava-testlib finds it
 */
record KnownBug(
    String id,
    String command,
    String buggy,
    @Nullable String fixed,
    String create,
    List<String> traits,
    List<String> methods,
    boolean labelled) {
  private static final Map<String, List<String>> CLASS_PATHS = new HashMap<>();

  /** The rows of a bundled table. */
  static List<KnownBug> all(String table) {
    try (InputStream in = requireNonNull(KnownBug.class.getResourceAsStream(table))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .skip(1)
          .map(line -> of(line.split("\t", -1)))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static KnownBug of(String[] cells) {
    return new KnownBug(
        cells[0],
        cells[1],
        cells[2],
        cells[3].equals("none") ? null : cells[3],
        cells[4],
        cells[5].equals("-") ? List.of() : List.of(cells[5].split(",", -1)),
        List.of(cells[6].split(",", -1)),
        cells[7].equals("yes"));
  }

  /** What tells Lockstep the subject, in that release. */
  List<String> options(String artifact) {
    return Stream.concat(
            Stream.of("--artifact", artifact, "--create", create),
            traits.stream().flatMap(trait -> Stream.of("--trait", trait)))
        .toList();
  }

  /** The subject in that release. */
  SubjectRequest request(String artifact) {
    return new SubjectRequest(
        classPath(artifact), null, create, new ClaimWords(null, traits, List.of(), null, null));
  }

  /** The resolver looks for its services in the context loader, which may be a subject's. */
  static List<String> classPath(String artifact) {
    Thread thread = Thread.currentThread();
    ClassLoader context = thread.getContextClassLoader();
    thread.setContextClassLoader(KnownBug.class.getClassLoader());
    try {
      return CLASS_PATHS.computeIfAbsent(
          artifact, each -> Artifacts.resolve(List.of(each), false, name -> {}));
    } finally {
      thread.setContextClassLoader(context);
    }
  }

  boolean isRace() {
    return command.equals("stress");
  }

  /** Whether the finding was seen in one of the bug's methods, or its program calls one. */
  boolean isTopicOf(Finding finding) {
    return methods.contains(finding.operation())
        || finding.alsoSeenIn().stream().anyMatch(methods::contains)
        || isCalledBy(String.join("\n", finding.steps()));
  }

  /** Whether the code calls one of the bug's methods, and each method that leads to it. */
  private boolean isCalledBy(String code) {
    return methods.stream()
        .anyMatch(
            method ->
                Stream.of(method.split("\\.", -1))
                    .allMatch(part -> part.equals("entry") || code.contains("." + part + "(")));
  }
}
