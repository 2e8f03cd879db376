package dev.lockstep.cli.scan;

import dev.lockstep.cli.scan.Discovery.Candidate;
import dev.lockstep.internal.document.Coverage.Skipped;
import dev.lockstep.internal.document.Location;
import dev.lockstep.internal.document.Origin;
import dev.lockstep.internal.gate.Gate;
import dev.lockstep.internal.load.ClaimWords;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * What a scan is to check, and what it knows beforehand that it cannot. All lists are sorted.
 *
 * @param missing the classes of the baseline that the scan should have found
 * @param foreign the other subjects of the baseline, which another command may check
 */
record ScanPlan(
    Location location,
    ClaimWords claims,
    List<Entry> entries,
    List<Skipped> skipped,
    List<String> missing,
    List<String> foreign) {

  /**
   * One subject to check.
   *
   * @param ways to make it, the best first
   * @param named whether the user has asked for it
   */
  record Entry(String name, List<Origin> ways, boolean named) {}

  static ScanPlan of(
      Discovery.Found found,
      List<Origin> named,
      Location location,
      ClaimWords claims,
      NameFilter filter,
      Gate gate) {
    SortedMap<String, Entry> entries = new TreeMap<>();
    for (Candidate candidate : found.candidates()) {
      String name = candidate.className();
      entries.put(
          name,
          new Entry(
              name,
              ways(new Origin(location, name, null, claims), candidate.expressions()),
              false));
    }
    List<Skipped> skipped = new ArrayList<>(found.skipped());
    for (Origin origin : named) {
      // A nested class may be written with a dot.
      Predicate<String> meant =
          name -> name.replace('$', '.').equals(origin.request().name().replace('$', '.'));
      String name =
          found.names().stream().filter(meant).findFirst().orElse(origin.request().name());
      List<String> evident =
          found.candidates().stream()
              .filter(candidate -> origin.create() == null && meant.test(candidate.className()))
              .flatMap(candidate -> candidate.expressions().stream())
              .toList();
      entries.put(
          name,
          new Entry(
              name,
              ways(new Origin(location, name, origin.create(), origin.claims()), evident),
              true));
      skipped.removeIf(each -> meant.test(each.name()));
    }
    List<String> others =
        gate.subjectsOtherThan(
            Stream.concat(entries.keySet().stream(), found.names().stream()).toList());
    Predicate<String> expected = filter.predicate().and(ScanPlan::couldBeScanned);
    return new ScanPlan(
        location,
        claims,
        List.copyOf(entries.values()),
        skipped,
        others.stream().filter(expected).toList(),
        others.stream().filter(expected.negate()).filter(name -> filter.isEmpty()).toList());
  }

  private static List<Origin> ways(Origin plain, List<String> expressions) {
    return expressions.isEmpty()
        ? List.of(plain)
        : expressions.stream()
            .map(each -> new Origin(plain.location(), plain.className(), each, plain.claims()))
            .toList();
  }

  /** An expression, a test's configuration and a class of the JDK come from other runs. */
  private static boolean couldBeScanned(String subject) {
    return NamedSubjects.isPlainName(subject) && !subject.startsWith("java.");
  }

  ScanPlan part(Shard shard) {
    return new ScanPlan(
        location, claims, shard.of(entries), shard.of(skipped), shard.of(missing), foreign);
  }

  /** The origin of a class for which no way to make it is known. */
  Origin plainOrigin(String name) {
    return new Origin(location, name, null, claims);
  }

  List<String> names() {
    return entries.stream().map(Entry::name).toList();
  }
}
