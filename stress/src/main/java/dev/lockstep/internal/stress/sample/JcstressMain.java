package dev.lockstep.internal.stress.sample;

import dev.lockstep.internal.jvm.CurrentJvm;
import org.openjdk.jcstress.JCStress;
import org.openjdk.jcstress.Options;

/** Runs jcstress in a JVM of its own, as it writes to the console and the working directory. */
final class JcstressMain {
  private JcstressMain() {}

  public static void main(String[] arguments) throws Exception {
    CurrentJvm.haltWithParent();
    Options options = new Options(arguments);
    try {
      if (options.parse()) {
        new JCStress(options).run();
      }
    } catch (AssertionError failedTests) {
      // jcstress throws this when a test fails, and the results file has the details.
    }
  }
}
