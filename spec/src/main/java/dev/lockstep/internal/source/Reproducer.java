package dev.lockstep.internal.source;

import static java.util.Objects.requireNonNull;

import dev.lockstep.internal.argument.ContainerArguments;
import dev.lockstep.internal.element.Literals;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.operation.Call;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.outcome.Expected;
import dev.lockstep.internal.outcome.Outcome;
import dev.lockstep.internal.reference.Handle;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.vocabulary.Facet;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes the Java file that exits 1 while a fault is there, and 0 once it is gone. */
public final class Reproducer {
  private static final String MAIN = "public static void main(String[] args)";
  private static final int COMMENT_WIDTH = 96;

  /** A Java method holds some thousands of statements at most. */
  private static final int MOST_LINES = 1500;

  /** More elements than this are compared by their hash codes, as a method could not hold them. */
  private static final int MOST_LISTED = 2000;

  private static final int MOST_MEGABYTES_IN_A_LOOP = 100;

  private static final String REPEATING =
      """
      // The fault shows only now and then, so the program runs until it does, for 10 seconds at most.
      long end = System.nanoTime() + 10_000_000_000L;
      while (System.nanoTime() - end < 0) {
        once();
      }""";

  private Reproducer() {}

  /**
   * The source of a class named {@code Finding}.
   *
   * @param law the law that the finding names, which may be that of an earlier step
   * @param repeats whether the failure is intermittent, so that the program must run many times
   */
  public static String of(ProgramSource program, Transcript failed, Law law, boolean repeats) {
    List<String> body = new ArrayList<>();
    boolean exits = failed.outcome() == Outcome.Stopped.EXITED;
    if (failed.outcome() instanceof Outcome.Stopped stopped && stopped.neverEnds()) {
      body.add("failAfterSeconds(" + (repeats ? 15 : 5) + ");");
    } else if (exits) {
      body.add("failOnExit();");
    }
    body.addAll(repeats ? List.of(REPEATING) : checkedProgram(program, failed));
    if (exits) {
      body.add("Runtime.getRuntime().halt(0);");
    }
    return file(
        failed.after().profile(),
        law.rule(),
        method(MAIN, body)
            + (repeats
                ? "\n" + method("static void once()", checkedProgram(program, failed))
                : ""));
  }

  /** The source of a class named {@code Finding} whose main method has these statements. */
  public static String of(Profile profile, String rule, List<String> statements) {
    return file(profile, rule, method(MAIN, statements));
  }

  private static String file(Profile profile, String rule, String plainMethods) {
    String methods = ReflectiveCalls.rewritten(plainMethods, profile);
    String code =
        "/**\n"
            + wrap(rule)
            + " */\npublic class Finding {\n"
            + methods
            + Helpers.neededBy(methods.replaceAll("(?m)^ *//.*", ""))
            + "}\n";
    Imports imports = new Imports(profile);
    return imports.of(code) + "\n" + imports.shorten(code);
  }

  private static String method(String header, List<String> body) {
    String statements = statements(body);
    boolean raw =
        Pattern.compile("= \\(|\\(\\([\\w.]+\\) |= new [\\w.]+\\(|\\) given")
            .matcher(statements)
            .find();
    return (raw ? "  @SuppressWarnings({\"rawtypes\", \"unchecked\"})\n" : "")
        + "  "
        + header
        + " throws Exception {\n"
        + statements
        + "  }\n";
  }

  private static List<String> checkedProgram(ProgramSource program, Transcript failed) {
    List<String> body = new ArrayList<>();
    List<ProgramSource.Line> lines = program.lines();
    for (ProgramSource.Line line : lines.subList(0, lines.size() - 1)) {
      if (!line.declaration().isEmpty() || line.outcome() instanceof Outcome.Thrown) {
        body.add(ProgramSource.onTheWay(line));
      } else {
        body.add(
            line.picksAny() && restsOnOrder(failed)
                ? assumingOrder(line)
                : allowingRefusal(ProgramSource.onTheWay(line), line));
      }
    }
    // The reader's JVM may have a heap that is many times the size of the one that ran out.
    boolean fillsHeap = failed.outcome() == Outcome.Stopped.OUT_OF_HEAP;
    if (fillsHeap) {
      body.add("long bytesBefore = allocatedBytes();");
    }
    body.add(
        "// Expected "
            + comment(failed.expected().text())
            + ", was "
            + comment(failed.actual())
            + ".");
    ProgramSource.Line last = lines.get(lines.size() - 1);
    String check = check(last.expression(), failed, program.lastCall());
    boolean refusalIsTheFault =
        failed.outcome() instanceof Outcome.Thrown thrown
            && last.refusal() != null
            && thrown.is(last.refusal());
    body.add(
        failed.expected() instanceof Expected.Throws || refusalIsTheFault
            ? check
            : allowingRefusal(check, last));
    if (fillsHeap) {
      boolean loop = program.lastCall().operation().is(Operation.Mark.LOOP);
      body.add(
          "expectAtMostMegabytes("
              + (loop ? MOST_MEGABYTES_IN_A_LOOP : Outcome.Stopped.MOST_MEGABYTES)
              + ", allocatedBytes() - bytesBefore);");
    }
    return body;
  }

