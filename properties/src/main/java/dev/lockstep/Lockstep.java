package dev.lockstep;

import static java.util.Objects.requireNonNull;

import dev.lockstep.internal.check.Budget;
import dev.lockstep.internal.element.Unchecked;
import dev.lockstep.internal.generate.Actions;
import dev.lockstep.internal.junit.TestBaseline;
import dev.lockstep.internal.junit.TestRun;
import dev.lockstep.internal.probe.Profiler;
import dev.lockstep.internal.subject.Claims;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.report.CannotCheckException;
import dev.lockstep.report.Report;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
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
 * <p>The system properties {@code lockstep.seed} and {@code lockstep.budget} prevail over the
 * options of those names. With {@code lockstep.updateBaseline=true}, each check writes its findings
 * to its {@linkplain #baseline baseline} and passes.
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
    return new Lockstep<>(new Options(Subject.Input.NONE, ignored -> factory.get(), factory));
  }

  /** Checks a map that is built from given contents, as by {@code Map::copyOf}. */
  public static <T extends Map<?, ?>> Lockstep<T> fromMap(
      Function<Map<Object, Object>, T> factory) {
    requireNonNull(factory);
    return new Lockstep<>(
        new Options(
            Subject.Input.MAP, contents -> factory.apply(Unchecked.cast(contents)), factory));
  }

  /** Checks a collection that is built from given contents, as by {@code List::copyOf}. */
  public static <T extends Collection<?>> Lockstep<T> fromList(Function<List<Object>, T> factory) {
    requireNonNull(factory);
    return new Lockstep<>(
        new Options(
            Subject.Input.LIST, contents -> factory.apply(Unchecked.cast(contents)), factory));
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
    return with(next -> next.keys = Options.Elements.of(type));
  }

  /** Uses keys or elements of your own, which must not change. */
  public Lockstep<T> keys(Arbitrary<?> keys) {
    return with(next -> next.keys = Options.Elements.of(keys));
  }

  /** Uses values of this type, which may be any that {@link #keys(Class)} takes. */
  public Lockstep<T> values(Class<?> type) {
    return with(next -> next.values = Options.Elements.of(type));
  }

  /** Uses values of your own, which must not change. */
  public Lockstep<T> values(Arbitrary<?> values) {
    return with(next -> next.values = Options.Elements.of(values));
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
   * Leaves out the findings that this file accepts, and pins the traits that it lists. Entries that
   * no longer occur are logged as warnings. Without it, {@link #verify} and {@link #tests} use
   * {@code lockstep-junit.baseline} in the working folder, if that exists.
   */
  public Lockstep<T> baseline(Path file) {
    return with(next -> next.baseline = TestBaseline.in(file));
  }

  /**
   * Names this configuration in the baseline and in reports. Without it, the name is made from the
   * class, the factory and the claims, and changes when they do.
   */
  public Lockstep<T> named(String configuration) {
    if (configuration.isBlank()) {
      throw new CannotCheckException("The name of a configuration is blank. Give it a few words.");
    }
    return with(next -> next.name = configuration);
  }

  /**
   * Runs the check, and gives the result as data.
   *
   * @throws CannotCheckException if nothing fails, and there is too little evidence for a pass
   */
  public Report report() {
    return options.run(false).report();
  }

  /**
   * Runs the check.
   *
   * @throws AssertionError if a finding fails; its message has each as a few lines of Java, and
   *     says where the HTML page and the reproducers are
   */
  public void verify() {
    TestRun run = options.run(true);
    run.fail(run.failures());
  }

  /** Runs the check, and gives one test for each law, to return from a {@code @TestFactory}. */
  public Stream<DynamicTest> tests() {
    TestRun run = options.run(true);
    return run.report().laws().stream()
        .map(
            law ->
                DynamicTest.dynamicTest(
                    law,
                    () ->
                        run.fail(
                            run.failures().stream()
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

  private Lockstep<T> with(Consumer<Options> change) {
    Options next = new Options(options);
    change.accept(next);
    return new Lockstep<>(next);
  }
}
