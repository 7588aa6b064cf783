package org.raceway.engine;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The build step that compiles the built-in rules. It is no part of the library's interface. */
public final class Precompiler {
  private Precompiler() {}

  /**
   * Compiles the rules into the classes folder, which must be on the class path.
   *
   * @param args the rules folder, the classes folder and a cache folder
   */
  public static void main(String[] args) throws IOException {
    if (args.length != 3) {
      throw new IllegalArgumentException("usage: Precompiler RULES_DIR CLASSES_DIR CACHE_DIR");
    }
    List<Problem> problems = run(Path.of(args[0]), Path.of(args[1]), Path.of(args[2]));
    if (!problems.isEmpty()) {
      RuntimeException refusal = Problem.refusal(problems);
      // The message says it all; a stack trace would only bury it in the build's log.
      refusal.setStackTrace(new StackTraceElement[0]);
      throw refusal;
    }
  }

  /** Writes all that compiles, and returns the mistakes in the rest. */
  static List<Problem> run(Path rules, Path classes, Path cache) throws IOException {
    List<SourceFile> files = Files.exists(rules) ? SourceFile.rulesIn(rules, "rules") : List.of();
    Compilation compilation = Compilation.of(files, new UnitCache(cache));
    List<Unit> units = compilation.units().stream().map(CompiledUnit::unit).toList();

    Map<Path, byte[]> output = new HashMap<>();
    for (CompiledUnit unit : compilation.units()) {
      unit.classes()
          .forEach(
              (name, code) -> output.put(classes.resolve(name.replace('.', '/') + ".class"), code));
    }
    BuiltInRules index = new BuiltInRules(RuleLoader.fingerprint(units), units);
    output.put(classes.resolve(BuiltInRules.INDEX), index.toBytes());
    ReachAnalysis analysis = new ReachAnalysis(files);
    for (Scope scope : Scope.all()) {
      output.put(classes.resolve(Reach.resource(scope)), analysis.of(scope).toBytes());
    }

    removeStale(classes.resolve(Unit.ROOT_PACKAGE), output);
    for (Map.Entry<Path, byte[]> file : output.entrySet()) {
      writeIfChanged(file.getKey(), file.getValue());
    }
    List<Problem> problems = new ArrayList<>(compilation.problems());
    problems.addAll(RuleLoader.repeatedIds(units));
    return problems;
  }

  private static void removeStale(Path folder, Map<Path, byte[]> wanted) throws IOException {
    if (!Files.exists(folder)) {
      return;
    }
    try (Stream<Path> paths = Files.walk(folder)) {
      for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
        if (wanted.keySet().stream().noneMatch(file -> file.startsWith(path))) {
          Files.delete(path);
        }
      }
    }
  }

  private static void writeIfChanged(Path file, byte[] content) throws IOException {
    if (!Files.exists(file) || !Arrays.equals(Files.readAllBytes(file), content)) {
      Files.createDirectories(file.resolveSibling(""));
      Files.write(file, content);
    }
  }
}
