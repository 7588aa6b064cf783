package org.raceway.selection;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.raceway.catalog.Bearing;
import org.raceway.catalog.Catalog;
import org.raceway.duty.Duty;
import org.raceway.engine.RuleSet;
import org.raceway.selection.facts.Candidate;

/**
 * The first half of a selection, which specifies no bearing. Internal, for the interview.
 *
 * @param facts what the rules infer from the duty alone, its defaults included
 * @param considered the bearings of a suitable family that fit the space
 * @param remaining those of them that fail no check
 * @param floating for a shaft with a span and no role, its floating bearing; the rest is then about
 *     the locating one
 */
public record Screening(
    List<Object> facts,
    List<Bearing> considered,
    List<Bearing> remaining,
    @Nullable Screening floating) {
  /**
   * Screens the catalogue.
   *
   * @param rate false for a duty that has no load yet
   */
  public static Screening of(RuleSet rules, Catalog catalog, Duty duty, boolean rate) {
    if (Positions.locatingAndFloating(duty)) {
      Screening locating = of(rules, catalog, Positions.locating(duty), rate);
      return new Screening(
          locating.facts,
          locating.considered,
          locating.remaining,
          of(rules, catalog, Positions.floating(duty), rate));
    }
    try (Run run = new Run(rules, catalog)) {
      run.begin(duty, null);
      List<Object> facts = List.copyOf(run.aboutDuty().all(Object.class));
      List<Bearing> considered =
          List.copyOf(new Pool(catalog, duty, run.aboutDuty()).narrowed(new Exclusions()));
      if (!rate) {
        return new Screening(facts, considered, considered, null);
      }
      boolean pairs = Positions.paired(duty);
      List<Candidate> candidates =
          considered.stream().map(bearing -> Positions.candidate(bearing, pairs)).toList();
      run.rate(candidates);
      return new Screening(
          facts,
          considered,
          candidates.stream()
              .filter(candidate -> Verdicts.of(run.checks(candidate)) != Verdict.FAIL)
              .map(Candidate::bearing)
              .toList(),
          null);
    }
  }
}
