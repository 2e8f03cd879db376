package dev.lockstep.internal.subject;

import dev.lockstep.internal.element.ElementType;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.trait.Trait;
import dev.lockstep.internal.trait.Traits;
import dev.lockstep.report.CannotCheckException;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What the user says of a subject.
 *
 * @param like a JDK class all of whose behaviour the subject promises
 * @param denied traits that the subject is not held to, whatever is implied or inferred
 * @param lawsOff the ids of the laws that are switched off
 * @param keys the key or element types; empty to infer them
 * @param values the value types; empty to infer them
 * @param pairings what some of its own methods mean, each as in {@code drop(int)=remove-at}
 * @param operations adds the operations and invariants that the user has declared
 */
public record Claims(
    @Nullable Class<?> like,
    Traits declared,
    Set<Trait> denied,
    Set<String> lawsOff,
    List<ElementType> keys,
    List<ElementType> values,
    List<String> pairings,
    UnaryOperator<Profile> operations) {
  public static final Claims NONE =
      new Claims(null, Traits.NONE, Set.of(), Set.of(), List.of(), List.of());

  public Claims {
    for (Trait trait : denied) {
      if (declared.has(trait)) {
        throw new CannotCheckException(
            "The trait " + trait.id() + " is both declared and denied. Keep one of the two.");
      }
    }
  }

  public Claims(
      @Nullable Class<?> like,
      Traits declared,
      Set<Trait> denied,
      Set<String> lawsOff,
      List<ElementType> keys,
      List<ElementType> values) {
    this(like, declared, denied, lawsOff, keys, values, List.of(), UnaryOperator.identity());
  }

  /** From the words of the command line or the API. */
  public static Claims parse(
      @Nullable Class<?> like,
      List<String> declared,
      List<String> denied,
      List<ElementType> keys,
      List<ElementType> values) {
    Set<Trait> absent =
        denied.stream()
            .map(word -> Trait.named(word.split("=", 2)[0].strip()))
            .collect(Collectors.toSet());
    return new Claims(like, Traits.declared(declared), absent, Set.of(), keys, values);
  }

  public Claims withLawsOff(Collection<String> ids) {
    return new Claims(like, declared, denied, Set.copyOf(ids), keys, values, pairings, operations);
  }

  public Claims withOwnMethods(List<String> paired, UnaryOperator<Profile> declaredOperations) {
    return new Claims(
        like, declared, denied, lawsOff, keys, values, List.copyOf(paired), declaredOperations);
  }

  /** Whether the subject is held to the law of this id: it is on, and rests on no denied trait. */
  public boolean holdsTo(String law) {
    return !lawsOff.contains(law)
        && Law.find(law).map(Law::trait).filter(denied::contains).isEmpty();
  }
}
