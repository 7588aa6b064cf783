package org.raceway.selection;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.raceway.catalog.Bearing;
import org.raceway.catalog.Catalog;
import org.raceway.catalog.Order;
import org.raceway.duty.Duties;
import org.raceway.duty.Duty;
import org.raceway.duty.Fields;
import org.raceway.engine.Provenance;
import org.raceway.engine.RuleSet;
import org.raceway.engine.Scope;
import org.raceway.input.BadInputException;
import org.raceway.selection.facts.Candidate;

/** Selects and checks bearings. Thread-safe. Programs reach it through {@code Raceway}. */
public final class Selector {
  private final RuleSet rules;
  private final Catalog catalog;

  public Selector(RuleSet rules, Catalog catalog) {
    this.rules = rules;
    this.catalog = catalog;
  }

  /** Builds now the rule base that every selection or check begins with. */
  public static void prepare(RuleSet rules) {
    Phase.DUTY.base(rules);
  }

  /** Builds now the further rule bases that a selection in this scope needs. */
  public static void prepare(RuleSet rules, Scope scope) {
    RuleSet narrowed = rules.within(scope, Set.of());
    Phase.CANDIDATES.base(narrowed);
    Phase.FINALISTS.base(narrowed);
  }

  /** The best bearings for a duty, at most {@code top} of them. */
  public Selection select(Duty duty, int top) {
    return select(duty, top, true);
  }

  Selection select(Duty duty, int top, boolean narrow) {
    if (top < 1) {
      throw BadInputException.field("top", "must be at least 1, not " + top);
    }
    Duties.validate(duty);
    if (Positions.locatingAndFloating(duty)) {
      return select(Positions.locating(duty), top, narrow)
          .withFloating(select(Positions.floating(duty), top, narrow));
    }
    Provenance provenance = Provenance.of(rules, catalog);
    try (Run run = new Run(rules, catalog)) {
      run.begin(duty, null);
      Search search = new Search(run, new Assessor(run, provenance), Positions.paired(duty));
      return search.among(new Pool(catalog, duty, run.aboutDuty()), top, narrow, provenance);
    } catch (BadInputException e) {
      throw placed(e, duty);
    }
  }

  /**
   * One bearing, or an opposed pair, against a duty.
   *
   * @param partnerCode the second bearing; with {@code radial_load_b} alone, the first again
   */
  public Assessment check(String code, @Nullable String partnerCode, Duty given) {
    Duties.validate(given);
    Order order = catalog.order(code);
    Order partner = partnerCode == null ? order : catalog.order(partnerCode);
    Duty duty = withClearance(withClearance(given, order), partner);
    if (partnerCode != null && !Positions.paired(duty)) {
      throw placed(
          BadInputException.field(
              "radial_load_b",
              "is needed for a pair: the radial load on the second bearing (with a span, give opposed_pair instead)"),
          given);
    }
    Bearing second = partner.bearing();
    Candidate candidate =
        Positions.paired(duty)
            ? Candidate.pair(order.bearing(), second)
            : Candidate.of(order.bearing());
    try (Run run = new Run(rules, catalog)) {
      run.begin(duty, order.bearing());
      run.rate(List.of(candidate));
      run.specify(List.of(candidate));
      return new Assessor(run, Provenance.of(rules, catalog)).assess(candidate, List.of());
    }
  }

  private static Duty withClearance(Duty duty, Order order) {
    String ordered = order.clearance();
    if (ordered == null) {
      return duty;
    }
    if (duty.clearance() != null && !ordered.equals(duty.clearance())) {
      throw placed(
          BadInputException.field(
              "clearance", "is " + duty.clearance() + ", but the order code says " + ordered),
          duty);
    }
    return duty.with(Fields.CLEARANCE, ordered);
  }

  private static BadInputException placed(BadInputException mistake, Duty duty) {
    String origin = duty.origin();
    return origin == null ? mistake : mistake.in(origin);
  }
}
