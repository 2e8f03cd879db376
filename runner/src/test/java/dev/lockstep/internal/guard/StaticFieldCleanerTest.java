package dev.lockstep.internal.guard;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class StaticFieldCleanerTest {
  static class StaticHolder {
    static final Map<String, long[]> PILE = new HashMap<>();
    static final List<String> NEEDED = new ArrayList<>(List.of("a"));
    static Object[] chain;
  }

  @Test
  void onlyStaticFieldsThatHoldMuchAreEmptied() {
    StaticHolder.PILE.put("a", new long[3_000_000]);
    for (int i = 0; i < 200_000; i++) {
      StaticHolder.chain = new Object[] {StaticHolder.chain};
    }

    new StaticFieldCleaner(Set.of(StaticHolder.class)).emptyLargeFields();

    assertThat(StaticHolder.PILE).isEmpty();
    assertThat(StaticHolder.chain == null).isTrue();
    assertThat(StaticHolder.NEEDED).containsExactly("a");
  }
}
