package dev.lockstep.internal.coverage;

import dev.lockstep.internal.coverage.ProbedClass.ProbedMethod;
import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Plants {@link BranchProbes} in a class, and registers them. */
public final class Instrumenter extends ClassVisitor {
  private final List<ProbedMethod> methods = new ArrayList<>();
  private final List<String> nested = new ArrayList<>();
  private final String owner;

  private Instrumenter(ClassVisitor next, String owner) {
    super(Opcodes.ASM9, next);
    this.owner = owner;
  }

  /** The class with probes; as it was if ASM cannot read it or a method would grow too long. */
  public static byte[] instrument(ClassLoader loader, byte[] original) {
    try {
      ClassReader reader = new ClassReader(original);
      ClassWriter writer = new ClassWriter(reader, 0);
      Instrumenter instrumenter = new Instrumenter(writer, reader.getClassName());
      reader.accept(instrumenter, ClassReader.EXPAND_FRAMES);
      byte[] probed = writer.toByteArray();
      ProbeRegistry.add(
          loader,
          new ProbedClass(
              reader.getClassName().replace('/', '.'),
              List.copyOf(instrumenter.methods),
              List.copyOf(instrumenter.nested)));
      return probed;
    } catch (RuntimeException e) {
      return original;
    }
  }

  @Override
  public void visitInnerClass(String name, String outer, String simpleName, int access) {
    if (name.startsWith(owner + "$")) {
      nested.add(name.replace('/', '.'));
    }
    super.visitInnerClass(name, outer, simpleName, access);
  }

  @Override
  public MethodVisitor visitMethod(
      int access, String name, String descriptor, String generic, String[] thrown) {
    MethodVisitor next = super.visitMethod(access, name, descriptor, generic, thrown);
    // An initializer runs once, in whichever program happens to come first.
    if (name.equals("<clinit>") || (access & (Opcodes.ACC_ABSTRACT | Opcodes.ACC_NATIVE)) != 0) {
      return next;
    }
    return new ProbePlanter(next, access, name, descriptor, methods::add);
  }
}
