package dev.lockstep.cli.released;

import static dev.lockstep.cli.released.ReleasedSamples.objects;
import static dev.lockstep.cli.released.ReleasedSamples.reportIn;
import static dev.lockstep.cli.released.ReleasedSamples.text;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.lockstep.cli.CliRun;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Opens the released reports as a user would, with {@code merge} and {@code replay}. */
class ReleasedReportsTest {
  @TempDir Path out;

  @ParameterizedTest
  @CsvSource({
    "0.1.0/check, 1",
    "0.1.0/scan, 1",
    "0.1.0/stress, 0",
    "0.1.0/mutate, 0",
    "0.2.0/check, 1",
    "0.2.0/scan, 0",
    "0.2.0/stress, 0",
    "0.2.0/mutate, 0"
  })
  void theVerdictAndEveryFieldSurviveReadingAndWriting(String sample, int status)
      throws IOException {
    CliRun run = CliRun.of("merge", ReleasedSamples.of(sample), "--out", out);

    assertThat(run.status()).as(run.err()).isEqualTo(status);
    assertKept("report", reportIn(ReleasedSamples.of(sample)), reportIn(out));
  }

  @Test
  void reportsOfAllCommandsAndReleasesMergeAndRender() throws IOException {
    List<Object> arguments = new ArrayList<>(List.of("merge", "--out", out));
    List<JsonObject> subjects = new ArrayList<>();
    for (String release : List.of("0.1.0", "0.2.0")) {
      for (String command : List.of("check", "scan", "stress", "mutate")) {
        Path sample = ReleasedSamples.of(release + "/" + command);
        arguments.add(sample);
        subjects.addAll(objects(reportIn(sample), "subjects"));
      }
    }

    assertThat(CliRun.of(arguments.toArray()).status()).isOne();

    assertThat(objects(reportIn(out), "subjects")).hasSameSizeAs(subjects);
    List<String> names = subjects.stream().map(subject -> text(subject, "name")).toList();
    for (String file : List.of("index.html", "junit.xml")) {
      assertThat(out.resolve(file)).content().contains(names);
    }
    // A summary leaves out the classes of which there is nothing to say, and one sample has such a
    // class.
    assertThat(out.resolve("summary.md"))
        .content()
        .contains(names.stream().filter(name -> !name.endsWith("IntArrayList")).toList());
    assertThat(out.resolve("index.html"))
        .content()
        .contains(findings(reportIn(out)).stream().map(each -> text(each, "id")).toList());
    assertThat(out.resolve("reproducers/Finding1.java")).content().contains("class Finding1");
  }

  /** Blame may improve and a note may be dropped, but a broken contract stays broken. */
  @ParameterizedTest
  @CsvSource({
    "0.1.0/check, 1",
    "0.1.0/scan, 1",
    "0.2.0/check, 1",
    "0.2.0/scan, 0",
    "0.2.0/stress, 0"
  })
  @Tag("slow")
  void everyStoredProgramReplays(String sample, int status) throws IOException {
    CliRun run =
        CliRun.of("replay", ReleasedSamples.of(sample), "--classpath", ReleasedSamples.libraries());

    assertThat(run.status()).as(run.toString()).isEqualTo(status);
    assertThat(findings(reportIn(ReleasedSamples.of(sample))))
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
