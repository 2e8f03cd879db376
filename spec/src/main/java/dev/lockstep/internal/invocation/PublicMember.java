package dev.lockstep.internal.invocation;

import static java.util.Objects.requireNonNull;

import dev.lockstep.internal.element.Literals;
import dev.lockstep.internal.subject.Constructors;
import dev.lockstep.internal.subject.Family;
import dev.lockstep.internal.subject.Subject;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A public instance method or field.
 *
 * @param owner the type through which a user reaches it
 * @param overloaded whether another method has its name and as many parameters
 * @param ambiguous whether Java source cannot tell it from a method that differs only in what it
 *     returns, as other languages of the JVM allow
 */
public record PublicMember(Class<?> owner, Member member, boolean overloaded, boolean ambiguous) {
  private static final ClassValue<List<PublicMember>> OF_CLASS =
      new ClassValue<>() {
        @Override
        protected List<PublicMember> computeValue(Class<?> type) {
          return of(supertypes(type));
        }
      };

  /** The members of a class, in a fixed order, with those that are deprecated last. */
  public static List<PublicMember> of(Class<?> type) {
    return OF_CLASS.get(type);
  }

  /** The members of these types. Each is owned by the first reachable type that has it. */
  public static List<PublicMember> of(List<Class<?>> types) {
    Map<String, PublicMember> bySignature = new TreeMap<>();
    List<Class<?>> read = new ArrayList<>();
    for (Class<?> type : types) {
      if (isReachable(type) && read.stream().noneMatch(type::isAssignableFrom)) {
        read.add(type);
        declaredBy(type)
            .forEach(each -> bySignature.merge(each.qualified(), each, PublicMember::better));
      }
    }
    Map<String, List<PublicMember>> overloads =
        bySignature.values().stream().collect(Collectors.groupingBy(PublicMember::nameAndCount));
    List<PublicMember> members = new ArrayList<>();
    for (PublicMember each : bySignature.values()) {
      List<PublicMember> written =
          requireNonNull(overloads.get(each.nameAndCount())).stream()
              .filter(other -> !other.member.isSynthetic())
              .toList();
      // A bridge is the only trace of a method that a class which is not public declares.
      if (!each.member.isSynthetic() || written.isEmpty()) {
        members.add(new PublicMember(each.owner, each.member, written.size() > 1, each.ambiguous));
      }
    }
    members.sort(
        Comparator.comparing(
            each -> ((AccessibleObject) each.member).isAnnotationPresent(Deprecated.class)));
    return List.copyOf(members);
  }

  private static List<PublicMember> declaredBy(Class<?> type) {
    try {
      return Stream.<Member>concat(Stream.of(type.getMethods()), Stream.of(type.getFields()))
          .filter(
              each ->
                  !Modifier.isStatic(each.getModifiers())
                      && each.getDeclaringClass() != Object.class)
          .filter(each -> ((AccessibleObject) each).trySetAccessible())
          .sorted(Comparator.comparing(Member::toString))
          .map(each -> new PublicMember(type, each, false, false))
          .toList();
    } catch (LinkageError needsAnOptionalLibrary) {
      return List.of();
    }
  }

  /** Of two methods that differ only in what they return, the one that tells more. */
  private static PublicMember better(PublicMember first, PublicMember second) {
    Class<?> one = first.resultType();
    Class<?> other = second.resultType();
    boolean narrower =
        one != other
            && (one.isAssignableFrom(other) || (one.isPrimitive() && !other.isPrimitive()));
    if (first.owner != second.owner) {
      return first;
    }
    PublicMember better = narrower ? second : first;
    return new PublicMember(
        better.owner, better.member, false, first.ambiguous || first.clashesWith(second));
  }

  /** The compiler takes one for an override of the other if both are declared alike. */
  private boolean clashesWith(PublicMember other) {
    return member instanceof Method mine
        && other.member instanceof Method theirs
        && !mine.isSynthetic()
        && !theirs.isSynthetic()
        && !resultType().isAssignableFrom(other.resultType())
        && !other.resultType().isAssignableFrom(resultType())
        && !Arrays.toString(mine.getGenericParameterTypes())
            .equals(Arrays.toString(theirs.getGenericParameterTypes()));
  }

