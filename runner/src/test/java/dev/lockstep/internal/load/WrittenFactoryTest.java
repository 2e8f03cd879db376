package dev.lockstep.internal.load;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class WrittenFactoryTest {
  private static final class Api {
    static WrittenFactory of(Supplier<?> factory) {
      return WrittenFactory.passedTo(Api.class, factory, false);
    }

    static WrittenFactory from(Function<List<Object>, ?> factory) {
      return WrittenFactory.passedTo(Api.class, factory, true);
    }
  }

  @Test
  void aPlainCallIsWrittenOutWithWhatItCaptured() {
    boolean byAccess = Boolean.parseBoolean("true");
    WrittenFactory plain = Api.of(HashMap::new);
    WrittenFactory sized = Api.of(() -> new LinkedHashMap<>(300, 1f, byAccess));
    WrittenFactory constant = Api.of(() -> new LinkedHashMap<>(2, 0.5f, false));

    assertThat(plain.label()).isEmpty();
    assertThat(plain.source(Map.class)).isEqualTo("new HashMap<>()");
    assertThat(sized.source(Map.class)).isEqualTo("new LinkedHashMap<>(300, 1.0f, true)");
    assertThat(constant.label()).isEqualTo("new LinkedHashMap(2, 0.5f, false)");
  }

  @Test
  void anyOtherLambdaIsCalledAndNamedByItsPlace() {
    WrittenFactory first = Api.of(() -> Collections.synchronizedMap(new HashMap<>()));
    WrittenFactory second = Api.of(() -> new HashMap<>(new HashMap<>(3)));

    assertThat(first.source(Map.class))
        .matches("reflectively\\(Map.class, \".*WrittenFactoryTest\", \"lambda\\$.*\"\\)");
    assertThat(first.label())
        .isEqualTo("made in WrittenFactoryTest.anyOtherLambdaIsCalledAndNamedByItsPlace()");
    assertThat(second.label()).isEqualTo(first.label() + ", check 2");
  }

  @Test
  void aFunctionOfContentsIsGivenThem() {
    WrittenFactory copy = Api.from(List::copyOf);

    assertThat(copy.label()).isEqualTo("List.copyOf(contents)");
    assertThat(copy.source(List.class))
        .isEqualTo("reflectively(List.class, \"java.util.List\", \"copyOf\", $contents)");
  }

  @Test
  void whatCannotBeKnownGetsNoSource() {
    List<Object> shared = new ArrayList<>();
    Supplier<?> elsewhere = HashMap::new;

    assertThat(Api.of(() -> new ArrayList<>(shared)).source(List.class)).isNull();
    assertThat(Api.of(elsewhere).source(Map.class)).isNull();
    assertThat(Api.of(shared.isEmpty() ? HashMap::new : ArrayList::new).source(Map.class)).isNull();
  }
}
