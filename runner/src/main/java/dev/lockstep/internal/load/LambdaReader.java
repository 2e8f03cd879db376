package dev.lockstep.internal.load;

import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodType;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;

/** Reads from a caller's class file what the lambda that it passed to some class does. */
final class LambdaReader {
  /** What the instructions from ICONST_M1 to DCONST_1 push. */
  private static final List<Object> SHORT_CONSTANTS =
      List.of(-1, 0, 1, 2, 3, 4, 5, 0L, 1L, 0f, 1f, 2f, 0d, 1d);

  /** A call of a constructor or a static method. */
  record StaticCall(Executable target, List<Object> arguments) {}

  /**
   * One place where a method calls the class.
   *
   * @param lambda what it passes, if that is a lambda or a method reference written in that place
   */
  private record Use(int line, @Nullable Handle lambda) {}

  private final StackWalker.StackFrame caller;
  private final ClassNode file;
  private final List<Use> uses = new ArrayList<>();

  private LambdaReader(StackWalker.StackFrame caller, ClassNode file, Class<?> callee) {
    this.caller = caller;
    this.file = file;
    int line = -1;
    Handle lambda = null;
    for (AbstractInsnNode each : method(caller.getMethodName(), caller.getDescriptor())) {
      if (each instanceof LineNumberNode number) {
        line = number.line;
      } else if (!(each instanceof LabelNode)) {
        if (each instanceof MethodInsnNode call
            && call.getOpcode() == Opcodes.INVOKESTATIC
            && call.owner.equals(Type.getInternalName(callee))) {
          uses.add(new Use(line, lambda));
        }
        lambda =
            each instanceof InvokeDynamicInsnNode made
                    && made.bsmArgs.length > 1
                    && made.bsmArgs[1] instanceof Handle body
                ? body
                : null;
      }
    }
  }

  /** Empty if the class file cannot be read. */
  static Optional<LambdaReader> at(StackWalker.StackFrame caller, Class<?> callee) {
    String resource = "/" + Type.getInternalName(caller.getDeclaringClass()) + ".class";
    try (InputStream in = caller.getDeclaringClass().getResourceAsStream(resource)) {
      if (in == null) {
        return Optional.empty();
      }
      ClassNode file = new ClassNode();
      new ClassReader(in).accept(file, 0);
      return Optional.of(new LambdaReader(caller, file, callee));
    } catch (IOException | IllegalArgumentException | LinkageError e) {
      // The class is too new for ASM, or the tests have another ASM on their class path.
      return Optional.empty();
    }
  }

  /** The values that a lambda has captured, in the order in which its body takes them. */
  static List<@Nullable Object> captured(Object lambda) {
    List<@Nullable Object> values = new ArrayList<>();
    List<Field> fields =
        Stream.of(lambda.getClass().getDeclaredFields())
            .filter(field -> field.getName().matches("arg\\$\\d+") && field.trySetAccessible())
            .sorted(Comparator.comparing(field -> Integer.parseInt(field.getName().substring(4))))
            .toList();
    for (Field field : fields) {
      try {
        values.add(field.get(lambda));
      } catch (IllegalAccessException e) {
        throw new IllegalStateException(e);
      }
    }
    return values;
  }

  /** How many uses come on earlier lines of the calling method. */
  long earlierUses() {
    return uses.stream().filter(use -> use.line < caller.getLineNumber()).count();
  }

  /**
   * The call that the lambda makes; if it does more than that, the call of its own body.
   *
   * @param inputs what it has captured, and then what it is given
   */
  Optional<StaticCall> call(List<Object> inputs) {
    List<Use> here = uses.stream().filter(use -> use.line == caller.getLineNumber()).toList();
    Handle body = here.size() == 1 ? here.get(0).lambda : null;
    if (body == null
        || (body.getTag() != Opcodes.H_INVOKESTATIC
            && body.getTag() != Opcodes.H_NEWINVOKESPECIAL)) {
      return Optional.empty();
    }
    return find(body.getOwner(), body.getName(), body.getDesc())
        .filter(target -> target.getParameterCount() == inputs.size())
        .map(target -> new StaticCall(target, inputs))
        .map(whole -> whole.target.isSynthetic() ? onlyCall(body, inputs).orElse(whole) : whole);
  }

