package dev.lockstep.internal.source;

import static dev.lockstep.internal.element.Literals.source;
import static dev.lockstep.internal.element.Literals.typeName;
import static java.util.Objects.requireNonNull;

import dev.lockstep.internal.argument.ContainerArguments;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.operation.Call;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.outcome.Expected;
import dev.lockstep.internal.outcome.Outcome;
import dev.lockstep.internal.reference.Handle;
import dev.lockstep.internal.vocabulary.Facet;
import dev.lockstep.internal.vocabulary.Row;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A failed program as lines of Java that throw while the fault is there. They suit the body of any
 * method that returns nothing, and return early where the subject takes another legal course.
 */
final class CheckedProgram {
  /** A Java method holds some thousands of statements at most. */
  private static final int MOST_STATEMENTS = 1500;

  /** More elements than this are compared by their hash codes, as a method could not hold them. */
  private static final int MOST_LISTED = 2000;

  private static final int MOST_MEGABYTES_IN_A_LOOP = 100;

  private final Transcript failed;
  private final Call lastCall;
  private final List<String> lines = new ArrayList<>();

  private CheckedProgram(ProgramSource program, Transcript failed) {
    this.failed = failed;
    this.lastCall = program.lastCall();
    List<Line> all = program.lines();
    addEarlier(all.subList(0, all.size() - 1));
    addFailing(all.get(all.size() - 1));
  }

  static List<String> of(ProgramSource program, Transcript failed) {
    return new CheckedProgram(program, failed).lines;
  }

  /** A long run of plain calls is split over lambdas, each of which is a method of its own. */
  private void addEarlier(List<Line> earlier) {
    List<String> block = new ArrayList<>();
    for (Line line : earlier) {
      List<String> statement = onTheWay(line);
      boolean movable =
          earlier.size() > MOST_STATEMENTS
              && line.declaration().isEmpty()
              && statement.equals(List.of(line.onTheWay()));
      if (!movable || block.size() == MOST_STATEMENTS) {
        endBlock(block);
      }
      (movable ? block : lines).addAll(statement);
    }
    endBlock(block);
  }

  private void endBlock(List<String> block) {
    if (!block.isEmpty()) {
      lines.addAll(JavaText.block("inBlock(() -> {", block, "});"));
      block.clear();
    }
  }

  private List<String> onTheWay(Line line) {
    if (!line.declaration().isEmpty() || line.outcome() instanceof Outcome.Thrown) {
      return List.of(line.onTheWay());
    } else if (line.picksAny() && restsOnOrder()) {
      // A repair may change the order, and then the program shows nothing.
      String assumed = source(requireNonNull(line.outcome()).value());
      return List.of("if (inOtherOrder(" + assumed + ", " + line.expression() + ")) return;");
    }
    return allowingRefusal(line.onTheWay(), line);
  }

  private void addFailing(Line last) {
    // The reader's JVM may have a heap that is many times the size of the one that ran out.
    boolean fillsHeap = failed.outcome() == Outcome.Stopped.OUT_OF_HEAP;
    if (fillsHeap) {
      lines.add("long bytesBefore = allocatedBytes();");
    }
    lines.add(
        JavaText.comment(
            "Expected " + failed.expected().text() + ", was " + failed.actual() + "."));
    boolean refusalIsTheFault =
        failed.outcome() instanceof Outcome.Thrown thrown
            && last.refusal() != null
            && thrown.is(last.refusal());
    lines.addAll(
        failed.expected() instanceof Expected.Throws || refusalIsTheFault
            ? List.of(check(last))
            : allowingRefusal(check(last), last));
    if (fillsHeap) {
      boolean loop = lastCall.operation().is(Operation.Mark.LOOP);
      long most = loop ? MOST_MEGABYTES_IN_A_LOOP : Outcome.Stopped.MOST_MEGABYTES;
      lines.add(call("expectAtMostMegabytes", "" + most, "allocatedBytes() - bytesBefore"));
    }
  }

  /** Whether what is expected at the end depends on which elements a free order gave before. */
  private boolean restsOnOrder() {
    Expected expected = failed.expected();
    return !(expected instanceof Expected.Throws || expected instanceof Expected.Returns)
        && failed.law() != Law.SIZE;
  }

  private String check(Line last) {
    Expected expected = failed.expected();
    String actual = last.expression();
    if (expected instanceof Expected.Value one) {
      return one.value() instanceof List<?> list && list.size() > MOST_LISTED
          ? call("expect", "" + list.hashCode(), actual + ".hashCode()")
          : call("expect", value(one.value()), actual);
    } else if (expected instanceof Expected.Elements all) {
      return checkElements(all, actual);
    } else if (expected instanceof Expected.OneOf some && some.values().size() <= MOST_LISTED) {
      return some.values().size() == 1
          ? call("expect", source(some.values().get(0)), actual)
          : call("expectOneOf", source(some.values()), actual);
    } else if (expected instanceof Expected.OneOf
        && failed.outcome() instanceof Outcome.Returned wrong) {
      return call("expectOtherThan", source(wrong.value()), actual);
    } else if (expected instanceof Expected.Including some) {
      return call("expectIncluding", source(some.required()), source(some.optional()), actual);
    } else if (expected instanceof Expected.Throws duty) {
      List<String> types = duty.types().stream().map(type -> typeName(type) + ".class").toList();
      return call("expectThrows", "() -> " + actual, String.join(", ", types));
    } else if (expected instanceof Expected.Instance instance
        && !(failed.outcome() instanceof Outcome.Thrown)) {
      return call(
          "expect", "true", "(Object) " + actual + " instanceof " + typeName(instance.type()));
    }
    return last.statement();
  }

  private String checkElements(Expected.Elements all, String actual) {
    List<?> elements = all.elements();
    boolean ordered = all.ordered() && (failed.objection().misordered() || elements.size() < 2);
    if (elements.size() <= MOST_LISTED) {
      return call(ordered ? "expect" : "expectInAnyOrder", source(elements), actual);
    }
    int sum = elements.stream().mapToInt(Objects::hashCode).sum();
    return ordered
        ? call("expect", "" + elements.hashCode(), actual + ".hashCode()")
        : call("expect", "" + sum, "sumOfHashCodes(" + actual + ")");
  }

  /** The hash code of an enum constant or an array differs from one run to the next. */
  private String value(@Nullable Object value) {
    Handle handle = lastCall.handle();
    if (lastCall.operation().law() == Law.HASH_CODE
        && handle.rows().stream()
            .flatMap(Row::parts)
            .anyMatch(part -> part != null && part.hashCode() == System.identityHashCode(part))) {
      Object contents =
          handle.has(Facet.ENTRY)
              ? handle.reference()
              : handle.has(Facet.LIST) ? handle.elements() : new HashSet<>(handle.elements());
      return ContainerArguments.source(contents) + ".hashCode()";
    }
    return source(value);
  }

  private static List<String> allowingRefusal(String statement, Line line) {
    Class<?> refusal = line.refusal();
    return refusal == null
        ? List.of(statement)
        : List.of(
            "try {",
            statement,
            "} catch (" + Line.catchable(refusal) + " refused) {",
            "return; // Refusing this argument is right too.",
            "}");
  }

  private static String call(String helper, String... arguments) {
    return helper + "(" + String.join(", ", arguments) + ");";
  }
}
