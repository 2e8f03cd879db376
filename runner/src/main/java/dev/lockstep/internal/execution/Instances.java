package dev.lockstep.internal.execution;

import dev.lockstep.internal.guard.Guard;
import dev.lockstep.internal.guard.OpenInstances;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.internal.vocabulary.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes instances of a subject under the watchdog. */
public final class Instances {
  private Instances() {}

  /** The same subject, whose instances are all closed once they are done with. */
  public static Subject tracked(Subject subject) {
    return new Subject(
        subject.name(),
        subject.source(),
        subject.input(),
        contents -> OpenInstances.trackIfWatched(subject.factory().apply(contents)));
  }

  /** As {@link Subject#create(List, List)}, with an allowance of time for each insertion. */
  public static Object filled(Subject subject, List<?> keys, List<?> values) {
    Guard.beat();
    if (subject.takesContents()) {
      return subject.create(keys, values);
    }
    Object instance = subject.create();
    for (int i = 0; i < keys.size(); i++) {
      Guard.beat();
      Subject.insert(instance, keys.get(i), instance instanceof Map ? values.get(i) : null);
    }
    return instance;
  }

  public static Object filled(Subject subject, List<Row> items) {
    List<@Nullable Object> keys = new ArrayList<>(items.size());
    List<@Nullable Object> values = new ArrayList<>(items.size());
    for (Row item : items) {
      keys.add(item.key());
      values.add(item.value());
    }
    return filled(subject, keys, values);
  }
}
