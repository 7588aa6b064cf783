package org.raceway.selection;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;
import org.raceway.catalog.Bearing;
import org.raceway.catalog.Catalog;
import org.raceway.catalog.Feature;
import org.raceway.duty.Duty;
import org.raceway.duty.Fields;
import org.raceway.duty.Operation;
import org.raceway.input.Quantities;
import org.raceway.input.ResultTrees;

/** What must hold for any duty. */
class SelectionPropertiesTest {
  private static final Selector SELECTOR = Selectors.builtIn(Catalog.bundled());

  @Provide
  Arbitrary<Duty> shaftDuties() {
    return Combinators.combine(
            Arbitraries.integers().between(200, 60_000),
            Arbitraries.of(0.0, 0.0, 0.1, 0.6),
            Arbitraries.integers().between(10, 6000),
            Arbitraries.of(12.0, 20.0, 25.4, 30.0, 45.0, 70.0, 120.0),
            Arbitraries.integers().between(500, 40_000),
            Arbitraries.of(Operation.class))
        .as(
            (load, ratio, speed, bore, life, operation) ->
                Duty.empty()
                    .with(Fields.RADIAL_LOAD, (double) load)
                    .with(Fields.AXIAL_LOAD, ratio * load)
                    .with(Fields.SPEED, (double) speed)
                    .with(Fields.BORE, bore)
                    .with(Fields.MAX_OUTSIDE_DIAMETER, 2.4 * bore)
                    .with(Fields.LIFE, (double) life)
                    .with(Fields.OPERATION, operation));
  }

  @Provide
  Arbitrary<Bearing> bearings() {
    return Arbitraries.of(Catalog.bundled().bearings());
  }

  @Property(seed = "1", tries = 300)
  void moreLoadNeverLengthensLife(
      @ForAll("bearings") Bearing bearing,
      @ForAll @DoubleRange(min = 10, max = 50_000) double loadN,
      @ForAll @DoubleRange(min = 1, max = 4) double times) {
    Double lighter = lifeH(bearing, loadN);
    Double heavier = lifeH(bearing, loadN * times);
    assertEquals(lighter == null, heavier == null);
    assertTrue(lighter == null || heavier <= lighter * (1 + 1e-12), lighter + " then " + heavier);
  }

  @Property(seed = "2", tries = 25)
  void unitsDoNotChangeTheAnswer(@ForAll("shaftDuties") Duty duty) {
    Duty imperial =
        duty.withText(
                Fields.RADIAL_LOAD, Quantities.write(duty.radialLoadN() / 4.4482216152605) + " lbf")
            .withText(Fields.AXIAL_LOAD, Quantities.write(duty.axialLoadN() / 1000) + " kN")
            .withText(Fields.BORE, Quantities.write(duty.boreMm() / 25.4) + " in")
            .withText(
                Fields.MAX_OUTSIDE_DIAMETER,
                Quantities.write(duty.maxOutsideDiameterMm() / 25.4) + " in")
            .withText(Fields.TEMPERATURE, "158 °F");
    assertEquals(
        codes(SELECTOR.select(duty.with(Fields.TEMPERATURE, 70.0), 5)),
        codes(SELECTOR.select(imperial, 5)));
  }

  @Property(seed = "3", tries = 60)
  void everyCandidateMeetsItsDuty(@ForAll("shaftDuties") Duty duty) {
    Selection selection = SELECTOR.select(duty, 8);
    assertFalse(selection.candidates().isEmpty() && selection.nearMisses().isEmpty());
    for (Assessment candidate : selection.candidates()) {
      Bearing bearing = candidate.bearing();
      assertNotEquals(Verdict.FAIL, candidate.verdict());
      assertEquals(duty.boreMm(), bearing.boreMm(), 0.011);
      assertTrue(bearing.outsideMm() <= duty.maxOutsideDiameterMm() + 1e-6);
      assertTrue(
          duty.axialLoadN() == 0
              || bearing.features().contains(Feature.AXIAL_ONE_WAY)
              || bearing.features().contains(Feature.AXIAL_BOTH_WAYS));
      if (candidate.verdict() == Verdict.PASS) {
        // From the listed rating and the bare load, so independent of the rules.
        double boundH =
            Math.pow(bearing.dynamicRatingN() / duty.radialLoadN(), 10.0 / 3)
                * 1e6
                / (60 * duty.speedRpm());
        assertTrue(boundH >= duty.lifeH(), bearing.toString());
        assertTrue(candidate.results().speedLimitRpm() >= duty.speedRpm(), bearing.toString());
      }
    }
  }

  @Property(seed = "4", tries = 25)
  void theSameDutyGivesTheSameAnswer(@ForAll("shaftDuties") Duty duty) {
    assertEquals(
        ResultTrees.of(SELECTOR.select(duty, 5)), ResultTrees.of(SELECTOR.select(duty, 5)));
  }

  @Property(seed = "5", tries = 25)
  void checkAgreesWithSelect(@ForAll("shaftDuties") Duty duty) {
    for (Assessment selected : SELECTOR.select(duty, 3).candidates()) {
      Assessment checked = SELECTOR.check(selected.bearing().toString(), null, duty);
      assertEquals(selected.orderCode(), checked.orderCode());
      assertEquals(selected.results(), checked.results());
      assertEquals(selected.mounting(), checked.mounting());
      assertEquals(selected.checks(), checked.checks());
    }
  }

  @Property(seed = "6", tries = 15)
  void narrowingNeverChangesTheAnswer(@ForAll("shaftDuties") Duty duty, @ForAll boolean anyBore) {
    Duty asked = anyBore ? duty.without(Fields.BORE).without(Fields.MAX_OUTSIDE_DIAMETER) : duty;
    Selectors.assertNarrowingChangesNothing(SELECTOR, asked);
  }

  private static Double lifeH(Bearing bearing, double loadN) {
    Duty duty =
        Duty.empty()
            .with(Fields.RADIAL_LOAD, loadN)
            .with(Fields.AXIAL_LOAD, loadN / 10)
            .with(Fields.SPEED, 100.0);
    return SELECTOR.check(bearing.toString(), null, duty).results().l10H();
  }

  private static List<String> codes(Selection selection) {
    return Stream.concat(selection.candidates().stream(), selection.nearMisses().stream())
        .map(Assessment::orderCode)
        .toList();
  }
}
