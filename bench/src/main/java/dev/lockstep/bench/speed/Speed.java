package dev.lockstep.bench.speed;

import static java.util.Objects.requireNonNull;

import dev.lockstep.cli.artifact.Artifacts;
import dev.lockstep.internal.check.Budget;
import dev.lockstep.internal.check.Check;
import dev.lockstep.internal.check.Progress;
import dev.lockstep.internal.check.Settings;
import dev.lockstep.internal.execution.ProgramRun;
import dev.lockstep.internal.load.ClaimWords;
import dev.lockstep.internal.load.GuardedLoader;
import dev.lockstep.internal.load.SubjectRequest;
import dev.lockstep.internal.probe.Profiler;
import dev.lockstep.internal.search.Search;
import dev.lockstep.internal.subject.Claims;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.report.Report;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.WeakHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiFunction;
import java.util.function.LongSupplier;
import java.util.function.ToDoubleFunction;
import net.jqwik.api.RandomGenerator;
import net.jqwik.api.sessions.JqwikSession;
import net.jqwik.api.state.ActionChain;

/** Measures a check of LinkedHashMap, and prints each ratio beside its target. */
public final class Speed {
  private static final int REPEATS = 3;
  private static final int SHORT_REPEATS = 7;
  private static final int CHAIN_LENGTH = 100;
  private static final long WARM_NANOS = TimeUnit.SECONDS.toNanos(4);
  private static final Subject SUBJECT = Subject.of("LinkedHashMap", null, LinkedHashMap::new);

  private static final String LIBRARY = "org.apache.commons:commons-collections4:4.6.0";
  private static final String LIBRARY_MAP = "org.apache.commons.collections4.map.LinkedMap";

  private Speed() {}

  /** A row of the table, which takes its measurements and prints them. */
  private interface Measure {
    void print() throws IOException, InterruptedException;
  }

  /**
   * Runs from the root of the checkout; the row "plugin" needs that to be installed. The arguments
   * name the rows, by default all. One that ends in ".jar" is the lockstep.jar of an earlier
   * release, for the row "release".
   */
  public static void main(String[] args) throws IOException, InterruptedException {
    Map<String, Measure> rows = new LinkedHashMap<>();
    List<String> wanted = new ArrayList<>();
    rows.put("check", Speed::defaultCheck);
    rows.put("longer", Speed::longerCheck);
    for (String word : args) {
      if (word.endsWith(".jar") && Files.isRegularFile(Path.of(word))) {
        rows.put("release", () -> release(word));
      } else {
        wanted.add(word);
      }
    }
    rows.put("chain", Speed::chain);
    rows.put("cores", Speed::cores);
    rows.put("probes", Speed::probes);
    rows.put("plugin", Speed::plugin);
    if (!rows.keySet().containsAll(wanted)) {
      System.err.println(
          "Cannot measure "
              + wanted
              + ". Name some of "
              + rows.keySet()
              + ". The row 'release' needs the path of a lockstep.jar.");
      System.exit(2);
    }
    print("Java %s, %d cores", Runtime.version(), Runtime.getRuntime().availableProcessors());
    for (String row : wanted.isEmpty() ? rows.keySet() : wanted) {
      requireNonNull(rows.get(row)).print();
    }
  }

  /** The two take turns, so that a change in the machine's speed meets both. */
  private static void release(String jar) throws IOException, InterruptedException {
    List<StepRate> earlier = new ArrayList<>();
    List<StepRate> now = new ArrayList<>();
    for (int i = 0; i < REPEATS; i++) {
      earlier.add(StepRate.of(jar));
      now.add(StepRate.of(System.getProperty("java.class.path")));
    }
    double before = median(earlier, StepRate::byClock);
    double after = median(now, StepRate::byClock);
    print(
        "Warm, one thread: %.2f M steps/s, the release %.2f M: %.1f times (target: at least 3); by CPU time %.1f times",
        after / 1e6,
        before / 1e6,
        after / before,
        median(now, StepRate::byCpu) / median(earlier, StepRate::byCpu));
  }

  private static void chain() {
    Profile profile = Profiler.profile(SUBJECT, Claims.NONE);
    engineRate(profile, 1);
    chainRate(profile);
    double engine = engineRate(profile, 1);
    double chain = chainRate(profile);
    print(
        "Warm, one thread: engine %.2f M steps/s, ActionChain %.2f M: %.1f times (target: at least 3)",
        engine / 1e6, chain / 1e6, engine / chain);
  }

  private static void cores() {
    Profile profile = Profiler.profile(SUBJECT, Claims.NONE);
    int cores = Runtime.getRuntime().availableProcessors();
    engineRate(profile, cores);
    print(
        "All cores: %.2f times one; same report: %s",
        engineRate(profile, cores) / engineRate(profile, 1),
        faultyReport(1).equals(faultyReport(cores)));
  }

  /** Both searches are blind, so they make the same steps. */
  private static void probes() {
    SubjectRequest request =
        new SubjectRequest(
            Artifacts.resolve(List.of(LIBRARY), false, name -> {}),
            LIBRARY_MAP,
            null,
            ClaimWords.NONE);
    BiFunction<Subject, Claims, Double> warmRate =
        (subject, claims) -> {
          Profile profile = Profiler.profile(subject, claims);
          engineRate(profile, 1);
          return engineRate(profile, 1);
        };
    double plain = GuardedLoader.using(request, warmRate);
    double probed = GuardedLoader.usingProbed(request, warmRate);
    print("An instrumented step: %.2f times a plain one (target: at most 2)", plain / probed);
  }

