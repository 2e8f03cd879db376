package dev.lockstep.internal.probe;

import dev.lockstep.internal.element.Unchecked;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.subject.Subject;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.RandomAccess;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * Stands in for the JDK's part of a subject that extends no concrete collection: the default
 * methods that it inherits from its interface, over a sound collection that does all the rest.
 */
final class InheritedDefaults {
  private final Profile profile;
  private final AtomicBoolean called = new AtomicBoolean();

  InheritedDefaults(Profile profile) {
    this.profile = profile;
  }

  Subject subject() {
    Class<?>[] interfaces =
        RandomAccess.class.isAssignableFrom(profile.type())
            ? new Class<?>[] {profile.checkedAs(), RandomAccess.class}
            : new Class<?>[] {profile.checkedAs()};
    return Subject.of(
        profile.checkedAs().getName(),
        null,
        () -> {
          Object sound = soundCollection();
          return Proxy.newProxyInstance(
              InheritedDefaults.class.getClassLoader(),
              interfaces,
              (proxy, method, arguments) -> call(proxy, sound, method, arguments));
        });
  }

  /** Whether an inherited method was called since this was last asked. */
  boolean tookPart() {
    return called.getAndSet(false);
  }

  @SuppressWarnings("JdkObsolete") // The one deque that takes null.
  private Object soundCollection() {
    if (profile.checkedAs() == ConcurrentMap.class) {
      return new ConcurrentHashMap<>();
    } else if (profile.family().hasHead()) {
      return new LinkedList<>();
    }
    Comparator<@Nullable Object> order =
        profile.order() == Unchecked.naturalOrder() ? null : profile.order();
    if (profile.family().hasValues()) {
      return profile.isSorted() ? new TreeMap<>(order) : new LinkedHashMap<>();
    } else if (profile.family().isKeyed()) {
      return profile.isSorted() ? new TreeSet<>(order) : new LinkedHashSet<>();
    }
    return new ArrayList<>();
  }

  private @Nullable Object call(
      Object proxy, Object sound, Method method, Object @Nullable [] arguments) throws Throwable {
    Method own = profile.type().getMethod(method.getName(), method.getParameterTypes());
    if (method.isDefault()
        && own.isDefault()
        && JdkSuperclass.isOfTheJdk(own.getDeclaringClass())) {
      called.set(true);
      return InvocationHandler.invokeDefault(proxy, method, arguments);
    }
    try {
      return method.invoke(sound, arguments);
    } catch (ReflectiveOperationException e) {
      throw Subject.unwrapped(e);
    }
  }
}
