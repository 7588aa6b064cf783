package org.raceway.packaging;

import java.util.Arrays;
import java.util.Iterator;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Writes what {@link java.lang.invoke.StringConcatFactory} would make, with a StringBuilder. */
final class Concatenation {
  private static final Type BUILDER = Type.getType(StringBuilder.class);

  // A recipe is text, with these marks where the next argument or constant goes.
  private static final String ARGUMENT = "\1";
  private static final String CONSTANT = "\2";
  private static final String AROUND_MARKS = "(?=[\1\2])|(?<=[\1\2])";

  private Concatenation() {}

  static boolean canReplace(InvokeDynamicInsnNode site) {
    return site.bsm.getOwner().equals("java/lang/invoke/StringConcatFactory")
        && site.bsm.getName().equals("makeConcatWithConstants");
  }

  /** A static method of the site's own type. */
  static MethodNode method(InvokeDynamicInsnNode site, String name) {
    int access = Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC;
    MethodNode method = new MethodNode(access, name, site.desc, null, null);
    GeneratorAdapter code = new GeneratorAdapter(method, access, name, site.desc);
    code.newInstance(BUILDER);
    code.dup();
    code.invokeConstructor(BUILDER, Method.getMethod("void <init>()"));
    Iterator<Object> constants = Arrays.asList(site.bsmArgs).iterator();
    int argument = 0;
    for (String piece : constants.next().toString().split(AROUND_MARKS)) {
      Type type = Type.getType(String.class);
      if (piece.equals(ARGUMENT)) {
        type = appendedAs(code.getArgumentTypes()[argument]);
        code.loadArg(argument++);
      } else {
        code.push(piece.equals(CONSTANT) ? constants.next().toString() : piece);
      }
      code.invokeVirtual(BUILDER, new Method("append", BUILDER, new Type[] {type}));
    }
    code.invokeVirtual(BUILDER, Method.getMethod("String toString()"));
    code.returnValue();
    return method;
  }

  private static Type appendedAs(Type type) {
    return switch (type.getSort()) {
      case Type.OBJECT, Type.ARRAY -> Type.getType(Object.class);
      case Type.BYTE, Type.SHORT -> Type.INT_TYPE;
      default -> type;
    };
  }
}
