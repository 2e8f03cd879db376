package dev.lockstep.internal.load;

import static dev.lockstep.internal.subject.Subject.CONTENTS;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.Trees;
import dev.lockstep.internal.source.JavaText;
import dev.lockstep.report.CannotCheckException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * Rewrites a method reference, a lambda or an expression over {@code contents} as plain
 * expressions, which is how a reproducer shows them.
 */
record Readings(String text, CompilationUnitTree unit, SourcePositions positions) {
  /**
   * What the user may have meant by a --create expression, the likeliest first. Empty if it does
   * not parse.
   */
  static List<String> of(String expression, Javac javac) throws IOException {
    String text = "class Holder { Object value = " + expression.replaceAll("[;\\s]+$", "") + "\n;}";
    JavacTask task = javac.task(text);
    CompilationUnitTree unit = task.parse().iterator().next();
    if (javac.error().isPresent()) {
      return List.of();
    }
    ClassTree holder = (ClassTree) unit.getTypeDecls().get(0);
    if (holder.getMembers().size() > 1 || unit.getTypeDecls().size() > 1) {
      throw new CannotCheckException(
          "--create takes one expression. Put statements in a lambda: () -> { ...; return map; }");
    }
    return new Readings(text, unit, Trees.instance(task).getSourcePositions())
        .of(((VariableTree) holder.getMembers().get(0)).getInitializer());
  }

  private List<String> of(ExpressionTree tree) {
    if (tree instanceof MemberReferenceTree reference) {
      return calls(reference);
    } else if (tree instanceof LambdaExpressionTree lambda) {
      return List.of(body(lambda));
    }
    return List.of(JavaText.substitute(source(tree), "contents", CONTENTS));
  }

  private List<String> calls(MemberReferenceTree reference) {
    String owner = source(reference.getQualifierExpression());
    if (reference.getMode() == MemberReferenceTree.ReferenceMode.INVOKE) {
      // Contents first: Arrays::asList also compiles without any.
      String method = owner + "." + reference.getName();
      return List.of(method + "(" + CONTENTS + ")", method + "()");
    }
    List<String> calls = new ArrayList<>();
    for (String argument : List.of("", CONTENTS)) {
      if (!owner.endsWith(">")) {
        calls.add("new " + owner + "<>(" + argument + ")");
      }
      calls.add("new " + owner + "(" + argument + ")");
    }
    return calls;
  }

  private String body(LambdaExpressionTree lambda) {
    if (lambda.getParameters().size() > 1) {
      throw new CannotCheckException(
          "A lambda after --create takes the contents or nothing. Give it one parameter at most.");
    }
    String body = source(lambda.getBody());
    for (VariableTree parameter : lambda.getParameters()) {
      body = JavaText.substitute(body, parameter.getName().toString(), CONTENTS);
    }
    return lambda.getBodyKind() == LambdaExpressionTree.BodyKind.EXPRESSION
        ? body
        : "((Supplier<?>) () -> " + body + ").get()";
  }

  private String source(Tree tree) {
    return text.substring(
        (int) positions.getStartPosition(unit, tree), (int) positions.getEndPosition(unit, tree));
  }
}
