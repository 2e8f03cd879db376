package dev.lockstep.internal.mutation.minion;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pitest.classinfo.ClassByteArraySource;
import org.pitest.help.PitHelpError;
import org.pitest.testapi.Configuration;
import org.pitest.testapi.TestGroupConfig;
import org.pitest.testapi.TestPluginFactory;
import org.pitest.testapi.TestSuiteFinder;
import org.pitest.testapi.TestUnit;
import org.pitest.testapi.TestUnitFinder;
import sun.pitest.CodeCoverageStore;

/**
 * Shows PIT the models or guava-testlib as one test per subject. Through JUnit each law would be a
 * test with a search of its own; here one search tells of all laws.
 */
public final class SuitePlugin implements TestPluginFactory, Configuration {
  @Override
  public String name() {
    return "lockstep";
  }

  @Override
  public String description() {
    return "Lockstep's models and guava-testlib as tests";
  }

  @Override
  public Configuration createTestFrameworkConfiguration(
      TestGroupConfig groups,
      ClassByteArraySource classes,
      Collection<String> excludedRunners,
      Collection<String> includedMethods) {
    return this;
  }

  @Override
  public TestUnitFinder testUnitFinder() {
    return (type, listener) -> type == SuiteMarker.class ? units(MinionState.get()) : List.of();
  }

  private static List<TestUnit> units(MinionState state) {
    // Making the state has probed all subjects, which would pass for the first test's coverage.
    CodeCoverageStore.reset();
    return IntStream.range(0, state.subjectCount())
        .<TestUnit>mapToObj(subject -> new SubjectUnit(state, subject))
        .toList();
  }

  @Override
  public TestSuiteFinder testSuiteFinder() {
    return type -> List.of();
  }

  @Override
  public Optional<PitHelpError> verifyEnvironment() {
    return Optional.empty();
  }
}
