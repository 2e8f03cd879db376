package dev.lockstep;

import dev.lockstep.internal.check.Budget;
import dev.lockstep.internal.check.Check;
import dev.lockstep.internal.check.LawIds;
import dev.lockstep.internal.check.Progress;
import dev.lockstep.internal.check.Settings;
import dev.lockstep.internal.coverage.LiveInstrumenter;
import dev.lockstep.internal.document.CheckResult;
import dev.lockstep.internal.document.Result;
import dev.lockstep.internal.element.ElementType;
import dev.lockstep.internal.generate.JqwikSamples;
import dev.lockstep.internal.junit.TestBaseline;
import dev.lockstep.internal.junit.TestProperties;
import dev.lockstep.internal.junit.TestReports;
import dev.lockstep.internal.junit.TestRun;
import dev.lockstep.internal.load.ClaimWords;
import dev.lockstep.internal.load.WrittenFactory;
import dev.lockstep.internal.probe.Profiler;
import dev.lockstep.internal.subject.Claims;
import dev.lockstep.internal.subject.Subject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import org.jspecify.annotations.Nullable;

/** What the methods of {@link Lockstep} have set. A copy is changed before it is shared. */
final class Options {
  /**
   * The keys or the values that the user has chosen.
   *
   * @param word as the command line would take it; null if it cannot, or if none were chosen
   */
  record Elements(@Nullable String word, LongFunction<List<ElementType>> bySeed) {
    static final Elements INFERRED = new Elements(null, seed -> List.of());

    static Elements of(Class<?> type) {
      return new Elements(type.getTypeName(), seed -> ElementType.required(type));
    }

    static Elements of(Arbitrary<?> samples) {
      return new Elements(null, seed -> List.of(JqwikSamples.typeOf(samples, seed)));
    }
  }

  private final Subject unnamed;
  private final WrittenFactory written;
  final List<String> declared = new ArrayList<>();
  final List<String> denied = new ArrayList<>();
  final List<String> lawsOff = new ArrayList<>();
  final List<String> pairings = new ArrayList<>();
  final List<DeclaredOperation> operations = new ArrayList<>();
  @Nullable Class<?> like;
  Elements keys = Elements.INFERRED;
  Elements values = Elements.INFERRED;
  long seed = Settings.DEFAULT_SEED;
  Budget budget = Budget.DEFAULT;
  boolean strict;
  @Nullable TestBaseline baseline;
  @Nullable String name;

  /** Of {@code given}, the factory as the user passed it, only the source is sought. */
  Options(Subject.Input input, Function<Object, ?> factory, Object given) {
    this.written = WrittenFactory.passedTo(Lockstep.class, given, input != Subject.Input.NONE);
    this.unnamed = new Subject("the subject", null, input, factory);
  }

  Options(Options other) {
    unnamed = other.unnamed;
    declared.addAll(other.declared);
    denied.addAll(other.denied);
    lawsOff.addAll(other.lawsOff);
    pairings.addAll(other.pairings);
    operations.addAll(other.operations);
    like = other.like;
    keys = other.keys;
    values = other.values;
    seed = other.seed;
    budget = other.budget;
    strict = other.strict;
    baseline = other.baseline;
    name = other.name;
    written = other.written;
  }

  /** Named for the class of what the factory makes. */
  Subject subject() {
    Class<?> type = Profiler.instantiate(unnamed);
    return new Subject(type.getName(), written.source(type), unnamed.input(), unnamed.factory());
  }

  /** Runs the check. If it does not gate, the caller only wants the data. */
  TestRun run(boolean gates) {
    Settings settings = settings();
    TestBaseline known = baseline == null ? TestBaseline.usual(gates) : baseline;
    Subject subject = subject();
    Claims claims = claims();
    LiveInstrumenter.instrument(Profiler.instantiate(subject));
    CheckResult check = Check.run(subject, claims, settings, Progress.NONE);
    TestReports files =
        new TestReports("check", configuration(subject, claims), subject, words(), strict);
    return TestRun.of(Result.of(files.origin(), check, Map.of()), known, files, gates);
  }

  private Settings settings() {
    return Settings.of(seedInForce(), TestProperties.budget().orElse(budget));
  }

  private long seedInForce() {
    return TestProperties.seed().orElse(seed);
  }

  Claims claims() {
    LawIds.requireKnown(lawsOff, List.of());
    return Claims.parse(
            like,
            declared,
            denied,
            keys.bySeed.apply(seedInForce()),
            values.bySeed.apply(seedInForce()))
        .withLawsOff(lawsOff)
        .withOwnMethods(pairings, profile -> DeclaredOperation.addAll(operations, profile));
  }

  private ClaimWords words() {
    return new ClaimWords(
        like == null ? null : like.getName(),
        declared,
        denied,
        keys.word,
        values.word,
        lawsOff,
        pairings);
  }

  /** The class, with all that can change its findings apart from the seed and the budget. */
  private String configuration(Subject subject, Claims claims) {
    List<String> parts = new ArrayList<>(List.of(written.label()));
    parts.add(like == null ? "" : "like " + like.getSimpleName());
    parts.add(listed("trait", declared.stream()));
    parts.add(listed("no-trait", denied.stream()));
    parts.add(listed("no-law", lawsOff.stream()));
    parts.add(listed("pair", pairings.stream()));
    parts.add(listed("declared", operations.stream().map(DeclaredOperation::name)));
    parts.add(listed("keys", claims.keys().stream().map(ElementType::name)));
    parts.add(listed("values", claims.values().stream().map(ElementType::name)));
    parts.removeIf(String::isEmpty);
    String detail = name == null ? String.join("; ", parts) : name;
    return subject.name() + (detail.isEmpty() ? "" : " [" + detail + "]");
  }

  private static String listed(String option, Stream<String> words) {
    String list = words.distinct().sorted().collect(Collectors.joining(","));
    return list.isEmpty() ? "" : option + " " + list;
  }
}