  /** Whether what is expected at the end depends on which elements a free order gave before. */
  private static boolean restsOnOrder(Transcript failed) {
    Expected expected = failed.expected();
    return !(expected instanceof Expected.Throws || expected instanceof Expected.Returns)
        && failed.law() != Law.SIZE;
  }

  /** A repair may change the order, and then the program shows nothing. */
  private static String assumingOrder(ProgramSource.Line line) {
    return "if (inOtherOrder("
        + Literals.source(requireNonNull(line.outcome()).value())
        + ", "
        + line.expression()
        + ")) return;";
  }

  /** A long run of plain calls is split over lambdas, each of which is a method of its own. */
  private static String statements(List<String> body) {
    StringBuilder out = new StringBuilder();
    int inBlock = 0;
    for (String statement : body) {
      boolean movable =
          body.size() > MOST_LINES && !statement.contains(" = ") && !statement.contains("return;");
      if (inBlock > 0 && (!movable || inBlock == MOST_LINES)) {
        out.append("    });\n");
        inBlock = 0;
      }
      if (movable && inBlock++ == 0) {
        out.append("    inBlock(() -> {\n");
      }
      out.append(statement.indent(inBlock > 0 ? 6 : 4));
    }
    return out + (inBlock > 0 ? "    });\n" : "");
  }

  private static String check(String expression, Transcript failed, Call call) {
    Expected expected = failed.expected();
    if (expected instanceof Expected.Elements all && all.elements().size() > MOST_LISTED) {
      return all.ordered() && failed.objection().misordered()
          ? "expect(" + all.elements().hashCode() + ", " + expression + ".hashCode());"
          : "expect("
              + all.elements().stream().mapToInt(Objects::hashCode).sum()
              + ", sumOfHashCodes("
              + expression
              + "));";
    } else if (expected instanceof Expected.Value one
        && one.value() instanceof List<?> list
        && list.size() > MOST_LISTED) {
      return "expect(" + list.hashCode() + ", " + expression + ".hashCode());";
    } else if (expected instanceof Expected.OneOf some && some.values().size() > MOST_LISTED) {
      return failed.outcome() instanceof Outcome.Returned wrong
          ? "expectOtherThan(" + Literals.source(wrong.value()) + ", " + expression + ");"
          : expression + ";";
    } else if (expected instanceof Expected.Value one) {
      return "expect(" + value(one.value(), call) + ", " + expression + ");";
    } else if (expected instanceof Expected.OneOf some) {
      return some.values().size() == 1
          ? "expect(" + Literals.source(some.values().get(0)) + ", " + expression + ");"
          : "expectOneOf(" + Literals.source(some.values()) + ", " + expression + ");";
    } else if (expected instanceof Expected.Elements all) {
      boolean ordered =
          all.ordered() && (failed.objection().misordered() || all.elements().size() < 2);
      return (ordered ? "expect(" : "expectInAnyOrder(")
          + Literals.source(all.elements())
          + ", "
          + expression
          + ");";
    } else if (expected instanceof Expected.Including bounds) {
      return "expectIncluding("
          + Literals.source(bounds.required())
          + ", "
          + Literals.source(bounds.optional())
          + ", "
          + expression
          + ");";
    } else if (expected instanceof Expected.Throws duty) {
      return "expectThrows(() -> "
          + expression
          + ", "
          + duty.types().stream()
              .map(type -> type.getSimpleName() + ".class")
              .collect(Collectors.joining(", "))
          + ");";
    } else if (expected instanceof Expected.Instance instance
        && !(failed.outcome() instanceof Outcome.Thrown)) {
      return "expect(true, (Object) "
          + expression
          + " instanceof "
          + Literals.typeName(instance.type())
          + ");";
    }
    return expression + (expression.endsWith("; }") ? "" : ";");
  }

  /** The hash code of an enum constant or an array differs from one run to the next. */
  private static String value(@Nullable Object value, Call call) {
    Handle handle = call.handle();
    if (call.operation().law() == Law.HASH_CODE
        && handle.rows().stream()
            .flatMap(item -> Stream.of(item.key(), item.value()))
            .anyMatch(part -> part != null && part.hashCode() == System.identityHashCode(part))) {
      Object contents =
          handle.has(Facet.ENTRY)
              ? handle.reference()
              : handle.has(Facet.LIST) ? handle.elements() : new HashSet<>(handle.elements());
      return ContainerArguments.source(contents) + ".hashCode()";
    }
    return Literals.source(value);
  }

  private static String allowingRefusal(String statement, ProgramSource.Line line) {
    Class<?> refusal = line.refusal();
    return refusal == null
        ? statement
        : "try {\n  "
            + statement
            + "\n} catch ("
            + ProgramSource.catchable(refusal)
            + " refused) {\n  return; // Refusing this argument is right too.\n}";
  }

  /** Even in a comment, Java reads a backslash and a u as the start of a character. */
  public static String comment(String text) {
    return text.replaceAll("\\\\+u", "\\\\\\\\u");
  }

  private static String wrap(String text) {
    return text.replaceAll("(.{1," + COMMENT_WIDTH + "})( |$)", " * $1\n");
  }
}
