package dev.lockstep.internal.source;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.Modifier;

/**
 * The one writer of Java files. It is given statements as findings print them, and adds what makes
 * them compile: imports, the {@link Helpers} that they call, and {@link ReflectiveCalls}.
 */
final class JavaClass {
  private static final int JAVADOC_WIDTH = 96;

  private final String name;
  private final Scope scope;
  private final TypeSpec.Builder type;
  private final List<MethodSpec.Builder> methods = new ArrayList<>();
  private final StringBuilder allCode = new StringBuilder();
  private final Map<String, Optional<ClassName>> classes = new HashMap<>();

  JavaClass(String name, String javadoc, Scope scope) {
    this.name = name;
    this.scope = scope;
    this.type =
        TypeSpec.classBuilder(name)
            .addModifiers(Modifier.PUBLIC)
            .addJavadoc("$L", javadoc.replaceAll("(.{1," + JAVADOC_WIDTH + "})( |$)", "$1\n"))
            .addAnnotation(
                AnnotationSpec.builder(SuppressWarnings.class)
                    .addMember("value", "{$S, $S}", "rawtypes", "unchecked")
                    .build());
  }

  /** Adds a method. The lines come without indentation, which follows from their braces. */
  JavaClass method(MethodSpec.Builder header, List<String> lines) {
    CodeBlock.Builder body = CodeBlock.builder();
    for (String line : lines) {
      String runnable = ReflectiveCalls.rewritten(line, scope);
      String code = JavaText.code(runnable);
      allCode.append(code).append('\n');
      body.add(
          (code.startsWith("}") ? "$<" : "") + "$L\n" + (code.endsWith("{") ? "$>" : ""),
          withImports(runnable));
    }
    methods.add(header.addException(Exception.class).addCode(body.build()));
    return this;
  }

  /** The whole file. No method can be added afterwards. */
  String source() {
    String helpers = Helpers.neededBy(allCode.toString());
    if (!helpers.isEmpty()) {
      // JavaPoet takes no member as text. So the last method's code closes that method and goes on
      // with the helpers, and the brace that JavaPoet adds closes the last of them.
      CodeBlock members = withImports(helpers.substring(0, helpers.lastIndexOf('}')));
      methods.get(methods.size() - 1).addCode("$<}\n$L$>", members);
    }
    methods.forEach(method -> type.addMethod(method.build()));
    return JavaFile.builder("", type.build()).skipJavaLangImports(true).build().toString();
  }

  /** Hands JavaPoet each class that the code names, to import or to write in full. */
  private CodeBlock withImports(String java) {
    List<ClassName> named = new ArrayList<>();
    String format = JavaText.editNames(java.replace("$", "$$"), each -> placeholder(each, named));
    return CodeBlock.of(format, named.toArray());
  }

  /** Replaces the longest start of a dotted name that is a class. */
  private String placeholder(String dotted, List<ClassName> named) {
    Optional<ClassName> found = classes.computeIfAbsent(dotted, this::importable);
    int dot = dotted.lastIndexOf('.');
    if (found.isPresent()) {
      named.add(found.get());
      return "$T";
    }
    return dot < 0 ? dotted : placeholder(dotted.substring(0, dot), named) + dotted.substring(dot);
  }

  private Optional<ClassName> importable(String dotted) {
    String simple = dotted.substring(dotted.lastIndexOf('.') + 1);
    if (!Character.isUpperCase(simple.charAt(0))) {
      return Optional.empty();
    }
    Optional<ClassName> found =
        scope
            .find(dotted)
            .filter(each -> !each.getPackageName().isEmpty() && !Helpers.declares(dotted))
            .map(Class::getCanonicalName)
            // A nested class is imported by itself, as findings call it by its simple name.
            .map(full -> ClassName.get(full.substring(0, full.lastIndexOf('.')), simple));
    // An import must hide neither a name that stays as it is, nor this class once it is numbered.
    if (found.isEmpty() ? simple.equals(dotted) : simple.startsWith(name)) {
      type.alwaysQualify(simple);
    }
    return found;
  }
}
