package dev.lockstep.internal.load;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import dev.lockstep.internal.element.ElementType;
import dev.lockstep.internal.load.FactoryExperiment.ElementTypes;
import dev.lockstep.internal.source.JavaText;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.internal.subject.Subject.Input;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.lang.model.element.ExecutableElement;
import org.jspecify.annotations.Nullable;

/**
 * Puts a cast round the contents of an expression where a reproducer needs one. A reproducer passes
 * an {@code ArrayList<String>} where the factory was compiled for a {@code List<Object>}, say, and
 * that may select another overload or none.
 */
final class ContentsCast {
  private static final String STAND_IN = "$standIn";

  /** These are typed as the contents in a reproducer are, and their calls are easy to leave out. */
  private static final String STAND_INS =
      """
      static <E> ArrayList<E> $standInLIST(E... elements) { return null; }
      static <E> LinkedHashSet<E> $standInSET(E... elements) { return null; }
      static <K, V> Map<K, V> $standInMAP() { return null; }
      static <K, V> Map<K, V> $standInMAP(K key, V value) { return null; }
      """;

  /** A cast binds less tightly than what follows a receiver, so there it needs parentheses. */
  private static final Pattern USE =
      Pattern.compile(Pattern.quote(Subject.CONTENTS) + "(?=\\s*(\\.|::)|)");

  private final Javac javac;
  private final String expression;
  private final ContentsType type;
  private final List<ElementTypes> accepted;

  ContentsCast(Javac javac, String expression, ContentsType type, List<ElementTypes> accepted) {
    this.javac = javac;
    this.expression = expression;
    this.type = type;
    this.accepted = accepted;
  }

  /** The expression with the shortest cast that makes it call the same methods, if it needs any. */
  String source() throws IOException {
    if (type.input() == Input.NONE || type.input() == Input.ARRAY || callsTheSame(expression)) {
      return expression;
    }
    String raw = withCast(type.rawCast());
    String exact = withCast(type.exactCast());
    return raw.equals(exact) || callsTheSame(raw) ? raw : exact;
  }

  private String withCast(String cast) {
    String use = Matcher.quoteReplacement(cast + Subject.CONTENTS);
    return USE.matcher(expression)
        .replaceAll(match -> match.group(1) == null ? use : "(" + use + ")");
  }

  /** Compiles the original and each way that a reproducer may write it, as methods of one class. */
  private boolean callsTheSame(String printed) throws IOException {
    List<String> variants = new ArrayList<>(List.of(expression, withStandIn(printed, "")));
    for (ElementTypes types : accepted) {
      String arguments =
          literal(types.keys()) + (type.input() == Input.MAP ? ", " + literal(types.values()) : "");
      variants.add(withStandIn(printed, arguments));
    }
    StringBuilder members = new StringBuilder(STAND_INS);
    for (int i = 0; i < variants.size(); i++) {
      members.append(type.method("$variant" + i, variants.get(i)));
    }
    JavacTask task = javac.taskOnMembers(members.toString());
    CompilationUnitTree unit = task.parse().iterator().next();
    task.analyze();
    return javac.error().isEmpty() && distinctCallLists(task, unit) == 1;
  }

  private String withStandIn(String printed, String arguments) {
    return JavaText.substitute(
        printed, Subject.CONTENTS, "%s%s(%s)".formatted(STAND_IN, type.input(), arguments));
  }

  /** Lockstep's key classes are not on the class path, so JDK classes of like type replace them. */
  private static String literal(ElementType element) {
    Class<?> type = element.type();
    if (type.getClassLoader() != null) {
      type = Comparable.class.isAssignableFrom(type) ? UUID.class : Object.class;
    }
    return "(" + type.getName() + ") null";
  }

  private static long distinctCallLists(JavacTask task, CompilationUnitTree unit) {
    TreePath type = new TreePath(new TreePath(unit), unit.getTypeDecls().get(0));
    return ((ClassTree) type.getLeaf())
        .getMembers().stream()
            .filter(
                member ->
                    member instanceof MethodTree method
                        && method.getName().toString().startsWith("$variant"))
            .map(method -> calls(task, new TreePath(type, method)))
            .distinct()
            .count();
  }

  /** The erased signature of each method or constructor that the code names, in order. */
  private static List<String> calls(JavacTask task, TreePath code) {
    Trees trees = Trees.instance(task);
    List<String> calls = new ArrayList<>();
    new TreePathScanner<Boolean, Boolean>() {
      @Override
      public Boolean scan(@Nullable Tree tree, Boolean unused) {
        if (tree != null
            && trees.getElement(new TreePath(getCurrentPath(), tree))
                instanceof ExecutableElement called
            && !called.getSimpleName().toString().startsWith(STAND_IN)) {
          calls.add(
              called.getParameters().stream()
                  .map(parameter -> task.getTypes().erasure(parameter.asType()).toString())
                  .collect(Collectors.joining(",", called.getSimpleName() + "(", ")")));
        }
        return super.scan(tree, unused);
      }
    }.scan(code, true);
    return calls;
  }
}
