package dev.lockstep.internal.probe;

import dev.lockstep.internal.element.ElementType;
import dev.lockstep.internal.invocation.PublicMember;
import dev.lockstep.internal.pairing.AdaptedCore;
import dev.lockstep.internal.rule.IteratorRule;
import dev.lockstep.internal.rule.OrderRule;
import dev.lockstep.internal.subject.Claims;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.trait.Trait;
import dev.lockstep.internal.trait.Traits;
import dev.lockstep.report.CannotCheckException;
import java.lang.invoke.MethodType;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import org.jspecify.annotations.Nullable;

/** Profiles a subject that is filled through its own methods, by probing its adapter. */
final class AdaptedProfiler {
  private AdaptedProfiler() {}

  static Profile profile(AdaptedCore core, Claims claims) {
    Profile basic = core.profile();
    if (claims.like() != null) {
      throw new CannotCheckException(
          basic.subject().name()
              + " is no java.util collection, so it cannot be like one. Leave out --like and declare traits with --trait.");
    }
    boolean javaUtil = basic.isJavaUtil();
    Profile probed =
        Profiler.probed(
            basic.subject(),
            new Claims(
                null,
                Traits.NONE.over(
                    claims.declared(),
                    Traits.Origin.DECLARED,
                    trait -> !javaUtil || trait != Trait.UNMODIFIABLE),
                claims.denied(),
                claims.lawsOff(),
                types(claims.keys(), core.parameter(0)),
                basic.family().hasValues()
                    ? types(claims.values(), core.parameter(1))
                    : List.of()));
    // An adapter's iterators are its own, and say nothing of the subject's.
    Traits traits =
        claims
            .declared()
            .over(probed.traits(), Traits.Origin.INFERRED, trait -> !IteratorRule.covers(trait))
            .over(basic.traits(), Traits.Origin.INFERRED, trait -> true);
    if (javaUtil && !traits.has(Trait.UNMODIFIABLE)) {
      traits = traits.with(Trait.UNMODIFIABLE, Traits.Origin.INFERRED, 0);
    }
    Set<Profile.Habit> habits = new HashSet<>(probed.habits());
    Comparator<@Nullable Object> order =
        probed.order() == null ? sortedBy(probed, basic.type()) : probed.order();
    if (order == null
        && (SortedMap.class.isAssignableFrom(basic.type())
            || SortedSet.class.isAssignableFrom(basic.type()))) {
      habits.add(Profile.Habit.FALSELY_SORTED);
    }
    return new Profile(
        basic.subject(),
        basic.type(),
        basic.family(),
        probed.keys(),
        probed.values(),
        traits,
        order,
        habits,
        probed.probedSize(),
        List.of(),
        null,
        basic.adaptation(),
        basic.own());
  }

  private static List<ElementType> types(List<ElementType> claimed, Class<?> parameter) {
    return !claimed.isEmpty() || parameter == Object.class
        ? claimed
        : ElementType.standingFor(MethodType.methodType(parameter).wrap().returnType());
  }

  /**
   * A hash table of small numbers is in order too, so the class must also say that it is sorted.
   */
  private static @Nullable Comparator<@Nullable Object> sortedBy(Profile probed, Class<?> type) {
    boolean saysSo =
        PublicMember.supertypes(type).stream()
            .anyMatch(each -> each.getSimpleName().matches(".*(Sorted|Tree(Set|Map)).*"));
    return saysSo && probed.family().isKeyed()
        ? OrderRule.sortedOrder(WatchedSandbox.probing(probed), probed.sizeLimit())
        : null;
  }
}
