package dev.lockstep.internal.search;

import static dev.lockstep.internal.probe.JdkSuperclass.isOfTheJdk;

import dev.lockstep.internal.execution.Site;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.operation.Step;
import dev.lockstep.internal.outcome.Outcome;
import dev.lockstep.internal.shrink.Failure;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.trait.Trait;
import dev.lockstep.internal.vocabulary.Effect;
import dev.lockstep.internal.vocabulary.Facet;
import dev.lockstep.internal.vocabulary.Projection;
import dev.lockstep.internal.vocabulary.Variant;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.AbstractQueue;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the faults of one bug tend to have in common. Two bugs that share a sign are joined. */
final class BugSigns {
  private final Failure failure;
  private final Profile profile;

  /** Whether the step to blame comes before the one that fails. */
  private final boolean showsLater;

  private BugSigns(Failure failure, Profile profile) {
    this.failure = failure;
    this.profile = profile;
    this.showsLater = failure.culprit().index() < failure.steps().size() - 1;
  }

  /** Each sign includes the weight, so that a note never takes a failing finding in. */
  static Set<Object> of(Bug bug, Profile profile) {
    // No experiment can tell failures apart that do not come on demand, so they count as one.
    Stream<?> signs =
        bug.frequency() == null
            ? new BugSigns(bug.failure(), profile).all()
            : Stream.of("intermittent");
    Set<Object> weighed = new HashSet<>();
    signs.forEach(
        sign ->
            weighed.add(
                List.of(bug.level(profile), bug.failure().culprit().law().isConvention(), sign)));
    return weighed;
  }

  private Stream<?> all() {
    if (failure.isAftermathOfAThrow()) {
      // The calls that share a law, such as compute and merge, tend to share their code too.
      return Stream.of(List.of(Variant.THROWS, failure.culprit().law()));
    }
    return Stream.of(
            placeThrownFrom(),
            readLeftStale(),
            leakingChange(),
            missingCheck(),
            hiddenDamage(),
            changeBehindHiddenDamage(),
            countUpsetEarlier(),
            hashOfAnEntry(),
            nullTakenForAbsent(),
            walkOfAnyView(),
            damageByARefusal(),
            deepHang(),
            DetachedView.behind(failure),
            failure.culprit().law() == Law.CASE_FOLDING ? Law.CASE_FOLDING : null,
            changeThatReorders())
        .filter(Objects::nonNull);
  }

  private @Nullable Object placeThrownFrom() {
    return failure.thrownAt().isEmpty() ? null : List.of(failure.thrown(), failure.thrownAt());
  }

  /**
   * Changes that all leave one read of the whole wrong. The JDK's views and concrete classes seldom
   * call the subject's overrides. And since a comparison reads the size and the traversal first, a
   * lookup that alone is wrong after a removal means that the views bypass an index.
   */
  private @Nullable Object readLeftStale() {
    boolean bypassesOverrides =
        runsInTheJdk(failure.culprit().site()) && !runsInTheJdk(failure.site());
    boolean bypassesIndex =
        failure.law() == Law.LOOKUP
            && failure.culprit().site().operation().effect() == Effect.REMOVE
            && failure.steps().get(failure.culprit().index()).target() != Step.ROOT
            && failure.culprit().site().operation().facet() != Facet.MAP
            && failure.site().operation().facet() == Facet.MAP;
    return showsLater && (bypassesOverrides || bypassesIndex) ? failure.site() : null;
  }

  /** Whether the call is on a view of the JDK's, or is inherited from a concrete JDK class. */
  private boolean runsInTheJdk(Site site) {
    if (site.inJdkView() || site.type() != profile.checkedAs() || site.narrowed()) {
      return site.inJdkView();
    }
    List<Class<?>> owners = declarersOf(site.operation()).toList();
    return !owners.isEmpty()
        && !isOfTheJdk(profile.type())
        && owners.stream()
            .allMatch(owner -> isOfTheJdk(owner) && !Modifier.isAbstract(owner.getModifiers()));
  }

  /** The classes from which the subject has its methods of that name. */
  private Stream<Class<?>> declarersOf(Operation operation) {
    return Stream.of(profile.type().getMethods())
        .filter(method -> method.getName().equals(operation.name()))
        .map(Method::getDeclaringClass);
  }

  /** The iterators of a map's three views are usually one class, and then fail in the same walk. */
  private @Nullable Object walkOfAnyView() {
    List<Operation> walk =
        failure.steps().stream()
            .map(Step::operation)
            .filter(operation -> operation.facet() == Facet.ITERATOR)
            .toList();
    return profile.family().hasValues()
            && failure.culprit().site().operation().facet() == Facet.ITERATOR
            && failure.culprit().law().isContract()
        ? List.of(walk, failure.culprit().site().narrowed(), failure.symptom())
        : null;
  }

