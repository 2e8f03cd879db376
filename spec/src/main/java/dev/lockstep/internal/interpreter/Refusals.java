package dev.lockstep.internal.interpreter;

import dev.lockstep.internal.element.ElementType;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.model.Call;
import dev.lockstep.internal.model.Effect;
import dev.lockstep.internal.model.Facet;
import dev.lockstep.internal.model.Item;
import dev.lockstep.internal.model.Operation;
import dev.lockstep.internal.model.Operation.Mark;
import dev.lockstep.internal.model.Variant;
import dev.lockstep.internal.sorted.Ranges;
import dev.lockstep.internal.subject.Kind;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.internal.trait.Trait;
import java.util.Collections;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Knows when the Javadoc lets a collection decline a call. */
public final class Refusals {
  private Refusals() {}

  /** Whether what the subject threw is a refusal that it is allowed. */
  static boolean excuse(Call call, Throwable thrown) {
    if (thrown instanceof UnsupportedOperationException) {
      return call.operation().effect() != Effect.READ
          || call.operation().law() == Law.COPY
          || call.profile().has(Trait.NO_ITERATOR);
    } else if (thrown instanceof ClassCastException
        || thrown instanceof NullPointerException
        || thrown instanceof IllegalArgumentException) {
      return passesIllegalNull(call)
          || (passesForeigner(call) && !(thrown instanceof NullPointerException))
          || (thrown instanceof ClassCastException && mixesTypes(call))
          || (thrown instanceof IllegalArgumentException && mayObject(call))
          || sentinelRefusal(call).filter(thrown.getClass()::equals).isPresent();
    }
    // Only a queue has its exception for being full laid down.
    return call.law() == Law.CAPACITY
        && call.profile().kind() != Kind.QUEUE
        && Subject.isOwnRefusal(thrown);
  }

  /**
   * The exceptions by which a repaired subject might decline the call, for a reproducer to allow.
   */
  public static Optional<Class<?>> foreseen(Call call) {
    if (passesIllegalNull(call)) {
      return Optional.of(NullPointerException.class);
    } else if (passesForeigner(call)) {
      return Optional.of(ClassCastException.class);
    }
    return mayObject(call) ? Optional.of(IllegalArgumentException.class) : sentinelRefusal(call);
  }

  /** Legal, but not what users of a collection that can be changed expect. */
  static boolean isOdd(Call call) {
    Profile profile = call.profile();
    boolean fixedByDesign =
        profile.isFrozen()
            || profile.has(Trait.NO_ITERATOR)
            || (profile.has(Trait.SNAPSHOT_ITERATORS) && !call.handle().isContainer());
    return call.thrown() instanceof UnsupportedOperationException
        && call.operation().effect() != Effect.READ
        && call.settled() == null
        && !fixedByDesign;
  }

  /** Whether the refusal may have come with part of the work done. */
  static boolean mayBePartial(Call call) {
    Operation operation = call.operation();
    boolean many =
        operation.isBulk()
            ? operation.effect() == Effect.REMOVE || call.step().items().size() > 1
            : operation.is(Mark.LINEAR) && operation.items() > 1;
    return many
        && operation.effect() != Effect.READ
        && !(call.thrown() instanceof UnsupportedOperationException);
  }

  static boolean passesIllegalNull(Call call) {
    Profile profile = call.profile();
    return (call.passesNullKey() && !profile.has(Trait.NULL_KEYS))
        || (call.passesNullValue() && !profile.has(Trait.NULL_VALUES));
  }

  private static boolean passesForeigner(Call call) {
    return call.variant() == Variant.FOREIGN && call.operation().facet() != Facet.VALUE;
  }

  /** No generated program gives a sorted subject keys of two types, but a shrunk one may. */
  private static boolean mixesTypes(Call call) {
    Stream<@Nullable Object> held =
        Subject.keysOf(call.store().whole().reference()).stream().limit(1);
    return call.profile().order() != null
        && call.operation().passesKeys(call.handle().projection())
        && Stream.concat(held, call.passedItems().stream().map(Item::key))
                .filter(Objects::nonNull)
                .map(Object::getClass)
                .filter(
                    type ->
                        ElementType.GENERAL.stream().anyMatch(general -> general.type() == type))
                .distinct()
                .count()
            > 1;
  }

  private static boolean mayObject(Call call) {
    boolean duplicate = call.law() == Law.UNIQUE_VALUES || call.law() == Law.UNIQUE_ELEMENTS;
    boolean outOfRange =
        call.operation().effect().stores()
            && call.handle().isNarrowed()
            && call.operation().passesKeys(call.handle().projection())
            && call.passedItems().stream()
                .anyMatch(item -> Ranges.excludes(call.handle(), item.key()));
    return duplicate
        || outOfRange
        || (call.profile().isFrozen() && call.operation().effect() == Effect.INSERT);
  }

  /** How a new instance refuses one of the call's keys or values, if it does. */
  private static Optional<Class<?>> sentinelRefusal(Call call) {
    Profile profile = call.profile();
    Object plainKey = profile.keys().get(0).nth(0);
    Object plainValue = profile.values().get(0).nth(0);
    if (refusal(profile, plainKey, plainValue) != null) {
      // What refuses the plainest element too has a fault, and no sentinel.
      return Optional.empty();
    }
    return call.step().items().stream()
        .flatMap(
            item -> Stream.of(new Item(item.key(), plainValue), new Item(plainKey, item.value())))
        .filter(item -> item.key() != null && item.value() != null)
        .flatMap(item -> Stream.ofNullable(refusal(profile, item.key(), item.value())))
        .filter(Refusals::isDeliberate)
        .<Class<?>>map(Object::getClass)
        .findFirst();
  }

  /**
   * A sentinel may stand for null and be refused as null is. The JVM's own exception is a crash.
   */
  private static boolean isDeliberate(RuntimeException refusal) {
    return refusal instanceof IllegalArgumentException
        || (refusal instanceof NullPointerException
            && !String.valueOf(refusal.getMessage()).startsWith("Cannot "));
  }

  /** Whether null is refused at all. A user may deny the trait of a subject that has it. */
  static boolean refusesNull(Call call) {
    Profile profile = call.profile();
    return (!profile.has(Trait.NULL_KEYS) && call.passesNullKey()
            ? refusal(profile, null, profile.values().get(0).nth(0))
            : refusal(profile, profile.keys().get(0).nth(0), null))
        != null;
  }

  private static @Nullable RuntimeException refusal(
      Profile profile, @Nullable Object key, @Nullable Object value) {
    try {
      profile.subject().create(Collections.singletonList(key), Collections.singletonList(value));
      return null;
    } catch (RuntimeException refused) {
      return refused;
    } catch (VirtualMachineError noRefusal) {
      return null;
    }
  }
}
