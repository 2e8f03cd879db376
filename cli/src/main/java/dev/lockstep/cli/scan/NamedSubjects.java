package dev.lockstep.cli.scan;

import dev.lockstep.internal.dialect.Dialect;
import dev.lockstep.internal.document.Location;
import dev.lockstep.internal.document.Origin;
import dev.lockstep.internal.load.ClaimWords;
import dev.lockstep.internal.subject.Claims;
import dev.lockstep.report.CannotCheckException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;

/** The subjects of a scan that the user describes. Each option is about the --subject before it. */
final class NamedSubjects {
  private static final String SUBJECT = "--subject";
  private static final List<String> DETAILS =
      List.of("--create", "--like", "--trait", "--no-trait", "--keys", "--values", "--pair");

  @Option(
      names = SUBJECT,
      paramLabel = "NAME",
      description =
          "A class that must be checked, or with --create, any name. The next seven options are about it, and mean what they do for 'check'. Repeatable.")
  List<String> names = new ArrayList<>();

  @Option(names = "--create", paramLabel = "EXPR", description = "How to make that subject.")
  List<String> expressions = new ArrayList<>();

  @Option(names = "--like", paramLabel = "CLASS", description = "The class that it is to be like.")
  List<String> likes = new ArrayList<>();

  @Option(names = "--trait", paramLabel = "T", description = "A trait that it declares.")
  List<String> traits = new ArrayList<>();

  @Option(names = "--no-trait", paramLabel = "T", description = "A trait that it denies.")
  List<String> deniedTraits = new ArrayList<>();

  @Option(names = "--keys", paramLabel = "TYPE", description = "Its keys or elements.")
  List<String> keys = new ArrayList<>();

  @Option(names = "--values", paramLabel = "TYPE", description = "Its values.")
  List<String> values = new ArrayList<>();

  @Option(
      names = "--pair",
      paramLabel = "METHOD=MEANING",
      description = "What one of its own methods means.")
  List<String> pairings = new ArrayList<>();

  /** In a baseline, brackets mark the subjects of 'check --create' and of tests. */
  static boolean isPlainName(String name) {
    return !name.contains("(") && !name.contains("[");
  }

  boolean isEmpty() {
    return names.isEmpty();
  }

  /** Only the parser knows in which order the options came. */
  List<Origin> origins(ParseResult parsed, Location location, List<String> lawsOff) {
    Map<String, Map<String, List<String>>> bySubject = new LinkedHashMap<>();
    Map<String, Iterator<String>> unread = new HashMap<>();
    Map<String, List<String>> details = null;
    for (OptionSpec option : parsed.matchedOptions()) {
      String name = option.longestName();
      if (!name.equals(SUBJECT) && !DETAILS.contains(name)) {
        continue;
      }
      String value = unread.computeIfAbsent(name, key -> option.stringValues().iterator()).next();
      if (name.equals(SUBJECT)) {
        details = new HashMap<>();
        if (value.isBlank() || bySubject.put(value.strip(), details) != null) {
          throw new CannotCheckException(
              "The subject '" + value + "' has no name of its own. Give each --subject another.");
        } else if (!isPlainName(value)) {
          throw new CannotCheckException(
              "The name '"
                  + value
                  + "' has a bracket. Give --subject a plain name, and an expression with --create.");
        }
      } else if (details == null) {
        throw new CannotCheckException(
            name + " is about one subject. Put --subject NAME before it.");
      } else {
        details.computeIfAbsent(name, key -> new ArrayList<>()).add(value);
      }
    }
    List<Origin> origins = new ArrayList<>();
    bySubject.forEach(
        (name, given) ->
            origins.add(
                new Origin(location, name, one(given, "--create"), claims(given, lawsOff))));
    return origins;
  }

  private static ClaimWords claims(Map<String, List<String>> given, List<String> lawsOff) {
    List<String> declared = all(given, "--trait");
    List<String> denied = all(given, "--no-trait");
    Claims.parse(null, declared, denied, List.of(), List.of());
    List<String> pairings = given.getOrDefault("--pair", List.of());
    Dialect.with(pairings);
    return new ClaimWords(
        one(given, "--like"),
        declared,
        denied,
        one(given, "--keys"),
        one(given, "--values"),
        lawsOff,
        pairings);
  }

  private static List<String> all(Map<String, List<String>> given, String option) {
    return given.getOrDefault(option, List.of()).stream()
        .flatMap(list -> Stream.of(list.split(",")))
        .toList();
  }

  private static @Nullable String one(Map<String, List<String>> given, String option) {
    List<String> all = given.getOrDefault(option, List.of());
    if (all.size() > 1) {
      throw new CannotCheckException(
          option + " is given twice for one subject. Put --subject NAME before the second.");
    }
    return all.isEmpty() ? null : all.get(0);
  }
}
