package dev.lockstep.cli.scan;

import dev.lockstep.cli.option.ClaimOptions;
import dev.lockstep.internal.document.Location;
import dev.lockstep.internal.document.Origin;
import dev.lockstep.report.CannotCheckException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.OverwrittenOptionException;
import picocli.CommandLine.Spec;

/** The subjects of a scan that the user describes. Each option is about the --subject before it. */
final class NamedSubjects {
  private static final String SUBJECT = "--subject";

  private final CommandSpec claims = CommandSpec.forAnnotatedObject(new ClaimOptions());
  private CommandSpec scan = CommandSpec.create();

  @Option(
      names = SUBJECT,
      paramLabel = "NAME",
      description =
          "A class that must be checked, or with --create, any name. The --create, --like, --trait, --no-trait, --keys, --values and --pair after it are about it. Repeatable.")
  List<String> names = new ArrayList<>();

  /**
   * In a scan the claims only collect their words, which are then parsed for each subject apart.
   */
  @Spec(Spec.Target.MIXEE)
  void addClaimsTo(CommandSpec command) {
    scan = command;
    for (OptionSpec claim : claims.options()) {
      scan.addOption(
          OptionSpec.builder(claim.names())
              .paramLabel(claim.paramLabel())
              .description(claim.description())
              .type(String[].class)
              .build());
    }
  }

  /** In a baseline, brackets mark the subjects of 'check --create' and of tests. */
  static boolean isPlainName(String name) {
    return !name.contains("(") && !name.contains("[");
  }

  boolean isEmpty() {
    return names.isEmpty();
  }

  /** Only the parser knows in which order the options came. */
  List<Origin> origins(Location location, List<String> lawsOff) {
    Map<String, List<String>> bySubject = new LinkedHashMap<>();
    Map<String, Iterator<String>> unread = new HashMap<>();
    List<String> details = null;
    for (OptionSpec option : scan.commandLine().getParseResult().matchedOptions()) {
      String name = option.longestName();
      if (!name.equals(SUBJECT) && !claims.optionsMap().containsKey(name)) {
        continue;
      }
      String value = unread.computeIfAbsent(name, key -> option.stringValues().iterator()).next();
      if (name.equals(SUBJECT)) {
        details = new ArrayList<>();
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
        details.add(name + "=" + value);
      }
    }
    List<Origin> origins = new ArrayList<>();
    bySubject.forEach(
        (name, words) -> {
          ClaimOptions given = new ClaimOptions();
          try {
            new CommandLine(given).parseArgs(words.toArray(String[]::new));
          } catch (OverwrittenOptionException e) {
            throw new CannotCheckException(
                ((OptionSpec) e.getOverwritten()).longestName()
                    + " is given twice for one subject. Put --subject NAME before the second.");
          }
          origins.add(new Origin(location, name, given.expression(), given.words(lawsOff)));
        });
    return origins;
  }
}
