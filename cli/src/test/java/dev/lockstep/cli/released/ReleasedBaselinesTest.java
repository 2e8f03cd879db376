package dev.lockstep.cli.released;

import static dev.lockstep.cli.released.ReleasedSamples.objects;
import static dev.lockstep.cli.released.ReleasedSamples.reportIn;
import static dev.lockstep.cli.released.ReleasedSamples.text;
import static dev.lockstep.cli.released.ReleasedSamples.texts;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import dev.lockstep.internal.baseline.Baseline;
import dev.lockstep.internal.baseline.BaselineVerdict;
import dev.lockstep.report.Finding;
import dev.lockstep.report.Level;
import dev.lockstep.report.Report;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReleasedBaselinesTest {
  @ParameterizedTest
  @ValueSource(strings = {"check", "scan", "stress"})
  void aBaselineAcceptsJustTheFindingsOfItsReport(String command) throws IOException {
    Path folder = ReleasedSamples.of(command);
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
