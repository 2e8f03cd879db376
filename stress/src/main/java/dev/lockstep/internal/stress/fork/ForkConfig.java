package dev.lockstep.internal.stress.fork;

import dev.lockstep.internal.stress.plan.RaceSubject;
import dev.lockstep.internal.stress.plan.SerialFile;
import dev.lockstep.internal.stress.scenario.ScenarioText;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.Map;

/**
 * What the forks are to race, passed in a file in their working directory.
 *
 * @param scenarios the {@link ScenarioText} of each, by its index
 */
public record ForkConfig(RaceSubject subject, Map<Integer, String> scenarios)
    implements Serializable {
  private static final String FILE = "assignment.bin";

  public void writeTo(Path directory) throws IOException {
    SerialFile.write(directory.resolve(FILE), this);
  }

  static ForkConfig readFrom(Path directory) throws IOException {
    return SerialFile.read(directory.resolve(FILE), ForkConfig.class);
  }
}
