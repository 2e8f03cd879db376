package dev.lockstep.cli.option;

import dev.lockstep.internal.dialect.Dialect;
import dev.lockstep.internal.load.ClaimWords;
import dev.lockstep.internal.subject.Claims;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How to make one subject, and what the user claims of it. */
public final class ClaimOptions {
  @Option(
      names = "--create",
      paramLabel = "EXPR",
      description =
          "In place of a class: a Java expression that makes the subject, or a function of its contents, such as Map::copyOf or 'new TreeMap<>(contents)'.")
  @Nullable String create;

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

  /** The expression that makes the subject, if there is one. */
  public @Nullable String expression() {
    return create == null || create.isBlank() ? null : create;
  }

  /** Checks all that can be checked without loading the subject. */
  public ClaimWords words(List<String> lawsOff) {
    Claims.parse(null, traits, deniedTraits, List.of(), List.of());
    Dialect.with(pairings);
    return new ClaimWords(like, traits, deniedTraits, keys, values, lawsOff, pairings);
  }
}
