package dev.lockstep.internal.load;

import dev.lockstep.internal.element.ElementType;
import dev.lockstep.internal.guard.Deadline;
import dev.lockstep.internal.guard.OpenInstances;
import dev.lockstep.internal.guard.Watchdog;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.internal.subject.Subject.Input;
import dev.lockstep.report.CannotCheckException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Runs a compiled factory to see whether its instance holds what it was given. The subject's
 * classes are loaded only for this, so that a wrong overload cannot spoil their static state.
 */
final class FactoryExperiment implements AutoCloseable {
  /** Two elements are the fewest that an overload for alternating keys and values accepts. */
  private static final int SIZE = 2;

  private static final List<ElementType> TYPES =
      Stream.concat(ElementType.GENERAL.stream(), ElementType.SPECIAL.stream()).toList();

  /** How well a factory suits its form of contents, from worst to best. */
  enum Fit {
    /** It made a map of a sequence or the reverse, or took the container for one element. */
    WRONG,
    /** It threw, hung or tried to exit. */
    FAILED,
    /** It made the right kind of instance, but has not been seen to keep an element. */
    UNKNOWN,
    /** It kept only some of what it was given, as a bounded collection does. */
    PARTIAL,
    EXACT;

    boolean isBetterThan(Fit other) {
      return compareTo(other) > 0;
    }
  }

  /** The types of the contents in one attempt. A collection ignores the type of the values. */
  record ElementTypes(ElementType keys, ElementType values) {}

  /**
   * What the experiment showed.
   *
   * @param accepted types of which the factory keeps elements; a check is likely to use these
   */
  record Evidence(Fit fit, List<ElementTypes> accepted) {}

  private final GuardedLoader loader;

  FactoryExperiment(List<String> classPath) {
    loader = new GuardedLoader(classPath);
  }

  Evidence run(CompiledFactory factory) {
    Thread thread = Thread.currentThread();
    ClassLoader before = thread.getContextClassLoader();
    thread.setContextClassLoader(loader);
    try {
      Subject subject = factory.subject(factory.source(), loader, GuardPlanter::plant);
      return subject.takesContents()
          ? withContents(subject)
          : new Evidence(watched(() -> byInsertion(subject)), List.of());
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException | Error e) {
      // Other types would not cure a hang or a missing class. A factory that takes no contents
      // cannot have been given the wrong ones, so it stands and the check reports its failure.
      return new Evidence(factory.input() == Input.NONE ? Fit.EXACT : Fit.FAILED, List.of());
    } finally {
      thread.setContextClassLoader(before);
    }
  }

  /** A factory without contents suits unless nothing can be put into what it makes. */
  private static Fit byInsertion(Subject subject) {
    try {
      Object instance = OpenInstances.track(subject.create());
      Subject.insert(instance, ElementType.STRING.nth(0), ElementType.INTEGER.nth(0));
      return Fit.EXACT;
    } catch (UnsupportedOperationException unmodifiable) {
      return Fit.UNKNOWN;
    } catch (CannotCheckException noCollection) {
      return Fit.WRONG;
    }
  }

  private static Evidence withContents(Subject subject) {
    // Empty contents show a wrong overload even if the factory refuses every type that is tried.
    Fit whenEmpty = attempt(subject, List.of(), List.of());
    if (whenEmpty == Fit.WRONG) {
      return new Evidence(Fit.WRONG, List.of());
    }
    for (ElementType keys : TYPES) {
      for (ElementType values : subject.input() == Input.MAP ? TYPES : List.of(keys)) {
        ElementTypes types = new ElementTypes(keys, values);
        Fit fit = attempt(subject, types);
        if (fit == Fit.WRONG) {
          return new Evidence(fit, List.of());
        } else if (fit.isBetterThan(Fit.UNKNOWN)) {
          return new Evidence(fit, acceptedBeside(types, subject));
        }
      }
    }
    return new Evidence(whenEmpty, List.of());
  }

  /** The first types that were accepted, and each general type that can take the place of one. */
  private static List<ElementTypes> acceptedBeside(ElementTypes first, Subject subject) {
    Set<ElementTypes> accepted = new LinkedHashSet<>();
    for (ElementType other : ElementType.GENERAL) {
      accepted.add(new ElementTypes(other, first.values));
      if (subject.input() == Input.MAP) {
        accepted.add(new ElementTypes(first.keys, other));
      }
    }
    accepted.add(first);
    accepted.removeIf(
        types -> !types.equals(first) && !attempt(subject, types).isBetterThan(Fit.UNKNOWN));
    return List.copyOf(accepted);
  }

  private static Fit attempt(Subject subject, ElementTypes types) {
    return attempt(subject, types.keys.first(SIZE), types.values.first(SIZE));
  }

  private static Fit attempt(Subject subject, List<Object> keys, List<Object> values) {
    return watched(
        () -> {
          try {
            Object instance = OpenInstances.track(subject.create(keys, values));
            return (instance instanceof Map) == (subject.input() == Input.MAP)
                ? compare(instance, keys, values)
                : Fit.WRONG;
          } catch (CannotCheckException noCollection) {
            return Fit.WRONG;
          } catch (Deadline.PassedException e) {
            throw e;
          } catch (RuntimeException | AssertionError refusal) {
            return Fit.FAILED;
          }
        });
  }

  private static Fit compare(Object instance, List<Object> keys, List<Object> values) {
    List<@Nullable Object> held = new ArrayList<>();
    for (Iterator<?> each = Subject.keysOf(instance).iterator();
        held.size() <= SIZE && each.hasNext(); ) {
      held.add(each.next());
    }
    if (held.stream().anyMatch(FactoryExperiment::isContainer)) {
      return Fit.WRONG;
    } else if (keys.stream().noneMatch(held::contains)) {
      return Fit.UNKNOWN;
    }
    boolean exact = held.size() == keys.size() && held.containsAll(keys);
    if (exact && instance instanceof Map<?, ?> map) {
      exact = IntStream.range(0, SIZE).allMatch(i -> values.get(i).equals(map.get(keys.get(i))));
    }
    return exact ? Fit.EXACT : Fit.PARTIAL;
  }

  private static boolean isContainer(@Nullable Object element) {
    return element instanceof Collection || element instanceof Map || element instanceof Object[];
  }

  private static Fit watched(Supplier<Fit> attempt) {
    return Watchdog.call(Watchdog.PATIENT, attempt);
  }

  @Override
  public void close() throws IOException {
    loader.close();
  }
}