  /** The one call of a body that passes on nothing but constants and its own inputs. */
  private Optional<StaticCall> onlyCall(Handle body, List<Object> inputs) {
    List<AbstractInsnNode> code = new ArrayList<>(method(body.getName(), body.getDesc()));
    code.removeIf(
        each ->
            List.of(-1, Opcodes.NEW, Opcodes.DUP, Opcodes.CHECKCAST, Opcodes.ARETURN)
                    .contains(each.getOpcode())
                || isUnboxing(each));
    if (code.isEmpty()
        || !(code.remove(code.size() - 1) instanceof MethodInsnNode call)
        || !(call.getOpcode() == Opcodes.INVOKESTATIC || call.name.equals("<init>"))) {
      return Optional.empty();
    }
    Type[] parameters = Type.getArgumentTypes(call.desc);
    List<Object> arguments = new ArrayList<>();
    for (AbstractInsnNode each : code) {
      Object value = pushed(each, body, inputs);
      if (value == null || code.size() != parameters.length) {
        return Optional.empty();
      }
      arguments.add(narrowed(value, parameters[arguments.size()]));
    }
    return find(call.owner, call.name, call.desc).map(target -> new StaticCall(target, arguments));
  }

  private static boolean isUnboxing(AbstractInsnNode code) {
    return code instanceof MethodInsnNode call
        && call.name.equals(Type.getReturnType(call.desc).getClassName() + "Value")
        && call.owner
            .toLowerCase(Locale.ROOT)
            .startsWith("java/lang/" + Type.getReturnType(call.desc).getClassName());
  }

  private static @Nullable Object pushed(AbstractInsnNode code, Handle body, List<Object> inputs) {
    int opcode = code.getOpcode();
    if (opcode >= Opcodes.ICONST_M1 && opcode <= Opcodes.DCONST_1) {
      return SHORT_CONSTANTS.get(opcode - Opcodes.ICONST_M1);
    } else if (code instanceof IntInsnNode number && opcode != Opcodes.NEWARRAY) {
      return number.operand;
    } else if (code instanceof LdcInsnNode load) {
      return load.cst instanceof Number || load.cst instanceof String ? load.cst : null;
    } else if (code instanceof VarInsnNode variable && opcode <= Opcodes.ALOAD) {
      Type[] parameters = Type.getArgumentTypes(body.getDesc());
      for (int i = 0, slot = 0; i < parameters.length; slot += parameters[i++].getSize()) {
        if (slot == variable.var) {
          return inputs.get(i);
        }
      }
    }
    return null;
  }

  /** The JVM passes all small types as ints. */
  private static Object narrowed(Object value, Type parameter) {
    if (!(value instanceof Integer number)) {
      return value;
    }
    return switch (parameter.getSort()) {
      case Type.BOOLEAN -> number != 0;
      case Type.CHAR -> (char) number.intValue();
      case Type.BYTE -> number.byteValue();
      case Type.SHORT -> number.shortValue();
      default -> number;
    };
  }

  private List<AbstractInsnNode> method(String name, String descriptor) {
    for (MethodNode method : file.methods) {
      if (method.name.equals(name) && method.desc.equals(descriptor)) {
        return List.of(method.instructions.toArray());
      }
    }
    return List.of();
  }

  private Optional<Executable> find(String owner, String name, String descriptor) {
    try {
      ClassLoader loader = caller.getDeclaringClass().getClassLoader();
      Class<?> type = Class.forName(Type.getObjectType(owner).getClassName(), false, loader);
      Class<?>[] parameters =
          MethodType.fromMethodDescriptorString(descriptor, loader).parameterArray();
      return Optional.of(
          name.equals("<init>")
              ? type.getDeclaredConstructor(parameters)
              : type.getDeclaredMethod(name, parameters));
    } catch (ReflectiveOperationException | TypeNotPresentException | LinkageError e) {
      return Optional.empty();
    }
  }
}
