package dev.lockstep.internal.junit;

import dev.lockstep.internal.baseline.Baseline;
import dev.lockstep.internal.baseline.BaselineVerdict;
import dev.lockstep.internal.document.Result;
import dev.lockstep.internal.source.Findings;
import dev.lockstep.report.CannotCheckException;
import dev.lockstep.report.Report;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The baseline of a test, which is written in place of read if the build asks for that. */
public final class TestBaseline {
  /** Accepts nothing, and is never written. */
  private static final TestBaseline NONE = new TestBaseline(null, new Baseline());

  /**
   * Not the plugin's file: a test that was written to fail, or to pass, must not change its mind
   * because a file of that name turns up.
   */
  private static final Path USUAL = Path.of("lockstep-junit.baseline");

  private record Place(Path file, String configuration) {}

  /** Checks of one configuration, with other seeds, must not drop each other's findings. */
  private static final Map<Place, List<Report>> WRITTEN = new HashMap<>();

  private final @Nullable Path updated;
  private final Baseline baseline;

  private TestBaseline(@Nullable Path updated, Baseline baseline) {
    this.updated = updated;
    this.baseline = baseline;
  }

  /** Throws {@link CannotCheckException} if the file is malformed, or is missing and needed. */
  public static TestBaseline in(Path file) {
    boolean updates = TestProperties.updatesBaseline();
    return new TestBaseline(
        updates ? file : null,
        updates && !Files.exists(file) ? new Baseline() : Baseline.read(file));
  }

  /** For a test that names no file. One that only wants the data has no baseline. */
  public static TestBaseline usual(boolean gates) {
    return gates && (Files.exists(USUAL) || TestProperties.updatesBaseline()) ? in(USUAL) : NONE;
  }

  /**
   * Holds the result against the configuration's section. The section of its class counts unless
   * the file tells that class's configurations apart, as no release before 0.2.0 did.
   */
  public BaselineVerdict judge(String configuration, Result result) {
    Report named = Findings.named(configuration, result.report());
    if (updated != null && result.error() == null) {
      write(updated, named);
      Baseline fresh = new Baseline();
      fresh.accept(named);
      return fresh.judge(named);
    }
    boolean apart = baseline.hasConfigurationOf(result.report().name());
    if (apart && !baseline.has(configuration)) {
      warn(
          "The baseline has no section for "
              + configuration
              + ", so it pins none of its traits. Write one with -Dlockstep.updateBaseline=true.");
    }
    Report report = apart || baseline.has(configuration) ? named : result.report();
    BaselineVerdict verdict = baseline.judge(report, result.otherIds());
    verdict.stale().forEach(entry -> warn(BaselineVerdict.describeStale(entry, report.name())));
    return verdict;
  }

  /** The log is a test's only voice apart from failing. */
  private static void warn(String message) {
    System.getLogger("dev.lockstep").log(System.Logger.Level.WARNING, message);
  }

  private static void write(Path file, Report report) {
    synchronized (WRITTEN) {
      List<Report> alike =
          WRITTEN.computeIfAbsent(
              new Place(file.toAbsolutePath().normalize(), report.name()),
              key -> new ArrayList<>());
      if (!alike.isEmpty() && !alike.get(0).traits().equals(report.traits())) {
        throw new CannotCheckException(
            "Two checks with different traits are both called "
                + report.name()
                + " in the baseline. Tell them apart with named(...).");
      }
      alike.add(report);
      Baseline.edit(file, baseline -> baseline.accept(alike));
    }
  }
}
