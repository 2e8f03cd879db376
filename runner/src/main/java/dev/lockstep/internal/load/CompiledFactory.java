package dev.lockstep.internal.load;

import dev.lockstep.internal.source.ReflectiveCalls;
import dev.lockstep.internal.source.Scope;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.report.CannotCheckException;
import java.io.Serializable;
import java.lang.reflect.Method;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * A compiled {@code --create} expression.
 *
 * @param source the expression as {@link Subject#source} wants it
 * @param classes the class files, by binary name
 */
public record CompiledFactory(String source, Subject.Input input, Map<String, byte[]> classes)
    implements Serializable {
  static final String CLASS = "CreateExpression";
  static final String METHOD = "create";

  Subject subject(String name, ClassLoader parent, UnaryOperator<byte[]> edit) {
    ClassLoader loader =
        new ClassLoader(parent) {
          @Override
          protected Class<?> findClass(String wanted) throws ClassNotFoundException {
            byte[] original = classes.get(wanted);
            if (original == null) {
              throw new ClassNotFoundException(wanted);
            }
            byte[] edited = edit.apply(original);
            return defineClass(wanted, edited, 0, edited.length);
          }
        };
    try {
      Method create = loader.loadClass(CLASS).getMethod(METHOD, Object.class);
      return new Subject(
          name,
          ReflectiveCalls.shown(source, new Scope(parent)),
          input,
          contents -> invoke(create, contents));
    } catch (ReflectiveOperationException e) {
      throw Subject.unwrapped(e);
    } catch (LinkageError e) {
      throw new CannotCheckException(ClassNames.explain(name, e));
    }
  }

  private static Object invoke(Method create, Object contents) {
    try {
      return create.invoke(null, contents);
    } catch (ReflectiveOperationException e) {
      throw Subject.unwrapped(e);
    }
  }
}
