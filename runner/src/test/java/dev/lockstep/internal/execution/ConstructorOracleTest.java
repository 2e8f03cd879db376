package dev.lockstep.internal.execution;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * What a constructor may do with its numbers. The second picks a load factor: 0.75, 0.5, 0.25, 0.9,
 * 2, 8, 0.
 */
class ConstructorOracleTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          map CAPACITY_CONSTRUCTOR | whole.new(constructor,capacity)+ #1 ? | copy: a Map
          map CAPACITY_CONSTRUCTOR | whole.new(constructor,capacity)+ #0 ? | constructor-arguments: a Map
          map CAPACITY_CONSTRUCTOR | whole.new(constructor,capacity)+ #-1 ? | constructor-arguments: IllegalArgumentException
          map CAPACITY_CONSTRUCTOR | whole.new(constructor,capacity)+ #-1 => hang | constructor-arguments, ends
          map CAPACITY_CONSTRUCTOR | whole.new(constructor,capacity)+ #0 => hang | terminates, ends
          map CAPACITY_CONSTRUCTOR adapted | whole.new(constructor,capacity)+ #-1 ? | skipped
          map CAPACITY_CONSTRUCTOR adapted | whole.new(constructor,capacity)+ #1 ? | copy: a LinkedHashMap
          map LOAD_FACTOR_CONSTRUCTOR | whole.new(constructor,capacity,loadFactor)+ #1 #3 ? | copy: a Map
          map LOAD_FACTOR_CONSTRUCTOR | whole.new(constructor,capacity,loadFactor)+ #1 #4 ? | constructor-arguments: no exception
          map LOAD_FACTOR_CONSTRUCTOR like | whole.new(constructor,capacity,loadFactor)+ #1 #4 ? | constructor-arguments: a Map
          map LOAD_FACTOR_CONSTRUCTOR | whole.new(constructor,capacity,loadFactor)+ #1 #6 ? | constructor-arguments: IllegalArgumentException
          map maker:CAPACITY | whole.new(maker)+ #1 ? | copy: a Map
          map maker:CAPACITY | whole.new(maker)+ #0 ? | constructor-arguments: a Map
          map maker:LOAD_FACTOR | whole.new(maker)+ #1 => IAE | permitted
          map maker:COMPARATOR | whole.new(maker)+ #0 => IAE | copy, ends
          map | whole.create(factory)+ ? | skipped
          map own:SIZE | whole.create(factory)+ ? | copy: a Map
          """)
  void onlyUsualArgumentsAreBoundByTheContract(String subject, String script, String verdict) {
    assertThat(Scene.verdict(subject, script)).isEqualTo(verdict);
  }
}
