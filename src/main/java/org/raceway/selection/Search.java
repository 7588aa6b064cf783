package org.raceway.selection;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.raceway.catalog.Bearing;
import org.raceway.engine.Provenance;
import org.raceway.selection.facts.Candidate;
import org.raceway.selection.facts.Check;
import org.raceway.units.Text;

/** One selection: rates what may suit, specifies the best, and else finds the nearest misses. */
final class Search {
  private static final int NEAR_MISSES = 3;

  private final Run run;
  private final Assessor assessor;
  private final boolean pairs;
  private final Map<Bearing, Candidate> rated = new LinkedHashMap<>();
  private final Exclusions exclusions = new Exclusions();

  Search(Run run, Assessor assessor, boolean pairs) {
    this.run = run;
    this.assessor = assessor;
    this.pairs = pairs;
  }

  /**
   * Answers the run's duty from a pool.
   *
   * @param narrow false sends every bearing through the rules, to prove that narrowing is safe
   */
  Selection among(Pool pool, int top, boolean narrow, Provenance provenance) {
    List<Candidate> offered = rate(pool.narrowed(narrow ? exclusions : new Exclusions()));
    List<Standing> ranked = new ArrayList<>();
    for (Candidate candidate : narrow ? offered : rate(pool.all())) {
      if (!dropped(candidate)) {
        ranked.add(Standing.of(candidate, run));
      }
    }
    List<Standing> shortlist = specifyBest(ranked, top);
    List<Assessment> candidates =
        shortlist.stream()
            .map(entry -> assessor.assess(entry.candidate(), Shortlist.variantsOf(entry, ranked)))
            .toList();
    boolean answered =
        candidates.stream().anyMatch(candidate -> candidate.verdict() == Verdict.PASS);
    List<Text> notes = new ArrayList<>(assessor.notes());
    if (pool.isEmpty()) {
      notes.add(
          Text.of(
              "No bearing of the duty's makers and families serves its application. Widen makers or families, or change application."));
    }
    return new Selection(
        candidates,
        answered ? List.of() : nearMisses(pool, !candidates.isEmpty()),
        exclusions.toList(),
        ranked.size(),
        List.copyOf(notes),
        null,
        provenance);
  }

  private List<Candidate> rate(List<Bearing> bearings) {
    List<Candidate> all = new ArrayList<>();
    List<Candidate> fresh = new ArrayList<>();
    for (Bearing bearing : bearings) {
      Candidate candidate = rated.get(bearing);
      if (candidate == null) {
        candidate = Positions.candidate(bearing, pairs);
        rated.put(bearing, candidate);
        fresh.add(candidate);
      }
      all.add(candidate);
    }
    run.rate(fresh);
    return all;
  }

  private boolean dropped(Candidate candidate) {
    List<Dossier.Entry<Check>> checks = run.checks(candidate);
    boolean failed = Verdicts.of(checks) == Verdict.FAIL;
    if (failed) {
      exclusions.addFailed(checks);
    }
    return failed;
  }

  /** Fits and clearance can still fail or demote a finalist, so this repeats until none moves. */
  private List<Standing> specifyBest(List<Standing> ranked, int top) {
    while (true) {
      ranked.sort(Standing.BEST_FIRST);
      List<Standing> shortlist = Shortlist.of(ranked, top);
      run.specify(shortlist.stream().map(Standing::candidate).toList());
      boolean settled = true;
      for (Standing before : shortlist) {
        Standing after = Standing.of(before.candidate(), run);
        if (!after.sameAs(before)) {
          settled = false;
          ranked.removeIf(each -> each.candidate().equals(before.candidate()));
          if (!dropped(after.candidate())) {
            ranked.add(after);
          }
        }
      }
      if (settled) {
        return shortlist;
      }
    }
  }

  /** Beside unverified candidates, a miss is of use only if it could be verified. */
  private List<Assessment> nearMisses(Pool pool, boolean onlyVerifiable) {
    Map<Candidate, Double> shortfalls = new HashMap<>();
    List<Standing> failed = new ArrayList<>();
    List<Bearing> near = pool.neighbours();
    for (Candidate candidate :
        rate(run.canRate(near.size()) ? near : List.copyOf(rated.keySet()))) {
      Standing standing = Standing.of(candidate, run);
      if (standing.verdict() == Verdict.FAIL
          && !(onlyVerifiable && Verdicts.inDoubt(run.checks(candidate)))) {
        failed.add(standing);
        shortfalls.put(candidate, Shortfall.of(run.checks(candidate)));
      }
    }
    failed.sort(
        Comparator.comparingDouble(
                (Standing standing) -> shortfalls.getOrDefault(standing.candidate(), 0.0))
            .thenComparing(Standing.BEST_FIRST));
    Set<Standing.Size> sizes = new HashSet<>();
    List<Candidate> nearest =
        failed.stream()
            .filter(standing -> sizes.add(standing.size()))
            .limit(NEAR_MISSES)
            .map(Standing::candidate)
            .toList();
    run.specify(nearest);
    return nearest.stream().map(candidate -> assessor.assess(candidate, List.of())).toList();
  }
}
