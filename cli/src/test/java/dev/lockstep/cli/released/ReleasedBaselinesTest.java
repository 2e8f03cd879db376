package dev.lockstep.cli.released;

import static dev.lockstep.cli.released.ReleasedSamples.objects;
import static dev.lockstep.cli.released.ReleasedSamples.reportIn;
import static dev.lockstep.cli.released.ReleasedSamples.text;
import static dev.lockstep.cli.released.ReleasedSamples.texts;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import dev.lockstep.cli.CliRun;
import dev.lockstep.internal.baseline.Baseline;
import dev.lockstep.internal.baseline.BaselineVerdict;
import dev.lockstep.report.Finding;
import dev.lockstep.report.Level;
import dev.lockstep.report.Report;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReleasedBaselinesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "0.1.0/check",
        "0.1.0/scan",
        "0.1.0/stress",
        "0.2.0/check",
        "0.2.0/scan",
        "0.2.0/stress"
      })
  void aBaselineAcceptsJustTheFindingsOfItsReport(String sample) throws IOException {
    Path folder = ReleasedSamples.of(sample);
    Baseline baseline = Baseline.read(folder.resolve("lockstep.baseline"));
    List<Report> reports =
        objects(reportIn(folder), "subjects").stream().map(ReleasedBaselinesTest::report).toList();

    assertThat(baseline.subjectsOtherThan(reports.stream().map(Report::name).toList())).isEmpty();
    assertThat(reports)
        .isNotEmpty()
        .allSatisfy(
            report -> {
              BaselineVerdict verdict = baseline.judge(report);
              assertThat(verdict.report().findings()).isEmpty();
              assertThat(verdict.stale()).isEmpty();
              assertThat(verdict.accepted())
                  .extracting(Finding::id)
                  .hasSameElementsAs(report.findings().stream().map(Finding::id).toList());
            });
  }

  /** The bugs of a release's baseline must not come back under new names and fail a build. */
  @ParameterizedTest
  @CsvSource({
    "0.2.0/check, check org.apache.commons.collections4.map.Flat3Map",
    "0.2.0/scan, scan --include=com.carrotsearch.hppc.IntArrayList --include=com.carrotsearch.hppc.IntIntHashMap"
  })
  @Tag("slow")
  void aBaselineStillGatesTheRunThatWroteIt(String sample, String command, @TempDir Path out) {
    List<String> words = new ArrayList<>(List.of(command.split(" ")));
    words.add("--classpath=" + ReleasedSamples.libraries());
    words.add("--baseline=" + ReleasedSamples.of(sample).resolve("lockstep.baseline"));
    words.add("--out=" + out);

    CliRun run = CliRun.of(words.toArray());

    assertThat(run.status()).as(run.toString()).isZero();
    assertThat(run.out()).contains("accepted by the baseline");
  }

  private static Report report(JsonObject subject) {
    List<String> declared = texts(subject, "declaredTraits");
    return new Report(
        text(subject, "name"),
        text(subject, "kind"),
        texts(subject, "keyTypes"),
        texts(subject, "valueTypes"),
        texts(subject, "traits").stream()
            .map(trait -> new Report.HeldTrait(trait, declared.contains(trait)))
            .toList(),
        subject.get("seed").getAsLong(),
        subject.get("steps").getAsLong(),
        texts(subject, "laws"),
        objects(subject, "findings").stream().map(ReleasedBaselinesTest::finding).toList(),
        new Report.SecondOpinion(0, 0, 0),
        texts(subject, "remarks"));
  }

  private static Finding finding(JsonObject finding) {
    return new Finding(
        text(finding, "law"),
        Level.valueOf(text(finding, "level").toUpperCase(Locale.ROOT)),
        text(finding, "operation"),
        text(finding, "rule"),
        text(finding, "setup"),
        texts(finding, "steps"),
        text(finding, "expected"),
        text(finding, "actual"),
        texts(finding, "alsoSeenIn"),
        null,
        null);
  }
}
