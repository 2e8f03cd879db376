package dev.lockstep.cli.scan;

import static dev.lockstep.cli.CliRun.FIXTURES;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.cli.CliRun;
import dev.lockstep.internal.document.Coverage;
import dev.lockstep.internal.document.Document;
import dev.lockstep.internal.document.ReportJson;
import dev.lockstep.internal.document.SubjectEntry;
import dev.lockstep.internal.subject.OwnMethods;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OwnMethodScanTest {
  private static final String SHELVES = "fixture.primitive.Shelves$";

  @TempDir Path folder;

  @Test
  @Tag("slow")
  void aScanFindsCollectionsOutsideJavaUtilAndListsTheirMethods() throws IOException {
    CliRun scan =
        CliRun.of(
            "scan",
            "--budget=5000",
            "--classpath=" + FIXTURES,
            "--include=fixture.primitive",
            "--jobs=1",
            "--out=" + folder);

    assertThat(scan.status()).as(scan.toString()).isZero();
    Document report = ReportJson.read(folder);
    assertThat(report.subjects())
        .extracting(SubjectEntry::name)
        .containsExactly(SHELVES + "Frozen", SHELVES + "Row");
    assertThat(report.coverage().skipped())
        .extracting(Coverage.Skipped::name)
        .containsExactly(SHELVES + "Meter");
    OwnMethods.Listing methods = report.subjects().get(1).reach().ownMethods();
    assertThat(methods.paired()).containsEntry("add(int)", "add");
    assertThat(methods.unknown()).containsExactly("yank(int)");
    assertThat(Files.readString(folder.resolve("index.html")))
        .contains("yank(int)", "only called: no meaning");
  }

  @Test
  @Tag("slow")
  void aPairingIsCheckedAndIsStoredForReplay() {
    CliRun check =
        CliRun.of(
            "check",
            "--budget=20000",
            "--classpath=" + FIXTURES,
            SHELVES + "Row",
            "--pair=yank(int)=remove-at",
            "--out=" + folder);

    assertThat(check.status()).as(check.toString()).isOne();
    assertThat(check.out())
        .contains("yank(int) = remove-at, giving key", "removal/yank", "list.yank(");
    assertThat(CliRun.of("replay", folder.resolve("report.json")).status()).isOne();
  }
}
