package dev.lockstep.cli.scan;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The classes that --include and --exclude leave. A pattern matches a full name, a simple name or a
 * package with those below it, and {@code *} stands for any text.
 */
public record NameFilter(List<String> includes, List<String> excludes) {
  /** The patterns that match none of the names. */
  public static List<String> unmatched(List<String> patterns, List<String> names) {
    return patterns.stream()
        .filter(each -> names.stream().noneMatch(anyOf(List.of(each))))
        .toList();
  }

  boolean isEmpty() {
    return includes.isEmpty() && excludes.isEmpty();
  }

  Predicate<String> predicate() {
    Predicate<String> included = includes.isEmpty() ? name -> true : anyOf(includes);
    return included.and(anyOf(excludes).negate());
  }

  private static Predicate<String> anyOf(List<String> globs) {
    List<Pattern> patterns = globs.stream().map(NameFilter::pattern).toList();
    return name -> {
      String full = name.replace('$', '.');
      String simple = full.substring(full.lastIndexOf('.') + 1);
      return patterns.stream()
          .anyMatch(each -> each.matcher(full).matches() || each.matcher(simple).matches());
    };
  }

  private static Pattern pattern(String glob) {
    String regex =
        Stream.of(glob.strip().replace('$', '.').split("\\*+", -1))
            .map(Pattern::quote)
            .collect(Collectors.joining(".*"));
    return Pattern.compile(glob.contains("*") ? regex : regex + "(\\..*)?");
  }
}
