package dev.lockstep.planted;

import dev.lockstep.internal.element.Unchecked;
import dev.lockstep.internal.subject.Subject;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Collection;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Queue;
import java.util.Set;
import java.util.Spliterator;
import java.util.concurrent.BlockingDeque;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TransferQueue;

/** Wraps a sound collection, and all that it hands out, so that chosen calls go wrong. */
public final class Saboteur {
  /** What a call does in place of its own work. */
  public interface Fault {
    Object apply(Intercepted call);
  }

  /** A call on its way to the sound object, which belongs to {@code whole}. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Intercepted(Object whole, Object receiver, Method method, Object[] arguments) {
    public Object proceed() {
      try {
        return method.invoke(receiver, arguments);
      } catch (ReflectiveOperationException e) {
        if (e.getCause() instanceof InterruptedException interrupted) {
          throw new Interruption(interrupted);
        }
        throw Subject.unwrapped(e);
      }
    }

    /** Makes the call, and then does more. */
    public Object andThen(Runnable more) {
      Object result = proceed();
      more.run();
      return result;
    }

    /** Does something else, and then makes the call. */
    public Object after(Runnable first) {
      first.run();
      return proceed();
    }

    public <T> T argument(int index, Class<T> type) {
      return type.cast(arguments[index]);
    }

    public Object argument(int index) {
      return arguments[index];
    }

    public Map<Object, Object> map() {
      return Unchecked.map(whole);
    }

    public List<Object> list() {
      return Unchecked.list(whole);
    }

    public Collection<Object> collection() {
      return Unchecked.collection(whole);
    }
  }

  /** Carries the checked exception of a blocking call through a fault. */
  private static final class Interruption extends RuntimeException {
    Interruption(InterruptedException cause) {
      super(cause);
    }
  }

  private static final List<Class<?>> FACES =
      List.of(
          NavigableMap.class,
          Map.class,
          NavigableSet.class,
          Set.class,
          List.class,
          TransferQueue.class,
          BlockingDeque.class,
          BlockingQueue.class,
          Deque.class,
          Queue.class,
          Collection.class,
          ListIterator.class,
          Iterator.class,
          Spliterator.class,
          Map.Entry.class);

  // Much of the tests' time goes through these proxies, so each call does as little as it can.
  private static final ClassValue<Class<?>[]> FACES_OF =
      new ClassValue<>() {
        @Override
        protected Class<?>[] computeValue(Class<?> type) {
          return FACES.stream()
              .filter(face -> face.isAssignableFrom(type))
              .toArray(Class<?>[]::new);
        }
      };

  private final Object whole;
  private final Set<String> paths;
  private final String[] nested;
  private final Fault fault;

  private Saboteur(Object whole, String paths, Fault fault) {
    this.whole = whole;
    this.paths = Set.of(paths.split(" "));
    this.nested = paths.contains(".") ? paths.split(" ") : new String[0];
    this.fault = fault;
  }

  /**
   * Plants a fault.
   *
   * @param paths the calls that have it, with spaces between, such as {@code entrySet.remove}
   */
  public static Object plant(Object sound, String paths, Fault fault) {
    return new Saboteur(sound, paths, fault).wrap(sound, "");
  }

  private Object wrap(Object sound, String prefix) {
    Class<?>[] faces = FACES_OF.get(sound == null ? Object.class : sound.getClass());
    if (faces.length == 0) {
      return sound;
    }
    return Proxy.newProxyInstance(
        Saboteur.class.getClassLoader(),
        faces,
        (proxy, method, arguments) -> {
          String path = prefix.isEmpty() ? method.getName() : prefix.concat(method.getName());
          Object[] passed = arguments == null ? new Object[0] : arguments;
          for (int i = 0; i < passed.length; i++) {
            passed[i] = passed[i] == proxy ? sound : passed[i];
          }
          Intercepted call = new Intercepted(whole, sound, method, passed);
          Object result;
          try {
            result = paths.contains(path) ? fault.apply(call) : call.proceed();
          } catch (Interruption e) {
            throw e.getCause();
          }
          for (String each : nested) {
            if (each.startsWith(path) && each.startsWith(".", path.length())) {
              return wrap(result, path + ".");
            }
          }
          return result;
        });
  }
}
