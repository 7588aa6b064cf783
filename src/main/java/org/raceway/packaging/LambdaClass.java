package org.raceway.packaging;

import java.lang.invoke.LambdaMetafactory;
import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Writes the class that {@link LambdaMetafactory} would make for one lambda. It reaches the
 * lambda's body through a bridge in the host class, which has the right to call it. Its instances
 * have no serialized form that another build could read.
 */
final class LambdaClass {
  private static final Type OBJECT = Type.getType(Object.class);
  private static final Method CONSTRUCTOR = Method.getMethod("void <init>()");
  private static final String FACTORY = "of";
  private static final String SHARED = "SHARED";

  /** Every lambda site has these; the flags, marker interfaces and bridges may follow. */
  private static final int USUAL_ARGUMENTS = 3;

  private final ClassNode host;
  private final InvokeDynamicInsnNode site;
  private final Type self;
  private final Type[] captured;
  private final Type erased;
  private final Method bridge;

  LambdaClass(ClassNode host, InvokeDynamicInsnNode site, String bridgeName) {
    this.host = host;
    this.site = site;
    self = Type.getObjectType(host.name + "$$" + bridgeName);
    captured = Type.getArgumentTypes(site.desc);
    erased = (Type) site.bsmArgs[0];
    List<Type> parameters = new ArrayList<>(List.of(captured));
    parameters.addAll(List.of(erased.getArgumentTypes()));
    bridge = new Method(bridgeName, erased.getReturnType(), parameters.toArray(new Type[0]));
  }

  /** A lambda with marker interfaces or several signatures is left to the JVM. */
  static boolean canReplace(InvokeDynamicInsnNode site) {
    List<Object> arguments = List.of(site.bsmArgs);
    return site.bsm.getOwner().equals("java/lang/invoke/LambdaMetafactory")
        && arguments.stream().skip(USUAL_ARGUMENTS + 1).allMatch(Integer.valueOf(0)::equals);
  }

  String name() {
    return self.getInternalName();
  }

  MethodInsnNode factoryCall() {
    return new MethodInsnNode(Opcodes.INVOKESTATIC, name(), FACTORY, site.desc, false);
  }

  /** For the host: takes the captured values and the arguments, and calls the body. */
  MethodNode bridge() {
    int visibility = Prelinker.isInterface(host) ? Opcodes.ACC_PUBLIC : 0;
    int access = visibility | Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC;
    MethodNode method =
        new MethodNode(access, bridge.getName(), bridge.getDescriptor(), null, null);
    GeneratorAdapter code = new GeneratorAdapter(access, bridge, method);
    Handle body = (Handle) site.bsmArgs[1];
    Type exact = (Type) site.bsmArgs[2];
    Type owner = Type.getObjectType(body.getOwner());
    Type result = Type.getReturnType(body.getDesc());
    List<Type> wanted = new ArrayList<>(List.of(Type.getArgumentTypes(body.getDesc())));
    if (body.getTag() == Opcodes.H_NEWINVOKESPECIAL) {
      result = owner;
      code.newInstance(owner);
      code.dup();
    } else if (body.getTag() != Opcodes.H_INVOKESTATIC) {
      wanted.add(0, owner);
    }
    code.loadArgs(0, captured.length);
    for (int i = 0; i < exact.getArgumentTypes().length; i++) {
      code.loadArg(captured.length + i);
      Type given = exact.getArgumentTypes()[i];
      convert(code, erased.getArgumentTypes()[i], given);
      convert(code, given, wanted.get(captured.length + i));
    }
    code.visitMethodInsn(
        opcode(body), body.getOwner(), body.getName(), body.getDesc(), body.isInterface());
    if (erased.getReturnType().getSort() != Type.VOID) {
      convert(code, result, erased.getReturnType());
    }
    code.returnValue();
    return method;
  }

