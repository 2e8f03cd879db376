package dev.lockstep.internal.source;

import static org.assertj.core.api.Assertions.assertThat;

import com.palantir.javapoet.MethodSpec;
import dev.lockstep.internal.element.Literals;
import java.io.ByteArrayOutputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import javax.lang.model.element.Modifier;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

public class JavaClassTest {
  private static final String HERE = JavaClassTest.class.getName();

  @TempDir Path folder;

  @Test
  void aFileHasTheImportsAndTheHelpersThatItUses() {
    assertThat(source("if (true) {", "expect(0, new " + HERE + ".Bag<>().size());", "}"))
        .isEqualTo(
            """
            import dev.lockstep.internal.source.JavaClassTest.Bag;
            import java.util.Objects;

            /**
             * The rule.
             */
            @SuppressWarnings({"rawtypes", "unchecked"})
            public class Finding {
              public static Object run() throws Exception {
                if (true) {
                  expect(0, new Bag<>().size());
                }
              }

              static void expect(Object expected, Object actual) {
                if (!Objects.equals(expected, actual)) {
                  throw new AssertionError("expected " + expected + ", was " + actual);
                }
              }
            }
            """);
  }

  @Test
  void textFromASubjectStaysText() throws Exception {
    List<String> texts =
        List.of(
            "a " + HERE + ".Bag",
            " new " + HERE + ".Hidden()",
            " drain(x) Twin",
            "$T $L $> $$",
            "*/ // \\u000a \" {",
            "\u2028\n");
    String source =
        source(
            JavaText.comment(String.join("", texts) + " {"),
            "return " + Literals.source(texts) + ";");

    assertThat(run(source)).isEqualTo(texts);
    assertThat(source)
        .containsOnlyOnce("import ")
        .doesNotContain("reflectively", "static class", "static List");
  }

  @Test
  void anImportHidesNoOtherClassOfItsName() throws Exception {
    String source =
        source(
            "Object first = new " + HERE + ".Stack(), second = new " + HERE + ".Key();",
            "Object third = new " + HERE + ".Finding1();",
            "return Arrays.asList(first, new Stack<>(), second, new Key(1, 2), third).toString();");

    assertThat(run(source)).isEqualTo("[Stack[], [], Key[], Key[id=1, hash=2], Finding1[]]");
    assertThat(source).doesNotContain("Finding1;");
  }

  @Test
  void aClassThatIsNotPublicIsCalledByReflection() throws Exception {
    assertThat(run(source("return new " + HERE + ".Hidden();"))).isEqualTo(new Hidden());
  }

  @Test
  void eachHelperBringsAllThatItNeeds() throws Exception {
    String all =
        Files.readString(Path.of(Helpers.class.getResource("helpers.txt").toURI()))
            .replace("\r", "");
    List<String> names =
        Pattern.compile("\\w+")
            .matcher(all)
            .results()
            .map(word -> word.group())
            .distinct()
            .filter(Helpers::declares)
            .toList();
    assertThat(names).hasSize(all.split("\n// ---\n", -1).length);

    List<String> files = new ArrayList<>();
    for (String name : names) {
      // The mention brings the helper, and is then taken out, as it has no arguments.
      String source = source(name + "(MENTION);", "return null;");
      files.add(write("Finding" + files.size(), source.replace(name + "(MENTION);", "")));
    }
    compile(files);
  }

  private static String source(String... lines) {
    MethodSpec.Builder run =
        MethodSpec.methodBuilder("run")
            .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
            .returns(Object.class);
    return new JavaClass("Finding", "The rule.", new Scope(JavaClassTest.class.getClassLoader()))
        .method(run, List.of(lines))
        .source();
  }

  private Object run(String source) throws Exception {
    compile(List.of(write("Finding1", source)));
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      return loader.loadClass("Finding1").getMethod("run").invoke(null);
    }
  }

  private String write(String name, String source) throws Exception {
    String renamed = source.replace("class Finding ", "class " + name + " ");
    return Files.writeString(folder.resolve(name + ".java"), renamed).toString();
  }

  private static void compile(List<String> files) {
    List<String> arguments = new ArrayList<>(List.of("-proc:none", "-encoding", "UTF-8"));
    arguments.addAll(files);
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, errors, errors, arguments.toArray(String[]::new));
    assertThat(status).as(errors.toString(StandardCharsets.UTF_8)).isZero();
  }

  public static class Bag<E> extends ArrayList<E> {
    private static final long serialVersionUID = 1L;
  }

  public record Stack() {}

  public record Key() {}

  public record Finding1() {}

  record Hidden() {}
}
