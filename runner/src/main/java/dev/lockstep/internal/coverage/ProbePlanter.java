package dev.lockstep.internal.coverage;

import dev.lockstep.internal.coverage.ProbedClass.ProbedMethod;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.LocalVariablesSorter;

/**
 * Plants the probes of one method. Each gets a copy of the operands just before the jump and works
 * out the outcome itself, so no edit changes the stack at a jump, and the frames stay valid. The
 * thread's trace is looked up once, and kept in a new local variable.
 */
final class ProbePlanter extends LocalVariablesSorter {
  private static final String PROBES = Type.getInternalName(BranchProbes.class);
  private static final Type TRACE = Type.getType(BranchTrace.class);
  private static final String TWO_OBJECTS = "Ljava/lang/Object;Ljava/lang/Object;";
  private static final Set<String> COMPARING =
      Set.of("equals", "equalsIgnoreCase", "compareTo", "startsWith", "endsWith");

  /** Two operands, the trace and the number of a probe. */
  private static final int EXTRA_STACK = 4;

  private final String signature;
  private final boolean isPublic;
  private final Consumer<ProbedMethod> whenDone;
  private final int entry = ProbeRegistry.reserve(1);
  private final List<Integer> branches = new ArrayList<>();
  private final Set<Object> constants = new LinkedHashSet<>();

  private int traceVariable;

  ProbePlanter(
      MethodVisitor next,
      int access,
      String name,
      String descriptor,
      Consumer<ProbedMethod> whenDone) {
    super(Opcodes.ASM9, access, descriptor, next);
    this.signature =
        Stream.of(Type.getArgumentTypes(descriptor))
            .map(Type::getClassName)
            .map(type -> type.substring(type.lastIndexOf('.') + 1))
            .collect(Collectors.joining(", ", name + "(", ")"));
    this.isPublic =
        (access & (Opcodes.ACC_PUBLIC | Opcodes.ACC_SYNTHETIC | Opcodes.ACC_STATIC))
                == Opcodes.ACC_PUBLIC
            && !name.equals("<init>");
    this.whenDone = whenDone;
  }

  @Override
  public void visitCode() {
    super.visitCode();
    traceVariable = newLocal(TRACE);
    super.visitLdcInsn(entry);
    call("enter", "(I)" + TRACE);
    mv.visitVarInsn(Opcodes.ASTORE, traceVariable);
  }

  @Override
  public void visitJumpInsn(int opcode, Label target) {
    if (opcode >= Opcodes.IFEQ && opcode <= Opcodes.IFLE) {
      super.visitInsn(Opcodes.DUP);
      super.visitInsn(Opcodes.ICONST_0);
      compareInts(opcode);
    } else if (opcode >= Opcodes.IF_ICMPEQ && opcode <= Opcodes.IF_ICMPLE) {
      super.visitInsn(Opcodes.DUP2);
      compareInts(opcode - Opcodes.IF_ICMPEQ + Opcodes.IFEQ);
    } else if (opcode == Opcodes.IF_ACMPEQ || opcode == Opcodes.IF_ACMPNE) {
      super.visitInsn(Opcodes.DUP2);
      count("same", TWO_OBJECTS, newBranches(2));
    } else if (opcode == Opcodes.IFNULL || opcode == Opcodes.IFNONNULL) {
      super.visitInsn(Opcodes.DUP);
      super.visitInsn(Opcodes.ACONST_NULL);
      count("same", TWO_OBJECTS, newBranches(2));
    }
    super.visitJumpInsn(opcode, target);
  }

  private void compareInts(int opcode) {
    String relation =
        switch (opcode) {
          case Opcodes.IFEQ, Opcodes.IFNE -> "equal";
          case Opcodes.IFLT, Opcodes.IFGE -> "less";
          default -> "greater";
        };
    count(relation, "II", newBranches(2));
  }

  @Override
  public void visitTableSwitchInsn(int min, int max, Label otherwise, Label... targets) {
    select(
        IntStream.rangeClosed(min, max).filter(key -> targets[key - min] != otherwise).toArray());
    super.visitTableSwitchInsn(min, max, otherwise, targets);
  }

  @Override
  public void visitLookupSwitchInsn(Label otherwise, int[] keys, Label[] targets) {
    select(keys.clone());
    super.visitLookupSwitchInsn(otherwise, keys, targets);
  }

  private void select(int[] keys) {
    IntStream.of(keys).forEach(key -> constants.add((long) key));
    super.visitInsn(Opcodes.DUP);
    count("select", "I", ProbeRegistry.addSwitch(keys, newBranches(keys.length + 1)));
  }

  @Override
  public void visitInsn(int opcode) {
    if (opcode == Opcodes.LCMP) {
      loadTrace();
      call("compareLongs", "(JJ" + TRACE + ")I");
    } else {
      super.visitInsn(opcode);
    }
  }

  @Override
  public void visitMethodInsn(
      int opcode, String owner, String name, String descriptor, boolean isInterface) {
    boolean ofTwoObjects =
        opcode == Opcodes.INVOKESTATIC
            ? descriptor.startsWith("(" + TWO_OBJECTS + ")")
            : descriptor.startsWith("(Ljava/lang/Object;)")
                || descriptor.startsWith("(Ljava/lang/String;)");
    if (ofTwoObjects && COMPARING.contains(name)) {
      super.visitInsn(Opcodes.DUP2);
      loadTrace();
      call("compareObjects", "(" + TWO_OBJECTS + TRACE + ")V");
    }
    super.visitMethodInsn(opcode, owner, name, descriptor, isInterface);
  }

  @Override
  public void visitIntInsn(int opcode, int operand) {
    if (opcode != Opcodes.NEWARRAY) {
      constants.add((long) operand);
    }
    super.visitIntInsn(opcode, operand);
  }

  @Override
  public void visitLdcInsn(Object value) {
    if (value instanceof String) {
      constants.add(value);
    } else if (value instanceof Number number && number.doubleValue() % 1 == 0) {
      constants.add(number.longValue());
    }
    super.visitLdcInsn(value);
  }

  @Override
  public void visitMaxs(int stack, int locals) {
    super.visitMaxs(stack + EXTRA_STACK, locals);
    whenDone.accept(
        new ProbedMethod(
            signature, isPublic, entry, List.copyOf(branches), List.copyOf(constants)));
  }

  private int newBranches(int count) {
    int first = ProbeRegistry.reserve(count);
    IntStream.range(first, first + count).forEach(branches::add);
    return first;
  }

  private void count(String probe, String operands, int number) {
    loadTrace();
    super.visitLdcInsn(number);
    call(probe, "(" + operands + TRACE + "I)V");
  }

  /** It goes past the superclass, which would renumber the variable as one of the method's own. */
  private void loadTrace() {
    mv.visitVarInsn(Opcodes.ALOAD, traceVariable);
  }

  private void call(String probe, String descriptor) {
    super.visitMethodInsn(Opcodes.INVOKESTATIC, PROBES, probe, descriptor, false);
  }
}
