package org.raceway.selection;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.raceway.audit.SampleDuties;
import org.raceway.catalog.Catalog;
import org.raceway.catalog.Family;
import org.raceway.duty.Application;
import org.raceway.duty.Duties;
import org.raceway.duty.Duty;
import org.raceway.duty.Fields;
import org.raceway.input.ResultTrees;

/** Leaving out the rules that an application cannot fire must not show in the answer. */
class ReachTest {
  private static final Selector NARROWED = Selectors.builtIn(Catalog.bundled());
  private static final Selector WHOLE = Selectors.plain(Catalog.bundled());

  @Test
  void everySampleDutyGetsTheSameSelection() {
    for (Duty duty : SampleDuties.standard()) {
      assertEquals(
          ResultTrees.of(WHOLE.select(duty, 5)),
          ResultTrees.of(NARROWED.select(duty, 5)),
          duty::toString);
    }
  }

  @ParameterizedTest
  @EnumSource(Application.class)
  void aBearingOfAnyFamilyGetsTheSameCheck(Application application) {
    Duty duty =
        Duties.parse("{radial_load: 2000, axial_load: 300, speed: 100, life: 5000}", "test")
            .with(Fields.APPLICATION, application);
    for (Family family : Family.values()) {
      Catalog.bundled().bearings(family).stream()
          .limit(1)
          .map(Object::toString)
          .forEach(
              code ->
                  assertEquals(
                      ResultTrees.of(WHOLE.check(code, null, duty)),
                      ResultTrees.of(NARROWED.check(code, null, duty)),
                      code));
    }
  }
}
