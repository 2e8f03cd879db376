package dev.lockstep.internal.jvm;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The command line of a child JVM.
 *
 * @param options the JVM's options; where two set the same thing, the later one holds
 * @param arguments what the main class is given
 */
public record JvmCommand(
    Path java,
    List<String> classPath,
    List<String> options,
    Class<?> mainClass,
    List<String> arguments) {
  private static final Pattern COLLECTOR = Pattern.compile("-XX:\\+Use\\w+GC\\b");
  static final List<String> OPTION_VARIABLES =
      List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS");

  public JvmCommand {
    options = List.copyOf(options);
    arguments = List.copyOf(arguments);
  }

  /** For a JVM on the same Java and class path as this one. */
  public JvmCommand(List<String> options, Class<?> mainClass, List<String> arguments) {
    this(ownJava(), ownClassPath(), options, mainClass, arguments);
  }

  public static Path ownJava() {
    return Path.of(System.getProperty("java.home"), "bin", "java");
  }

  /**
   * The options, with the serial collector unless they or the environment choose another. A JVM
   * that is given two collectors does not start.
   */
  public static List<String> preferSerialCollector(List<String> options) {
    Stream<String> inherited =
        OPTION_VARIABLES.stream().map(name -> System.getenv().getOrDefault(name, ""));
    return Stream.concat(options.stream(), inherited).anyMatch(COLLECTOR.asPredicate())
        ? options
        : Stream.concat(Stream.of("-XX:+UseSerialGC"), options.stream()).toList();
  }

  /** The class path of this JVM. The paths are absolute, as a child may work in another folder. */
  public static List<String> ownClassPath() {
    return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
        .map(entry -> new File(entry).getAbsolutePath())
        .toList();
  }

  List<String> words() {
    List<String> words = new ArrayList<>();
    words.add(java.toString());
    words.addAll(options);
    words.addAll(List.of("-cp", String.join(File.pathSeparator, classPath)));
    words.add(mainClass.getName());
    words.addAll(arguments);
    return words;
  }
}
