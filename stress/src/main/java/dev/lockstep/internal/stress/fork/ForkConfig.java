package dev.lockstep.internal.stress.fork;

import dev.lockstep.internal.load.SubjectRequest;
import dev.lockstep.internal.stress.scenario.Scenario;
import dev.lockstep.internal.stress.scenario.ScenarioListing;
import dev.lockstep.internal.subject.Kind;
import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.regex.Pattern;

/**
 * What the forks are to race, passed in a file in their working directory.
 *
 * @param chosen the indexes of the scenarios to run
 * @param fingerprint of all scenarios, by which a fork knows that it made the same ones
 */
public record ForkConfig(
    SubjectRequest request,
    long seed,
    List<Integer> resizeSizes,
    List<Integer> chosen,
    int fingerprint) {
  private static final String FILE = "assignment.properties";

  public static int fingerprint(List<Scenario> scenarios, Kind kind) {
    return scenarios.stream().map(each -> ScenarioListing.of(each, kind)).toList().hashCode();
  }

  public void writeTo(Path directory) throws IOException {
    Properties all = new Properties();
    all.setProperty("request", request.compiled().encode());
    all.setProperty("seed", Long.toString(seed));
    all.setProperty("resizeSizes", resizeSizes.toString());
    all.setProperty("chosen", chosen.toString());
    all.setProperty("fingerprint", Integer.toString(fingerprint));
    try (Writer out = Files.newBufferedWriter(directory.resolve(FILE))) {
      all.store(out, null);
    }
  }

  static ForkConfig readFrom(Path directory) throws IOException {
    Properties all = new Properties();
    try (Reader in = Files.newBufferedReader(directory.resolve(FILE))) {
      all.load(in);
    }
    return new ForkConfig(
        SubjectRequest.decode(all.getProperty("request")),
        Long.parseLong(all.getProperty("seed")),
        numbers(all.getProperty("resizeSizes")),
        numbers(all.getProperty("chosen")),
        Integer.parseInt(all.getProperty("fingerprint")));
  }

  private static List<Integer> numbers(String list) {
    return Pattern.compile("[0-9]+")
        .matcher(list)
        .results()
        .map(number -> Integer.valueOf(number.group()))
        .toList();
  }
}
