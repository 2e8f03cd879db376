package dev.lockstep.internal.execution;

import dev.lockstep.internal.subject.Subject;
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
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TransferQueue;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Passes calls on to a sound collection and to all that it hands out, unless told otherwise. */
final class Puppet {
  private static final List<Class<?>> FACES =
      List.of(
          NavigableMap.class,
          Map.class,
          NavigableSet.class,
          Set.class,
          List.class,
          TransferQueue.class,
          BlockingQueue.class,
          Deque.class,
          Queue.class,
          Collection.class,
          ListIterator.class,
          Iterator.class,
          Spliterator.class);

  private Supplier<Object> next;

  /** The next call, whichever it is, has this outcome. */
  void dictate(Supplier<Object> outcome) {
    next = outcome;
  }

  Object wrap(Object sound) {
    Class<?>[] faces =
        FACES.stream().filter(face -> face.isInstance(sound)).toArray(Class<?>[]::new);
    if (faces.length == 0) {
      return sound;
    }
    return Proxy.newProxyInstance(
        Puppet.class.getClassLoader(),
        faces,
        (proxy, method, arguments) -> {
          Supplier<Object> dictated = next;
          next = null;
          if (dictated != null) {
            return dictated.get();
          }
          Object[] passed =
              arguments == null
                  ? null
                  : Stream.of(arguments).map(each -> each == proxy ? sound : each).toArray();
          try {
            return wrap(method.invoke(sound, passed));
          } catch (ReflectiveOperationException e) {
            throw Subject.unwrapped(e);
          }
        });
  }
}
