package dev.lockstep.internal.shrink;

import dev.lockstep.internal.catalog.Catalog;
import dev.lockstep.internal.operation.Step;
import dev.lockstep.internal.probe.Profiler;
import dev.lockstep.internal.subject.Claims;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.internal.vocabulary.Row;
import java.util.List;
import java.util.function.Supplier;

/** Programs that are written out, for tests that need no search. */
public final class Programs {
  private Programs() {}

  /**
   * The profile of a sound class, with the factory of a faulty one, so that no probe meets the
   * fault.
   */
  public static Profile profile(Supplier<?> sound, Supplier<?> faulty) {
    boolean[] probed = {false};
    Profile profile =
        Profiler.profile(
            Subject.of("subject", null, () -> probed[0] ? faulty.get() : sound.get()), Claims.NONE);
    probed[0] = true;
    return profile;
  }

  public static Step call(String operation, Row... rows) {
    return Step.of(Step.ROOT, Catalog.get(operation), rows);
  }

  public static Step put(Object key, Object value) {
    return call("map.put(key,value)", Row.of(key, value));
  }

  public static Step remove(Object key) {
    return call("map.remove(anyKey)", Row.of(key));
  }

  /** The first failure of a program that must fail. */
  public static Failure failure(Profile profile, List<Step> steps) {
    return Replayer.of(profile).failures(steps).get(0);
  }

  public static List<String> names(Failure failure) {
    return failure.steps().stream().map(step -> step.operation().name()).toList();
  }
}
