package org.raceway.packaging;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.raceway.Raceway;
import org.raceway.duty.Duties;
import org.raceway.report.Json;

/** The other tests run on the compiler's classes; these run the finished jar, from elsewhere. */
@Timeout(300)
class RunnableJarIT {
  private static final Path JAR = Path.of("target/raceway.jar").toAbsolutePath();

  @TempDir Path elsewhere;

  @Test
  void everyRewrittenClassPassesTheVerifier() throws Exception {
    URL[] path = {JAR.toUri().toURL()};
    try (JarFile jar = new JarFile(JAR.toFile());
        URLClassLoader loader = new URLClassLoader(path, ClassLoader.getPlatformClassLoader())) {
      List<String> lambdas =
          jar.stream().map(JarEntry::getName).filter(name -> name.contains("$$linked$")).toList();
      assertTrue(lambdas.size() > 1000, "lambda classes: " + lambdas.size());
      for (String file : lambdas) {
        String name = file.replace(".class", "").replace('/', '.');
        // Listing a class's methods links it, and so verifies it.
        loader.loadClass(name).getDeclaredMethods();
        loader.loadClass(name.substring(0, name.indexOf("$$linked$"))).getDeclaredMethods();
      }
    }
  }

  @Test
  void everyRuleCasePasses() throws Exception {
    assertTrue(run("rules", "test").contains("passed"));
  }

  @Test
  void inHouseRulesCompileAndAnswerAsInTheLibrary() throws Exception {
    Path duty = Path.of("examples/gearbox.yaml").toAbsolutePath();
    Path rules = Path.of("examples/in-house").toAbsolutePath();
    Raceway library = Raceway.builder().extraRules(rules).build();
    assertEquals(
        Json.of(library.select(Duties.read(duty))) + "\n",
        run("select", duty.toString(), "--extra-rules", rules.toString(), "--format", "json"));
  }

  @Test
  void aBatchRunsUnderWindowsConventions() throws Exception {
    Files.writeString(elsewhere.resolve("in.csv"), "name;radial_load;speed\r\nВал;1,5 kN;900\r\n");
    List<String> windows =
        List.of("-Dline.separator=\r\n", "-Dfile.encoding=Cp1252", "-Duser.language=de");
    assertEquals(
        run("batch", "in.csv", "--format", "csv"),
        run(windows, "batch", "in.csv", "--format", "csv"));
  }

  private String run(String... arguments) throws IOException, InterruptedException {
    return run(List.of(), arguments);
  }

  private String run(List<String> options, String... arguments)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(options);
    command.addAll(List.of("-Draceway.cache=" + elsewhere, "-jar", JAR.toString()));
    command.addAll(List.of(arguments));
    Process process =
        new ProcessBuilder(command)
            .directory(elsewhere.toFile())
            .redirectError(Redirect.INHERIT)
            .start();
    String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(0, process.waitFor(), out);
    return out;
  }
}
