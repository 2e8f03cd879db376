package dev.lockstep.internal.jvm;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Base64;
import java.util.Optional;

/** Passes an object between two JVMs of one run. Only this build can read it. */
public final class SerialFile {
  private SerialFile() {}

  /** Writes under another name and then renames the file, so that no reader sees half of it. */
  public static void write(Path file, Object content) {
    try {
      Files.createDirectories(file.toAbsolutePath().getParent());
      Path draft =
          Files.writeString(file.resolveSibling(file.getFileName() + ".draft"), encode(content));
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Empty if the file has not been written yet. */
  public static <T> Optional<T> read(Path file, Class<T> type) {
    try {
      return Files.exists(file)
          ? Optional.of(decode(Files.readString(file), SerialFile.class.getClassLoader(), type))
          : Optional.empty();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The object in one line of ASCII. */
  public static String encode(Object content) throws IOException {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(Base64.getEncoder().wrap(text))) {
      out.writeObject(content);
    }
    return text.toString(StandardCharsets.US_ASCII);
  }

  /** The object, with its classes taken from that loader. */
  public static <T> T decode(String text, ClassLoader loader, Class<T> type) {
    byte[] bytes = Base64.getDecoder().decode(text);
    try (ObjectInputStream in =
        new ObjectInputStream(new ByteArrayInputStream(bytes)) {
          @Override
          protected Class<?> resolveClass(ObjectStreamClass wanted) throws ClassNotFoundException {
            return Class.forName(wanted.getName(), false, loader);
          }
        }) {
      return type.cast(in.readObject());
    } catch (IOException | ClassNotFoundException e) {
      throw new IllegalStateException("Cannot read a " + type.getSimpleName(), e);
    }
  }
}