  /** The type itself, its superclasses, and then all their interfaces. */
  public static List<Class<?>> supertypes(Class<?> type) {
    List<Class<?>> types =
        new ArrayList<>(
            Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getSuperclass).toList());
    for (int i = 0; i < types.size(); i++) {
      Stream.of(types.get(i).getInterfaces())
          .filter(each -> !types.contains(each))
          .forEach(types::add);
    }
    return types;
  }

  /**
   * Whether a user calls methods through the type: it is visible, or it is a class of their own
   * that no visible type stands for, as one within a test is.
   */
  public static boolean isReachable(Class<?> type) {
    return isVisible(type)
        || (type.getClassLoader() != null
            && type.getCanonicalName() != null
            && !Family.isJavaUtil(type)
            && supertypes(type).stream()
                .noneMatch(each -> each.getClassLoader() != null && isVisible(each)));
  }

  /** Whether source code in any package can name the type. */
  public static boolean isVisible(Class<?> type) {
    return Constructors.isPublic(type)
        && type.getCanonicalName() != null
        && type.getModule().isExported(type.getPackageName());
  }

  public String name() {
    return member.getName();
  }

  public boolean isField() {
    return member instanceof Field;
  }

  public List<Class<?>> parameters() {
    return member instanceof Method method ? List.of(method.getParameterTypes()) : List.of();
  }

  public Class<?> resultType() {
    return member instanceof Method method ? method.getReturnType() : ((Field) member).getType();
  }

  /** Such as {@code put(int,int)}. */
  public String signature() {
    return signature(Class::getSimpleName);
  }

  private String qualified() {
    return signature(Class::getName);
  }

  private String signature(Function<Class<?>, String> naming) {
    return name()
        + (isField()
            ? ""
            : parameters().stream().map(naming).collect(Collectors.joining(",", "(", ")")));
  }

  private String nameAndCount() {
    return name() + "/" + (isField() ? "" : parameters().size());
  }

  /** Whether the JDK's type has this method, so that the member only implements it. */
  public boolean isDeclaredBy(Class<?> jdkType) {
    return !isField() && of(jdkType).stream().anyMatch(this::implementsMethod);
  }

  private boolean implementsMethod(PublicMember other) {
    if (!other.name().equals(name())
        || other.isField()
        || !other.resultType().isAssignableFrom(resultType())) {
      return false;
    }
    List<Class<?>> mine = parameters();
    List<Class<?>> theirs = other.parameters();
    return mine.size() == theirs.size()
        && IntStream.range(0, mine.size())
            .allMatch(
                i ->
                    mine.get(i) == theirs.get(i)
                        || (theirs.get(i) == Object.class && !mine.get(i).isPrimitive()));
  }

  /** Calls or reads it, and throws what it throws. */
  public @Nullable Object invoke(@Nullable Object target, @Nullable Object... arguments) {
    try {
      return member instanceof Method method
          ? method.invoke(target, arguments)
          : ((Field) member).get(target);
    } catch (ReflectiveOperationException e) {
      throw Subject.unwrapped(e);
    }
  }

  public String source(String receiver, List<String> arguments) {
    if (ambiguous) {
      return "callReturning(%s.class, %s, \"%s\", List.of(%s), new Object[] {%s})"
          .formatted(
              Literals.typeName(resultType()),
              receiver,
              name(),
              parameters().stream()
                  .map(each -> Literals.typeName(each) + ".class")
                  .collect(Collectors.joining(", ")),
              String.join(", ", arguments));
    }

    return receiver + "." + name() + (isField() ? "" : "(" + String.join(", ", arguments) + ")");
  }

  /** As {@link #source}, for a receiver of any static type. */
  String sourceOnAny(String receiver) {
    return source("((" + Literals.typeName(owner) + ") " + receiver + ")", List.of());
  }
}
