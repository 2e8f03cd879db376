package dev.lockstep.internal.load;

import java.util.SplittableRandom;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Makes a {@link Sentinel} of each {@code new Object()} in a static initializer. */
final class SentinelPlanter extends MethodVisitor {
  private static final String OBJECT = Type.getInternalName(Object.class);
  private static final String SENTINEL = Type.getInternalName(Sentinel.class);

  private final SplittableRandom hashes;

  SentinelPlanter(MethodVisitor next, String className) {
    super(Opcodes.ASM9, next);
    this.hashes = new SplittableRandom(className.hashCode());
  }

  @Override
  public void visitTypeInsn(int opcode, String type) {
    super.visitTypeInsn(opcode, opcode == Opcodes.NEW && type.equals(OBJECT) ? SENTINEL : type);
  }

  @Override
  public void visitMethodInsn(
      int opcode, String owner, String name, String descriptor, boolean isInterface) {
    if (owner.equals(OBJECT) && name.equals("<init>")) {
      // The JVM's own are never negative, and a subject may rely on that.
      super.visitLdcInsn(hashes.nextInt(Integer.MAX_VALUE));
      super.visitMethodInsn(opcode, SENTINEL, name, "(I)V", false);
    } else {
      super.visitMethodInsn(opcode, owner, name, descriptor, isInterface);
    }
  }

  @Override
  public void visitMaxs(int stack, int locals) {
    super.visitMaxs(stack + 1, locals);
  }
}
