package dev.lockstep.stress;

import dev.lockstep.report.Report;
import java.io.Serializable;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Supplier;

public final class Races {
  @FunctionalInterface
  public interface Factory extends Supplier<Object>, Serializable {}

  private Races() {}

  public static native Races of(Factory factory);

  public native Races trait(String... traits);

  public native Races noTrait(String... traits);

  public native Races noLaw(String... laws);

  public native Races keys(Class<?> type);

  public native Races values(Class<?> type);

  public native Races pair(String... pairings);

  public native Races engine(String engine);

  public native Races seed(long seed);

  public native Races budget(Duration time);

  public native Races strict();

  public native Races baseline(Path file);

  public native Report report();

  public native void verify();
}
