package dev.lockstep.maven;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Makes the command's remedies fit a build, where there are parameters in place of flags. */
record ParameterNames(Set<String> ofTheGoal) {
  private static final Pattern FLAG = Pattern.compile("(?<![\\w\"-])--([a-z][a-z-]*)");
  private static final Pattern HYPHEN = Pattern.compile("-([a-z])");

  String inPlaceOfFlags(String text) {
    return FLAG.matcher(text).replaceAll(flag -> parameter(flag.group(1)));
  }

  /** A parameter has its flag's name in camel case, and in the plural if it is a list. */
  private String parameter(String flag) {
    String name = HYPHEN.matcher(flag).replaceAll(next -> next.group(1).toUpperCase(Locale.ROOT));
    if (name.equals("updateBaseline")) {
      return "-Dlockstep.updateBaseline=true";
    }
    return Stream.of(name, name + "s")
        .filter(ofTheGoal::contains)
        .findFirst()
        .map(found -> "<" + found + ">")
        .orElse("--" + flag);
  }
}
