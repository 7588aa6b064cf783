package org.raceway.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.raceway.engine.Toys.rule;

import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.raceway.engine.Toys.Note;
import org.raceway.input.BadInputException;

class RuleSetTest {
  @TempDir Path folder;

  private String refusal(RuleSources sources) {
    return assertThrows(BadInputException.class, () -> RuleSet.load(sources))
        .getMessage()
        .replace(folder.toString(), "");
  }

  private String refusal(String rules) {
    return refusal(new RuleSources(Toys.write(folder, "toys.drl", rules), List.of()));
  }

  @Test
  void readsWhatARuleSaysOfItself() {
    RuleSet rules =
        Toys.load(
            folder,
            """

            rule "Über 50 mm"
                @id("a.b") @table("t") @source("Maker, \\"Table\\" (2)") @basis("catalog")
                agenda-group "fit"
            when Seat() then end
            """);
    String file = folder + "/toys.drl";
    assertEquals(
        List.of(
            new RuleInfo(
                "a.b", "Über 50 mm", file, 3, "t", "Maker, \"Table\" (2)", Basis.CATALOG, "fit")),
        rules.rules());
  }

  @Test
  void anExtraRuleReplacesTheOneWithItsId() {
    Path base =
        Toys.write(
            folder.resolve("base"),
            "a.drl",
            rule("one", "", "insert(Note.of(1));") + rule("two", "", "insert(Note.of(2));"));
    Path extra =
        Toys.write(folder.resolve("extra"), "a.drl", rule("one", "", "insert(Note.of(3));"));
    RuleSet rules = RuleSet.load(new RuleSources(base, List.of(extra, extra)));
    try (RuleSession session = rules.base(Set.of("fit")).open()) {
      session.fire("fit");
      assertEquals(List.of(Note.of(2), Note.of(3)), session.facts(Note.class));
    }
    assertEquals(extra + "/a.drl", rules.rule("one").orElseThrow().file());
    assertNotEquals(
        RuleSet.load(new RuleSources(base, List.of())).fingerprint(), rules.fingerprint());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          Seat(diametreMm > 5)   | ;                      | 6 | Seat has no field 'diametreMm'; did you mean diameterMm?
          Seat(load == HEAVI)    | ;                      | 6 | load is never HEAVI; did you mean HEAVY?
          Saet()                 | ;                      | 6 | unknown fact Saet; is it imported?
          Seat(diameterMm > )    | ;                      | 6 | syntax error
          $s : Seat()            | insert($s.bore());     | 8 | The method bore() is undefined for the type Toys.Seat
          Seat()                 | insert($t);            | 8 | $t cannot be resolved
          Seat()                 | insert(new Fit(1));    | 4 | The constructor Toys.Fit(int) is undefined
          Seat()                 | insert(Note.of(1);     | 7 | is a semicolon, bracket or quote missing?
          Seat(load == heavy)    | ;                      | 6 | load is never heavy; did you mean HEAVY?
          Seat(load = HEAVY)     | ;                      | 6 | compare with ==
          Part(seat.holow)       | ;                      | 6 | Seat has no field 'holow'; did you mean hollow?
          Part(name == “a”)      | ;                      | 6 | the left double quotation mark '“' is not DRL
          Candidate()            | ;                      | 6 | add 'import org.raceway.selection.facts.Candidate;'
          Seat()                 | insert(Text.of("a"));  | 8 | add 'import org.raceway.units.Text;'
          """)
  void anErrorNamesFileRuleAndLine(String when, String then, int line, String reason) {
    String message =
        refusal(
            rule("sound", "Seat()", "")
                + "\nrule \"Faulty\" agenda-group \"fit\"\nwhen\n%s\nthen\n%s\nend\n"
                    .formatted(when, then));
    assertTrue(message.startsWith("/toys.drl:" + line + ": rule \"Faulty\": "), message);
    assertTrue(message.contains(reason), message);
    assertEquals(1, message.lines().count(), message);
  }

  @Test
  void refusesAnEvalThatDroolsWouldIgnore() {
    assertTrue(refusal(rule("a", "eval(1 > 2 ? true : false)", "")).contains("eval cannot hold"));
  }

  @Test
  void refusesRulesThatCouldNeverRun() {
    assertTrue(refusal("rule \"R\" when then end").contains("has no agenda-group"));
    assertTrue(refusal("declare Own end").contains("toys.drl:2: 'declare' is not supported"));
    assertTrue(refusal(rule("a", "", "").replace("judgement", "hunch")).contains("not 'hunch'"));
    assertTrue(
        refusal(rule("a", "", "") + rule("a", "", "")).contains("already used at /toys.drl:2"));
    assertEquals(
        "/toys.drl:2: no.Such cannot be resolved",
        refusal("import no.Such;\n" + rule("a", "", "")));
  }

  @Test
  void refusesAnExtraRuleInAnUnknownStage() {
    Path base = Toys.write(folder.resolve("base"), "a.drl", rule("a", "", ""));
    Path extra =
        Toys.write(
            folder.resolve("extra"), "a.drl", rule("b", "", "").replace("\"fit\"", "\"fits\""));
    assertTrue(refusal(new RuleSources(base, List.of(extra))).endsWith("the groups are fit"));
  }

  @Test
  void anEmptyOrMissingFolderIsAnError() {
    assertEquals(
        ": holds no rules; expected .drl files", refusal(new RuleSources(null, List.of(folder))));
    assertEquals(
        File.separator + "no: no such file or folder",
        refusal(new RuleSources(folder.resolve("no"), List.of())));
  }

  @Test
  void namesTheRuleThatLacksItsEnd() {
    assertEquals(
        "/toys.drl:2: rule \"Rule a\": syntax error: it has no 'end'",
        refusal(
            rule("a", "", "").replace(" end", "")
                + "rule \"b\" agenda-group \"fit\"\nwhen\nthen\ninsert(Note.of(1));\nend\n"));
  }

  @Test
  void refusesAMisspeltAnnotationButNotACompanysOwn() {
    assertTrue(refusal(rule("a", "", "").replace("@id", "@ID")).endsWith("did you mean @id?"));
    assertEquals(
        1,
        Toys.load(folder, rule("a", "", "").replace("@id", "@author(\"B\") @id")).rules().size());
  }

  @Test
  void refusesARowThatMovesToAnotherStage() {
    String row = rule("a", "Seat()", "").replace("@id", "@table(\"t\") @id");
    Path base =
        Toys.write(
            folder.resolve("base"),
            "a.drl",
            row + rule("b", "", "").replace("\"fit\"", "\"seat\""));
    Path extra = Toys.write(folder.resolve("extra"), "a.drl", row.replace("\"fit\"", "\"seat\""));
    assertTrue(
        refusal(new RuleSources(base, List.of(extra))).endsWith("needs agenda-group \"fit\""));
  }

  @ParameterizedTest
  @CsvSource({"UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "windows-1252,false"})
  void readsAFileAsWindowsSavesIt(String encoding, boolean marked) throws IOException {
    RuleSet plain = Toys.load(folder, rule("a", "", "").replace("Rule a", "Größe über 20 °C"));
    Path file = folder.resolve("toys.drl");
    String text = (marked ? "\uFEFF" : "") + Files.readString(file).replace("\n", "\r\n");
    Files.writeString(file, text, Charset.forName(encoding));
    RuleSet saved = RuleSet.load(new RuleSources(folder, List.of()));
    assertEquals("Größe über 20 °C", saved.rules().get(0).name());
    assertEquals(plain.fingerprint(), saved.fingerprint());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Note()                | while (Math.random() >= 0) { }              | a Java loop
          Note()                | for (int i = 0; i >= 0; i = 0) { }          | a Java loop
          Note()                | spin();                                     | a Java loop
          Note()                | deeper(0);                                  | calls itself
          Note(deeper(0) > 0)   | ;                                           | calls itself
          Note() Note() Note()  | insert(Note.of(1));                         | matches
          """)
  void stopsAndNamesALoopOfAnyKind(String when, String then, String reason) {
    String functions =
        """
        function int deeper(int n) { return deeper(n + 1) + 1; }
        function void spin() { again: do { continue again; } while (Math.random() >= 0); }
        """;
    try (RuleSession session =
        Toys.load(folder, functions + rule("a", when, then)).base(Set.of("fit")).open()) {
      session.insert(Note.of(0));
      String message =
          assertThrows(BadInputException.class, () -> session.fire("fit")).getMessage();
      assertTrue(
          message.contains("toys.drl:4: rule \"Rule a\"") && message.contains("loops"), message);
      assertTrue(message.contains(reason), message);
    }
  }

  @Test
  void aLoopThatEndsRunsAsWritten() {
    String sum =
        "int sum = 0; for (int i = 1; i <= 4; i++) { for (int j = 0; j < i; j++) { sum++; } } insert(Note.of(sum));";
    try (RuleSession session = Toys.load(folder, rule("a", "", sum)).base(Set.of("fit")).open()) {
      session.fire("fit");
      assertEquals(List.of(Note.of(10)), session.facts(Note.class));
    }
  }
}
