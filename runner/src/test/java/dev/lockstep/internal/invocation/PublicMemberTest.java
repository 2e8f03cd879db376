package dev.lockstep.internal.invocation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;

class PublicMemberTest {
  private static final class Loader extends ClassLoader {
    /** An interface that javac refuses: it has methods of Collection with another result. */
    Class<?> clashing() {
      ClassWriter writer = new ClassWriter(0);
      int open = Opcodes.ACC_PUBLIC | Opcodes.ACC_ABSTRACT;
      writer.visit(
          Opcodes.V17,
          open | Opcodes.ACC_INTERFACE,
          "Clashing",
          "<E:Ljava/lang/Object;>Ljava/lang/Object;Ljava/util/Collection<TE;>;",
          "java/lang/Object",
          new String[] {"java/util/Collection"});
      for (String name : List.of("add", "remove")) {
        writer.visitMethod(
            open, name, "(Ljava/lang/Object;)LClashing;", "(TE;)LClashing<TE;>;", null);
      }
      byte[] bytes = writer.toByteArray();
      return defineClass("Clashing", bytes, 0, bytes.length);
    }
  }

  @Test
  void onlyACallThatJavaCannotWriteGoesThroughReflection() {
    assertThat(
            PublicMember.of(new Loader().clashing()).stream()
                .filter(each -> List.of("add", "remove").contains(each.name()))
                .map(each -> each.source("bag", List.of("1"))))
        .containsExactly(
            "bag.add(1)",
            "callReturning(Clashing.class, bag, \"remove\", List.of(Object.class), new Object[] {1})");
  }
}
