package optigrade.core.run;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.util.List;
import optigrade.runner.Proxies;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;

/** Writes the class file that {@link Proxies} looks for, to implement one interface. */
final class ProxyClass {
  private static final Type OBJECT = Type.getType(Object.class);
  private static final Type HANDLER = Type.getType(InvocationHandler.class);
  private static final Type METHODS = Type.getType(Method[].class);

  private final ClassWriter out = new ClassWriter(ClassWriter.COMPUTE_MAXS);
  private final Type self;

  private ProxyClass(Class<?> role) {
    self = Type.getObjectType(name(role));
  }

  /** Returns the class's name with slashes. */
  static String name(Class<?> role) {
    return Proxies.className(role).replace('.', '/');
  }

  static byte[] of(Class<?> role) {
    ProxyClass proxy = new ProxyClass(role);
    String[] interfaces = {Type.getInternalName(role)};
    proxy.out.visit(
        Opcodes.V17, Opcodes.ACC_FINAL, name(role), null, OBJECT.getInternalName(), interfaces);
    proxy.constructor();
    List<Method> methods = Proxies.methods(role);
    for (int i = 0; i < methods.size(); i++) {
      proxy.forward(methods.get(i), i);
    }
    return proxy.out.toByteArray();
  }

  private void constructor() {
    GeneratorAdapter code =
        method("<init>", Type.getMethodDescriptor(Type.VOID_TYPE, HANDLER, METHODS));
    code.loadThis();
    code.visitMethodInsn(Opcodes.INVOKESPECIAL, OBJECT.getInternalName(), "<init>", "()V", false);
    field(code, 0, "handler", HANDLER);
    field(code, 1, "methods", METHODS);
    code.returnValue();
    code.endMethod();
  }

  private void field(GeneratorAdapter code, int argument, String name, Type type) {
    out.visitField(Opcodes.ACC_PRIVATE | Opcodes.ACC_FINAL, name, type.getDescriptor(), null, null);
    code.loadThis();
    code.loadArg(argument);
    code.putField(self, name, type);
  }

  /** Writes {@code return handler.invoke(this, methods[index], arguments)}. */
  private void forward(Method method, int index) {
    GeneratorAdapter code = method(method.getName(), Type.getMethodDescriptor(method));
    code.loadThis();
    code.getField(self, "handler", HANDLER);
    code.loadThis();
    code.loadThis();
    code.getField(self, "methods", METHODS);
    code.push(index);
    code.arrayLoad(OBJECT);
    code.loadArgArray();
    String invoke =
        Type.getMethodDescriptor(
            OBJECT, OBJECT, METHODS.getElementType(), Type.getType(Object[].class));
    code.visitMethodInsn(
        Opcodes.INVOKEINTERFACE, HANDLER.getInternalName(), "invoke", invoke, true);
    code.unbox(code.getReturnType());
    code.returnValue();
    code.endMethod();
  }

  private GeneratorAdapter method(String name, String descriptor) {
    return new GeneratorAdapter(
        out.visitMethod(Opcodes.ACC_PUBLIC, name, descriptor, null, null),
        Opcodes.ACC_PUBLIC,
        name,
        descriptor);
  }
}
