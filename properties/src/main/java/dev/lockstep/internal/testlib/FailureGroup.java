package dev.lockstep.internal.testlib;

import dev.lockstep.internal.element.Literals;
import dev.lockstep.internal.guard.Guard;
import dev.lockstep.internal.testlib.TestlibRunner.Failure;
import dev.lockstep.report.Finding;
import dev.lockstep.report.Level;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Failed tests that seem to have one cause. The first of them speaks for all. */
final class FailureGroup {
  private static final int MOST_NAMED = 8;

  /** A fault that shows in this few steps is within the reach of testlib's three elements. */
  private static final int SHALLOW = 5;

  /** The tests that do no more than fill a subject and read it back, which all others do too. */
  private static final Set<String> ELEMENTARY =
      Set.of(
          "MapSizeTester.testSize",
          "MapGetTester.testGet_yes",
          "MapContainsKeyTester.testContains_yes",
          "CollectionSizeTester.testSize",
          "CollectionContainsTester.testContains_yes",
          "CollectionIteratorTester.testIterator");

  /** A failure with its weight. */
  record Weighed(Failure failure, Level level) {
    TestlibCase test() {
      return failure.test();
    }

    OperationFamily family() {
      return OperationFamily.of(test().call());
    }

    boolean isElementary() {
      return ELEMENTARY.contains(test().title());
    }
  }

  private final List<Weighed> members = new ArrayList<>();

  private FailureGroup(Weighed first) {
    members.add(first);
  }

  static List<FailureGroup> fold(List<Weighed> failures) {
    List<Weighed> plainestFirst = new ArrayList<>(failures);
    plainestFirst.sort(
        Comparator.comparing(Weighed::level)
            .thenComparing(each -> !each.isElementary())
            .thenComparing(each -> each.test().view().length())
            .thenComparing(each -> each.test().call().length())
            .thenComparing(each -> each.test().size())
            .thenComparing(each -> each.test().name()));
    List<FailureGroup> causes = new ArrayList<>();
    for (Weighed failure : plainestFirst) {
      causes.stream()
          .filter(cause -> cause.accountsFor(failure))
          .findFirst()
          .ifPresentOrElse(
              cause -> cause.members.add(failure), () -> causes.add(new FailureGroup(failure)));
    }
    return causes;
  }

  private boolean accountsFor(Weighed other) {
    Weighed first = members.get(0);
    boolean onSameView =
        other.test().view().contains(first.test().view())
            || (first.test().isOfRange() && other.test().isOfRange())
            || (first.family() == OperationFamily.TRAVERSAL && !first.test().isOfRange());
    return other.family() == first.family()
        || CommonDemand.of(first.test()).filter(theme -> theme.covers(other.test())).isPresent()
        || (first.isElementary() && onSameView)
        || (!origin(first).isEmpty() && origin(first).equals(origin(other)));
  }

  /** Where an exception that is no assertion came from; empty if there is none. */
  private static String origin(Weighed weighed) {
    List<Throwable> chain = weighed.failure().chain();
    Throwable root = chain.get(chain.size() - 1);
    StackTraceElement[] frames = root.getStackTrace();
    return root instanceof AssertionError || frames.length == 0
        ? ""
        : root.getClass().getName() + List.of(frames).subList(0, Math.min(2, frames.length));
  }

  /** Whether one of the engine's findings is likely to be about the same fault. */
  boolean isExplainedBy(Finding finding) {
    Weighed first = members.get(0);
    List<String> blamed =
        Stream.concat(Stream.of(finding.operation()), finding.alsoSeenIn().stream()).toList();
    // The engine follows the Javadoc more closely, so on the same call its level stands.
    if (blamed.contains(first.test().operation())
        || CommonDemand.of(first.test()).filter(theme -> theme.covers(finding)).isPresent()) {
      return true;
    }
    if (finding.level() == Level.NOTE && first.level() != Level.NOTE) {
      return false;
    }
    // A missing refusal does no harm to the tests that make only legal calls.
    boolean shallow =
        finding.level() != Level.NOTE
            && !finding.expected().endsWith("Exception")
            && finding.steps().size() <= SHALLOW;
    return blamed.stream().anyMatch(this::involves)
        || (shallow && (first.isElementary() || OperationFamily.of(finding.operation()).isBasic()));
  }

  private boolean involves(String operation) {
    TestlibCase test = members.get(0).test();
    // One test of a list's iterator or sublist calls all their methods.
    return OperationFamily.of(operation) == OperationFamily.of(test.call())
        || List.of(operation.split("\\.")).contains(test.call());
  }

  Finding finding() {
    Weighed first = members.get(0);
    String operation = first.test().operation();
    List<Throwable> chain = first.failure().chain();
    return new Finding(
        TestlibSuite.LAW,
        first.level(),
        operation,
        (members.size() == 1
                ? "A test of guava-testlib fails"
                : members.size() + " tests of guava-testlib fail, seemingly for one cause")
            + (first.level() == Level.NOTE ? "; it asks for more than was promised." : "."),
        "",
        List.of("// " + first.test().name()),
        "a pass",
        first.failure().involves(Guard::isHang)
            ? "a call that did not return"
            : Literals.text(chain.get(chain.size() - 1)),
        members.stream()
            .map(each -> each.test().operation())
            .filter(each -> !each.equals(operation))
            .distinct()
            .limit(MOST_NAMED)
            .toList(),
        null,
        null);
  }
}
