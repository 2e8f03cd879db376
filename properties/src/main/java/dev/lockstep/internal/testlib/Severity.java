package dev.lockstep.internal.testlib;

import dev.lockstep.internal.guard.Guard;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.testlib.TestlibRunner.Failure;
import dev.lockstep.internal.trait.Trait;
import dev.lockstep.report.Level;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Weighs a failed test. Testlib asks for more than the Javadoc does, and that fails no run. */
final class Severity {
  private static final Pattern CONVENTION =
      Pattern.compile(
          "ToString|[uU]nsupported|unmodifiable|NotSupported|NotAllowed|[wW]rongType|Incomparable"
              + "|nullCollectionReference|NullFunction|MergeNullValue|isPlainObjectArray"
              + "|Spliterator(Not|Nullable|KnownOrder)|ThrowsMidway|CreateWithDuplicates");
  private static final Pattern NULL_ELEMENT = Pattern.compile("(?<!Returns|PresentTo)[nN]ull");
  private static final Pattern ORDER =
      Pattern.compile("[^n][kK]nownOrder|Ordering|_ordered|PreservesOrder|sizeMany");

  private Severity() {}

  /** Empty if what the test met is legal, and so common that it is not worth a note. */
  static Optional<Level> of(Failure failure, Profile profile) {
    if (failure.involves(thrown -> Guard.isHang(thrown) || Guard.isFatal(thrown))) {
      return Optional.of(Level.CONTRACT);
    }
    if (failure.involves(Severity::isOwnCast)) {
      return Optional.empty();
    }
    if (failure.involves(UnsupportedOperationException.class::isInstance)) {
      return refusalIsUsual(failure.test(), profile) ? Optional.empty() : Optional.of(Level.NOTE);
    }
    if ((profile.has(Trait.UNIQUE_VALUES) || profile.isFrozen())
        && failure.involves(IllegalArgumentException.class::isInstance)) {
      return Optional.empty();
    }
    return Optional.of(ofDemand(failure.test(), profile));
  }

  /** Testlib takes some views for more than their declared types, as the JDK's happen to be. */
  private static boolean isOwnCast(Throwable thrown) {
    return thrown instanceof ClassCastException
        && Stream.of(thrown.getStackTrace())
            .limit(1)
            .anyMatch(
                frame -> frame.getClassName().startsWith("com.google.common.collect.testing."));
  }

  private static boolean refusalIsUsual(TestlibCase test, Profile profile) {
    return Features.is(profile, Queue.class)
        || profile.refusesResizing()
        || profile.has(Trait.SNAPSHOT_ITERATORS)
        || (profile.isSorted()
            && profile.has(Trait.WEAKLY_CONSISTENT)
            && test.call().equals("entry.setValue"));
  }

  private static Level ofDemand(TestlibCase test, Profile profile) {
    String title = test.title();
    if (CONVENTION.matcher(title).find()) {
      return Level.NOTE;
    } else if (title.contains("ConcurrentWith")) {
      return promised(profile, Trait.FAIL_FAST);
    } else if (NULL_ELEMENT.matcher(title).find()) {
      boolean values =
          !Features.is(profile, Map.class) || profile.traits().promises(Trait.NULL_VALUES);
      return values ? promised(profile, Trait.NULL_KEYS) : Level.NOTE;
    } else if (!Features.orderIsContract(profile) && ORDER.matcher(title).find()) {
      return promised(profile, Trait.INSERTION_ORDER);
    }
    return Level.CONTRACT;
  }

  private static Level promised(Profile profile, Trait trait) {
    return profile.traits().promises(trait) ? Level.PROMISE : Level.NOTE;
  }
}
