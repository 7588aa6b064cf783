package org.raceway.selection;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.raceway.catalog.Bearing;
import org.raceway.catalog.Catalog;
import org.raceway.catalog.Family;
import org.raceway.duty.Duties;
import org.raceway.duty.Duty;
import org.raceway.engine.RuleSet;
import org.raceway.engine.RuleSources;

class ScreeningTest {
  @Test
  void aUsersRuleSeesTheFamiliesOnOffer(@TempDir Path folder) throws IOException {
    Files.writeString(
        folder.resolve("house.drl"),
        """
        package house;
        import org.raceway.selection.facts.*;
        import org.raceway.units.Text;
        rule "Cylindrical bearings where there are any" agenda-group "screen"
        when
          exists Offered(family == CYLINDRICAL_ROLLER)
          $c : Candidate(family != CYLINDRICAL_ROLLER)
        then insert(Check.fail($c, "house", Concern.SPACE, Text.of("not our kind"))); end
        """);
    Duty duty = Duties.parse("{radial_load: 2000, speed: 500, bore: 30}", "test");
    Screening screening =
        Screening.of(
            RuleSet.load(new RuleSources(null, List.of(folder))), Catalog.bundled(), duty, true);
    assertTrue(families(screening.considered()).size() > 1);
    assertEquals(List.of(Family.CYLINDRICAL_ROLLER), families(screening.remaining()));
  }

  private static List<Family> families(List<Bearing> bearings) {
    return bearings.stream().map(Bearing::family).distinct().toList();
  }
}
