package dev.lockstep.internal.load;

import static java.util.Objects.requireNonNull;

import dev.lockstep.internal.dialect.Dialect;
import dev.lockstep.internal.element.Literals;
import dev.lockstep.internal.source.JavaText;
import dev.lockstep.internal.subject.Claims;
import dev.lockstep.internal.subject.Constructors;
import dev.lockstep.internal.subject.Family;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.report.CannotCheckException;
import java.io.Serializable;
import java.lang.reflect.Modifier;
import java.net.URLClassLoader;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A subject as plain data, which can be sent to another JVM and rebuilt there.
 *
 * @param classPath the absolute paths of the subject's jars and folders
 * @param className the class to construct; beside an expression, only the name in reports
 * @param expression Java that makes the subject, or a function of its contents
 * @param factory the expression in compiled form, once {@link #compiled} has made it
 */
public record SubjectRequest(
    List<String> classPath,
    @Nullable String className,
    @Nullable String expression,
    ClaimWords claims,
    @Nullable CompiledFactory factory)
    implements Serializable {

  public SubjectRequest {
    classPath = List.copyOf(classPath);
  }

  public SubjectRequest(
      List<String> classPath,
      @Nullable String className,
      @Nullable String expression,
      ClaimWords claims) {
    this(classPath, className, expression, claims, null);
  }

  /** What reports call the subject. */
  public String name() {
    return className != null
        ? className
        : JavaText.oneLine(requireNonNull(expression)).replaceAll("\\s*\\R\\s*", " ");
  }

  /**
   * The same request with its expression compiled, so that other JVMs need no compiler. Choosing
   * among overloads runs the subject's code, so this belongs in a JVM that can be lost.
   */
  public SubjectRequest compiled() {
    return expression == null || factory != null
        ? this
        : new SubjectRequest(
            classPath,
            className,
            expression,
            claims,
            FactoryCompiler.compile(expression, classPath));
  }

  /** The claims, with the classes that they name taken from a loader that sees the class path. */
  public Claims resolvedClaims(ClassLoader loader) {
    return claims.resolve(loader, classPath);
  }

  /** A loader of the class path that sees the JDK and nothing of Lockstep or its libraries. */
  public URLClassLoader isolatedLoader() {
    return ClassPath.isolatedLoader(classPath);
  }

  /** The subject, from a loader that sees the class path. It compiles the request if need be. */
  public Subject subject(ClassLoader loader) {
    return subject(loader, UnaryOperator.identity());
  }

  /** As {@link #subject(ClassLoader)}; the classes of an expression pass through {@code edit}. */
  public Subject subject(ClassLoader loader, UnaryOperator<byte[]> edit) {
    if (expression != null) {
      return requireNonNull(compiled().factory).subject(name(), loader, edit);
    }
    Class<?> type = ClassNames.load(name(), loader, classPath);
    if (!Family.isJavaUtil(type)
        && !Dialect.suggestsCollection(type)
        && claims.pairings().isEmpty()) {
      throw new CannotCheckException(
          type.getName()
              + " is not a java.util.Map or Collection, and the names of its methods suggest no other collection."
              + " Name a class that is one, or a view such as asMap() with --create, or say what its methods mean with --pair.");
    }
    return Constructors.find(type)
        .filter(constructor -> !Modifier.isAbstract(type.getModifiers()))
        .map(Subject::of)
        .or(() -> ofEmptyInstance(type))
        .orElseThrow(() -> new CannotCheckException(whyNotConstructed(type)));
  }

  private static Optional<Subject> ofEmptyInstance(Class<?> type) {
    return Dialect.emptyInstance(type)
        .map(
            empty ->
                Subject.of(
                    type.getName(),
                    empty.source(Literals.typeName(type), List.of()),
                    () -> empty.invoke(null)));
  }

  private static String whyNotConstructed(Class<?> type) {
    String cause = " has no public constructor without arguments";
    String example = Subject.construction(type, "...");
    try {
      if (Modifier.isAbstract(type.getModifiers())) {
        cause = type.isInterface() ? " is an interface" : " is abstract";
      } else if (!Modifier.isPublic(type.getModifiers())) {
        cause = " has no constructor without arguments that its package can call";
      }
      if ((Modifier.isPublic(type.getModifiers()) && type.getConstructors().length == 0)
          || Modifier.isAbstract(type.getModifiers())) {
        example = "SomeFactory.create()";
      }
    } catch (LinkageError e) {
      return ClassNames.explain(type.getName(), e);
    }
    return type.getName() + cause + ". Say how to make one, as in --create '" + example + "'.";
  }
}