  private static void defaultCheck() throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<Usage> bare = new ArrayList<>();
    List<Usage> checks = new ArrayList<>();
    // The first call may have to build the jar and its archive.
    check(Budget.DEFAULT.steps());
    for (int i = 0; i < SHORT_REPEATS; i++) {
      bare.add(
          Usage.of(
              List.of(
                  java,
                  "-cp",
                  System.getProperty("java.class.path"),
                  BareTestlib.class.getName())));
      checks.add(check(Budget.DEFAULT.steps()));
    }
    double check = median(checks, Usage::seconds);
    double testlib = median(bare, Usage::seconds);
    print(
        "Default check %.2f s, bare guava-testlib %.2f s: %.1f times (target: at most 3)",
        check, testlib, check / testlib);
    print(
        "Memory: %.0f MB (target: at most 400)",
        checks.stream().mapToDouble(Usage::megabytes).max().orElseThrow());
  }

  private static void longerCheck() throws IOException, InterruptedException {
    check(Budget.DEFAULT.steps());
    Usage longer = check(10 * Budget.DEFAULT.steps());
    Usage check = check(Budget.DEFAULT.steps());
    print(
        "Ten times the budget: %.1f times the time (target: at most 10), %.2f times the memory (target: 1)",
        longer.seconds() / check.seconds(), longer.megabytes() / check.megabytes());
  }

  /** The plugin's own start is compared with Maven's, and its check with the same scan. */
  private static void plugin() throws IOException, InterruptedException {
    List<String> compile = List.of("mvn", "--quiet", "-f", "example/pom.xml", "compile");
    List<String> gate = new ArrayList<>(compile);
    gate.add("dev.lockstep:lockstep-maven-plugin:check");
    String words =
        "./lockstep scan --classpath example/target/classes --baseline example/lockstep.baseline --out bench/target/speed --budget 2000000"
            + " --subject com.acme.LruCache --like LinkedHashMap --trait access-order,evicts-eldest=8";
    List<String> scan = new ArrayList<>(List.of(words.split(" ")));
    scan.add("--create=new com.acme.LruCache(8)");
    List<Usage> plain = new ArrayList<>();
    List<Usage> gated = new ArrayList<>();
    List<Usage> scans = new ArrayList<>();
    for (int i = 0; i < REPEATS; i++) {
      plain.add(Usage.of(compile));
      gated.add(Usage.of(gate));
      scans.add(Usage.of(scan));
    }
    double maven = median(plain, Usage::seconds);
    double checks = median(scans, Usage::seconds);
    double both = median(gated, Usage::seconds);
    print(
        "Maven with the plugin %.1f s, without %.1f s, the same scan alone %.1f s: it adds %.1f s (target: at most 10)",
        both, maven, checks, both - maven - checks);
  }

  private static Usage check(long steps) throws IOException, InterruptedException {
    return Usage.of(
        List.of(
            "./lockstep",
            "check",
            "java.util.LinkedHashMap",
            "--budget",
            "" + steps,
            "--out",
            "bench/target/speed"));
  }

  private static <T> double median(List<T> all, ToDoubleFunction<T> figure) {
    return all.stream().mapToDouble(figure).sorted().toArray()[all.size() / 2];
  }

  private static double engineRate(Profile profile, int threads) {
    Search search = new Search(profile, Settings.DEFAULT_SEED, threads, true, false, fault -> {});
    return rate(
        () -> {
          search.advance(Long.MAX_VALUE, null);
          return search.steps();
        });
  }

  /** The same operations and oracle, with each step drawn by jqwik. No watchdog slows it. */
  private static double chainRate(Profile profile) {
    double[] rate = new double[1];
    JqwikSession.run(
        () -> {
          RandomGenerator<ActionChain<ProgramRun>> chains =
              StepwiseChain.<ProgramRun>chain(
                      profile,
                      () -> new ProgramRun(profile),
                      (run, steps) -> steps.forEach(run::perform))
                  .withMaxTransformations(CHAIN_LENGTH)
                  .generator(1000);
          Random random = new Random(Settings.DEFAULT_SEED);
          AtomicLong steps = new AtomicLong();
          rate[0] = rate(() -> steps.addAndGet(chains.next(random).value().run().steps().size()));
        });
    return rate[0];
  }

  private static double rate(LongSupplier stepsSoFar) {
    long start = System.nanoTime();
    long steps = 0;
    while (System.nanoTime() - start < WARM_NANOS) {
      steps = stepsSoFar.getAsLong();
    }
    return steps * 1e9 / (System.nanoTime() - start);
  }

  /** WeakHashMap has a finding, so there is something to compare. */
  private static Report faultyReport(int threads) {
    return Check.run(
            Subject.of("WeakHashMap", null, WeakHashMap::new),
            Claims.NONE,
            new Settings(Settings.DEFAULT_SEED, Budget.DEFAULT, threads, true, false),
            Progress.NONE)
        .report();
  }

  @com.google.errorprone.annotations.FormatMethod
  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
