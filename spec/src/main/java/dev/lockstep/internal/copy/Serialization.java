package dev.lockstep.internal.copy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.NotSerializableException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;

/** Copies an object through a stream. */
final class Serialization {
  private Serialization() {}

  /**
   * Throws UnsupportedOperationException if some part is not serializable.
   *
   * @param pin is given all that was read, so that a weak collection does not lose it
   */
  static Object copy(Object original, Consumer<Object> pin) {
    // The subject's classes may come from a loader that the stream would not think of.
    Map<String, Class<?>> classes = new HashMap<>();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      try (ObjectOutputStream out =
          new ObjectOutputStream(bytes) {
            @Override
            protected void annotateClass(Class<?> type) {
              classes.put(type.getName(), type);
            }
          }) {
        out.writeObject(original);
      }
      return new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())) {
        {
          enableResolveObject(true);
        }

        @Override
        protected Class<?> resolveClass(ObjectStreamClass described)
            throws IOException, ClassNotFoundException {
          Class<?> known = classes.get(described.getName());
          return known == null ? super.resolveClass(described) : known;
        }

        @Override
        protected Object resolveObject(Object read) {
          pin.accept(read);
          return read;
        }
      }.readObject();
    } catch (NotSerializableException e) {
      throw new UnsupportedOperationException(e);
    } catch (IOException | ClassNotFoundException e) {
      throw new IllegalStateException(e);
    }
  }
}