  /** A bulk call that is not safe against a refusal is so with one element, and with many. */
  private @Nullable Object damageByARefusal() {
    return failure.culprit().law() == Law.REFUSAL_CHANGES_NOTHING
            || failure.culprit().law() == Law.CONSISTENT_AFTER_FAILURE
        ? List.of(Law.REFUSAL_CHANGES_NOTHING, failure.culprit().operation())
        : null;
  }

  /** Once many calls have clogged a table or tied a chain in a loop, any search of it hangs. */
  private @Nullable Object deepHang() {
    return failure.isDeepHang() ? Law.TERMINATES : null;
  }

  /** If copies stay apart under the basic changes and not under another, that one has the bug. */
  private @Nullable Object leakingChange() {
    return failure.steps().stream()
        .skip(failure.culprit().index() + 1)
        .map(Step::operation)
        .filter(
            operation ->
                failure.culprit().law() == Law.COPY
                    && operation.effect() != Effect.READ
                    && !operation.is(Operation.Mark.BASIC))
        .findFirst()
        .orElse(null);
  }

  /** A call that does not check its argument or state gives null here and crashes there. */
  private @Nullable Object missingCheck() {
    return failure.owedRefusal() && failure.law().isContract()
        ? List.of(
            failure.site().operation(), failure.site().narrowed(), failure.transcript().expected())
        : null;
  }

  /** Damage that no comparison shows, and one read does, whichever change has led to it. */
  private @Nullable Object hiddenDamage() {
    Site site = failure.site();
    boolean ofContainer =
        Collection.class.isAssignableFrom(site.type()) || Map.class.isAssignableFrom(site.type());
    return isHidden() && ofContainer ? List.of(site, failure.symptom()) : null;
  }

  /**
   * One change that leaves such damage, such as a hole in an array, upsets many later calls. It is
   * a basic change or one that threw: any other may only have set the scene.
   */
  private @Nullable Object changeBehindHiddenDamage() {
    return isHidden()
            && (failure.culprit().site().operation().is(Operation.Mark.BASIC) || culpritThrew())
        ? failure.culprit().site()
        : null;
  }

  private boolean culpritThrew() {
    return failure.transcript().after().history().get(failure.culprit().index()).outcome()
        instanceof Outcome.Thrown;
  }

  /**
   * A call that leaves a dead entry behind makes the count go wrong at whichever change meets it. A
   * short program has that call because no basic one would do in its place.
   */
  private @Nullable Object countUpsetEarlier() {
    return failure.steps().stream()
        .limit(failure.isNeat() && failure.law() == Law.SIZE ? failure.culprit().index() : 0)
        .map(Step::operation)
        .filter(each -> each.effect() != Effect.READ && !each.is(Operation.Mark.BASIC))
        .findFirst()
        .map(operation -> List.of(Law.SIZE, operation.law()))
        .orElse(null);
  }

  /** Whether the fault is named for an earlier step only because its program needs that step. */
  private boolean isHidden() {
    return showsLater
        && failure.culprit().law() == failure.law()
        && failure.culprit().law().isContract();
  }

  /**
   * A map's hash code is the sum of its entries', so it is wrong with theirs unless it is empty. So
   * is a bulk call on the entries that fails only if its argument is a hash set.
   */
  private @Nullable Object hashOfAnEntry() {
    boolean filled = failure.steps().stream().anyMatch(step -> step.operation().effect().stores());
    boolean asksAHashSet =
        failure.culprit().site().variant() == Variant.OTHER_CONTAINER
            && failure.culprit().site().operation().isBulk();
    return (failure.culprit().law() == Law.HASH_CODE || asksAHashSet)
            && failure.site().projection() == Projection.ENTRIES
            && filled
        ? Law.HASH_CODE
        : null;
  }

  /**
   * The methods that ConcurrentMap and AbstractQueue supply take null for absent, so a class that
   * holds nulls must override them all.
   */
  private @Nullable Object nullTakenForAbsent() {
    Operation culprit = failure.steps().get(failure.culprit().index()).operation();
    boolean map = profile.family().hasValues();
    boolean holdsNull =
        failure.steps().subList(0, failure.culprit().index()).stream()
            .flatMap(step -> step.rows().stream())
            .anyMatch(row -> (map ? row.value() : row.key()) == null);
    Class<?> supplier = map ? ConcurrentMap.class : AbstractQueue.class;
    boolean inherited =
        culprit.facet() == (map ? Facet.MAP : Facet.QUEUE)
            && declarersOf(culprit).anyMatch(supplier::equals);
    return holdsNull && inherited ? supplier : null;
  }

  /** A change that upsets a queue's order shows in its next head, and in a traversal too. */
  private @Nullable Object changeThatReorders() {
    Trait trait = failure.culprit().law().trait();
    return trait != null && trait.isOrder() ? failure.culprit().operation() : null;
  }
}
