package dev.lockstep;

import static java.util.Objects.requireNonNull;

import dev.lockstep.internal.check.Budget;
import dev.lockstep.internal.element.Unchecked;
import dev.lockstep.internal.generate.Actions;
import dev.lockstep.internal.junit.TestBaseline;
import dev.lockstep.internal.junit.TestRun;
import dev.lockstep.internal.probe.Profiler;
import dev.lockstep.internal.search.Chain;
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
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.state.ActionChainArbitrary;
import org.junit.jupiter.api.DynamicTest;

/**
 * Checks a collection against its java.util reference. It may be a Map or a Collection, or have
 * methods of its own, as primitive and persistent collections do.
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

  /**
   * Says what some of the subject's own methods mean, where their names do not, as in {@code
   * "drop(int)=remove-at"}. {@code "drop=unchecked"} keeps a method from being called.
   */
  public Lockstep<T> pair(String... pairings) {
    return with(next -> next.pairings.addAll(List.of(pairings)));
  }

  /**
   * Declares an operation that changes nothing. It is generated, shrunk and printed as any other.
   *
   * <pre>
   * .query("indexOf({key})",
   *     (map, in) -&gt; map.indexOf(in.key()),
   *     in -&gt; new ArrayList&lt;&gt;(in.referenceMap().keySet()).indexOf(in.key()))
   * </pre>
   *
   * @param call the call as Java, for findings. Its arguments may be <code>{key}</code>, <code>
   *     {value}</code>, and <code>{index}</code> or <code>{position}</code>. If it is no method of
   *     the subject, {@code $} stands for that.
   * @param onSubject makes the call
   * @param meaning gives an equal result from the reference, or throws what the subject must throw
   */
  public Lockstep<T> query(
      String call, BiFunction<? super T, Inputs, ?> onSubject, Function<Inputs, ?> meaning) {
    return declare(call, DeclaredOperation.Sort.QUERY, onSubject, meaning);
  }

  /**
   * As {@link #query}, for an operation that changes the contents. Its meaning changes the
   * reference alike. On a persistent subject, the call's result is the next version.
   */
  public Lockstep<T> change(
      String call, BiFunction<? super T, Inputs, ?> onSubject, Function<Inputs, ?> meaning) {
    return declare(call, DeclaredOperation.Sort.CHANGE, onSubject, meaning);
  }

  /** As {@link #change}, for an operation that returns nothing. */
  public Lockstep<T> command(
      String call, BiConsumer<? super T, Inputs> onSubject, Consumer<Inputs> meaning) {
    return declare(
        call,
        DeclaredOperation.Sort.COMMAND,
        (subject, inputs) -> {
          onSubject.accept(subject, inputs);
          return true;
        },
        inputs -> {
          meaning.accept(inputs);
          return true;
        });
  }

  /**
   * Declares what must hold between any two calls. The call that breaks it gets the blame.
   *
   * @param call the test as Java, such as {@code "isBalanced()"} or {@code "Trees.isSound($)"}
   */
  public Lockstep<T> invariant(String call, Predicate<? super T> holds) {
    return declare(
        call,
        DeclaredOperation.Sort.INVARIANT,
        (subject, inputs) -> holds.test(subject),
        inputs -> true);
  }

  private Lockstep<T> declare(
      String call,
      DeclaredOperation.Sort sort,
      BiFunction<? super T, Inputs, ?> onSubject,
      Function<Inputs, ?> meaning) {
    DeclaredOperation operation =
        new DeclaredOperation(call, sort, Unchecked.cast(onSubject), requireNonNull(meaning));
    return with(next -> next.operations.add(operation));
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

  /**
   * The operations as a jqwik action chain, to which {@code withAction} adds your own. Each action
   * is a few steps of a generated program, with its views and iterators.
   */
  public ActionChainArbitrary<Pair<T>> actions() {
    Claims claims = options.claims();
    Profile profile = Profiler.profile(options.subject(), claims);
    boolean strict = options.strict;
    Supplier<Chain> starter =
        Chain.starter(
            profile, law -> claims.holdsTo(law.id()) && law.level(profile.traits()).fails(strict));
    return Actions.<Pair<T>>chain(() -> new Pair<>(starter.get()), Pair::play);
  }

  private Lockstep<T> with(Consumer<Options> change) {
    Options next = new Options(options);
    change.accept(next);
    return new Lockstep<>(next);
  }
}
