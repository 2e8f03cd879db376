package dev.lockstep.internal.guide;

import dev.lockstep.internal.coverage.BranchTrace;
import dev.lockstep.internal.coverage.ProbeRegistry;
import dev.lockstep.internal.coverage.SubjectCode;
import dev.lockstep.internal.document.CodeCoverage;
import dev.lockstep.internal.execution.ProgramRun;
import dev.lockstep.internal.execution.Site;
import dev.lockstep.internal.execution.StepResult;
import dev.lockstep.internal.generate.CodeConstants;
import dev.lockstep.internal.generate.LongProgram;
import dev.lockstep.internal.generate.Mutation;
import dev.lockstep.internal.generate.ProgramPlan;
import dev.lockstep.internal.generate.Recipe;
import dev.lockstep.internal.generate.UnmodelledProgram;
import dev.lockstep.internal.operation.Step;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.trait.Trait;
import dev.lockstep.internal.vocabulary.Effect;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Learns from the programs of one search, and proposes more. It learns only between batches and in
 * the order of the programs, so what it proposes does not depend on the threads.
 */
public final class Guidance {
  /** So many programs are run twice, to see whether branches repeat, before any is mutated. */
  private static final int TRIAL_PROGRAMS = 200;

  /** Branches repeat well enough if at most one program in so many differs. */
  private static final int TOLERATED_ODDS = 8;

  /** One plan in so many uses constants, and in as many, comparisons are read. */
  private static final int CONSTANT_ODDS = 8;

  private final Profile profile;
  private final boolean wanted;
  private final SplittableRandom random;
  private final SubjectCode code;

  /** Those of the subject's own classes, which are known without running them. */
  private final CodeConstants ownConstants;

  private final boolean hashesByIdentity;
  private final SeenFeatures features = new SeenFeatures();
  private final BitSet fired = new BitSet();

  /** By probe, how many programs had run when it first guided one. */
  private final Map<Integer, Integer> foundAt = new HashMap<>();

  private final ConstantTable constants = new ConstantTable();
  private final Corpus corpus = new Corpus();
  private int programs;
  private int unrepeatable;
  private boolean onTrial = true;

  /** The steps that planned programs have had, less those that mutants have had. */
  private long credit;

  /**
   * Prepares to guide a search.
   *
   * @param wanted false to measure coverage and propose nothing
   */
  public Guidance(Profile profile, long seed, boolean wanted) {
    this.profile = profile;
    this.wanted = wanted;
    this.random = new SplittableRandom(seed);
    this.code = new SubjectCode(profile.type());
    code.classes().stream()
        .flatMap(probed -> probed.methods().stream())
        .flatMap(method -> method.constants().stream())
        .forEach(constants::addFromCode);
    this.ownConstants = constants.snapshot();
    // Identity hash codes differ from one JVM to the next, though not within one.
    this.hashesByIdentity =
        profile.comparesByIdentity()
            || (profile.family().isKeyed()
                && profile.order() == null
                && (profile.keys().get(0).hasIdentityHash()
                    || (profile.has(Trait.UNIQUE_VALUES)
                        && profile.values().get(0).hasIdentityHash())));
  }

  /** Makes each run of a program, given the listener to its steps. */
  public interface Runs {
    ProgramRun start(Consumer<StepResult> listener);
  }

  /**
   * Runs a program with its branches counted, and once more if it showed something new. Many
   * threads may call this at once, each with a trace of its own.
   */
  public Feedback observe(Recipe recipe, Set<Site> avoided, BranchTrace trace, Runs runs) {
    boolean learns = isGuided() && recipe.origin() != null;
    FeedbackRecorder first =
        new FeedbackRecorder(
            features,
            fired,
            trace,
            learns && (onTrial || (recipe.seed() >>> 40) % CONSTANT_ODDS == 0));
    ProgramRun run = runs.start(first);
    // The fill has to get as far as the probe that it repeats.
    if (!recipe.equals(ProgramPlan.FILL)) {
      run.endWhen(first::isTooCostly);
    }
    recipe.write(run, avoided);
    FeedbackRecorder second = null;
    // A run that ended in a failure may have hung, and is not worth waiting for again.
    int sound =
        run.violations().isEmpty() ? run.steps().size() : run.violations().get(0).position();
    List<Step> steps = run.steps().subList(0, sound);
    if (learns && (first.sawNewFeatures() || (onTrial && first.sawAnyProbe()))) {
      second = new FeedbackRecorder(features, fired, trace, false);
      ProgramRun again = runs.start(second);
      steps.forEach(again::perform);
    }
    return first.feedback(steps, second, sound == run.steps().size());
  }

