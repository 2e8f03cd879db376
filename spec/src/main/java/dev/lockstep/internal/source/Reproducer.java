package dev.lockstep.internal.source;

import static java.util.Objects.requireNonNull;

import dev.lockstep.internal.element.Literals;
import dev.lockstep.internal.guard.Guard;
import dev.lockstep.internal.interpreter.Refusals;
import dev.lockstep.internal.interpreter.Violation;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.model.Call;
import dev.lockstep.internal.model.ContainerArguments;
import dev.lockstep.internal.model.Cursor;
import dev.lockstep.internal.model.Expected;
import dev.lockstep.internal.model.Facet;
import dev.lockstep.internal.model.Handle;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes the Java file that exits 1 while a fault is there, and 0 once it is gone. */
public final class Reproducer {
  private static final int COMMENT_WIDTH = 96;

  /** A Java method holds some thousands of statements at most. */
  private static final int MOST_LINES = 1500;

  private Reproducer() {}

  /**
   * The source of a class named {@code Finding}.
   *
   * @param law the law that the finding names, which may be that of an earlier step
   */
  public static String of(ProgramSource script, Violation violation, Law law) {
    List<String> body = new ArrayList<>();
    Throwable thrown = violation.call().thrown();
    boolean exits = thrown instanceof Guard.Exit;
    if (violation.law() == Law.TERMINATES || (thrown != null && Guard.isHang(thrown))) {
      body.add("failAfterSeconds(5);");
    } else if (exits) {
      body.add("failOnExit();");
    }
    List<ProgramSource.Line> lines = script.lines();
    for (ProgramSource.Line line : lines.subList(0, lines.size() - 1)) {
      boolean plain =
          line.declaration().isEmpty() && line.call() != null && line.call().thrown() == null;
      body.add(
          !plain
              ? ProgramSource.onTheWay(line)
              : restsOnOrder(requireNonNull(line.call()), violation)
                  ? assumingOrder(line)
                  : allowingRefusal(line.statement(), requireNonNull(line.call())));
    }
    body.add(
        "// Expected "
            + comment(violation.expected().text())
            + ", was "
            + comment(violation.actual())
            + ".");
    String check = check(lines.get(lines.size() - 1).expression(), violation);
    body.add(
        violation.expected() instanceof Expected.Throws
            ? check
            : allowingRefusal(check, violation.call()));
    if (exits) {
      body.add("Runtime.getRuntime().halt(0);");
    }
    String main = statements(body);
    boolean raw = Pattern.compile("= \\(|\\(\\([\\w.]+\\) |= new [\\w.]+\\(").matcher(main).find();
    String code =
        "/**\n"
            + wrap(law.rule())
            + " */\npublic class Finding {\n"
            + (raw ? "  @SuppressWarnings({\"rawtypes\", \"unchecked\"})\n" : "")
            + "  public static void main(String[] args) throws Exception {\n"
            + main
            + "  }\n"
            + Helpers.neededBy(main.replaceAll("(?m)^ *//.*", ""))
            + "}\n";
    Imports imports = new Imports(violation.call().profile());
    return imports.of(code) + "\n" + imports.shorten(code);
  }

  /** Whether what is expected at the end depends on which element a free order gave here. */
  private static boolean restsOnOrder(Call call, Violation violation) {
    Expected expected = violation.expected();
    return call.handle().has(Facet.ITERATOR)
        && call.operation().name().equals("next")
        && !call.handle().isOrdered()
        && !(expected instanceof Expected.Throws || expected instanceof Expected.Returns)
        && violation.law() != Law.SIZE
        && ((Cursor) call.handle().reference()).length() > 1;
  }

  /** A repair may change the order, and then the program shows nothing. */
  private static String assumingOrder(ProgramSource.Line line) {
    return "if (inOtherOrder("
        + Literals.source(requireNonNull(line.call()).result())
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

  private static String check(String expression, Violation violation) {
    Expected expected = violation.expected();
    if (expected instanceof Expected.Value one) {
      return "expect(" + value(one.value(), violation.call()) + ", " + expression + ");";
    } else if (expected instanceof Expected.OneOf some) {
      return some.values().size() == 1
          ? "expect(" + Literals.source(some.values().get(0)) + ", " + expression + ");"
          : "expectOneOf(" + Literals.source(some.values()) + ", " + expression + ");";
    } else if (expected instanceof Expected.Elements all) {
      boolean ordered =
          all.ordered() && (violation.call().isOrderFault() || all.elements().size() < 2);
      return (ordered ? "expect(" : "expectInAnyOrder(")
          + Literals.source(all.elements())
          + ", "
          + expression
          + ");";
    } else if (expected instanceof Expected.Including least) {
      return "expect(true, "
          + expression
          + ".containsAll("
          + Literals.source(least.elements())
          + "));";
    } else if (expected instanceof Expected.Throws duty) {
      return "expectThrows(() -> "
          + expression
          + ", "
          + duty.types().stream()
              .map(type -> type.getSimpleName() + ".class")
              .collect(Collectors.joining(", "))
          + ");";
    } else if (expected instanceof Expected.Instance instance
        && violation.call().thrown() == null) {
      return "expect(true, (Object) "
          + expression
          + " instanceof "
          + Literals.typeName(instance.type())
          + ");";
    }
    return expression + ";";
  }

  /** The hash code of an enum constant differs from one run to the next. */
  private static String value(@Nullable Object value, Call call) {
    Handle handle = call.handle();
    if (call.law() == Law.HASH_CODE
        && handle.items().stream()
            .anyMatch(item -> item.key() instanceof Enum || item.value() instanceof Enum)) {
      Object contents =
          handle.has(Facet.ENTRY)
              ? handle.reference()
              : handle.has(Facet.LIST) ? handle.elements() : new HashSet<>(handle.elements());
      return ContainerArguments.source(contents) + ".hashCode()";
    }
    return Literals.source(value);
  }

  private static String allowingRefusal(String statement, Call call) {
    return Refusals.foreseen(call)
        .map(
            type ->
                "try {\n  "
                    + statement
                    + "\n} catch ("
                    + type.getSimpleName()
                    + " refused) {\n  return; // Refusing this argument is right too.\n}")
        .orElse(statement);
  }

  /** Even in a comment, Java reads a backslash and a u as the start of a character. */
  private static String comment(String text) {
    return text.replaceAll("\\\\+u", "\\\\\\\\u");
  }

  private static String wrap(String text) {
    return text.replaceAll("(.{1," + COMMENT_WIDTH + "})( |$)", " * $1\n");
  }
}
