package dev.lockstep.internal.load;

import dev.lockstep.report.CannotCheckException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Reads jars and class folders without loading anything. */
public final class ClassPath {
  private static final String SUFFIX = ".class";

  private ClassPath() {}

  public static URL[] urls(List<String> entries) {
    return entries.stream().map(ClassPath::url).toArray(URL[]::new);
  }

  /** A loader of these entries that sees the JDK and nothing of Lockstep or its libraries. */
  public static URLClassLoader isolatedLoader(List<String> entries) {
    return new URLClassLoader(urls(entries), ClassLoader.getPlatformClassLoader());
  }

  /** The binary names of the classes in a jar or folder. */
  public static List<String> classesIn(Path entry) {
    try {
      if (Files.isDirectory(entry)) {
        Path folder = entry.toRealPath();
        try (Stream<Path> files = Files.walk(folder)) {
          return names(files.map(file -> folder.relativize(file).toString()));
        }
      }
      try (ZipFile jar = new ZipFile(entry.toFile())) {
        return names(jar.stream().map(ZipEntry::getName));
      }
    } catch (IOException | UncheckedIOException e) {
      throw new CannotCheckException(
          "Cannot read " + entry + " (" + e.getMessage() + "). Give a jar or a folder of classes.");
    }
  }

  private static List<String> names(Stream<String> files) {
    // A hyphen marks what is no class of its own: META-INF, module-info and package-info.
    return files
        .filter(file -> file.endsWith(SUFFIX) && !file.contains("-"))
        .map(file -> file.substring(0, file.length() - SUFFIX.length()))
        .map(file -> file.replace('/', '.').replace('\\', '.'))
        .toList();
  }

  private static URL url(String entry) {
    try {
      return Path.of(entry).toUri().toURL();
    } catch (MalformedURLException e) {
      throw new UncheckedIOException(e);
    }
  }
}
