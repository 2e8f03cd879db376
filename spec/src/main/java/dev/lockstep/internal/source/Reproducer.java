package dev.lockstep.internal.source;

import com.palantir.javapoet.MethodSpec;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.outcome.Outcome;
import dev.lockstep.internal.subject.Profile;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;

/** Writes the Java file that exits 1 while a fault is there, and 0 once it is gone. */
public final class Reproducer {
  private static final int REPEAT_SECONDS = 10;
  private static final int HANG_SECONDS = 5;

  private Reproducer() {}

  /**
   * The source of a class named {@code Finding} that runs the failed program.
   *
   * @param law the law that the finding names, which may be that of an earlier step
   * @param repeats whether the failure is intermittent, so that the program must run many times
   */
  public static String of(ProgramSource program, Transcript failed, Law law, boolean repeats) {
    List<String> checked = CheckedProgram.of(program, failed);
    List<String> main =
        new ArrayList<>(
            repeats
                ? JavaText.block("repeatForSeconds(" + REPEAT_SECONDS + ", () -> {", checked, "});")
                : checked);
    if (failed.outcome() instanceof Outcome.Stopped stopped && stopped.neverEnds()) {
      main.add(0, "failAfterSeconds(" + (HANG_SECONDS + (repeats ? REPEAT_SECONDS : 0)) + ");");
    } else if (failed.outcome() == Outcome.Stopped.EXITED) {
      main.add(0, "failOnExit();");
      main.add("Runtime.getRuntime().halt(0);");
    }
    return of(failed.after().profile(), law.rule(), main);
  }

  /** The source of a class named {@code Finding} whose main method has these lines. */
  public static String of(Profile profile, String rule, List<String> lines) {
    MethodSpec.Builder main =
        MethodSpec.methodBuilder("main")
            .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
            .addParameter(String[].class, "args");
    return new JavaClass("Finding", rule, Scope.of(profile)).method(main, lines).source();
  }
}
