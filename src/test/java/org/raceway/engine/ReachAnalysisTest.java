package org.raceway.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.raceway.catalog.Family;
import org.raceway.duty.Application;

class ReachAnalysisTest {
  private static final String BASE =
      """
      package toys;
      import org.raceway.catalog.Family;
      import org.raceway.duty.Duty;
      import org.raceway.selection.facts.*;
      """
          + Toys.rule(
              "shaft", "Duty(application == SHAFT)", "insert(new Suited(Family.NEEDLE_CAGE));")
          + Toys.rule("pivot", "Duty(application == PIVOT)", "insert(new Suited(Family.ROD_END));")
          + Toys.rule("design", "$c : Candidate(family == ROD_END)", "insert(PlainDesign.of($c));")
          + Toys.rule("excess", "$l : SpaceLimit() $c : Candidate()", "insert($l.exceededBy($c));")
          + Toys.rule("limit", "Duty()", "insert(SpaceLimit.atMost(Extent.BORE, 30));");

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      Duty(application in (PIVOT, SLEWING))          ; false
      Candidate(family in (ROD_END, LINK_BALL))      ; false
      Finalist(candidate.family != NEEDLE_CAGE)      ; false
      PlainDesign()                                  ; false
      exists PlainDesign()                           ; false
      Duty(application != SHAFT)                     ; true
      Candidate(family not in (ROD_END))             ; true
      Candidate(family == ROD_END || own)            ; true
      not PlainDesign()                              ; true
      PlainDesign() or Candidate()                   ; true
      java.util.List() from collect(PlainDesign())   ; true
      CandidateFact()                                ; true
      Check()                                        ; true
      """)
  void onlyAConditionThatNoShaftDutyMeetsPutsARuleBeyondIt(String when, boolean reached) {
    Reach reach = reach(Toys.rule("tried", when, ""), Application.SHAFT);
    assertEquals(reached, !reach.beyond().contains("tried"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      Candidate(family == DEEP_GROOVE_BALL)                   ; false
      Candidate(own)                                          ; false
      Finalist(candidate.own)                                 ; false
      Candidate(!own)                                         ; true
      Candidate(own || family == NEEDLE_CAGE)                 ; true
      Candidate(family in (DEEP_GROOVE_BALL, NEEDLE_CAGE))    ; true
      not Candidate(family == DEEP_GROOVE_BALL)               ; true
      Suited(family == DEEP_GROOVE_BALL)                      ; true
      """)
  void aRuleThatNeedsAnOwnBearingIsBeyondTheBundledCatalogue(String when, boolean reached) {
    String rules =
        BASE
            + Toys.rule("ball", "Duty()", "insert(new Suited(Family.DEEP_GROOVE_BALL));")
            + Toys.rule("tried", when, "");
    ReachAnalysis analysis = new ReachAnalysis(List.of(SourceFile.normalised("toys.drl", rules)));
    assertEquals(
        reached, !analysis.of(new Scope(Application.SHAFT, false)).beyond().contains("tried"));
    assertFalse(analysis.of(new Scope(Application.SHAFT, true)).beyond().contains("tried"));
  }

  @Test
  void anApplicationReachesItsFamiliesAndWhatFollowsFromThem() {
    Reach pivot = reach(Toys.rule("tried", "PlainDesign()", ""), Application.PIVOT);
    assertEquals(new Reach(Set.of(Family.ROD_END), Set.of("shaft")), pivot);
  }

  @Test
  void theBuildRecordsTheReachOfTheShippedRules() {
    assertTrue(
        Reach.read(new Scope(Application.SHAFT, false))
            .beyond()
            .contains("type.application.pivot"));
    assertFalse(
        Reach.read(new Scope(Application.PIVOT, false))
            .beyond()
            .contains("type.application.pivot"));
    assertEquals(
        Set.of(Family.CROSSED_ROLLER),
        Reach.read(new Scope(Application.SLEWING, false)).families());
  }

  private static Reach reach(String more, Application application) {
    return new ReachAnalysis(List.of(SourceFile.normalised("toys.drl", BASE + more)))
        .of(new Scope(application, true));
  }
}
