package dev.lockstep.internal.mutation.pit;

import java.io.Serializable;
import java.util.List;

/**
 * Where PIT finds things, and how it runs. Paths are absolute.
 *
 * @param targets globs of the classes to mutate; empty for the subject's own
 * @param tests folders of compiled JUnit tests
 * @param libraries what those tests need besides the subject's class path
 * @param sources folders of the subject's source files
 */
public record PitSettings(
    List<String> targets,
    List<String> tests,
    List<String> libraries,
    List<String> sources,
    List<String> jvmArgs,
    int threads)
    implements Serializable {

  public PitSettings {
    targets = List.copyOf(targets);
    tests = List.copyOf(tests);
    libraries = List.copyOf(libraries);
    sources = List.copyOf(sources);
    jvmArgs = List.copyOf(jvmArgs);
  }
}
