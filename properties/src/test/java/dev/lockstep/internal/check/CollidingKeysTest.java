package dev.lockstep.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.internal.element.KeyFamily;
import dev.lockstep.internal.element.Literals;
import dev.lockstep.internal.probe.Profiler;
import dev.lockstep.internal.source.Reproducer;
import dev.lockstep.internal.subject.Claims;
import dev.lockstep.internal.subject.Subject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A HashMap orders colliding keys that are not Comparable by their identity hash codes. */
class CollidingKeysTest {
  @Test
  void oneSeedGivesOneResultForAHashMap() {
    assertThat(Checks.result(HashMap::new, Checks.settings(1, 150_000, 1)))
        .isEqualTo(Checks.result(HashMap::new, Checks.settings(1, 150_000, 3)));
  }

  @Test
  void aReproducerMeetsTheOrderThatTheSearchMet(@TempDir Path folder)
      throws IOException, ReflectiveOperationException {
    List<Object> keys = IntStream.range(0, 90).mapToObj(i -> KeyFamily.mixed().nth(i, 0)).toList();
    Set<Object> table = new HashSet<>();
    keys.forEach(key -> table.add(Literals.reevaluate(key)));
    String source =
        Reproducer.of(
            Profiler.profile(Subject.of("subject", null, HashSet::new), Claims.NONE),
            "The order repeats.",
            List.of(
                "Set<Object> set = new HashSet<>();",
                "Collections.addAll(set, " + Literals.sources(keys) + ");",
                "expect(" + Literals.source(new ArrayList<>(table)) + ", new ArrayList<>(set));"));

    assertThat(Reproducers.fail(List.of(source), folder)).containsExactly(false);
  }
}
