package org.raceway.selection;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.raceway.catalog.Catalog;
import org.raceway.catalog.Family;
import org.raceway.duty.Duties;
import org.raceway.duty.Duty;
import org.raceway.input.ResultTrees;

/** Own bearings wake the rules that ask which families are on offer. No short cut may fool them. */
class OwnBearingsTest {
  private static final Catalog CATALOG =
      Catalog.withOwn(List.of(Path.of("examples/own-catalog.csv")));
  private static final Selector FAST = Selectors.builtIn(CATALOG);
  private static final Selector PLAIN = Selectors.plain(CATALOG);

  /** The own ball bearings have bores of 25, 30 and 40 mm, and the spherical one 60 mm. */
  static Stream<Duty> duties() {
    return Stream.of(
            "radial_load: 1000, speed: 3000, life: 10000",
            "radial_load: 1000, speed: 3000, life: 10000, bore_min: 25, bore_max: 45",
            "radial_load: 1000, speed: 3000, life: 10000, bore: 30",
            "radial_load: 1000, speed: 3000, life: 10000, bore: 35",
            "radial_load: 1000, speed: 3000, life: 10000, max_outside_diameter: 45",
            "radial_load: 1000, speed: 3000, life: 10000, bore: 35, max_outside_diameter: 36",
            "radial_load: 1000, speed: 3000, life: 10000, makers: [IKO]",
            "radial_load: 1000, speed: 3000, life: 10000, sealed: true",
            "radial_load: 1000, radial_load_b: 800, axial_load: 500, speed: 3000",
            "radial_load: 1000, speed: 60000, life: 10000",
            "radial_load: 9000, speed: 300, misalignment: 10",
            "radial_load: 9000, speed: 300, misalignment: 10, bore: 55",
            "radial_load: 800000, speed: 100, machine: rolling_mill, bore: 300",
            "radial_load: 20000, speed: 100, machine: rolling_mill, bore: 40",
            "radial_load: 900000, speed: 100, machine: rolling_mill, bore: 40")
        .map(OwnBearingsTest::duty);
  }

  @ParameterizedTest
  @MethodSource("duties")
  void lotsAndLeftOutRulesNeverChangeTheAnswer(Duty duty) {
    assertEquals(ResultTrees.of(PLAIN.select(duty, 5)), ResultTrees.of(FAST.select(duty, 5)));
  }

  @ParameterizedTest
  @MethodSource("duties")
  void narrowingNeverChangesTheAnswer(Duty duty) {
    Selectors.assertNarrowingChangesNothing(FAST, duty);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", ", bore_min: 25, bore_max: 45"})
  void aBallBearingRanksFirstAmongHundredsOfOthers(String sizes) {
    Selection selection =
        FAST.select(duty("radial_load: 1000, speed: 3000, life: 10000" + sizes), 5);
    assertTrue(selection.suitable() > 250, "more than one lot");
    assertEquals(Family.DEEP_GROOVE_BALL, selection.candidates().get(0).bearing().family());
  }

  private static Duty duty(String fields) {
    return Duties.parse("{" + fields + "}", "test");
  }
}
