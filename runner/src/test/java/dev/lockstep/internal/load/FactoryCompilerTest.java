package dev.lockstep.internal.load;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.internal.subject.Subject;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FactoryCompilerTest {
  private static final List<String> FIXTURES = List.of("target/test-classes");

  private static CompiledFactory compile(String expression) {
    return FactoryCompiler.compile(expression.replace("@", "fixture.Overloads"), FIXTURES);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (Map) @.pairs(contents)             | MAP  | (Map) @.pairs($contents)
          @::oneOrMany                        | SET  | @.oneOrMany($contents)
          @::oneOrNone                        | NONE | @.oneOrNone()
          @::integers                         | LIST | @.integers($contents)
          @::integerToString                  | MAP  | @.integerToString($contents)
          @::tickets                          | MAP  | @.tickets($contents)
          @::exits                            | LIST | @.exits($contents)
          @.FrozenList::new                   | LIST | new @.FrozenList($contents)
          new HashMap<>(contents).keySet()    | MAP  | new HashMap<>($contents).keySet()
          new HashMap<>(contents) {}          | MAP  | new HashMap<>($contents) {}
          contents.stream().toList()          | LIST | $contents.stream().toList()
          """)
  void choosesTheFormThatTheFactoryKeepsAndAddsNoCast(
      String text, Subject.Input input, String source) {
    CompiledFactory factory = compile(text);

    assertThat(factory.input()).isEqualTo(input);
    assertThat(factory.source()).isEqualTo(source.replace("@", "fixture.Overloads"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          @::byClass                            | @.byClass((List) $contents)
          @::byElement                          | @.byElement((List<Object>) (List) $contents)
          @::unchecked                          | @.unchecked((List) $contents)
          @.byElement(contents.subList(0, 2))   | @.byElement(((List<Object>) (List) $contents).subList(0, 2))
          """)
  void aCastMakesThePrintedSourceSelectTheSameOverload(String text, String source) {
    String printed = compile(text).source();
    String reproducer = printed.replace(Subject.CONTENTS, "new ArrayList<>(Arrays.asList(1, 2))");

    assertThat(printed).isEqualTo(source.replace("@", "fixture.Overloads"));
    assertThat(
            compile(reproducer).subject("", getClass().getClassLoader(), bytes -> bytes).create())
        .isEqualTo(List.of(1, 2));
  }
}
