package dev.lockstep.internal.stress.plan;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** Passes an object between two JVMs of one run. Only this build can read the file. */
public final class SerialFile {
  private SerialFile() {}

  /** Writes under another name and then renames the file, so that no reader sees half of it. */
  public static void write(Path file, Serializable content) throws IOException {
    Path draft = Files.write(file.resolveSibling(file.getFileName() + ".draft"), bytesOf(content));
    Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
  }

  public static <T> T read(Path file, Class<T> type) throws IOException {
    return objectOf(Files.readAllBytes(file), SerialFile.class.getClassLoader(), type);
  }

  static byte[] bytesOf(Object content) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(content);
    }
    return bytes.toByteArray();
  }

  static <T> T objectOf(byte[] bytes, ClassLoader loader, Class<T> type) throws IOException {
    try (ObjectInputStream in =
        new ObjectInputStream(new ByteArrayInputStream(bytes)) {
          @Override
          protected Class<?> resolveClass(ObjectStreamClass wanted) throws ClassNotFoundException {
            return Class.forName(wanted.getName(), false, loader);
          }
        }) {
      return type.cast(in.readObject());
    } catch (ClassNotFoundException e) {
      throw new IOException(e);
    }
  }
}