  /** Takes in what a program showed. */
  public void learn(Recipe recipe, int steps, Feedback feedback) {
    fired.or(feedback.probes());
    if (!(recipe instanceof LongProgram || recipe instanceof UnmodelledProgram)) {
      credit += recipe instanceof Mutation ? -steps : steps;
    }
    programs++;
    unrepeatable += onTrial && Boolean.FALSE.equals(feedback.repeatable()) ? 1 : 0;
    feedback.constants().forEach(constants::addElement);
    feedback.sizes().forEach(constants::addSize);
    ProgramPlan origin = recipe.origin();
    if (origin != null) {
      admit(feedback, origin);
    }
  }

  private void admit(Feedback feedback, ProgramPlan origin) {
    TreeSet<Integer> newSteps = new TreeSet<>();
    int weight = 0;
    for (Map.Entry<Integer, Integer> each : feedback.features().entrySet()) {
      int feature = each.getKey();
      if (features.isNews(feature, each.getValue())) {
        features.add(feature, each.getValue());
        newSteps.add(each.getValue());
        weight = Math.max(weight, weightOf(feature));
      }
    }
    if (!newSteps.isEmpty()) {
      corpus.add(essential(feedback.steps(), newSteps), origin, weight);
    }
  }

  /** A branch that took long to find is rare, so a program that reaches it gets more mutants. */
  private int weightOf(int feature) {
    int probe = SeenFeatures.probeOf(feature);
    if (foundAt.putIfAbsent(probe, programs) == null) {
      ProbeRegistry.constantsAt(probe).forEach(constants::addFromCode);
    }
    int age = SeenFeatures.isDistance(feature) ? programs : foundAt.getOrDefault(probe, programs);
    int lateness = 1 + Integer.SIZE - Integer.numberOfLeadingZeros(age / TRIAL_PROGRAMS);
    return lateness * lateness;
  }

  /** The program up to its last new step, without the reads that showed nothing new. */
  private List<Step> essential(List<Step> steps, NavigableSet<Integer> newSteps) {
    return IntStream.rangeClosed(0, newSteps.last())
        .filter(i -> newSteps.contains(i) || matters(steps.get(i)))
        .mapToObj(steps::get)
        .toList();
  }

  private boolean matters(Step step) {
    return step.operation().effect() != Effect.READ
        || step.id() != Step.UNNAMED
        || (profile.has(Trait.ACCESS_ORDER) && step.operation().name().startsWith("get"));
  }

  /** The next batch: these plans, some of them with constants, and as many steps of mutants. */
  public List<Recipe> propose(List<ProgramPlan> plans) {
    onTrial = programs < TRIAL_PROGRAMS;
    List<Recipe> recipes = new ArrayList<>();
    for (ProgramPlan plan : plans) {
      boolean usesConstants = (plan.seed() >>> 48) % CONSTANT_ODDS == 0 && !constants().isEmpty();
      recipes.add(usesConstants ? plan.using(constants()) : plan);
    }
    if (isFollowing()) {
      recipes.addAll(corpus.mutations(credit, constants(), random));
    }
    return recipes;
  }

  /** The constants that programs may use now. */
  public CodeConstants constants() {
    return isFollowing() ? constants.snapshot() : wanted ? ownConstants : CodeConstants.NONE;
  }

  private boolean isFollowing() {
    return !onTrial && isGuided();
  }

  private boolean isGuided() {
    return wanted
        && !hashesByIdentity
        && (onTrial || unrepeatable * TOLERATED_ODDS <= TRIAL_PROGRAMS);
  }

  /** Empty if the search was guided. */
  public Optional<Blindness> blindness() {
    if (fired.isEmpty()) {
      return Optional.of(
          profile.type().getName().startsWith("java.")
              ? Blindness.JDK_CODE
              : Blindness.NOT_INSTRUMENTED);
    }
    return isGuided()
        ? Optional.empty()
        : Optional.of(wanted ? Blindness.UNREPEATABLE : Blindness.SWITCHED_OFF);
  }

  /** Null if none of the subject's classes is instrumented. */
  public @Nullable CodeCoverage coverage() {
    return CoverageCounter.of(code, fired);
  }

  /**
   * How many branches have been taken in a way that repeats. Code that runs once in a JVM does not
   * count, as it runs in whichever program comes first.
   */
  public int branchesReached() {
    return foundAt.size();
  }

  public int corpusSize() {
    return corpus.size();
  }
}
