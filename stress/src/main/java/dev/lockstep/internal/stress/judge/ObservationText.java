package dev.lockstep.internal.stress.judge;

import dev.lockstep.internal.element.Literals;
import dev.lockstep.internal.element.Unchecked;
import dev.lockstep.internal.stress.scenario.SafeValues;
import dev.lockstep.internal.stress.scenario.Scenario;
import dev.lockstep.internal.subject.Family;
import dev.lockstep.internal.vocabulary.Row;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes an observation in a line, such as {@code null | 1, then size 1, ["a"=2]}. */
final class ObservationText {
  private static final int SHORT = 5;

  private final Scenario scenario;
  private final Elements shape;
  private final List<Object> lookedUp;

  /** The entries that were set up and that no call names. A run of them is printed as a count. */
  private final Set<@Nullable Object> unnamed = new HashSet<>();

  ObservationText(Scenario scenario, Family family, List<Row> start, List<Object> lookedUp) {
    this.scenario = scenario;
    this.shape = new Elements(family);
    this.lookedUp = lookedUp;
    List<Object> named = scenario.named();
    for (Row row : start.size() > SHORT ? start : List.<Row>of()) {
      if (!named.contains(row.key())) {
        unnamed.add(row.key());
        unnamed.add(shape.of(row));
      }
    }
  }

  String describe(Observation seen) {
    return scenario.byThread(seen.results()).stream()
            .map(this::results)
            .collect(Collectors.joining(" | "))
        + ", then size "
        + Literals.text(seen.size())
        + ", "
        + elements(seen.contents())
        + strayLookups(seen);
  }

  private String results(List<@Nullable Object> results) {
    return results.stream()
        .map(each -> each instanceof List ? elements(Unchecked.list(each)) : Literals.text(each))
        .collect(Collectors.joining(", "));
  }

  private String elements(List<@Nullable Object> elements) {
    boolean endless = elements.size() >= SafeValues.LIMIT;
    List<String> words = new ArrayList<>();
    int run = 0;
    for (Object element : endless ? elements.subList(0, SHORT) : elements) {
      if (unnamed.contains(element)) {
        if (run++ > 0) {
          words.remove(words.size() - 1);
        }
        words.add(run == 1 ? Literals.text(element) : run + " others");
      } else {
        run = 0;
        words.add(Literals.text(element));
      }
    }
    return Literals.cut("[" + String.join(", ", words) + (endless ? ", ... without end]" : "]"));
  }

  /** The first few lookups that do not agree with iteration. */
  private String strayLookups(Observation seen) {
    List<String> stray = new ArrayList<>();
    for (int i = 0; i < lookedUp.size() && stray.size() < 2; i++) {
      Object key = lookedUp.get(i);
      Object answer = seen.lookups().get(i);
      if (!Objects.equals(answer, shape.answer(seen.contents(), key))) {
        String method = shape.lookup().name() + "(";
        stray.add(", but " + method + Literals.text(key) + ") is " + Literals.text(answer));
      }
    }
    return String.join("", stray);
  }
}
