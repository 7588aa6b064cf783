package org.raceway.selection;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.raceway.catalog.Catalog;
import org.raceway.duty.Duties;
import org.raceway.duty.Duty;
import org.raceway.engine.RuleSet;
import org.raceway.engine.RuleSources;
import org.raceway.input.ResultTrees;

/** Rating a large pool in lots must not show in the answer. */
class RatingsTest {
  private static final Selector IN_LOTS = Selectors.builtIn(Catalog.bundled());
  private static final Selector TOGETHER = Selectors.plain(Catalog.bundled());

  @ParameterizedTest
  @ValueSource(
      strings = {
        "radial_load: 1500, speed: 3000, life: 10000",
        "radial_load: 9000, speed: 200, viscosity_40: 68, temperature: 110, environment: wet",
        "radial_load: 4000, axial_load: 3000, speed: 500, misalignment: 3",
        "radial_load: 900000, speed: 100, machine: rolling_mill",
        "radial_load: 900000, speed: 9000, life: 50000",
        "radial_load: 4000, radial_load_b: 2500, axial_load: 1000, speed: 900",
        "axial_load: 8000, speed: 300",
        "application: track_roller, radial_load: 3000, speed: 200, life: 5000",
        "application: slewing, axial_load: 9000, moment: 400, speed: 10",
        "application: screw_drive, axial_load: 5000, speed: 1000, life: 10000",
        "application: pivot, radial_load: 20000, swing_angle: 30, swing_rate: 10"
      })
  void lotsNeverChangeTheAnswer(String fields) {
    Duty duty = Duties.parse("{" + fields + "}", "test");
    assertEquals(
        ResultTrees.of(TOGETHER.select(duty, 10)), ResultTrees.of(IN_LOTS.select(duty, 10)));
  }

  @Test
  void aUsersRuleSeesEveryCandidateAndItsFactsReachTheFinalists(@TempDir Path folder)
      throws IOException {
    Files.writeString(
        folder.resolve("house.drl"),
        """
        package house;
        import java.util.List;
        import org.raceway.selection.facts.*;
        import org.raceway.units.Text;
        rule "Count the candidates" @id("house.count") agenda-group "ranking"
        when $all : List() from collect(Candidate())
        then insert(new Note(Text.of("counted " + $all.size()))); end
        rule "Repeat the count" @id("house.repeat") agenda-group "mounting"
        when $note : Note(explain.toString().startsWith("counted")) Finalist($c : candidate)
        then insert(new Advice($c, Subject.MOUNTING, $note.explain())); end
        """);
    Selection selection =
        new Selector(RuleSet.load(new RuleSources(null, List.of(folder))), Catalog.bundled())
            .select(Duties.parse("{radial_load: 5000, speed: 500}", "test"), 1);
    int pool =
        selection.suitable() + selection.excluded().stream().mapToInt(Exclusion::count).sum();
    List<String> counts =
        selection.candidates().get(0).advice().stream()
            .filter(remark -> remark.rule().equals("house.repeat"))
            .map(remark -> remark.text().toString().substring("counted ".length()))
            .toList();
    assertEquals(1, counts.size());
    int counted = Integer.parseInt(counts.get(0));
    assertTrue(counted >= selection.suitable() && counted > 1000 && counted <= pool, counts.get(0));
  }
}
