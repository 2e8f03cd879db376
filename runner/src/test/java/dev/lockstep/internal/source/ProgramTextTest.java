package dev.lockstep.internal.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.internal.argument.Operands;
import dev.lockstep.internal.catalog.Catalog;
import dev.lockstep.internal.element.ElementType;
import dev.lockstep.internal.element.KeyFamily;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.operation.Step;
import dev.lockstep.internal.probe.Profiler;
import dev.lockstep.internal.subject.Claims;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.internal.trait.Trait;
import dev.lockstep.internal.vocabulary.Row;
import dev.lockstep.internal.vocabulary.Variant;
import dev.lockstep.report.CannotCheckException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ProgramTextTest {
  private static final Profile PROFILE =
      Profiler.profile(Subject.of("map", null, HashMap::new), Claims.NONE);

  @Test
  void everyOperationWithEveryKindOfKeyIsReadAsItWasWritten() {
    List<Row> items = new ArrayList<>(List.of(Row.of(null, "a \"b\"\n\\ \0\u8000;=")));
    Stream.concat(ElementType.GENERAL.stream(), ElementType.SPECIAL.stream())
        .flatMap(type -> KeyFamily.of(type).stream())
        .forEach(family -> items.add(Row.of(family.nth(3, 5), family.nth(1, -7))));
    List<Step> steps = new ArrayList<>();
    for (Operation operation : Catalog.ALL) {
      List<Row> some = List.of(items.get(steps.size() % items.size()));
      steps.add(
          Step.of(
              steps.size() + 1,
              steps.size() / 2,
              operation,
              some,
              operation.variants().stream().findFirst().orElse(Variant.PLAIN),
              Operands.BEYOND,
              steps.size()));
    }

    assertThat(ProgramText.read(ProgramText.write(steps, PROFILE).orElseThrow(), PROFILE))
        .containsExactlyElementsOf(steps);
  }

  @Test
  void theFirstFormatIsReadAsTypedArguments() {
    List<Step> steps =
        ProgramText.read(
            """
      1
      -1 0 map.merge(key,value,merger) THROWS 7 7 String:a Integer:1 String:b Integer:2
      -1 0 map.putAll(mappings) SAME_CLASS 0 5 String:c null:
      -1 0 map.get(anyKey) ALIAS 0 0 String:d Integer:9""",
            PROFILE);

    assertThat(ProgramText.write(steps, PROFILE))
        .contains(
            """
      2
      -1 0 map.merge(key,value,merger) PLAIN String:a PLAIN Integer:1 THROWS Integer:2 String:a
      -1 0 map.putAll(mappings) SAME_CLASS 1 String:c null: 5
      -1 0 map.get(anyKey) ALIAS String:d""");
  }

  @Test
  void whatIsNoProgramIsRefused() {
    assertThatThrownBy(() -> ProgramText.read("not a program", PROFILE))
        .isInstanceOf(CannotCheckException.class);
  }

  /** Stored reports and baselines have these names, so one may be added but none may go. */
  @Test
  void everyReleasedNameIsStillThere() throws IOException {
    try (InputStream in = ProgramTextTest.class.getResourceAsStream("released-names.txt")) {
      List<String> released =
          new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList();

      assertThat(
              Stream.of(
                      Catalog.ALL.stream().map(operation -> "operation " + operation.id()),
                      Stream.of(Variant.values()).map(variant -> "variant " + variant),
                      Stream.of(Law.values()).map(law -> "law " + law.id()),
                      Stream.of(Trait.values()).map(trait -> "trait " + trait.id()))
                  .flatMap(names -> names))
          .containsAll(released);
    }
  }
}
