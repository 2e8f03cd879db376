package dev.lockstep.cli.released;

import static dev.lockstep.cli.released.ReleasedSamples.objects;
import static dev.lockstep.cli.released.ReleasedSamples.reportIn;
import static dev.lockstep.cli.released.ReleasedSamples.text;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.lockstep.cli.CliRun;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.collections4.map.Flat3Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Opens the released reports as a user would, with {@code merge} and {@code replay}. */
class ReleasedReportsTest {
  @TempDir Path out;

  @ParameterizedTest
  @CsvSource({"check, 1", "scan, 1", "stress, 0", "mutate, 0"})
  void theVerdictAndEveryFieldSurviveReadingAndWriting(String command, int status)
      throws IOException {
    CliRun run = CliRun.of("merge", ReleasedSamples.of(command), "--out", out);

    assertThat(run.status()).as(run.err()).isEqualTo(status);
    assertKept("report", reportIn(ReleasedSamples.of(command)), reportIn(out));
  }

  @Test
  void reportsOfAllCommandsMergeAndRender() throws IOException {
    List<Object> arguments = new ArrayList<>(List.of("merge", "--out", out));
    List<JsonObject> subjects = new ArrayList<>();
    for (String command : List.of("check", "scan", "stress", "mutate")) {
      arguments.add(ReleasedSamples.of(command));
      subjects.addAll(objects(reportIn(ReleasedSamples.of(command)), "subjects"));
    }

    assertThat(CliRun.of(arguments.toArray()).status()).isOne();

    assertThat(objects(reportIn(out), "subjects")).hasSameSizeAs(subjects);
    List<String> names = subjects.stream().map(subject -> text(subject, "name")).toList();
    for (String file : List.of("index.html", "summary.md", "junit.xml")) {
      assertThat(out.resolve(file)).content().contains(names);
    }
    assertThat(out.resolve("index.html"))
        .content()
        .contains(findings(reportIn(out)).stream().map(each -> text(each, "id")).toList());
    assertThat(out.resolve("reproducers/Finding1.java")).content().contains("class Finding1");
  }

  /** Blame may improve and a note may be dropped, but a broken contract stays broken. */
  @ParameterizedTest
  @ValueSource(strings = {"check", "scan"})
  @Tag("slow")
  void everyStoredProgramReplays(String command) throws IOException, URISyntaxException {
    Path library =
        Path.of(Flat3Map.class.getProtectionDomain().getCodeSource().getLocation().toURI());

    CliRun run = CliRun.of("replay", ReleasedSamples.of(command), "--classpath", library);

    assertThat(run.status()).as(run.err()).isOne();
    assertThat(findings(reportIn(ReleasedSamples.of(command))))
        .filteredOn(finding -> finding.has("program"))
        .isNotEmpty()
        .allSatisfy(
            finding -> {
              String fixed = text(finding, "level").equals("note") ? "|fixed" : "";
              String id = Pattern.quote(text(finding, "id"));
              assertThat(run.out())
                  .containsPattern(
                      "(?m)(still fails|fails otherwise" + fixed + ") +\\w+ +" + id + "$");
            });
  }

  private static List<JsonObject> findings(JsonObject report) {
    return objects(report, "subjects").stream()
        .flatMap(subject -> objects(subject, "findings").stream())
        .toList();
  }

  /** An object may gain fields, as the format allows. Nothing else may differ. */
  private static void assertKept(String path, JsonElement stored, JsonElement written) {
    assertThat(written).as(path).isInstanceOf(stored.getClass());
    if (stored.isJsonObject()) {
      stored
          .getAsJsonObject()
          .asMap()
          .forEach(
              (name, value) ->
                  assertKept(path + "." + name, value, written.getAsJsonObject().get(name)));
    } else if (stored.isJsonArray()) {
      List<JsonElement> before = stored.getAsJsonArray().asList();
      List<JsonElement> after = written.getAsJsonArray().asList();
      assertThat(after).as(path).hasSameSizeAs(before);
      for (int i = 0; i < before.size(); i++) {
        assertKept(path + "[" + i + "]", before.get(i), after.get(i));
      }
    } else {
      assertThat(written).as(path).isEqualTo(stored);
    }
  }
}
