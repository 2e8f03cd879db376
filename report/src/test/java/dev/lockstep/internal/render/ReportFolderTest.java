package dev.lockstep.internal.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.internal.document.Coverage;
import dev.lockstep.internal.document.Document;
import dev.lockstep.internal.document.Location;
import dev.lockstep.internal.document.Origin;
import dev.lockstep.internal.document.Result;
import dev.lockstep.internal.gate.Gate;
import dev.lockstep.internal.load.ClaimWords;
import dev.lockstep.report.CannotCheckException;
import dev.lockstep.report.Finding;
import dev.lockstep.report.Level;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReportFolderTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "index.html",
        "report.json",
        "junit.xml",
        "summary.md",
        "reproducers/Finding1.java",
        "reproducers/Finding9.java"
      })
  void aUsersFileIsKeptEvenAmongAnEarlierRunsReports(String name) throws IOException {
    ReportFolder opened = ReportFolder.open(folder);
    opened.write(withFindings("subject", 1));
    String mine = "<!DOCTYPE html>\n<title>Lockstep notes: mine</title>\npublic class Finding1 {}";
    Files.writeString(folder.resolve(name), mine);

    assertThatThrownBy(() -> ReportFolder.open(folder))
        .isInstanceOf(CannotCheckException.class)
        .hasMessageContainingAll(folder.resolve(name).toString(), "--out");
    assertThatThrownBy(() -> opened.write(withFindings("subject", 2)))
        .isInstanceOf(CannotCheckException.class);
    assertThat(folder.resolve(name)).hasContent(mine);
    assertThat(folder.resolve("reproducers/Finding2.java")).doesNotExist();
  }

  @Test
  void itsOwnReportsAreReplacedWhateverTheSubjectIsCalled() throws IOException {
    Files.writeString(folder.resolve("notes.txt"), "mine");
    ReportFolder.open(folder).write(withFindings("<&\"\u0145 ".repeat(1000), 2));

    ReportFolder.open(folder).write(withFindings("second", 1));

    assertThat(folder.resolve("summary.md")).content().contains("second");
    assertThat(folder.resolve("reproducers/Finding2.java")).doesNotExist();
    assertThat(folder.resolve("notes.txt")).hasContent("mine");
  }

  private static Document withFindings(String subject, int count) {
    String source = "import java.util.*;\n\n/** A rule. */\npublic class Finding {\n}\n";
    Finding finding =
        new Finding(
            "size",
            Level.CONTRACT,
            "size",
            "A rule.",
            "",
            List.of(),
            "1",
            "2",
            List.of(),
            source,
            null);
    Location nowhere = new Location(List.of(), List.of(), List.of(), List.of(), List.of());
    Origin origin = new Origin(nowhere, subject, null, ClaimWords.NONE);
    Result result = Result.bare(origin, 1, Collections.nCopies(count, finding));
    return new Gate().judge("check", List.of(result), null, Coverage.WHOLE);
  }
}
