package dev.lockstep.internal.source;

import dev.lockstep.internal.element.Literals;
import dev.lockstep.internal.subject.Adaptation;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.subject.Subject;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the names of classes mean in printed Java and in a user's expression. Both rely on the
 * {@link Subject#IMPORTS}, and name other classes in full.
 *
 * @param loader sees the subject's classes; null if they are the JDK's
 */
public record Scope(@Nullable ClassLoader loader) {
  /** A class of the JDK may hold elements of the user's. */
  static Scope of(Profile profile) {
    return new Scope(
        Stream.of(
                subjectType(profile),
                profile.type(),
                profile.keys().get(0).type(),
                profile.values().get(0).type())
            .flatMap(type -> Stream.ofNullable(type.getClassLoader()))
            .findFirst()
            .orElse(null));
  }

  /** The class of a simple or a full name. It is loaded, but not initialized. */
  Optional<Class<?>> find(String name) {
    Stream<String> imported =
        Stream.concat(Stream.of("java.lang.*"), Subject.IMPORTS.stream())
            .filter(each -> !name.contains("."))
            .map(each -> each.replace("*", name));
    return Stream.concat(spellings(name), imported).flatMap(this::load).findFirst();
  }

  /** The binary names that a name may stand for: any dot may come before a nested class. */
  public static Stream<String> spellings(String name) {
    int dot = name.lastIndexOf('.');
    return dot < 0
        ? Stream.of(name)
        : Stream.concat(
            Stream.of(name), spellings(name.substring(0, dot) + "$" + name.substring(dot + 1)));
  }

  private Stream<Class<?>> load(String binaryName) {
    try {
      return Stream.of(Class.forName(binaryName, false, loader));
    } catch (ClassNotFoundException | LinkageError e) {
      return Stream.empty();
    }
  }

  /** A finding calls the subject's class by its simple name, unless that means another class. */
  public static String shorten(String java, Profile profile) {
    Class<?> type = subjectType(profile);
    String simple = type.getSimpleName();
    boolean free =
        type.getCanonicalName() != null
            && !type.getPackageName().isEmpty()
            && !Helpers.declares(simple)
            && of(profile).find(simple).orElse(type) == type;
    return free ? JavaText.substitute(java, Literals.typeName(type), simple) : java;
  }

  private static Class<?> subjectType(Profile profile) {
    Adaptation adaptation = profile.adaptation();
    return adaptation == null ? profile.type() : adaptation.declared();
  }
}
