package dev.lockstep.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.internal.probe.Profiler;
import dev.lockstep.internal.subject.Claims;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.report.Finding;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LicenceNotesTest {
  @Test
  void theReproducerFailsOnlyWhileDataIsLost(@TempDir Path folder) throws Exception {
    Subject bounded =
        Subject.of("bounded", "new ArrayBlockingQueue<>(5)", () -> new ArrayBlockingQueue<>(5));
    Finding note = LicenceNotes.of(Profiler.profile(bounded, Claims.NONE)).get(0);

    assertThat(note.setup()).isEqualTo("Queue<String> queue = new ArrayBlockingQueue<>(5);");
    assertThat(note.steps())
        .containsExactly("for (int i = 0; i < 6; i++) queue.offer(word(i));", "queue.size();");
    String source = note.reproducer();
    assertThat(Reproducers.fail(List.of(source, source.replace("<>(5)", "<>(6)")), folder))
        .containsExactly(true, false);
  }
}
