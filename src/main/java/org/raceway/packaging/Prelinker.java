package org.raceway.packaging;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Turns the lambdas and string concatenations in a jar into plain calls. Otherwise the JVM links
 * each on first use, in every run, which is a tenth of a cold selection.
 */
final class Prelinker {
  private Prelinker() {}

  /** Takes the jar, which it changes in place, and the folders in it to rewrite. */
  public static void main(String[] args) throws IOException {
    try (FileSystem jar = FileSystems.newFileSystem(Path.of(args[0]))) {
      for (String folder : List.of(args).subList(1, args.length)) {
        for (Path file : classesIn(jar.getPath(folder))) {
          for (Map.Entry<String, byte[]> made : link(Files.readAllBytes(file)).entrySet()) {
            Files.write(jar.getPath(made.getKey() + ".class"), made.getValue());
          }
        }
      }
    }
  }

  /** The rewritten class and those of its lambdas, by internal name; none if nothing changes. */
  static Map<String, byte[]> link(byte[] code) {
    ClassNode host = new ClassNode();
    new ClassReader(code).accept(host, 0);
    Map<String, byte[]> made = new HashMap<>();
    int sites = 0;
    for (MethodNode method : List.copyOf(host.methods)) {
      for (AbstractInsnNode instruction : method.instructions.toArray()) {
        if (instruction instanceof InvokeDynamicInsnNode site) {
          String name = "linked$" + sites;
          MethodInsnNode call;
          if (LambdaClass.canReplace(site)) {
            LambdaClass lambda = new LambdaClass(host, site, name);
            host.methods.add(lambda.bridge());
            made.put(lambda.name(), lambda.toBytes());
            call = lambda.factoryCall();
          } else if (Concatenation.canReplace(site)) {
            host.methods.add(Concatenation.method(site, name));
            call =
                new MethodInsnNode(
                    Opcodes.INVOKESTATIC, host.name, name, site.desc, isInterface(host));
          } else {
            continue;
          }
          // The call takes and leaves what the site did, so the stack map frames still hold.
          method.instructions.set(site, call);
          sites++;
        }
      }
    }
    if (sites > 0) {
      ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
      host.accept(writer);
      made.put(host.name, writer.toByteArray());
    }
    return made;
  }

  static boolean isInterface(ClassNode type) {
    return (type.access & Opcodes.ACC_INTERFACE) != 0;
  }

  private static List<Path> classesIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(file -> file.toString().endsWith(".class")).toList();
    }
  }
}
