package dev.lockstep.internal.load;

import dev.lockstep.internal.source.Scope;
import dev.lockstep.internal.subject.LoadFailures;
import dev.lockstep.report.CannotCheckException;
import java.lang.invoke.MethodType;
import java.net.URI;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the class that a user means, or says why there is none. */
public final class ClassNames {
  private static final List<String> IMPLIED =
      List.of("java.lang.", "java.util.", "java.util.concurrent.", "java.math.", "java.time.");
  private static final Map<String, Class<?>> BOXES =
      Map.of(
          "int", Integer.class,
          "long", Long.class,
          "short", Short.class,
          "byte", Byte.class,
          "char", Character.class,
          "float", Float.class,
          "double", Double.class,
          "boolean", Boolean.class);
  private static final Pattern CLASS_VERSION =
      Pattern.compile("(?:class file version|has wrong version) (\\d+)\\.");
  private static final int FIRST_CLASS_VERSION = 44;

  private ClassNames() {}

  /** Loads without initializing. Near names are sought in java.util and on the class path. */
  static Class<?> load(String name, ClassLoader loader, List<String> classPath) {
    Class<?> box = BOXES.get(name);
    if (box != null) {
      return box;
    } else if (name.endsWith("[]")) {
      String part = name.substring(0, name.length() - 2).strip();
      Class<?> component = load(part, loader, classPath);
      return (BOXES.containsKey(part)
              ? MethodType.methodType(component).unwrap().returnType()
              : component)
          .arrayType();
    }
    for (String spelling : spellings(name)) {
      try {
        return Class.forName(spelling, false, loader);
      } catch (ClassNotFoundException e) {
        // The next spelling may exist.
      } catch (LinkageError | SecurityException e) {
        throw new CannotCheckException(explain(name, e));
      }
    }
    List<String> near = near(name, classPath);
    String remedy =
        near.isEmpty()
            ? "Give its full name, and say where it lives with --classpath or --artifact."
            : "Did you mean " + String.join(" or ", near) + "?";
    throw new CannotCheckException(
        "Cannot find the class "
            + name
            + ". "
            + (name.contains("(") ? "An expression goes after --create." : remedy));
  }

  /** Why a class that exists did not load, and what to do. */
  public static String explain(String name, Throwable failure) {
    return tooNew(name, String.valueOf(failure.getMessage()))
        .orElse("Cannot load " + name + " " + LoadFailures.causeAndRemedy(failure));
  }

  /** Recognises the JVM's and the compiler's complaint about a class file from a later Java. */
  static Optional<String> tooNew(String name, String complaint) {
    Matcher version = CLASS_VERSION.matcher(complaint);
    if (!version.find()) {
      return Optional.empty();
    }
    int needed = Integer.parseInt(version.group(1)) - FIRST_CLASS_VERSION;
    return Optional.of(
        "Cannot load %s: it was built for Java %s, and this is Java %s. Run Lockstep on that Java or a later one (set JAVA_HOME)."
            .formatted(name, needed, Runtime.version().feature()));
  }

  /** The name as given, as a nested class written with dots, and in the packages all know. */
  private static List<String> spellings(String name) {
    return Stream.concat(Scope.spellings(name), IMPLIED.stream().map(prefix -> prefix + name))
        .toList();
  }

  private static List<String> near(String name, List<String> classPath) {
    Stream<String> jdk =
        ClassPath.classesIn(Path.of(URI.create("jrt:/java.base/java/util"))).stream()
            .filter(each -> !each.contains("$"))
            .map(each -> "java.util." + each);
    Stream<String> own = classPath.stream().flatMap(e -> ClassPath.classesIn(Path.of(e)).stream());
    String wanted = simple(name);
    int tolerance = Math.min(3, wanted.length() / 3);
    return Stream.concat(own, jdk)
        .filter(each -> Math.abs(simple(each).length() - wanted.length()) <= tolerance)
        .filter(each -> distance(simple(each), wanted) <= tolerance)
        .distinct()
        .sorted(
            Comparator.<String>comparingInt(each -> distance(simple(each), wanted))
                .thenComparingInt(each -> distance(each, name)))
        .limit(3)
        .toList();
  }

  private static String simple(String name) {
    int start = Math.max(name.lastIndexOf('.'), name.lastIndexOf('$')) + 1;
    return name.substring(start).toLowerCase(Locale.ROOT);
  }

  /** The fewest insertions, deletions and replacements that turn one word into the other. */
  private static int distance(String from, String to) {
    int[] row = new int[to.length() + 1];
    Arrays.setAll(row, j -> j);
    for (int i = 1; i <= from.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j <= to.length(); j++) {
        int replaced = diagonal + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[to.length()];
  }
}
