package dev.lockstep.maven;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes the command's remedies fit a build, where there are parameters in place of flags. */
final class ParameterNames {
  private static final Pattern FLAG = Pattern.compile("(?<![\\w\"-])--[a-z][a-z-]*");

  private static final Map<String, String> BY_FLAG =
      Map.ofEntries(
          Map.entry("--artifact", "<artifacts>"),
          Map.entry("--baseline", "<baseline>"),
          Map.entry("--budget", "<budget>"),
          Map.entry("--classpath", "<classpath>"),
          Map.entry("--create", "<create>"),
          Map.entry("--engine", "<engine>"),
          Map.entry("--exclude", "<excludes>"),
          Map.entry("--include", "<includes>"),
          Map.entry("--jobs", "<jobs>"),
          Map.entry("--jvm-arg", "<jvmArgs>"),
          Map.entry("--keys", "<keys>"),
          Map.entry("--like", "<like>"),
          Map.entry("--no-law", "<noLaws>"),
          Map.entry("--no-trait", "<noTraits>"),
          Map.entry("--out", "<out>"),
          Map.entry("--pair", "<pairs>"),
          Map.entry("--seed", "<seed>"),
          Map.entry("--subject", "<subject>"),
          Map.entry("--target", "<targets>"),
          Map.entry("--tests", "<tests>"),
          Map.entry("--threshold", "<threshold>"),
          Map.entry("--trait", "<traits>"),
          Map.entry("--update-baseline", "-Dlockstep.updateBaseline=true"),
          Map.entry("--values", "<values>"));

  private ParameterNames() {}

  static String inPlaceOfFlags(String text) {
    return FLAG.matcher(text)
        .replaceAll(
            flag -> Matcher.quoteReplacement(BY_FLAG.getOrDefault(flag.group(), flag.group())));
  }
}
