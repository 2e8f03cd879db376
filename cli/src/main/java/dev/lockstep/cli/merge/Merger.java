package dev.lockstep.cli.merge;

import dev.lockstep.internal.document.Coverage;
import dev.lockstep.internal.document.Document;
import dev.lockstep.internal.document.SubjectEntry;
import dev.lockstep.report.CannotCheckException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes one report of several. It passes only if they all do and no shard is missing. */
final class Merger {
  private Merger() {}

  static Document merge(List<Document> parts) {
    Map<List<Object>, SubjectEntry> byRun = new LinkedHashMap<>();
    for (Document part : parts) {
      for (SubjectEntry subject : part.subjects()) {
        // A subject is dropped only if it repeats the same run, as when a report is named twice.
        List<String> findings =
            subject.findings().stream().map(each -> each.label() + each.id()).toList();
        byRun.put(
            Arrays.asList(
                part.command(),
                part.java(),
                subject.origin(),
                subject.seed(),
                subject.steps(),
                findings,
                subject.error(),
                subject.mutation()),
            subject);
      }
    }
    List<SubjectEntry> subjects =
        byRun.values().stream().sorted(Comparator.comparing(SubjectEntry::name)).toList();
    Coverage coverage = coverage(parts.stream().map(Document::coverage).toList(), subjects);
    List<String> commands = parts.stream().map(Document::command).distinct().toList();
    return new Document(
        Document.FORMAT,
        commands.size() == 1 ? commands.get(0) : "merge",
        joined(parts, Document::lockstep),
        joined(parts, Document::java),
        parts.stream().anyMatch(Document::strict),
        gaps(coverage),
        subjects,
        coverage);
  }

  private static Coverage coverage(List<Coverage> parts, List<SubjectEntry> subjects) {
    int count = parts.stream().mapToInt(Coverage::shardCount).max().orElseThrow();
    if (parts.stream().anyMatch(part -> part.shardCount() > 1 && part.shardCount() != count)) {
      throw new CannotCheckException(
          "The reports come from scans with different numbers of shards. Merge the shards of one scan at a time.");
    }
    List<Coverage> shards = parts.stream().filter(part -> part.shardCount() == count).toList();
    List<Coverage.Skipped> skipped =
        all(parts, Coverage::skipped).sorted(Comparator.comparing(Coverage.Skipped::name)).toList();
    Set<String> finished =
        Stream.concat(
                subjects.stream().map(SubjectEntry::name),
                skipped.stream().map(each -> each.name()))
            .collect(Collectors.toSet());
    return new Coverage(
        count,
        all(shards, Coverage::shards).sorted().toList(),
        skipped,
        all(parts, Coverage::unfinished).filter(name -> !finished.contains(name)).sorted().toList(),
        all(parts, Coverage::staleSubjects).filter(name -> !finished.contains(name)).toList());
  }

  private static @Nullable String gaps(Coverage coverage) {
    String missing =
        IntStream.rangeClosed(1, coverage.shardCount())
            .filter(shard -> !coverage.shards().contains(shard))
            .limit(20)
            .mapToObj(shard -> shard + "/" + coverage.shardCount())
            .collect(Collectors.joining(", "));
    return missing.isEmpty()
        ? coverage.interruption()
        : "Shards are missing: " + missing + ". Merge their reports too.";
  }

  private static <T> Stream<T> all(List<Coverage> parts, Function<Coverage, List<T>> items) {
    return parts.stream().flatMap(part -> items.apply(part).stream()).distinct();
  }

  private static String joined(List<Document> parts, Function<Document, String> field) {
    return parts.stream().map(field).distinct().collect(Collectors.joining(", "));
  }
}
