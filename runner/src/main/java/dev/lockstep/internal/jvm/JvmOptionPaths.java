package dev.lockstep.internal.jvm;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes the paths in a user's JVM options absolute, for a JVM that works in another folder. */
public final class JvmOptionPaths {
  /** The options whose value may be a word of its own. */
  private static final String MODULE_PATH = "-p|--(upgrade-)?module-path|--patch-module";

  /** In each, the group "paths" is one path or a list of them. */
  private static final List<String> PATH_OPTIONS =
      List.of(
          "^(@(?!@)|-Xbootclasspath/a:|-Xloggc:|-XX:\\w*(File|Path|Flags)=)(?<paths>.+)",
          "^(" + MODULE_PATH + ")=([\\w.]+=)?(?<paths>.+)",
          "^-(javaagent|agentpath):(?<paths>[^=]+)",
          "^-Xlog:[^:]*:(file=)?+(?!stdout\\b|stderr\\b|\"|\\w:\\\\)(?<paths>[^:]+)",
          "(?<=^-XX:|^-javaagent:|^-agentpath:).*?[:=,](file|filename|destfile)=(?<paths>[^,]+)");

  private static final String PROPERTY = "-D(?<name>[^=]+)=(?<paths>.+)";

  private JvmOptionPaths() {}

  public static List<String> absolute(List<String> options) {
    List<String> changed = new ArrayList<>();
    String previous = "";
    for (String option : options) {
      String name = previous.matches(MODULE_PATH) ? previous + "=" : "";
      changed.add(absolute(name + option).substring(name.length()));
      previous = option;
    }
    return changed;
  }

  /** For the value of a variable such as JAVA_TOOL_OPTIONS. One that has quotes is left alone. */
  static String absoluteInVariable(String options) {
    return options.contains("\"") || options.contains("'")
        ? options
        : absolute(List.of(options.strip().split("\\s+"))).stream()
            .map(option -> option.contains(" ") ? '"' + option + '"' : option)
            .collect(Collectors.joining(" "));
  }

  private static String absolute(String option) {
    Matcher property = Pattern.compile(PROPERTY).matcher(option);
    if (property.matches()) {
      return namesFiles(property.group("name"), property.group("paths"))
          ? withAbsolutePaths(option, property)
          : option;
    }
    String changed = option;
    for (String form : PATH_OPTIONS) {
      Matcher found = Pattern.compile(form).matcher(changed);
      changed = found.find() ? withAbsolutePaths(changed, found) : changed;
    }
    return changed;
  }

  /** That a file exists is not enough: -Dmode=test must stay as it is beside a folder "test". */
  private static boolean namesFiles(String name, String value) {
    return (name.matches("(?i).*(path|file|dir|directory|folder|home)")
            || value.matches(".*([/\\\\.]\\w|\\w[/\\\\]).*"))
        && entries(value).allMatch(File::exists);
  }

  private static String withAbsolutePaths(String option, Matcher found) {
    return option.substring(0, found.start("paths"))
        + entries(found.group("paths"))
            .map(File::getAbsolutePath)
            .collect(Collectors.joining(File.pathSeparator))
        + option.substring(found.end("paths"));
  }

  private static Stream<File> entries(String paths) {
    return Stream.of(paths.split(File.pathSeparator, -1)).map(File::new);
  }
}