  byte[] toBytes() {
    List<String> interfaces = new ArrayList<>();
    interfaces.add(Type.getReturnType(site.desc).getInternalName());
    if (site.bsmArgs.length > USUAL_ARGUMENTS
        && ((Integer) site.bsmArgs[USUAL_ARGUMENTS] & LambdaMetafactory.FLAG_SERIALIZABLE) != 0) {
      interfaces.add("java/io/Serializable");
    }
    ClassWriter type = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    type.visit(
        host.version,
        Opcodes.ACC_FINAL | Opcodes.ACC_SUPER | Opcodes.ACC_SYNTHETIC,
        name(),
        null,
        OBJECT.getInternalName(),
        interfaces.stream().distinct().toArray(String[]::new));
    Method constructor = new Method(CONSTRUCTOR.getName(), Type.VOID_TYPE, captured);
    writeFields(type, constructor);
    writeFactory(type, constructor);
    writeCall(type);
    return type.toByteArray();
  }

  private void writeFields(ClassWriter type, Method constructor) {
    GeneratorAdapter code = method(type, Opcodes.ACC_PRIVATE, constructor);
    code.loadThis();
    code.invokeConstructor(OBJECT, CONSTRUCTOR);
    for (int i = 0; i < captured.length; i++) {
      int access = Opcodes.ACC_PRIVATE | Opcodes.ACC_FINAL;
      type.visitField(access, field(i), captured[i].getDescriptor(), null, null);
      code.loadThis();
      code.loadArg(i);
      code.putField(self, field(i), captured[i]);
    }
    end(code);
  }

  /** A lambda that captures nothing is one object, as in the JVM. Drools relies on that. */
  private void writeFactory(ClassWriter type, Method constructor) {
    GeneratorAdapter factory = method(type, Opcodes.ACC_STATIC, new Method(FACTORY, site.desc));
    if (captured.length == 0) {
      int access = Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC | Opcodes.ACC_FINAL;
      type.visitField(access, SHARED, self.getDescriptor(), null, null);
      GeneratorAdapter once = method(type, Opcodes.ACC_STATIC, Method.getMethod("void <clinit>()"));
      construct(once, constructor);
      once.putStatic(self, SHARED, self);
      end(once);
      factory.getStatic(self, SHARED, self);
    } else {
      construct(factory, constructor);
    }
    end(factory);
  }

  private void writeCall(ClassWriter type) {
    GeneratorAdapter code =
        method(type, Opcodes.ACC_PUBLIC, new Method(site.name, erased.getDescriptor()));
    for (int i = 0; i < captured.length; i++) {
      code.loadThis();
      code.getField(self, field(i), captured[i]);
    }
    code.loadArgs();
    code.visitMethodInsn(
        Opcodes.INVOKESTATIC,
        host.name,
        bridge.getName(),
        bridge.getDescriptor(),
        Prelinker.isInterface(host));
    end(code);
  }

  private void construct(GeneratorAdapter code, Method constructor) {
    code.newInstance(self);
    code.dup();
    code.loadArgs();
    code.invokeConstructor(self, constructor);
  }

  private static GeneratorAdapter method(ClassWriter type, int access, Method method) {
    return new GeneratorAdapter(access, method, null, null, type);
  }

  private static void end(GeneratorAdapter code) {
    code.returnValue();
    code.endMethod();
  }

  private static String field(int place) {
    return "captured" + place;
  }

  private static int opcode(Handle body) {
    return switch (body.getTag()) {
      case Opcodes.H_INVOKESTATIC -> Opcodes.INVOKESTATIC;
      case Opcodes.H_INVOKEVIRTUAL -> Opcodes.INVOKEVIRTUAL;
      case Opcodes.H_INVOKEINTERFACE -> Opcodes.INVOKEINTERFACE;
      default -> Opcodes.INVOKESPECIAL;
    };
  }

  private static void convert(GeneratorAdapter code, Type from, Type to) {
    if (from.equals(to)) {
      return;
    }
    if (isPrimitive(from) && isPrimitive(to)) {
      code.cast(from, to);
    } else if (isPrimitive(from)) {
      code.valueOf(from);
    } else if (!isPrimitive(to)) {
      code.checkCast(to);
    } else if (from.equals(Type.getType(Character.class))) {
      // The one wrapper that widens to a number without being a Number.
      code.unbox(Type.CHAR_TYPE);
      code.cast(Type.CHAR_TYPE, to);
    } else {
      code.unbox(to);
    }
  }

  private static boolean isPrimitive(Type type) {
    return type.getSort() < Type.ARRAY;
  }
}
