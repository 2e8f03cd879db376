package dev.lockstep.internal.baseline;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.report.CannotCheckException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.UUID;

/** Reads text however an editor saved it, and replaces a file in one step. */
public final class TextFile {
  private static final int BASELINE_MIB = 4;

  private TextFile() {}

  static String read(Path baseline) {
    return read(baseline, "baseline", BASELINE_MIB, "Write it with --update-baseline.");
  }

  /** Takes UTF-8 and UTF-16, with or without a byte-order mark. */
  public static String read(Path file, String noun, int limitMib, String remedyIfMissing) {
    String named = "The " + noun + " " + file;
    int limit = limitMib << 20;
    try (InputStream in = Files.newInputStream(file)) {
      // A pipe has no size, so the read is bounded as well.
      byte[] bytes = Files.size(file) > limit ? null : in.readNBytes(limit + 1);
      if (bytes == null || bytes.length > limit) {
        throw new CannotCheckException(
            named + " is larger than " + limitMib + " MiB. Check that it is the right file.");
      }
      return decode(bytes, file);
    } catch (NoSuchFileException e) {
      throw new CannotCheckException(named + " does not exist. " + remedyIfMissing);
    } catch (IOException e) {
      throw new CannotCheckException(named + " cannot be read (" + e + "). Check the path.");
    }
  }

  /** Writes UTF-8. A reader sees the old text or the new; links and permissions are kept. */
  public static void replace(Path file, String text) throws IOException {
    boolean exists = Files.exists(file);
    Path target = exists ? file.toRealPath() : file.toAbsolutePath();
    if (exists && !Files.isRegularFile(target)) {
      throw new IOException(file + " is not a regular file");
    }
    Path draft = target.resolveSibling(".lockstep-" + UUID.randomUUID() + ".tmp");
    try {
      Files.write(draft, text.getBytes(UTF_8));
      if (exists && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
        Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static String decode(byte[] bytes, Path file) {
    Charset charset = charset(bytes);
    CharBuffer text = CharBuffer.allocate(bytes.length);
    boolean broken = charset.newDecoder().decode(ByteBuffer.wrap(bytes), text, true).isError();
    String decoded = text.flip().toString();
    if (broken) {
      throw new CannotCheckException(
          "%s, line %s: The text is not %s. Save the file as UTF-8."
              .formatted(file, (decoded + ".").lines().count(), charset));
    }
    return decoded.startsWith("\uFEFF") ? decoded.substring(1) : decoded;
  }

  /** Our files start with ASCII, so a zero byte there means UTF-16 even without a mark. */
  private static Charset charset(byte[] bytes) {
    if (bytes.length < 2) {
      return UTF_8;
    } else if (bytes[0] == (byte) 0xFE || bytes[0] == 0) {
      return UTF_16BE;
    }
    return bytes[0] == (byte) 0xFF || bytes[1] == 0 ? UTF_16LE : UTF_8;
  }
}
