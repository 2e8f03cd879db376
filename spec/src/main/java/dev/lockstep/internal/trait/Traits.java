package dev.lockstep.internal.trait;

import dev.lockstep.report.CannotCheckException;
import dev.lockstep.report.Report;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An immutable set of traits, each with how it came to be known. */
public final class Traits {
  public static final Traits NONE = new Traits(new EnumMap<>(Trait.class));

  /** Where a trait came from. */
  public enum Origin {
    DECLARED,
    /** Implied by the class that the subject is said to be like; as binding as a declared one. */
    LIKE,
    /** An order that probing showed and that the JDK superclass promises, so it is binding. */
    INHERITED,
    INFERRED
  }

  private record Held(Origin origin, int number) {}

  private final EnumMap<Trait, Held> held;

  /** One bit for each trait that is held, as each step asks for a dozen. */
  private final long mask;

  private Traits(EnumMap<Trait, Held> held) {
    this.held = held;
    this.mask = held.keySet().stream().mapToLong(Trait::bit).sum();
  }

  /** Reads declarations such as {@code fail-fast} and {@code capacity=16}. */
  public static Traits declared(List<String> declarations) {
    Traits traits = NONE;
    for (String declaration : declarations) {
      String[] parts = declaration.split("=", 2);
      Trait trait = Trait.named(parts[0].strip());
      int number = number(trait, parts);
      for (Trait earlier : traits.all()) {
        if (earlier.contradicts(trait) || (earlier == trait && traits.number(trait) != number)) {
          throw new CannotCheckException(
              "The traits "
                  + traits.text(earlier)
                  + " and "
                  + declaration
                  + " contradict each other. Declare only one of them.");
        }
      }
      traits = traits.with(trait, Origin.DECLARED, number);
    }
    return traits;
  }

  private static int number(Trait trait, String[] parts) {
    if (!trait.takesNumber()) {
      if (parts.length > 1) {
        throw new CannotCheckException(
            "The trait " + trait.id() + " takes no number. Leave out '=" + parts[1] + "'.");
      }
      return 0;
    }
    if (parts.length == 1 || !parts[1].strip().matches("0*[1-9][0-9]{0,8}")) {
      throw new CannotCheckException(
          "The trait "
              + trait.id()
              + " needs a number from 1 to 999999999, as in "
              + trait.id()
              + "=16.");
    }
    return Integer.parseInt(parts[1].strip());
  }

  public Traits with(Trait trait, Origin origin, int number) {
    EnumMap<Trait, Held> more = new EnumMap<>(held);
    more.put(trait, new Held(origin, number));
    return new Traits(more);
  }

  /** Adds those of {@code weaker} that are wanted and neither present nor contradicted. */
  public Traits over(Traits weaker, Origin origin, Predicate<Trait> wanted) {
    Traits merged = this;
    for (Trait trait : weaker.all()) {
      if (wanted.test(trait) && !has(trait) && all().stream().noneMatch(trait::contradicts)) {
        merged = merged.with(trait, origin, weaker.number(trait));
      }
    }
    return merged;
  }

  public Set<Trait> all() {
    return Collections.unmodifiableSet(held.keySet());
  }

  public boolean has(Trait trait) {
    return (mask & trait.bit()) != 0;
  }

  /** A set of traits in the form that {@link #hasAny} takes. */
  public static long maskOf(Trait... traits) {
    return Stream.of(traits).mapToLong(Trait::bit).sum();
  }

  public boolean hasAny(long others) {
    return (mask & others) != 0;
  }

  public @Nullable Origin origin(Trait trait) {
    Held found = held.get(trait);
    return found == null ? null : found.origin;
  }

  /** Whether breaking the trait fails a run: it is held, and not by a guess. */
  public boolean promises(Trait trait) {
    return has(trait) && origin(trait) != Origin.INFERRED;
  }

  /** The N of a bound, or {@link Integer#MAX_VALUE} if the trait is absent. */
  public int number(Trait trait) {
    Held found = held.get(trait);
    return found == null ? Integer.MAX_VALUE : found.number;
  }

  /** The most elements that the subject can be made to hold. */
  public int sizeLimit() {
    return Math.min(
        number(Trait.MAX_SIZE), Math.min(number(Trait.CAPACITY), number(Trait.EVICTS_ELDEST)));
  }

  public List<Report.HeldTrait> describe() {
    return all().stream()
        .map(
            trait ->
                new Report.HeldTrait(
                    text(trait), promises(trait) && origin(trait) != Origin.INHERITED))
        .toList();
  }

  /** As it is declared, such as {@code capacity=16}. */
  public String text(Trait trait) {
    return trait.takesNumber() ? trait.id() + "=" + number(trait) : trait.id();
  }
}
