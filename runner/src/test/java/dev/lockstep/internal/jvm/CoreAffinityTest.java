package dev.lockstep.internal.jvm;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CoreAffinityTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"0-1 | 0 | 1", "4,6 | 4 | 6", "1-3,8,10-11 | 1,3,10 | 2,8,11"})
  void theThreadsShareOutTheAllowedCores(String allowed, String first, String second) {
    assertThat(CoreAffinity.half(allowed, 0)).isEqualTo(first);
    assertThat(CoreAffinity.half(allowed, 1)).isEqualTo(second);
  }
}
