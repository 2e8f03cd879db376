package dev.lockstep.cli.option;

import dev.lockstep.internal.document.Origin;
import dev.lockstep.internal.load.ClaimWords;
import dev.lockstep.report.CannotCheckException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** One subject, and what the user claims of it. */
public final class SubjectOptions {
  @Parameters(
      arity = "0..1",
      paramLabel = "CLASS",
      description =
          "A collection class with a public constructor without arguments, or with empty().")
  @Nullable String className;

  @Mixin public LocationOptions location = new LocationOptions();
  @Mixin ClaimOptions claims = new ClaimOptions();
  @Mixin public SearchOptions search = new SearchOptions();

  /** Checks what can be checked without loading the subject, then fetches its artifacts. */
  public Origin resolve() {
    String name = className == null || className.isBlank() ? null : className.strip();
    String expression = claims.expression();
    if (name == null && expression == null) {
      throw new CannotCheckException(
          "No subject was given. Name a class, such as java.util.LinkedHashMap, or use --create.");
    } else if (name != null && expression != null) {
      throw new CannotCheckException(
          "Both a class (" + name + ") and --create were given. Keep one of the two.");
    }
    ClaimWords words = claims.words(search.lawsOff());
    return new Origin(location.resolve(), name, expression, words);
  }
}
