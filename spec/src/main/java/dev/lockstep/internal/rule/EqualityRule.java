package dev.lockstep.internal.rule;

import static java.util.Objects.requireNonNull;

import dev.lockstep.internal.element.ElementType;
import dev.lockstep.internal.element.LetterCase;
import dev.lockstep.internal.element.Literals;
import dev.lockstep.internal.element.Unchecked;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.operation.Call;
import dev.lockstep.internal.operation.Terms;
import dev.lockstep.internal.operation.Terms.Aftermath;
import dev.lockstep.internal.subject.Profile.Habit;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.internal.trait.Trait;
import dev.lockstep.internal.vocabulary.Facet;
import dev.lockstep.internal.vocabulary.Projection;
import dev.lockstep.internal.vocabulary.Variant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A subject may compare by identity, or ignore case. That decides only what an alias finds, which
 * is an equal copy or another spelling of a key. The key itself must be found as in any collection.
 */
public final class EqualityRule extends TraitRule {
  /** Java shares the boxes of smaller numbers, so that they have no equal copies. */
  private static final int UNSHARED = 1000;

  EqualityRule() {
    super(Trait.IDENTITY, Trait.IDENTITY_VALUES, Trait.CASE_INSENSITIVE);
  }

  @Override
  void probe(Probing probing) {
    probing.infer(Trait.IDENTITY, () -> holdsKeysByIdentity(probing));
    if (probing.keys.equals(ElementType.STRING)) {
      Object copy = copyOf("a");
      probing.infer(
          Trait.CASE_INSENSITIVE,
          () -> Subject.holds(probing.ofSize(1), "A") && !Subject.holds(probing.ofSize(1), "b"));
      probing.infer(
          Habit.KEEPS_KEY_OBJECTS,
          () ->
              probing.family.isKeyed()
                  && Probing.keysIn(probing.filled(List.of(copy))).stream()
                      .anyMatch(kept -> kept == copy));
    }
    probing.infer(
        Trait.IDENTITY_VALUES,
        () -> !probing.has(Trait.IDENTITY) && holdsValuesByIdentity(probing));
  }

  private static boolean holdsKeysByIdentity(Probing probing) {
    Object key = probing.keys.nth(UNSHARED);
    Object instance = probing.filled(List.of(key));
    return Subject.holds(instance, key) && !Subject.holds(instance, copyOf(key));
  }

  /** Two methods must agree on it, or it is a bug in one. */
  private static boolean holdsValuesByIdentity(Probing probing) {
    Object key = probing.keys.nth(0);
    Object value = probing.values.nth(UNSHARED);
    Object copy = copyOf(value);
    Map<@Nullable Object, @Nullable Object> map =
        Unchecked.map(probing.subject.create(List.of(key), List.of(value)));
    return map.containsValue(value)
        && !map.containsValue(copy)
        && (map.hashCode() != Map.of(key, value).hashCode() || !map.remove(key, copy));
  }

  private static Object copyOf(Object element) {
    return element instanceof String text
        ? new String(text.toCharArray())
        : requireNonNull(Literals.reevaluate(element));
  }

  /** An identity map's entries have other hash codes than ours, so a set would not find them. */
  @Override
  Terms terms(Call call, Terms usual) {
    return usual.provided(
        call.variant() != Variant.OTHER_CONTAINER
            || call.handle().projection() != Projection.ENTRIES
            || !call.profile().comparesByIdentity());
  }

  /** The terms of a call that is given an alias, for a subject with or without these traits. */
  public static Terms ofAlias(Call call) {
    boolean stores = call.operation().effect().stores();
    if (call.handle().projection() != Projection.KEYS && !call.handle().has(Facet.MAP)) {
      return Terms.UNDEFINED;
    } else if (call.profile().has(Trait.IDENTITY)) {
      return Terms.under(Law.IDENTITY).provided(!stores);
    } else if (!call.profile().has(Trait.CASE_INSENSITIVE)) {
      return Terms.onlyIf(call.key(0) instanceof String);
    } else if (call.key(0) instanceof String text && LetterCase.isDisputed(text)) {
      return Terms.under(Law.CASE_FOLDING).provided(call.operation().law() == Law.LOOKUP);
    }
    // Either spelling may be the one that is kept.
    return Terms.under(Law.CASE_INSENSITIVE)
        .leaving(stores ? Aftermath.UNSPECIFIED : Aftermath.KNOWN);
  }
}
