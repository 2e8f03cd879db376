package dev.lockstep.cli.scan;

import dev.lockstep.cli.worker.Task;
import dev.lockstep.internal.check.Progress;
import dev.lockstep.internal.dialect.Dialect;
import dev.lockstep.internal.document.Coverage.Skipped;
import dev.lockstep.internal.document.Location;
import dev.lockstep.internal.invocation.PublicMember;
import dev.lockstep.internal.load.ClassNames;
import dev.lockstep.internal.load.ClassPath;
import dev.lockstep.internal.subject.Constructors;
import dev.lockstep.internal.subject.Family;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Modifier;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Lists a library's collection classes. It loads them, but runs none of their code.
 *
 * @param nonPublic whether to list those too that only their own package can name
 * @param expected the classes of the baseline, which are listed even if they are not public
 */
record Discovery(Location location, NameFilter filter, boolean nonPublic, List<String> expected)
    implements Task<Discovery.Found> {
  /**
   * The lists are sorted by name, so that every shard sees the same.
   *
   * @param excluded the classes of any sort that the filter has left out
   */
  record Found(List<Candidate> candidates, List<Skipped> skipped, List<String> excluded) {
    List<String> names() {
      return Stream.concat(
              candidates.stream().map(Candidate::className), skipped.stream().map(Skipped::name))
          .toList();
    }
  }

  /**
   * A class to check.
   *
   * @param expressions ways to make one, the best first; empty to use its plain constructor
   */
  record Candidate(String className, List<String> expressions) {}

  @Override
  public Found run(Progress progress) {
    Predicate<String> wanted = filter.predicate();
    List<String> names =
        location.named().stream()
            .flatMap(entry -> ClassPath.classesIn(Path.of(entry)).stream())
            .filter(name -> !name.matches(".*\\$\\d.*"))
            .distinct()
            .sorted()
            .toList();
    try (URLClassLoader loader = ClassPath.isolatedLoader(location.classPath())) {
      List<Skipped> skipped = new ArrayList<>();
      List<Class<?>> collections = new ArrayList<>();
      for (String name : names.stream().filter(wanted).toList()) {
        try {
          Class<?> type = Class.forName(name, false, loader);
          if (isCollection(type)
              && (Constructors.isPublic(type)
                  || expected.contains(name)
                  || (nonPublic && standsAlone(type)))) {
            collections.add(type);
          }
        } catch (ClassNotFoundException | LinkageError | SecurityException e) {
          skipped.add(unloadable(name, e));
        }
      }
      List<Candidate> candidates = candidates(collections, skipped);
      skipped.sort(Comparator.comparing(Skipped::name));
      return new Found(candidates, skipped, names.stream().filter(wanted.negate()).toList());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static List<Candidate> candidates(List<Class<?>> collections, List<Skipped> skipped) {
    Factories factories = new Factories(collections);
    List<Candidate> candidates = new ArrayList<>();
    for (Class<?> type : collections) {
      try {
        boolean plain = Factories.hasConstructor(type);
        List<String> expressions = plain ? List.of() : factories.of(type);
        if (plain || !expressions.isEmpty()) {
          candidates.add(new Candidate(type.getName(), expressions));
        } else if (Family.isJavaUtil(type)
            ? !type.isInterface()
            : !Modifier.isAbstract(type.getModifiers())) {
          skipped.add(new Skipped(type.getName(), whyNotMade(type)));
        }
      } catch (LinkageError e) {
        skipped.add(unloadable(type.getName(), e));
      }
    }
    return candidates;
  }

  private static String whyNotMade(Class<?> type) {
    return Modifier.isAbstract(type.getModifiers())
        ? Skipped.ABSTRACT
        : "No evident way to make one. Name it with --subject, and give --create "
            + Factories.example(type)
            + ".";
  }

  private static Skipped unloadable(String name, Throwable failure) {
    return new Skipped(name, ClassNames.explain("this class", failure));
  }

  static boolean isCollection(Class<?> type) {
    return Family.isJavaUtil(type)
        || (PublicMember.isReachable(type) && Dialect.suggestsCollection(type));
  }

  /** A view or a part of another collection is checked through that, unless it makes itself. */
  private static boolean standsAlone(Class<?> type) {
    Class<?> outer = type.getEnclosingClass();
    return outer == null
        || (Modifier.isStatic(type.getModifiers())
            && (!isCollection(outer) || Factories.hasConstructor(type)));
  }
}
