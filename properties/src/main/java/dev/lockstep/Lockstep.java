package dev.lockstep;

import static java.util.Objects.requireNonNull;

import dev.lockstep.internal.baseline.Baseline;
import dev.lockstep.internal.check.Budget;
import dev.lockstep.internal.check.Check;
import dev.lockstep.internal.check.CheckResult;
import dev.lockstep.internal.check.Progress;
import dev.lockstep.internal.check.Settings;
import dev.lockstep.internal.coverage.LiveInstrumenter;
import dev.lockstep.internal.element.ElementType;
import dev.lockstep.internal.element.Unchecked;
import dev.lockstep.internal.generate.Actions;
import dev.lockstep.internal.generate.JqwikSamples;
import dev.lockstep.internal.probe.Profiler;
import dev.lockstep.internal.subject.Claims;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.report.CannotCheckException;
import dev.lockstep.report.Finding;
import dev.lockstep.report.Report;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.state.ActionChainArbitrary;
import net.jqwik.api.state.Transformer;
import org.junit.jupiter.api.DynamicTest;

/**
 * Checks a Map or Collection against its java.util reference.
 *
 * <pre>{@code
 * Lockstep.of(MyMap::new).like(LinkedHashMap.class).verify();
 * }</pre>
 *
 * <p>An instance is immutable: each option gives a new one. A subject or an option that allows no
 * check gets a {@link CannotCheckException}.
 *
 * @param <T> the type of the subject
 */
public final class Lockstep<T> {
  private final Options options;

  private Lockstep(Options options) {
    this.options = options;
  }

  /** Checks what the factory makes. It is called many times, from several threads at once. */
  public static <T> Lockstep<T> of(Supplier<T> factory) {
    requireNonNull(factory);
    return new Lockstep<>(new Options(Subject.Input.NONE, ignored -> factory.get()));
  }

  /** Checks a map that is built from given contents, as by {@code Map::copyOf}. */
  public static <T extends Map<?, ?>> Lockstep<T> fromMap(
      Function<Map<Object, Object>, T> factory) {
    requireNonNull(factory);
    return new Lockstep<>(
        new Options(Subject.Input.MAP, contents -> factory.apply(Unchecked.cast(contents))));
  }

  /** Checks a collection that is built from given contents, as by {@code List::copyOf}. */
  public static <T extends Collection<?>> Lockstep<T> fromList(Function<List<Object>, T> factory) {
    requireNonNull(factory);
    return new Lockstep<>(
        new Options(Subject.Input.LIST, contents -> factory.apply(Unchecked.cast(contents))));
  }

  /** Promises all that this java.util class does. */
  public Lockstep<T> like(Class<?> type) {
    return with(next -> next.like = requireNonNull(type));
  }

  /** Declares traits, such as {@code "fail-fast"} or {@code "capacity=16"}. */
  public Lockstep<T> trait(String... traits) {
    return with(next -> next.declared.addAll(List.of(traits)));
  }

  /** Denies traits, whatever is implied or inferred. */
  public Lockstep<T> noTrait(String... traits) {
    return with(next -> next.denied.addAll(List.of(traits)));
  }

  /** Switches laws off, by the ids that findings begin with, such as {@code "to-string"}. */
  public Lockstep<T> noLaw(String... laws) {
    return with(next -> next.lawsOff.addAll(List.of(laws)));
  }

  /**
   * Uses keys or elements of this type: Object, String, a boxed primitive, an enum, or a value type
   * such as UUID, an array or a record.
   */
  public Lockstep<T> keys(Class<?> type) {
    return with(next -> next.keys = seed -> ElementType.required(type));
  }

  /** Uses keys or elements of your own, which must not change. */
  public Lockstep<T> keys(Arbitrary<?> keys) {
    return with(next -> next.keys = seed -> List.of(JqwikSamples.typeOf(keys, seed)));
  }

  /** Uses values of this type, which may be any that {@link #keys(Class)} takes. */
  public Lockstep<T> values(Class<?> type) {
    return with(next -> next.values = seed -> ElementType.required(type));
  }

  /** Uses values of your own, which must not change. */
  public Lockstep<T> values(Arbitrary<?> values) {
    return with(next -> next.values = seed -> List.of(JqwikSamples.typeOf(values, seed)));
  }

  /** Generates other programs than the default seed does. */
  public Lockstep<T> seed(long seed) {
    return with(next -> next.seed = seed);
  }

  /** Checks this many steps, in place of two million. */
  public Lockstep<T> budget(long steps) {
    return with(next -> next.budget = Budget.steps(steps));
  }

  /** Takes about this long in all. What is found then depends on the machine. */
  public Lockstep<T> budget(Duration time) {
    return with(next -> next.budget = Budget.time(time));
  }

  /** Fails on notes too. */
  public Lockstep<T> strict() {
    return with(next -> next.strict = true);
  }

  /**
   * Leaves out the findings that this file accepts, and pins the traits that it lists, under the
   * name of the subject's class. Entries that no longer occur are logged as warnings.
   */
  public Lockstep<T> baseline(Path file) {
    return with(next -> next.baseline = Baseline.read(file));
  }

  /**
   * Runs the check, and gives the result as data.
   *
   * @throws CannotCheckException if nothing fails, and there is too little evidence for a pass
   */
  public Report report() {
    Settings settings = Settings.of(options.seed, options.budget);
    Subject subject = options.subject();
    LiveInstrumenter.instrument(Profiler.instantiate(subject));
    CheckResult result = Check.run(subject, options.claims(), settings, Progress.NONE);
    Report report = options.baseline.news(result.report(), result.otherIds());
    if (result.doubt() != null && report.failures(options.strict).isEmpty()) {
      throw new CannotCheckException(report.name() + " did not pass. " + result.doubt());
    }
    return report;
  }

  /**
   * Runs the check.
   *
   * @throws AssertionError if a finding fails; its message has each as a few lines of Java
   */
  public void verify() {
    Report report = report();
    fail(report, report.failures(options.strict));
  }

  /** Runs the check, and gives one test for each law, to return from a {@code @TestFactory}. */
  public Stream<DynamicTest> tests() {
    Report report = report();
    List<Finding> failures = report.failures(options.strict);
    return report.laws().stream()
        .map(
            law ->
                DynamicTest.dynamicTest(
                    law,
                    () ->
                        fail(
                            report,
                            failures.stream()
                                .filter(finding -> finding.law().equals(law))
                                .toList())));
  }

  /** The operations as a jqwik action chain, to which {@code withAction} adds your own. */
  public ActionChainArbitrary<Pair<T>> actions() {
    Claims claims = options.claims();
    Profile profile = Profiler.profile(options.subject(), claims);
    return Actions.<Pair<T>>chain(
            profile, () -> new Pair<>(profile, claims, options.strict), Pair::perform)
        .withAction(
            net.jqwik.api.state.Action.just(
                Transformer.<Pair<T>>mutate("compare all", Pair::check)));
  }

  private static void fail(Report report, List<Finding> failures) {
    if (!failures.isEmpty()) {
      throw new AssertionError(
          report.name()
              + " has "
              + failures.size()
              + (failures.size() == 1 ? " finding" : " findings")
              + " (seed "
              + report.seed()
              + ").\nTraits: "
              + report.traits().stream().map(String::valueOf).collect(Collectors.joining(", "))
              + "\n\n"
              + failures.stream().map(Finding::toString).collect(Collectors.joining("\n")));
    }
  }

  private Lockstep<T> with(Consumer<Options> change) {
    Options next = new Options(options);
    change.accept(next);
    return new Lockstep<>(next);
  }
}
