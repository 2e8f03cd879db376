package dev.lockstep.internal.load;

import dev.lockstep.internal.guard.Guard;
import dev.lockstep.internal.guard.HeapGuard;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Makes a method stoppable: each loop polls the {@link Guard}, and calls that end the JVM go there.
 * No edit changes the stack at a jump, so the frames stay valid.
 */
final class GuardPlanter extends MethodVisitor {
  private static final String GUARD = Type.getInternalName(Guard.class);

  private final Set<Label> passed = new HashSet<>();
  private final boolean polls;
  private final boolean advances;

  private GuardPlanter(MethodVisitor next, String method) {
    super(Opcodes.ASM9, next);
    // An initializer that is stopped leaves its class unusable for every later program.
    this.polls = !method.equals("<clinit>");
    this.advances = method.equals("hasNext") || method.equals("tryAdvance");
  }

  /**
   * The class with guards and sentinels; as it was if ASM cannot read it or a method would grow too
   * long.
   */
  static byte[] plant(byte[] original) {
    try {
      ClassReader reader = new ClassReader(original);
      ClassWriter writer = new ClassWriter(reader, 0);
      reader.accept(
          new ClassVisitor(Opcodes.ASM9, writer) {
            @Override
            public MethodVisitor visitMethod(
                int access, String name, String descriptor, String signature, String[] thrown) {
              MethodVisitor next = super.visitMethod(access, name, descriptor, signature, thrown);
              return new GuardPlanter(
                  name.equals("<clinit>") ? new SentinelPlanter(next, reader.getClassName()) : next,
                  name);
            }
          },
          0);
      return writer.toByteArray();
    } catch (RuntimeException e) {
      return original;
    }
  }

  /** The loop round an endless iterator may be the JDK's, where nothing can be planted. */
  @Override
  public void visitCode() {
    super.visitCode();
    if (advances) {
      poll();
    }
  }

  @Override
  public void visitLabel(Label label) {
    passed.add(label);
    super.visitLabel(label);
  }

  @Override
  public void visitJumpInsn(int opcode, Label target) {
    pollIfBackward(target);
    super.visitJumpInsn(opcode, target);
  }

  @Override
  public void visitTableSwitchInsn(int min, int max, Label otherwise, Label... targets) {
    pollIfBackward(otherwise, targets);
    super.visitTableSwitchInsn(min, max, otherwise, targets);
  }

  @Override
  public void visitLookupSwitchInsn(Label otherwise, int[] keys, Label[] targets) {
    pollIfBackward(otherwise, targets);
    super.visitLookupSwitchInsn(otherwise, keys, targets);
  }

  @Override
  public void visitMethodInsn(
      int opcode, String owner, String name, String descriptor, boolean isInterface) {
    boolean ofRuntime = owner.equals("java/lang/Runtime");
    if ((ofRuntime || owner.equals("java/lang/System"))
        && (name.equals("exit") || name.equals("halt"))) {
      super.visitMethodInsn(Opcodes.INVOKESTATIC, GUARD, "exit", "(I)V", false);
      if (ofRuntime) {
        super.visitInsn(Opcodes.POP);
      }
    } else {
      super.visitMethodInsn(opcode, owner, name, descriptor, isInterface);
    }
  }

  /** A method reference, as in {@code System::exit}. */
  @Override
  public void visitInvokeDynamicInsn(
      String name, String descriptor, Handle bootstrap, Object... arguments) {
    Object[] guarded = arguments.clone();
    for (int i = 0; i < guarded.length; i++) {
      if (guarded[i] instanceof Handle method
          && method.getOwner().equals("java/lang/System")
          && method.getName().equals("exit")) {
        guarded[i] = new Handle(Opcodes.H_INVOKESTATIC, GUARD, "exit", "(I)V", false);
      }
    }
    super.visitInvokeDynamicInsn(name, descriptor, bootstrap, guarded);
  }

  private void pollIfBackward(Label target, Label... more) {
    if (polls && (passed.contains(target) || Stream.of(more).anyMatch(passed::contains))) {
      poll();
    }
  }

  private void poll() {
    super.visitMethodInsn(Opcodes.INVOKESTATIC, GUARD, "poll", "()V", false);
    if (HeapGuard.LIMITS_HEAP_SHARE) {
      super.visitMethodInsn(
          Opcodes.INVOKESTATIC, Type.getInternalName(HeapGuard.class), "poll", "()V", false);
    }
  }
}
