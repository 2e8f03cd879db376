package dev.lockstep.internal.mutation.minion;

import dev.lockstep.internal.element.Unchecked;
import dev.lockstep.internal.guard.Watchdog;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.subject.Subject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * How new instances answer a few plain calls, and what their {@link SharedArrays} hold. It changes
 * when a mutant has spoilt state that they share, such as a static empty table.
 */
final class Fingerprint {
  private static final List<Integer> SIZES = List.of(0, 1, 40, 0);

  private Fingerprint() {}

  static List<Object> of(List<Profile> profiles) {
    List<Object> answers = new ArrayList<>();
    for (Profile profile : profiles) {
      try {
        answers.add(Watchdog.call(Watchdog.PATIENT, () -> answers(profile)));
      } catch (RuntimeException | Error e) {
        answers.add(e.getClass());
      }
    }
    return answers;
  }

  private static List<Object> answers(Profile profile) {
    List<Object> answers = new ArrayList<>();
    List<Object> probes = profile.keys().get(0).first(50);
    for (int size : SIZES) {
      List<Object> keys = profile.keys().get(0).first(Math.min(size, profile.traits().sizeLimit()));
      List<Object> values =
          IntStream.range(0, keys.size()).mapToObj(profile.values().get(0)::nth).toList();
      Object instance = profile.subject().create(keys, values);
      answers.add(Subject.sizeOf(instance));
      for (Object key : probes) {
        answers.add(
            instance instanceof Map
                ? String.valueOf(Unchecked.map(instance).get(key))
                : Subject.holds(instance, key));
      }
      answers.add(Subject.keysOf(instance).toArray().length);
    }
    Supplier<Object> empty = () -> profile.subject().create(List.of(), List.of());
    answers.add(SharedArrays.digests(empty.get(), empty.get()));
    return answers;
  }
}
