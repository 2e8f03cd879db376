package dev.lockstep.internal.family;

import dev.lockstep.internal.invocation.PublicMember;
import dev.lockstep.internal.subject.Adapter;
import org.jspecify.annotations.Nullable;

/**
 * The java.util face of a subject that has none of its own to be filled through. Only probes call
 * it, so each does no more than those need.
 */
public interface Facade extends Adapter {
  Basics basics();

  @Override
  default Object target() {
    return basics().target();
  }

  @Override
  default void moveTo(Object next) {
    basics().moveTo(next);
  }

  /** The subject's comparator, if it has a method of that name; otherwise null. */
  default @Nullable Object comparator() {
    return PublicMember.of(target().getClass()).stream()
        .filter(each -> each.signature().equals("comparator()"))
        .findFirst()
        .map(each -> each.invoke(target()))
        .orElse(null);
  }
}
