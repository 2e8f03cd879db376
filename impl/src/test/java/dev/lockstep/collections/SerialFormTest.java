package dev.lockstep.collections;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OptionalDataException;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Collections;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SerialFormTest {
  /** One of each class, in an array. The stored stream was written from these. */
  static Object[] samples() {
    var ordered = new OrderedHashMap<String, Integer>(16, 0.5f, true);
    ordered.put("b", 1);
    ordered.put(null, null);
    ordered.put("a", 2);
    return new Object[] {
      ordered,
      new ChainedHashMap<>(ordered),
      new IndexedHashMap<>(ordered),
      new OrderedHashSet<>(ordered.keySet()),
      new ChainedHashSet<>(ordered.keySet()),
      new StripedHashMap<>(Map.of("a", 1))
    };
  }

  @Test
  void whatIsWrittenReadsBack() throws Exception {
    assertAreSamples((Object[]) read(write(samples())));
  }

  @Test
  void theFirstVersionOfTheFormatStillReads() throws Exception {
    try (InputStream stored = getClass().getResourceAsStream("version-1.ser")) {
      assertAreSamples((Object[]) read(stored.readAllBytes()));
    }
  }

  private static void assertAreSamples(Object[] copies) {
    Object[] samples = samples();
    for (int i = 0; i < samples.length; i++) {
      assertThat(copies[i])
          .hasSameClassAs(samples[i])
          .isEqualTo(samples[i])
          .hasToString(samples[i].toString());
    }
    var ordered = (OrderedHashMap<?, ?>) copies[0];
    assertThat(ordered.table.sizing.loadFactor()).isEqualTo(0.5f);
    assertThat(ordered.get("b")).isEqualTo(1);
    assertThat(ordered).hasToString("{null=null, a=2, b=1}");
    assertThat(((IndexedHashMap<?, ?>) copies[2]).indexOf("a")).isEqualTo(2);
  }

  @Test
  void anEmptyMapReadsBack() throws Exception {
    assertThat(read(write(new ChainedHashMap<>()))).isEqualTo(Map.of());
  }

  @Test
  void aValueMayReferBackToTheMap() throws Exception {
    var map = new OrderedHashMap<String, Object>();
    map.put("self", map);
    var copy = (Map<?, ?>) read(write(map));
    assertThat(copy.get("self") == copy).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"0, 1", "-1, 1", "NaN, 1", "0.75, -1"})
  void refusesAnImpossibleHeader(float loadFactor, int size) throws Exception {
    byte[] stream = withHeader(loadFactor, size);
    assertThatThrownBy(() -> read(stream))
        .isInstanceOf(InvalidObjectException.class)
        .hasMessage("No map has load factor " + loadFactor + " and size " + size);
  }

  @Test
  void aHugeSizeFailsWhereTheEntriesEndAndNotForWantOfMemory() throws Exception {
    byte[] stream = withHeader(Float.MIN_VALUE, Integer.MAX_VALUE);
    assertThatThrownBy(() -> read(stream)).isInstanceOf(OptionalDataException.class);
  }

  @Test
  void refusesASizeThatWouldDropEntries() throws Exception {
    byte[] stream = withHeader(0.75f, 0);
    assertThatThrownBy(() -> read(stream))
        .isInstanceOf(InvalidObjectException.class)
        .hasMessage("There are more entries than the size, 0");
  }

  @Test
  void refusesAKeyThatOccursTwice() throws Exception {
    byte[] stream = patch(write(new OrderedHashSet<>(List.of("key1", "key2"))), "key2", "key1");
    assertThatThrownBy(() -> read(stream))
        .isInstanceOf(InvalidObjectException.class)
        .hasMessage("The key of entry 1 occurs twice");
  }

  @Test
  void refusesAStreamThatIsCutShortAnywhere() throws Exception {
    byte[] whole = write(new OrderedHashSet<>(Set.of("a")));
    for (int length = 0; length < whole.length; length++) {
      byte[] part = Arrays.copyOf(whole, length);
      assertThatThrownBy(() -> read(part)).isInstanceOf(IOException.class);
    }
  }

  @Test
  void refusesAStripedMapWithANullOrWithoutItsSnapshot() throws Exception {
    var nullKey = new ChainedHashMap<>(Collections.singletonMap(null, 1));
    var nullValue = new ChainedHashMap<>(Collections.singletonMap(1, null));
    for (byte[] stream :
        List.of(
            write(new StripedHashMap.Snapshot<>(null)),
            write(new StripedHashMap.Snapshot<>(nullKey)),
            write(new StripedHashMap.Snapshot<>(nullValue)),
            patch(write(new ChainedHashMap<>()), "ChainedHashMap", "StripedHashMap"))) {
      assertThatThrownBy(() -> read(stream)).isInstanceOf(InvalidObjectException.class);
    }
  }

  @Test
  void writingFailsFastIfAValueChangesTheMap() {
    record Meddler(Map<String, Object> map) implements Serializable {
      private Object writeReplace() {
        map.clear();
        return "done";
      }
    }
    var map = new ChainedHashMap<String, Object>();
    map.put("a", new Meddler(map));
    assertThatThrownBy(() -> write(map)).isInstanceOf(ConcurrentModificationException.class);
  }

  private static byte[] withHeader(float loadFactor, int size) throws IOException {
    return patch(
        write(new ChainedHashMap<>(Map.of("a", "b"))), header(0.75f, 1), header(loadFactor, size));
  }

  private static String header(float loadFactor, int size) {
    return new String(ByteBuffer.allocate(8).putFloat(loadFactor).putInt(size).array(), ISO_8859_1);
  }

  private static byte[] patch(byte[] stream, String from, String to) {
    String text = new String(stream, ISO_8859_1);
    assertThat(text).containsOnlyOnce(from);
    return text.replace(from, to).getBytes(ISO_8859_1);
  }

  static byte[] write(Object object) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var out = new ObjectOutputStream(bytes)) {
      out.writeObject(object);
    }
    return bytes.toByteArray();
  }

  private static Object read(byte[] stream) throws IOException, ClassNotFoundException {
    return new ObjectInputStream(new ByteArrayInputStream(stream)).readObject();
  }
}
