package dev.lockstep.internal.source;

import dev.lockstep.internal.outcome.Outcome;
import org.jspecify.annotations.Nullable;

/**
 * One statement of a printed program.
 *
 * @param declaration such as {@code Set<String> keys = }, or empty
 * @param outcome null for the statement that makes the subject
 * @param refusal the exception by which a sound subject may decline the call, or null
 * @param picksAny whether it takes the next of several elements whose order is free
 */
record Line(
    String declaration,
    String expression,
    @Nullable Outcome outcome,
    @Nullable Class<?> refusal,
    boolean picksAny) {
  Line with(String newDeclaration, String newExpression) {
    return new Line(newDeclaration, newExpression, outcome, refusal, picksAny);
  }

  String statement() {
    return declaration + expression + (expression.endsWith("; }") ? "" : ";");
  }

  /** The user's expression may be a cast or a choice, which cannot stand as a statement. */
  Line asStatement() {
    boolean call =
        !expression.startsWith("(")
            && !JavaText.code(expression).contains(" ? ")
            && expression.endsWith(")");
    return call ? this : with(declaration, "Objects.requireNonNull(" + expression + ")");
  }

  /** The statement as a step before the failing one, which goes on if it throws again. */
  String onTheWay() {
    if (!(outcome instanceof Outcome.Thrown thrown)) {
      boolean readsField = declaration.isEmpty() && expression.matches(".*\\.\\w+");
      return readsField ? "Objects.hashCode(" + expression + ");" : statement();
    }
    Class<?> type =
        thrown.is(IndexOutOfBoundsException.class)
            ? IndexOutOfBoundsException.class
            : thrown.type();
    return "try { " + statement() + " } catch (" + catchable(type) + " expected) {}";
  }

  /** The simple name of the nearest class that every finding has in scope. */
  static String catchable(Class<?> thrown) {
    Class<?> type = thrown;
    while (!type.getName().matches("java\\.(lang|util)\\.\\w+")) {
      type = type.getSuperclass();
    }
    return type.getSimpleName();
  }
}
