package dev.lockstep.internal.load;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.internal.element.ElementType;
import dev.lockstep.internal.subject.Claims;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.report.CannotCheckException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SubjectRequestTest {
  private static final ClassLoader JDK = ClassLoader.getPlatformClassLoader();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          new TreeMap<>();                        | NONE  | new TreeMap<>()
          HashSet::new                            | NONE  | new HashSet<>()
          Properties::new                         | NONE  | new Properties()
          () -> new Vector<>("contents".length()) | NONE  | new Vector<>("contents".length())
          Map::copyOf                             | MAP   | Map.copyOf($contents)
          List::copyOf                            | LIST  | List.copyOf($contents)
          Arrays::asList                          | ARRAY | Arrays.asList($contents)
          s -> Collections.unmodifiableSet(s)     | SET   | Collections.unmodifiableSet($contents)
          new TreeMap<>(contents) // sorted       | MAP   | new TreeMap<>($contents)
          l -> { return Set.copyOf(l); }          | LIST  | ((Supplier<?>) () -> { return Set.copyOf($contents); }).get()
          """)
  void anExpressionSurvivesTheTripToAnotherJvm(String text, Subject.Input input, String source)
      throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    new ObjectOutputStream(bytes)
        .writeObject(new SubjectRequest(List.of(), null, text, ClaimWords.NONE).compiled());
    Object sent = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();

    Subject subject = ((SubjectRequest) sent).subject(JDK);

    assertThat(subject.input()).isEqualTo(input);
    assertThat(subject.source()).isEqualTo(source);
    assertThat(Subject.keysOf(subject.create(List.of("a", "b"), List.of(1, 2))))
        .containsExactlyInAnyOrder("a", "b");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          java.util.LinkedHashMpa |                          | Did you mean java.util.LinkedHashMap
          com.acme.Zyzzyva        |                          | --classpath or --artifact
          new HashMap<>()         |                          | goes after --create
          java.lang.String        |                          | is not a java.util.Map or Collection
          java.util.Map           |                          | is an interface
          java.util.EnumMap       |                          | --create 'new EnumMap<>(...)'
                                  | new HashMop<>()          | cannot find symbol; symbol: class HashMop
                                  | new HashMap<>(           | does not compile
                                  | List.of(); int x = 1     | takes one expression
                                  | (a, b) -> List.of(a, b)  | one parameter at most
          """)
  void badInputNamesCauseAndRemedy(String className, String expression, String message) {
    SubjectRequest request = new SubjectRequest(List.of(), className, expression, ClaimWords.NONE);

    assertThatThrownBy(() -> request.subject(JDK))
        .isInstanceOf(CannotCheckException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aClassFromALaterJavaIsNamedAsSuch(@TempDir Path folder) throws Exception {
    String anonymous = "new ArrayList<>() {}";
    byte[] bytes = FactoryCompiler.compile(anonymous, List.of()).classes().get("CreateExpression");
    bytes[7] = 44 + 80;
    Files.write(folder.resolve("CreateExpression.class"), bytes);
    SubjectRequest request =
        new SubjectRequest(List.of(folder.toString()), "CreateExpression", null, ClaimWords.NONE);

    assertThatThrownBy(() -> request.subject(request.isolatedLoader()))
        .hasMessageContaining("was built for Java 80");
  }

  @Test
  void commentsAndLineEndsGoButLiteralsStay() {
    String text = "List.of( // it's two\r\n  \"a  //\\\"$1\", /* \" */ '\"')";
    String line = "List.of( \"a  //\\\"$1\", '\"')";

    Subject subject = new SubjectRequest(List.of(), null, text, ClaimWords.NONE).subject(JDK);

    assertThat(subject.source()).isEqualTo(line);
    assertThat(subject.name()).isEqualTo(line);
    assertThat(subject.create()).isEqualTo(List.of("a  //\"$1", '"'));
  }

  @Test
  void claimsTakeShortNames() {
    Claims claims =
        new ClaimWords("LinkedHashMap", List.of(), List.of(), "int", "String")
            .resolve(JDK, List.of());

    assertThat(claims.like()).isEqualTo(LinkedHashMap.class);
    assertThat(claims.keys()).containsExactly(ElementType.INTEGER);
    assertThat(claims.values()).containsExactly(ElementType.STRING);
  }
}
