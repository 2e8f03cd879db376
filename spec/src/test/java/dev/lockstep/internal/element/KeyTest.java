package dev.lockstep.internal.element;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class KeyTest {
  @Test
  void aHashTableOrdersTheKeysOfEveryFamilyAlikeEachTime() {
    List<KeyFamily> families =
        Stream.concat(
                ElementType.GENERAL.stream().flatMap(type -> KeyFamily.of(type).stream()),
                Stream.of(KeyFamily.mixed(), KeyFamily.twins()))
            .toList();

    for (KeyFamily family : families) {
      for (int salt = 0; salt < 8; salt++) {
        assertThat(List.copyOf(table(family, salt)))
            .as("%s of %s", family.name(), family.type())
            .isEqualTo(List.copyOf(table(family, salt)));
      }
    }
  }

  @Test
  void soDoesItsDeserializedCopy() throws IOException, ClassNotFoundException {
    Set<Object> table = table(KeyFamily.mixed(), 0);

    assertThat(deserialized(table)).hasSameSizeAs(table).isEqualTo(deserialized(table));
  }

  @Test
  @SuppressWarnings("ReferenceEquality") // Identity is what is tested.
  void eachCopyIsAnotherObjectSoThatAComparisonByIdentityShows() {
    Key key = new Key(1, 0);
    List<Key> copies = Stream.generate(key::copy).limit(200).toList();

    assertThat(copies).containsOnly(key);
    assertThat(copies.stream().filter(copy -> copy == copies.get(0))).hasSize(1);
  }

  private static Set<Object> table(KeyFamily family, int salt) {
    Set<Object> table = new HashSet<>();
    IntStream.range(0, Math.min(family.most(), 200))
        .forEach(i -> table.add(Literals.reevaluate(family.nth(i, salt))));
    return table;
  }

  private static List<Object> deserialized(Set<Object> table)
      throws IOException, ClassNotFoundException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(table);
    }
    Object copy = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    return new ArrayList<>((Set<?>) copy);
  }
}
