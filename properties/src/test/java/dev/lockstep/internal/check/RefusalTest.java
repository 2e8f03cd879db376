package dev.lockstep.internal.check;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.internal.subject.Claims;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.planted.Saboteur;
import dev.lockstep.report.Report;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.LinkedTransferQueue;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** A class may refuse elements by a rule of its own. A crash is no such rule. */
class RefusalTest {
  private static final String NOTE = "inferred-licence/refuses-elements";

  @Test
  void aRuleAboutOneElementIsANoteUntilItIsDeclared() {
    Supplier<Object> noZero = refusing(call -> isZero(call), IllegalArgumentException::new);

    assertThat(Checks.ids(Checks.of(noZero).findings())).containsExactly(NOTE);
    assertThat(Checks.of(noZero, "refuses-elements").findings()).isEmpty();
  }

  @Test
  @Tag("slow")
  void aRuleMayDependOnAnElementThatIsHeld() {
    Supplier<Object> oneClass =
        refusing(
            call ->
                call.collection().stream()
                    .anyMatch(
                        held ->
                            held != null
                                && call.argument(0) != null
                                && held.getClass() != call.argument(0).getClass()),
            ClassCastException::new);

    assertThat(Checks.ids(Checks.of(oneClass).findings())).containsExactly(NOTE);
  }

  @Test
  void aRuleMayBeOneOfOrderOrAgainstOverwriting() {
    Supplier<Object> ascending =
        refusing(
            call ->
                call.argument(0) instanceof Integer given
                    && call.collection().stream()
                        .anyMatch(held -> held instanceof Integer number && number > given),
            IllegalArgumentException::new);
    Supplier<Object> writeOnce =
        refusing(
            call -> call.collection().contains(call.argument(0)), IllegalArgumentException::new);

    assertThat(Checks.of(ascending, "max-size=30").failures(false)).isEmpty();
    assertThat(Checks.of(writeOnce, "max-size=30").failures(false)).isEmpty();
  }

  @Test
  void aRuleMayHaveAnExceptionOfItsOwn() {
    assertThat(
            Checks.ids(
                Checks.of(refusing(RefusalTest::isZero, () -> new RuntimeException("zero") {}))
                    .findings()))
        .containsExactly(NOTE);
  }

  @Test
  void anExceptionThatNeedsManyElementsIsAFault() {
    Report report =
        Checks.of(
            refusing(
                call -> call.collection().size() == 5 && Objects.hashCode(call.argument(0)) < 0,
                IllegalArgumentException::new));

    assertThat(Checks.only(report).id()).isEqualTo("insertion/add");
  }

  @Test
  void aComplaintOfTheJdkAboutADerivedValueIsACrash() {
    Supplier<Object> sizesByTheElement =
        () ->
            Saboteur.plant(
                new HashSet<>(),
                "add",
                call -> call.after(() -> new ArrayList<>(isZero(call) ? -1 : 1).clear()));

    assertThat(Checks.only(Checks.of(sizesByTheElement)).actual())
        .startsWith("IllegalArgumentException");
  }

  @Test
  void onlyASubjectThatRefusesNullMayRefuseASentinelAsNull() {
    assertThat(
            Checks.only(Checks.of(refusing(RefusalTest::isZero, NullPointerException::new))).id())
        .isEqualTo("insertion/add");
  }

  @Test
  void aFactoryThatRefusesNullOnlyWhenItIsAloneFailsOnlyIfNullWasPromised() {
    Subject subject =
        new Subject(
            "subject",
            null,
            Subject.Input.SET,
            contents -> {
              Set<?> given = (Set<?>) contents;
              return given.size() == 1 ? Set.copyOf(given) : Collections.unmodifiableSet(given);
            });
    Claims promised = Claims.parse(null, List.of("null-keys"), List.of(), List.of(), List.of());
    Report inferred = Checks.of(subject, Claims.NONE, Checks.SHORT);

    assertThat(inferred.failures(false)).isEmpty();
    assertThat(Checks.ids(inferred.findings())).contains("null-keys/create");
    assertThat(Checks.ids(Checks.of(subject, promised, Checks.SHORT).failures(false)))
        .contains("null-keys/create");
  }

  @Test
  void denyingTheTraitMakesARefusalFail() {
    Claims claims =
        Claims.parse(null, List.of(), List.of("refuses-elements"), List.of(), List.of());
    Subject subject =
        Subject.of("no zero", null, refusing(RefusalTest::isZero, IllegalArgumentException::new));

    assertThat(Checks.only(Checks.of(subject, claims, Checks.SHORT)).id())
        .isEqualTo("insertion/add");
  }

  @Test
  void aClassToBeLikeLeavesNoRefusalThatItLacks() {
    Supplier<Object> refusesStrangers =
        () ->
            Saboteur.plant(
                new HashSet<>(),
                "contains",
                call -> {
                  if (String.valueOf((Object) call.argument(0)).equals("new Object()")) {
                    throw new ClassCastException();
                  }
                  return call.proceed();
                });
    Supplier<Object> refusesToLookForNull =
        () ->
            Saboteur.plant(
                new ArrayDeque<>(),
                "contains",
                call -> call.after(() -> requireNonNull(call.argument(0))));

    assertThat(Checks.only(Checks.like(HashSet.class, refusesStrangers)).id())
        .isEqualTo("needless-refusal/contains");
    // A query for null is rare where null cannot be stored, so it needs a longer search.
    Report likeADeque =
        Checks.of(
            Subject.of("subject", null, refusesToLookForNull),
            Claims.parse(ArrayDeque.class, List.of(), List.of(), List.of(), List.of()),
            Checks.settings(1, 200_000, 2));
    assertThat(Checks.only(likeADeque).id()).isEqualTo("needless-refusal/contains");
    assertThat(Checks.of(refusesToLookForNull).failures(false)).isEmpty();
  }

  @Test
  @Tag("slow")
  void onlyAClassThatCanBeBoundedLeavesRoomForACapacity() {
    Supplier<Object> bounded = () -> new LinkedBlockingQueue<>(20);

    assertThat(Checks.like(LinkedBlockingQueue.class, bounded).failures(false)).isEmpty();
    Claims unbounded =
        Claims.parse(LinkedTransferQueue.class, List.of(), List.of(), List.of(), List.of());
    // Every call that inserts fails, and shrinking them all would take long.
    Settings unshrunk = new Settings(1, Budget.steps(40_000), 2, false, false);
    assertThat(Checks.of(Subject.of("subject", null, bounded), unbounded, unshrunk).failures(false))
        .isNotEmpty();
  }

  private static boolean isZero(Saboteur.Intercepted call) {
    return Objects.equals(call.argument(0), 0);
  }

  private static Supplier<Object> refusing(
      Predicate<Saboteur.Intercepted> rule, Supplier<RuntimeException> exception) {
    return () ->
        Saboteur.plant(
            new HashSet<>(),
            "add",
            call -> {
              if (rule.test(call)) {
                throw exception.get();
              }
              return call.proceed();
            });
  }
}
