package dev.lockstep.internal.mutation.pit;

import dev.lockstep.internal.load.ClassPath;
import dev.lockstep.report.CannotCheckException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.pitest.util.Glob;

/**
 * The classes to mutate.
 *
 * @param homes the jars and folders that hold them
 */
record Targets(List<String> classes, List<String> homes) {

  /** Those that the globs match; or else the subject, its superclasses and all nested in them. */
  static Targets find(Class<?> subject, List<String> globs, List<String> classPath) {
    Predicate<String> wanted =
        globs.isEmpty()
            ? family(subject)
            : Stream.concat(globs.stream(), globs.stream().map(glob -> glob + "$*"))
                .<Predicate<String>>map(Glob::new)
                .reduce(name -> false, Predicate::or);
    TreeSet<String> classes = new TreeSet<>();
    List<String> homes = new ArrayList<>();
    for (String entry : classPath) {
      if (classes.addAll(ClassPath.classesIn(Path.of(entry)).stream().filter(wanted).toList())) {
        homes.add(entry);
      }
    }
    if (classes.isEmpty()) {
      throw new CannotCheckException(
          globs.isEmpty()
              ? "The subject is a "
                  + (subject.getClassLoader() == null ? "" : "subclass of a ")
                  + "class of the JDK, which cannot be mutated. Name a class from --classpath or --artifact, or the classes behind it with --target."
              : "No class on the subject's class path matches --target "
                  + String.join(",", globs)
                  + ". Give a full name or a glob, such as 'com.acme.*'; the JDK cannot be mutated.");
    }
    return new Targets(List.copyOf(classes), homes);
  }

  private static Predicate<String> family(Class<?> subject) {
    List<String> names =
        Stream.<Class<?>>iterate(subject, type -> type != null, Class::getSuperclass)
            .map(Class::getName)
            .toList();
    return name ->
        names.stream().anyMatch(each -> name.equals(each) || name.startsWith(each + "$"));
  }
}
