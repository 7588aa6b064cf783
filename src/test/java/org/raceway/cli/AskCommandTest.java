package org.raceway.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.raceway.duty.Duties;
import org.raceway.duty.Duty;

class AskCommandTest {
  private static final String START = "1\n30\n900\n";
  private static final String REST = "3.2 kN\n0\ngearbox\nnone\nn\n";
  private static final Duty GEARBOX =
      Duties.parse(
          "{application: shaft, bore: 30, speed: 900, radial_load: 3200, axial_load: 0,"
              + " machine: gearbox, shaft_raceway: false}",
          "test");

  @Test
  void theSavedFileSelectsTheSameResult(@TempDir Path folder) {
    String file = folder.resolve("duty.yaml").toString();
    Cli ask = Cli.piped(START + REST, "ask", "--save", file);
    assertEquals(0, ask.status(), ask.err());
    assertEquals(GEARBOX, Duties.read(Path.of(file)));
    assertEquals(Cli.run("select", file).out(), ask.out());
    assertTrue(ask.err().contains("What does the bearing do?"));
    assertTrue(ask.err().contains("bearings remain"));
  }

  @Test
  void jsonIsTheSelectionWithTheInterview(@TempDir Path folder) throws IOException {
    JsonNode result = Cli.piped(START + REST, "ask", "--format", "json").json();
    Path file =
        Files.writeString(folder.resolve("d.json"), result.at("/interview/duty").toString());
    assertTrue(result.at("/interview/done").asBoolean());
    assertEquals(
        Cli.run("select", file.toString(), "--format", "json").json().get("candidates"),
        result.get("candidates"));
  }

  @Test
  void badAnswersAreAskedAgain() {
    Cli ask = Cli.piped("9\n1 2\nback\n1\nthirty\n-30\n30\nhelp\n900\n" + REST, "ask");
    assertTrue(ask.out().startsWith(Duties.toYaml(GEARBOX)), ask.out());
    assertEquals(5, ask.err().split("Not taken", -1).length - 1, ask.err());
    assertTrue(ask.err().contains("Speed turns revolutions into hours"));
  }

  @Test
  void backAndChangePutAnswersRight() {
    Cli ask =
        Cli.piped(
            "1\n25\nback\n30\n900\n?\nchain\nchange 4\n3.2 kN\nlist\n0\ngearbox\n0\n2\n", "ask");
    assertTrue(ask.out().startsWith(Duties.toYaml(GEARBOX)), ask.out());
    assertTrue(ask.err().contains("Withdrawn: load source (chain)"), ask.err());
  }

  @Test
  void endOfInputPrintsWhatResumesAtTheSameQuestion(@TempDir Path folder) throws IOException {
    Cli first = Cli.piped(START + "?\nv_belt\n180\n", "ask");
    assertEquals(2, first.status());
    assertTrue(first.err().contains("the input ended"));
    Path file = Files.writeString(folder.resolve("duty.yaml"), first.out());

    Cli second = Cli.piped("7.5\nquit\n", "ask", "--resume", file.toString());
    assertEquals(0, second.status());
    assertEquals(180, Duties.parse(second.out(), "out").drives().get(0).pitchDiameterMm());
    assertEquals(first.out(), Files.readString(file));
  }

  @Test
  void answersInCommentsSurviveSavingAsUtf16(@TempDir Path folder) throws IOException {
    String saved = Cli.piped(START, "ask").out();
    Path plain = Files.writeString(folder.resolve("plain.yaml"), saved);
    Path wide = Files.writeString(folder.resolve("wide.yaml"), saved, StandardCharsets.UTF_16);
    Cli expected = Cli.piped("quit\n", "ask", "--resume", plain.toString());
    assertEquals(saved, expected.out());
    assertEquals(expected, Cli.piped("quit\n", "ask", "--resume", wide.toString()));
  }

  @Test
  void savedAnswersContinueInTheSameFile(@TempDir Path folder) {
    String file = folder.resolve("duty.yaml").toString();
    assertEquals(2, Cli.piped(START, "ask", "--save", file).status());
    assertEquals(0, Cli.piped(REST, "ask", "--resume", file, "--save", file).status());
    assertEquals(GEARBOX, Duties.read(Path.of(file)));
    assertEquals(
        Cli.run("select", file).out(), Cli.run("ask", "--resume", file, "--save", file).out());
  }

  @Test
  void anotherFileIsReplacedOnlyByForce(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("duty.yaml"), "name: mine\n");
    Cli refused = Cli.piped(START + REST, "ask", "--save", file.toString());
    assertEquals(2, refused.status());
    assertFalse(refused.err().contains("What does the bearing do?"));
    assertEquals(0, Cli.piped("quit\n", "ask", "--save", file.toString(), "--force").status());
    assertEquals("name: mine\n", Files.readString(file));

    Cli.piped(START + REST, "ask", "--save", file.toString(), "--force");
    assertEquals(GEARBOX, Duties.read(file));
  }

  @Test
  void placeThatCannotBeWrittenIsRefusedBeforeTheFirstQuestion(@TempDir Path folder) {
    Cli ask = Cli.piped(START, "ask", "--save", folder.resolve("no/duty.yaml").toString());
    assertEquals(2, ask.status());
    assertTrue(ask.err().contains("its folder does not exist"));
    assertFalse(ask.err().contains("What does the bearing do?"));
  }

  @Test
  void anAnswerThatLeavesNothingCanStillBeChanged() {
    String odd = "1\n30.4\n900\n3.2 kN\n0\n";
    Cli left = Cli.piped(odd, "ask");
    assertEquals(1, left.status());
    assertTrue(left.out().contains("Nearest misses"));

    Cli mended = Cli.piped(odd + "change bore\n30\ngearbox\nnone\nn\n", "ask");
    assertEquals(0, mended.status());
    assertTrue(mended.out().startsWith(Duties.toYaml(GEARBOX)), mended.out());
  }

  @Test
  void withoutAnyLoadNothingIsRecommended() {
    Cli ask = Cli.piped("?\n".repeat(20), "ask");
    assertEquals(2, ask.status());
    assertTrue(ask.err().contains("nothing can be selected: the duty has no load"));
    assertEquals(Duty.empty(), Duties.parse(ask.out(), "out"));
  }

  @Test
  void schemaDescribesTheDutyFields() throws IOException {
    Cli schema = Cli.run("schema");
    assertEquals(0, schema.status());
    assertTrue(schema.json().get("properties").has("radial_load"));
  }

  /** The JVM takes the signal that ends a process as it takes Ctrl-C. */
  @Test
  @DisabledOnOs(OS.WINDOWS)
  void anInterruptionPrintsTheAnswersSoFar() throws Exception {
    Process ask =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "ask")
            .start();
    try {
      ask.getOutputStream().write("shaft\n30\n".getBytes(StandardCharsets.UTF_8));
      ask.getOutputStream().flush();
      assertTrue(ask.errorReader().lines().anyMatch(line -> line.startsWith("3. ")));
      ask.toHandle().destroy();
      String duty = new String(ask.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      assertEquals(30, Duties.parse(duty, "output").boreMm());
    } finally {
      ask.destroyForcibly();
    }
  }
}
