package dev.lockstep.internal.rule;

import dev.lockstep.internal.argument.Param;
import dev.lockstep.internal.element.Unchecked;
import dev.lockstep.internal.operation.Call;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.subject.Profile.Habit;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.internal.trait.Trait;
import dev.lockstep.internal.vocabulary.Projection;
import dev.lockstep.internal.vocabulary.Row;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.concurrent.ConcurrentMap;
import org.jspecify.annotations.Nullable;

/**
 * A subject that takes null must treat it as any other key or value. One that does not may refuse
 * any call that passes a null, but must not store one here and refuse it there.
 */
public final class NullRule extends TraitRule {
  NullRule() {
    super(Trait.NULL_KEYS, Trait.NULL_VALUES);
  }

  @Override
  void probe(Probing probing) {
    Object key = probing.keys.nth(0);
    List<@Nullable Object> nothing = Collections.singletonList(null);
    probing.infer(
        Trait.NULL_KEYS,
        () -> probing.filled(probing.sizeLimit() > 1 ? Arrays.asList(key, null) : nothing) != null);
    probing.infer(Trait.NULL_VALUES, () -> probing.subject.create(List.of(key), nothing) != null);
    // These stay if the user denies the trait.
    probing.infer(Habit.TAKES_NULL_KEYS, () -> probing.has(Trait.NULL_KEYS));
    probing.infer(Habit.TAKES_NULL_VALUES, () -> probing.has(Trait.NULL_VALUES));
  }

  /** Whether the subject takes each null that the element has. */
  public static boolean takes(Profile profile, Row row) {
    return (row.key() != null || takes(profile, Row.KEY))
        && (row.value() != null || !profile.family().hasValues() || takes(profile, Row.VALUE));
  }

  /** Whether the subject takes a null in that column. */
  public static boolean takes(Profile profile, int column) {
    return profile.has(column == Row.KEY ? Trait.NULL_KEYS : Trait.NULL_VALUES);
  }

  /** Where null stands in an order is known only if the comparator says so. */
  public static boolean canRank(Call call) {
    Profile profile = call.profile();
    if (profile.order() == null
        || call.step().isPlain()
        || !call.passesNullKey()
        || profile.ranksNull()) {
      return true;
    }
    return !profile.has(Trait.NULL_KEYS) && !call.operation().params().contains(Param.BOUND);
  }

  /** Whether the call passes a null that the subject does not take. */
  public static boolean isIllegal(Call call) {
    return passesIllegalKey(call)
        || (!call.profile().has(Trait.NULL_VALUES) && call.passesNullValue());
  }

  private static boolean passesIllegalKey(Call call) {
    return !call.profile().has(Trait.NULL_KEYS) && call.passesNullKey();
  }

  /** Whether the reference, having made the call, holds a null that the subject does not take. */
  public static boolean hasStoredIllegal(Call call) {
    if (call.step().isPlain() || !call.operation().effect().stores() || !isIllegal(call)) {
      return false;
    }
    Profile profile = call.profile();
    Object reference = call.store().whole().reference();
    return reference instanceof PriorityQueue
        || (!profile.has(Trait.NULL_KEYS) && Subject.holds(reference, null))
        || (!profile.has(Trait.NULL_VALUES)
            && reference instanceof Map<?, ?> map
            && map.containsValue(null));
  }

  /** Whether null is refused at all. A user may deny the trait of a subject that has it. */
  public static boolean isRefusedElsewhere(Call call) {
    return !call.profile()
        .has(passesIllegalKey(call) ? Habit.TAKES_NULL_KEYS : Habit.TAKES_NULL_VALUES);
  }

  /** Map takes a key that is mapped to null for absent, and ConcurrentMap takes it for present. */
  public static boolean agreesOnAbsence(Call call) {
    return !call.profile().has(Trait.NULL_VALUES)
        || !ConcurrentMap.class.isAssignableFrom(call.handle().subjectClass())
        || !Unchecked.map(call.handle().reference())
            .entrySet()
            .contains(Projection.ENTRIES.of(call.key(0), null));
  }
}
