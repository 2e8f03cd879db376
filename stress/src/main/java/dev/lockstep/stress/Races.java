package dev.lockstep.stress;

import static java.util.Objects.requireNonNull;

import dev.lockstep.Lockstep;
import dev.lockstep.internal.check.Budget;
import dev.lockstep.internal.junit.TestBaseline;
import dev.lockstep.internal.junit.TestRun;
import dev.lockstep.internal.stress.run.RaceEngine;
import dev.lockstep.report.CannotCheckException;
import dev.lockstep.report.Report;
import java.io.Serializable;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Races threads on a Map or Collection that is meant to be thread-safe, as {@code lockstep stress}
 * does.
 *
 * <pre>{@code
 * Races.of(MyMap::new).verify();
 * }</pre>
 *
 * <p>An instance is immutable: each option gives a new one. A subject or an option that allows no
 * race gets a {@link CannotCheckException}. The system properties and the baseline file are those
 * of {@link Lockstep}.
 */
public final class Races {
  /**
   * Makes a new, empty subject. The races run in other JVMs, so it is sent there in serial form.
   */
  @FunctionalInterface
  public interface Factory extends Supplier<Object>, Serializable {}

  private final RaceOptions options;

  private Races(RaceOptions options) {
    this.options = options;
  }

  /** Races what the factory makes. It must capture nothing that is not serializable. */
  public static Races of(Factory factory) {
    return new Races(new RaceOptions(requireNonNull(factory)));
  }

  /** Declares further traits, such as {@code "weakly-consistent"} or {@code "single-consumer"}. */
  public Races trait(String... traits) {
    return with(next -> next.declared.addAll(List.of(traits)));
  }

  /** Denies traits, whatever is inferred. */
  public Races noTrait(String... traits) {
    return with(next -> next.denied.addAll(List.of(traits)));
  }

  /** Switches laws off, by the ids that findings begin with, such as {@code "race-count"}. */
  public Races noLaw(String... laws) {
    return with(next -> next.lawsOff.addAll(List.of(laws)));
  }

  /**
   * Uses keys or elements of this type, which may be any that {@link Lockstep#keys(Class)} takes.
   */
  public Races keys(Class<?> type) {
    return with(next -> next.keys = type.getTypeName());
  }

  /** Uses values of this type. */
  public Races values(Class<?> type) {
    return with(next -> next.values = type.getTypeName());
  }

  /** As {@link Lockstep#pair}. */
  public Races pair(String... pairings) {
    return with(next -> next.pairings.addAll(List.of(pairings)));
  }

  /** Runs only {@code "lincheck"} or only {@code "jcstress"}. */
  public Races engine(String engine) {
    return with(next -> next.engines = RaceEngine.named(requireNonNull(engine)));
  }

  /** Draws other scenarios than the default seed does. */
  public Races seed(long seed) {
    return with(next -> next.seed = seed);
  }

  /** Races for about this long. Starting the JVMs comes on top. */
  public Races budget(Duration time) {
    return with(next -> next.budget = Budget.time(time));
  }

  /** Fails on notes too. */
  public Races strict() {
    return with(next -> next.strict = true);
  }

  /** As {@link Lockstep#baseline}. */
  public Races baseline(Path file) {
    return with(next -> next.baseline = TestBaseline.in(file));
  }

  /**
   * Runs the races, and gives the result as data.
   *
   * @throws CannotCheckException if nothing fails, and neither engine gave evidence for a pass
   */
  public Report report() {
    return options.run(false).report();
  }

  /**
   * Runs the races.
   *
   * @throws AssertionError if a finding fails; its message has the calls and the interleaving
   */
  public void verify() {
    TestRun run = options.run(true);
    run.fail(run.failures());
  }

  private Races with(Consumer<RaceOptions> change) {
    RaceOptions next = new RaceOptions(options);
    change.accept(next);
    return new Races(next);
  }
}
