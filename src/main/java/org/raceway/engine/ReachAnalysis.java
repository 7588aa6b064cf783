package org.raceway.engine;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.raceway.catalog.Catalog;
import org.raceway.catalog.Family;
import org.raceway.catalog.Listing;

/**
 * Chains forward through the rules as they are written, to find those that can never fire in a
 * scope: they ask for another application, for a bearing that it lacks, or for a fact that only
 * such rules insert.
 */
final class ReachAnalysis {
  /** The facts that a selection inserts from Java. */
  private static final Set<String> GIVEN =
      Set.of("Duty", "CheckedBearing", "Offered", "Candidate", "Finalist");

  /** The fact that puts a family into the search. */
  private static final String SUITED = "Suited";

  private final List<RuleOutline> rules = new ArrayList<>();

  /** Files that do not parse are passed over. */
  ReachAnalysis(List<SourceFile> files) {
    for (SourceFile source : files) {
      DrlFile file = new DrlFile(source);
      for (int place = 0; place < file.rules().size(); place++) {
        rules.add(new RuleOutline(file, place));
      }
    }
  }

  Reach of(Scope scope) {
    Set<Family> families = EnumSet.noneOf(Family.class);
    Set<Class<?>> made = new HashSet<>();
    List<RuleOutline> beyond = new ArrayList<>(rules);
    while (true) {
      Set<Family> stocked = EnumSet.copyOf(families);
      stocked.removeIf(
          family -> !scope.ownBearings() && Listing.in(Catalog.bundled(), family).isEmpty());
      List<RuleOutline> reached =
          beyond.stream()
              .filter(rule -> rule.admits(scope, families, stocked))
              .filter(rule -> rule.needs().stream().allMatch(fact -> canExist(fact, made)))
              .toList();
      if (!beyond.removeAll(new HashSet<>(reached))) {
        return new Reach(
            families, beyond.stream().map(RuleOutline::id).collect(Collectors.toSet()));
      }
      for (RuleOutline rule : reached) {
        made.addAll(rule.makes());
        if (rule.makes().stream().anyMatch(fact -> fact.getSimpleName().equals(SUITED))) {
          families.addAll(rule.familiesNamed());
        }
      }
    }
  }

  private static boolean canExist(Class<?> fact, Set<Class<?>> made) {
    return GIVEN.contains(fact.getSimpleName())
        || made.stream().anyMatch(type -> type.isAssignableFrom(fact));
  }
}
