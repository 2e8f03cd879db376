package dev.lockstep.cli.option;

import dev.lockstep.internal.dialect.Dialect;
import dev.lockstep.internal.document.Origin;
import dev.lockstep.internal.load.ClaimWords;
import dev.lockstep.internal.subject.Claims;
import dev.lockstep.internal.terminal.Terminal;
import dev.lockstep.report.CannotCheckException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** One subject, and what the user claims of it. */
public final class SubjectOptions {
  @Parameters(
      arity = "0..1",
      paramLabel = "CLASS",
      description =
          "A collection class with a public constructor without arguments, or with empty().")
  @Nullable String className;

  @Option(
      names = "--create",
      paramLabel = "EXPR",
      description =
          "In place of CLASS: a Java expression that makes the subject, or a function of its contents, such as Map::copyOf or 'new TreeMap<>(contents)'.")
  @Nullable String create;

  @Mixin LocationOptions location = new LocationOptions();

  @Option(
      names = "--like",
      paramLabel = "CLASS",
      description = "The subject promises all that this java.util class does.")
  @Nullable String like;

  @Option(
      names = "--trait",
      paramLabel = "T",
      split = ",",
      description = "Declare a trait; 'lockstep laws' lists them. Repeatable.")
  List<String> traits = new ArrayList<>();

  @Option(
      names = "--no-trait",
      paramLabel = "T",
      split = ",",
      description = "Deny a trait, whatever is implied or inferred. Repeatable.")
  List<String> deniedTraits = new ArrayList<>();

  @Mixin LawOptions laws = new LawOptions();

  @Option(
      names = "--keys",
      paramLabel = "TYPE",
      description =
          "The class of keys or elements, or a lambda from an int, such as 'i -> new Point(i, -i)'. Default: inferred.")
  @Nullable String keys;

  @Option(names = "--values", paramLabel = "TYPE", description = "As --keys, for a map's values.")
  @Nullable String values;

  @Option(
      names = "--pair",
      paramLabel = "METHOD=MEANING",
      description =
          "Say what one of its own methods means, as in 'drop(int)=remove-at' or 'drop=unchecked'; 'lockstep laws' lists the meanings. Repeatable.")
  List<String> pairings = new ArrayList<>();

  /** Checks what can be checked without loading the subject, then fetches its artifacts. */
  public Origin resolve(Terminal terminal) {
    String name = className == null || className.isBlank() ? null : className.strip();
    String expression = create == null || create.isBlank() ? null : create;
    if (name == null && expression == null) {
      throw new CannotCheckException(
          "No subject was given. Name a class, such as java.util.LinkedHashMap, or use --create.");
    } else if (name != null && expression != null) {
      throw new CannotCheckException(
          "Both a class (" + name + ") and --create were given. Keep one of the two.");
    }
    Claims.parse(null, traits, deniedTraits, List.of(), List.of());
    Dialect.with(pairings);
    ClaimWords claims =
        new ClaimWords(like, traits, deniedTraits, keys, values, laws.ids(), pairings);
    return new Origin(location.resolve(terminal), name, expression, claims);
  }
}
