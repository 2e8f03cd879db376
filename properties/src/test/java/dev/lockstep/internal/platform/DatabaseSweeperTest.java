package dev.lockstep.internal.platform;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DatabaseSweeperTest {
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aDatabaseStaysOnlyIfItRecordsARun(boolean records, @TempDir Path folder) throws IOException {
    Path database = folder.resolve("database");
    try (ObjectOutputStream out = new ObjectOutputStream(Files.newOutputStream(database))) {
      if (records) {
        out.writeObject("a run");
      }
    }

    DatabaseSweeper.sweep(database.toFile());

    assertThat(Files.exists(database)).isEqualTo(records);
  }
}
