package dev.lockstep.internal.source;

import dev.lockstep.internal.element.Literals;
import dev.lockstep.internal.subject.Constructors;
import dev.lockstep.internal.subject.Subject;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Lets generated code call what is not public. A reproducer and a compiled expression each have a
 * class loader of their own, so putting them in the subject's package would not do.
 */
public final class ReflectiveCalls {
  private static final String HELPER = "reflectively";
  private static final String CLASS_NAME = "((?:\\w++\\.)*[A-Z]\\w*+)";

  /** The start of a constructor call or of a static call, and the end if it has no arguments. */
  private static final Pattern CALL =
      Pattern.compile(
          "(?<![\\w.])(?:new %1$s(?:<>)?|%1$s\\.([a-z]\\w*+))\\((\\s*\\))?".formatted(CLASS_NAME));

  /** The types that a result is given, the most specific first. */
  private static final List<Class<?>> INTERFACES =
      List.of(
          NavigableMap.class,
          SortedMap.class,
          Map.class,
          NavigableSet.class,
          SortedSet.class,
          Set.class,
          List.class,
          Deque.class,
          Queue.class,
          Collection.class);

  private ReflectiveCalls() {}

  /**
   * The Java for a call of a constructor or a static method. It is the plain call wherever {@link
   * #rewritten} can make that run, as people read it.
   *
   * @param result the class of what it makes
   */
  public static String source(Executable factory, String arguments, Class<?> result) {
    Class<?> owner = factory.getDeclaringClass();
    boolean plain =
        Constructors.isPublic(owner)
            ? Modifier.isPublic(factory.getModifiers())
            : !(factory instanceof Method);
    if (!plain || owner.getCanonicalName() == null || factory.isSynthetic()) {
      return reflective(factory, arguments, result);
    }
    return factory instanceof Method
        ? Literals.typeName(owner) + "." + factory.getName() + "(" + arguments + ")"
        : Subject.construction(owner, arguments);
  }

  /** As {@link #source}, but always by reflection, which takes arguments of any static type. */
  public static String reflective(Executable factory, String arguments, Class<?> result) {
    String name = factory instanceof Method ? factory.getName() : "new";
    return start(factory.getDeclaringClass(), name, result)
        + (arguments.isEmpty() ? ")" : ", " + arguments + ")");
  }

  private static String start(Class<?> owner, String name, Class<?> result) {
    Class<?> type =
        INTERFACES.stream()
            .filter(each -> each.isAssignableFrom(result))
            .findFirst()
            .orElse(Object.class);
    return "%s(%s.class, %s, %s"
        .formatted(
            HELPER, type.getSimpleName(), Literals.source(owner.getName()), Literals.source(name));
  }

  /**
   * The expression as findings show it. A lone constructor call stays as it is, and is rewritten
   * only in reproducers; any other may make a JDK class, from which they could not find the loader.
   */
  public static String shown(String expression, Scope scope) {
    String runnable = rewritten(expression, scope);
    return expression.startsWith("new ") && runnable.startsWith(HELPER) ? expression : runnable;
  }

  /** These members of a class as they will compile, with the helper if they need it. */
  public static String runnable(String members, Scope scope) {
    String runnable = rewritten(members, scope);
    return runnable + (runnable.contains(HELPER + "(") ? Helpers.neededBy(HELPER + "()") : "");
  }

  /** The Java, with each call of a class that is not public made by reflection. */
  static String rewritten(String java, Scope scope) {
    return JavaText.editCode(
        java,
        code ->
            CALL.matcher(code)
                .replaceAll(call -> Matcher.quoteReplacement(rewritten(call, scope))));
  }

  private static String rewritten(MatchResult call, Scope scope) {
    boolean constructs = call.group(1) != null;
    Class<?> owner = scope.find(call.group(constructs ? 1 : 2)).orElse(null);
    if (owner == null || owner.getClassLoader() == null || Constructors.isPublic(owner)) {
      return call.group();
    }
    String name = constructs ? "new" : call.group(3);
    Optional<Class<?>> result =
        constructs
            ? Optional.of(owner)
            : Stream.of(owner.getDeclaredMethods())
                .filter(method -> method.getName().equals(name))
                .<Class<?>>map(Method::getReturnType)
                .findFirst();
    return result
        .map(type -> start(owner, name, type) + (call.group(4) == null ? ", " : ")"))
        .orElse(call.group());
  }
}
