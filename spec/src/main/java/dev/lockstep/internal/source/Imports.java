package dev.lockstep.internal.source;

import dev.lockstep.internal.element.Key;
import dev.lockstep.internal.element.Literals;
import dev.lockstep.internal.subject.Adaptation;
import dev.lockstep.internal.subject.Profile;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Lets source code call the subject's class by its simple name, where that is not confusing. */
final class Imports {
  private static final List<String> IN_SCOPE =
      List.of(
          "java.lang.",
          "java.util.",
          "java.io.",
          "java.util.function.",
          "java.util.concurrent.",
          Key.class.getPackageName() + ".");

  private final String full;
  private final String simple;

  Imports(Profile profile) {
    Adaptation adaptation = profile.adaptation();
    Class<?> type = adaptation == null ? profile.type() : adaptation.declared();
    this.full = Literals.typeName(type);
    boolean free =
        !type.getSimpleName().startsWith("Finding")
            && IN_SCOPE.stream().noneMatch(scope -> isOther(scope + type.getSimpleName(), type));
    this.simple =
        free && type.getCanonicalName() != null && !type.getPackageName().isEmpty()
            ? type.getSimpleName()
            : full;
  }

  private static boolean isOther(String name, Class<?> type) {
    try {
      return Class.forName(name, false, Imports.class.getClassLoader()) != type;
    } catch (ClassNotFoundException free) {
      return false;
    }
  }

  String shorten(String code) {
    return code.replaceAll(
        "(?<![\\w.\"])" + Pattern.quote(full) + "\\b", Matcher.quoteReplacement(simple));
  }

  /** The import statements that the code needs, once it is shortened. */
  String of(String code) {
    StringBuilder imports = new StringBuilder();
    if (code.contains("ObjectOutputStream")) {
      imports.append("import java.io.*;\n");
    }
    imports.append("import java.util.*;\n");
    for (String scope : List.of("java.util.concurrent", "java.util.function")) {
      if (Pattern.compile("(?<![\\w.])[A-Z]\\w+")
          .matcher(code)
          .results()
          .anyMatch(name -> isOther(scope + "." + name.group(), Void.class))) {
        imports.append("import ").append(scope).append(".*;\n");
      }
    }
    return imports + (shorten(code).equals(code) ? "" : "import " + full + ";\n");
  }
}
