package dev.lockstep.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.junit.jupiter.api.Test;

class ParameterNamesTest {
  @Test
  void aRemedyNamesTheGoalsParametersAndLeavesOtherFlags() {
    ParameterNames names = new ParameterNames(Set.of("jvmArgs", "seed", "seeds", "updateBaseline"));

    assertThat(
            names.inPlaceOfFlags(
                "Add --jvm-arg, --seed or --update-baseline; --add-opens, \"--seed\"."))
        .isEqualTo(
            "Add <jvmArgs>, <seed> or -Dlockstep.updateBaseline=true; --add-opens, \"--seed\".");
  }
}
