package dev.lockstep.internal.load;

import dev.lockstep.internal.source.ReflectiveCalls;
import dev.lockstep.internal.source.Scope;
import dev.lockstep.internal.subject.Subject;
import java.util.stream.Collectors;

/** Wraps a {@code --create} expression in the source of a class that javac can compile. */
final class FactorySource {
  private static final String IMPORTS =
      Subject.IMPORTS.stream().map(each -> "import " + each + ";").collect(Collectors.joining());

  private FactorySource() {}

  /** The loader tells which of the classes that the members name are not public. */
  static String unit(String members, ClassLoader loader) {
    return "%s\npublic class %s {\n%s}\n"
        .formatted(
            IMPORTS, CompiledFactory.CLASS, ReflectiveCalls.runnable(members, new Scope(loader)));
  }

  /** The expression starts its line, so that the columns of errors in it can be compared. */
  static String method(String name, ContentsType type, String expression) {
    return """
        public static Object %s(Object $given) throws Exception {
          %s %s = (%s) $given;
          return
        %s;
        }
        """
        .formatted(name, type.source(), Subject.CONTENTS, type.source(), expression);
  }
}
