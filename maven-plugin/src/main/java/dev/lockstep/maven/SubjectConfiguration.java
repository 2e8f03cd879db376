package dev.lockstep.maven;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A subject, and what is claimed of it. Maven sets the fields from a {@code subject} element. */
public final class SubjectConfiguration {
  /** A class or, beside {@link #create}, any name. */
  @Nullable String name;

  @Nullable String create;
  @Nullable String like;
  List<String> traits = new ArrayList<>();
  List<String> noTraits = new ArrayList<>();
  @Nullable String keys;
  @Nullable String values;
  List<String> pairs = new ArrayList<>();

  boolean isGiven() {
    return name != null || create != null;
  }

  boolean hasClaims() {
    return Stream.of(like, keys, values).anyMatch(Objects::nonNull)
        || !traits.isEmpty()
        || !noTraits.isEmpty()
        || !pairs.isEmpty();
  }

  /** Adds all but the name, which commands take in different ways. */
  CommandWords describe(CommandWords words) {
    return words
        .option("--create", create)
        .option("--like", like)
        .each("--trait", traits)
        .each("--no-trait", noTraits)
        .option("--keys", keys)
        .option("--values", values)
        .each("--pair", pairs);
  }
}
