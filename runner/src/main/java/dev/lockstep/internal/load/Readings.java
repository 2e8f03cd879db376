package dev.lockstep.internal.load;

import static dev.lockstep.internal.subject.Subject.CONTENTS;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TreeScanner;
import dev.lockstep.report.CannotCheckException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Rewrites a method reference, a lambda or an expression over {@code contents} as plain
 * expressions, which is how a reproducer shows them.
 */
final class Readings {
  private final String text;
  private final CompilationUnitTree unit;
  private final SourcePositions positions;

  Readings(String text, CompilationUnitTree unit, SourcePositions positions) {
    this.text = text;
    this.unit = unit;
    this.positions = positions;
  }

  /** What the user may have meant, the likeliest first. */
  List<String> of(ExpressionTree tree) {
    if (tree instanceof MemberReferenceTree reference) {
      return calls(reference);
    } else if (tree instanceof LambdaExpressionTree lambda) {
      return List.of(body(lambda));
    }
    return List.of(withContents(tree, "contents"));
  }

  private List<String> calls(MemberReferenceTree reference) {
    String owner = withContents(reference.getQualifierExpression(), "");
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
    String parameter =
        lambda.getParameters().isEmpty() ? "" : lambda.getParameters().get(0).getName().toString();
    String body = withContents(lambda.getBody(), parameter);
    return lambda.getBodyKind() == LambdaExpressionTree.BodyKind.EXPRESSION
        ? body
        : "((Supplier<?>) () -> " + body + ").get()";
  }

  /** The source of the tree, with the variable of this name renamed. */
  private String withContents(Tree tree, String variable) {
    List<Tree> uses = new ArrayList<>();
    new TreeScanner<Boolean, Boolean>() {
      @Override
      public Boolean visitIdentifier(IdentifierTree identifier, Boolean unused) {
        return identifier.getName().contentEquals(variable) && uses.add(identifier);
      }
    }.scan(tree, true);
    uses.sort(Comparator.comparingInt(this::start));
    StringBuilder source = new StringBuilder();
    int done = start(tree);
    for (Tree use : uses) {
      source.append(text, done, start(use)).append(CONTENTS);
      done = end(use);
    }
    return source.append(text, done, end(tree)).toString();
  }

  private int start(Tree tree) {
    return (int) positions.getStartPosition(unit, tree);
  }

  private int end(Tree tree) {
    return (int) positions.getEndPosition(unit, tree);
  }
}
