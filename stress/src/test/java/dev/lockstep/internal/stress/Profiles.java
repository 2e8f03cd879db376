package dev.lockstep.internal.stress;

import dev.lockstep.internal.probe.Profiler;
import dev.lockstep.internal.subject.Claims;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.subject.Subject;
import java.util.List;
import java.util.function.Supplier;

public final class Profiles {
  private Profiles() {}

  public static Profile of(Supplier<?> factory, String... traits) {
    return Profiler.profile(
        Subject.of("Subject", "new Subject<>()", factory),
        Claims.parse(null, List.of(traits), List.of(), List.of(), List.of()));
  }
}
