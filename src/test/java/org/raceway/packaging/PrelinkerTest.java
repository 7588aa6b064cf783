package org.raceway.packaging;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The oracle is the JVM, running the same class before it is rewritten. */
class PrelinkerTest {
  private static final String SAMPLE =
      """
      package sample;
      import java.util.*;
      import java.util.function.*;
      public class Sample extends ArrayList<String> implements java.util.concurrent.Callable<Object> {
        interface Host { default Supplier<String> inside() { return () -> "host " + hashCode() * 0; } }
        interface Marker {}
        long big = 1L << 40; double real = 0.1; float part = 0.1f; byte small = -3; char letter = 'x';
        String none;
        private String own(int times) { return "own".repeat(times); }
        private static long twice(long value) { return 2 * value; }
        private static Runnable idle() { return () -> {}; }
        @SuppressWarnings({"unchecked", "rawtypes"})
        public Object call() {
          long wide = big; double share = real;
          try { return %s; } catch (RuntimeException e) { return e.getClass().getName(); }
        }
      }
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "((IntToDoubleFunction) n -> wide + share * n + small).applyAsDouble(3)",
        "((Function<Integer, String>) this::own).apply(2)",
        "((Function<Integer, Long>) Sample::twice).apply(Integer.MAX_VALUE)",
        "((IntToDoubleFunction) Sample::twice).applyAsDouble(7)",
        "((ToLongFunction<Character>) Sample::twice).applyAsLong(letter)",
        "((IntFunction<String>) Objects::toString).apply(5)",
        "((ToDoubleFunction<List<Integer>>) Collections::max).applyAsDouble(List.of(1, 9))",
        "((Predicate<List<String>>) List::isEmpty).test(this)",
        "((Function<String, StringBuilder>) StringBuilder::new).apply(\"ab\").reverse().toString()",
        "((IntFunction<long[]>) long[]::new).apply(4).length",
        "((IntSupplier) super::size).getAsInt()",
        "((IntSupplier) () -> { ((Consumer<String>) this::add).accept(none); return size(); }).getAsInt()",
        "((Function) (Function<String, String>) Objects::toString).apply(1)",
        "((ToLongFunction<Long>) Sample::twice).applyAsLong(null)",
        "new Host() {}.inside().get()",
        "idle() == idle()",
        "java.io.Serializable.class.isInstance((Runnable & java.io.Serializable) () -> {})",
        "none + big + \" \" + real + part + small + letter + isEmpty() + this + \"é\"",
        "\"\\1\" + big + \"\\2\" + (\"\" + new char[] {letter}).startsWith(\"[C\")"
      })
  void aRewrittenClassGivesWhatTheOriginalDoes(String expression) throws Exception {
    Path jar = jarOf(expression);
    Object expected = run(jar);
    Prelinker.main(new String[] {jar.toString(), "sample"});
    assertEquals(expected, run(jar));
    assertFalse(linksAtRunTime(sampleIn(jar)));
  }

  @Test
  void aLambdaWithAMarkerInterfaceIsLeftAlone() throws Exception {
    Path jar = jarOf("Marker.class.isInstance((Runnable & Marker) () -> {})");
    Prelinker.main(new String[] {jar.toString(), "sample"});
    assertEquals(true, run(jar));
    assertEquals(Map.of(), Prelinker.link(sampleIn(jar)));
  }

  private Path jarOf(String expression) throws IOException {
    Path source = Files.writeString(folder.resolve("Sample.java"), SAMPLE.formatted(expression));
    String classes = folder.resolve("classes").toString();
    Path jar = folder.resolve("sample.jar");
    tool("javac", "-encoding", "UTF-8", "-proc:none", "-d", classes, source.toString());
    tool("jar", "cf", jar.toString(), "-C", classes, ".");
    return jar;
  }

  private static void tool(String name, String... arguments) {
    assertEquals(
        0, ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, arguments));
  }

  private static Object run(Path jar) throws Exception {
    try (URLClassLoader loader = new URLClassLoader(new URL[] {jar.toUri().toURL()})) {
      return ((Callable<?>) loader.loadClass("sample.Sample").getConstructor().newInstance())
          .call();
    }
  }

  private static byte[] sampleIn(Path jar) throws IOException {
    try (FileSystem files = FileSystems.newFileSystem(jar)) {
      return Files.readAllBytes(files.getPath("sample/Sample.class"));
    }
  }

  private static boolean linksAtRunTime(byte[] code) {
    return new String(code, StandardCharsets.ISO_8859_1).contains("BootstrapMethods");
  }
}
