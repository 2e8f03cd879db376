package dev.lockstep.internal.meaning;

import dev.lockstep.internal.argument.Operands;
import dev.lockstep.internal.catalog.Catalog;
import dev.lockstep.internal.catalog.Families;
import dev.lockstep.internal.element.ElementType;
import dev.lockstep.internal.element.Unchecked;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.operation.Call;
import dev.lockstep.internal.operation.OperationTable;
import dev.lockstep.internal.operation.Step;
import dev.lockstep.internal.reference.Handle;
import dev.lockstep.internal.reference.References;
import dev.lockstep.internal.reference.Store;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.internal.trait.Traits;
import dev.lockstep.internal.vocabulary.Facet;
import dev.lockstep.internal.vocabulary.Row;
import dev.lockstep.internal.vocabulary.Variant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.SortedSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Applies one meaning to a reference.
 *
 * <p>A subject is a kind and its contents, as in {@code map a=1 b=2}; a {@code bag} and a {@code
 * hashed} set have no order. A call is a meaning, any result form, and its arguments by role, as in
 * {@code put NEW_VALUE KEY:a VALUE:3}. The outcome is "undefined", or the result followed by the
 * contents if they have changed.
 */
final class MeaningScript {
  private static final Subject NEVER_MADE = Subject.of("never made", null, Object::new);

  private final List<ParameterRole> roles = new ArrayList<>();
  private final Object[] keys = new Object[2];
  private final Object[] values = new Object[2];
  private final int[] numbers = new int[2];
  private List<Row> given;
  private ResultForm form = ResultForm.PLAIN;

  private MeaningScript() {}

  static String outcome(String subject, String call) {
    List<String> words = List.of(call.split(" "));
    MeaningScript script = new MeaningScript();
    words.stream().skip(1).forEach(script::read);
    return script.apply(Catalog.meaning(words.get(0)), List.of(subject.split(" ")));
  }

  private void read(String word) {
    String[] parts = word.split(":", 2);
    if (parts.length == 1) {
      form = ResultForm.valueOf(word);
      return;
    }
    ParameterRole role = ParameterRole.valueOf(parts[0]);
    roles.add(role);
    switch (role) {
      case KEY, FROM -> keys[0] = literal(parts[1]);
      case SECOND_KEY -> keys[1] = literal(parts[1]);
      case VALUE -> values[0] = literal(parts[1]);
      case SECOND_VALUE, DEFAULT, FUNCTION -> values[1] = literal(parts[1]);
      case INDEX, POSITION, HINT, TO -> numbers[0] = number(parts[1]);
      case SECOND_POSITION -> numbers[1] = number(parts[1]);
      default -> {
        given = items(List.of(parts[1].split(",")));
        values[0] = given.get(0).value();
      }
    }
  }

  private String apply(Meaning meaning, List<String> subject) {
    Profile profile = profile(subject.get(0));
    List<Store> stores =
        new ArrayList<>(List.of(store(profile, items(subject.subList(1, subject.size())))));
    List<Row> items = List.of(Row.of(keys[0], values[0]), Row.of(keys[1], values[1]));
    if (roles.contains(ParameterRole.SIBLING)) {
      stores.add(store(profile, given));
      stores.get(0).placeAmong(stores, id -> stores.get(1).whole());
    } else if (given != null) {
      items = given;
    }
    Handle whole = stores.get(0).whole();
    OperationTable<Object> table = new OperationTable<>(Facet.WHOLE);
    table.query(
        Law.LOOKUP,
        Stream.concat(roles.stream(), Stream.of(ParameterRole.VALUE))
            .map(role -> "{" + role.param() + "}")
            .collect(Collectors.joining()),
        (receiver, arguments) -> null);
    Step step =
        Step.of(Step.UNNAMED, Step.ROOT, table.operations().get(0), items, Variant.PLAIN, numbers);
    ReferenceCall call = new ReferenceCall(new Call(step, whole), roles, 0);
    if (!meaning.isDefined(call)) {
      return "undefined";
    }
    String before = whole.reference().toString();
    String result = text(form.of(meaning, call));
    String after = whole.reference().toString();
    return after.equals(before) ? result : result + " " + after;
  }

  private static String text(Object result) {
    if (result instanceof Row item) {
      return item.key()
          + (item.value() == null || item.value().equals(item.key()) ? "" : "=" + item.value());
    } else if (result instanceof List<?> all) {
      return all.stream().map(MeaningScript::text).toList().toString();
    }
    return result == ResultForm.ABSENT ? "absent" : String.valueOf(result);
  }

  private static Store store(Profile profile, List<Row> contents) {
    return new Store(
        profile,
        Step.ROOT,
        Object.class,
        References.filled(profile, contents),
        Store.Origin.FACTORY);
  }

  private static Profile profile(String family) {
    List<String> traits =
        switch (family) {
          case "map", "set" -> List.of("insertion-order");
          case "queue" -> List.of("fifo");
          case "identities" -> List.of("identity");
          default -> List.of();
        };
    Class<?> type =
        switch (family) {
          case "map" -> Map.class;
          case "list" -> List.class;
          case "queue" -> Queue.class;
          case "bag" -> Collection.class;
          case "sorted", "descending" -> SortedSet.class;
          default -> Set.class;
        };
    Comparator<Object> order =
        family.equals("sorted")
            ? Unchecked.naturalOrder()
            : family.equals("descending") ? Collections.reverseOrder() : null;
    return new Profile(
        NEVER_MADE,
        type,
        Families.of(type),
        List.of(ElementType.STRING),
        List.of(ElementType.INTEGER),
        Traits.declared(traits),
        order,
        Set.of(),
        Integer.MAX_VALUE,
        List.of(),
        null);
  }

  private static List<Row> items(List<String> words) {
    return words.stream()
        .map(word -> word.split("="))
        .map(pair -> Row.of(literal(pair[0]), pair.length > 1 ? literal(pair[1]) : null))
        .toList();
  }

  private static int number(String word) {
    return word.equals("below")
        ? Operands.BELOW
        : word.equals("beyond") ? Operands.BEYOND : Integer.parseInt(word);
  }

  private static Object literal(String word) {
    if (word.matches("-?\\d+")) {
      return Integer.valueOf(word);
    } else if (word.matches("-?\\d+\\.\\d+f")) {
      return Float.valueOf(word);
    } else if (word.matches("-?\\d+\\.\\d+|NaN|Infinity")) {
      return Double.valueOf(word);
    }
    return word.equals("null") ? null : word;
  }
}
