package dev.lockstep.internal.copy;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.Serializable;
import java.net.URL;
import java.net.URLClassLoader;
import org.junit.jupiter.api.Test;

class SerializationTest {
  public record Isolated() implements Serializable {}

  @Test
  void aCopyIsOfTheSubjectsOwnClassThoughAnotherLoaderHasOneOfThatName() throws Exception {
    URL[] path = {Isolated.class.getProtectionDomain().getCodeSource().getLocation()};
    try (var loader = new URLClassLoader(path, ClassLoader.getPlatformClassLoader())) {
      Object original = loader.loadClass(Isolated.class.getName()).getConstructor().newInstance();
      assertThat(Serialization.copy(original, read -> {})).hasSameClassAs(original);
    }
  }
}
