package org.raceway.selection;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.raceway.catalog.Bearing;
import org.raceway.catalog.Catalog;
import org.raceway.catalog.Family;
import org.raceway.duty.Application;
import org.raceway.duty.Duty;
import org.raceway.engine.Firing;
import org.raceway.engine.RuleSession;
import org.raceway.engine.RuleSet;
import org.raceway.engine.Scope;
import org.raceway.input.BadInputException;
import org.raceway.selection.facts.Candidate;
import org.raceway.selection.facts.CandidateFact;
import org.raceway.selection.facts.Check;
import org.raceway.selection.facts.CheckedBearing;
import org.raceway.selection.facts.Finalist;
import org.raceway.selection.facts.Offered;
import org.raceway.selection.facts.Setting;
import org.raceway.selection.facts.Suited;

/** One duty's way through the stages. */
final class Run implements AutoCloseable {
  /** Far more rounds than any chain of defaults needs; ends settings that undo each other. */
  private static final int INTAKE_ROUNDS = 12;

  private static final int STEP_RATINGS_ALLOWED = 400_000;

  private final RuleSession session;
  private final Dossier aboutDuty = new Dossier();
  private final Map<Candidate, Dossier> dossiers = new HashMap<>();
  private final Set<Candidate> specified = new HashSet<>();
  private final boolean ownBearings;
  private RuleSet rules;
  private @Nullable Application application;
  private int steps;
  private @Nullable Ratings ratings;
  private @Nullable RuleSession finalists;

  Run(RuleSet rules, Catalog catalog) {
    this.rules = rules;
    ownBearings = catalog.hasOwn();
    session = Phase.DUTY.base(rules).open();
  }

  /** Fires the stages that concern the duty alone. */
  void begin(Duty given, @Nullable Bearing checked) {
    if (checked != null) {
      session.insert(new CheckedBearing(checked));
    }
    Duty duty = withBearingLoads(given);
    session.insert(duty);
    for (int round = 0; ; round++) {
      List<Firing> firings = session.fire(Stage.INTAKE.agendaGroup());
      Duty completed = settle(duty, firings);
      if (completed.equals(duty)) {
        break;
      }
      if (round == INTAKE_ROUNDS) {
        throw unsettled(duty, firings);
      }
      session.delete(duty);
      duty = completed;
      session.insert(duty);
    }
    application = duty.application();
    steps = duty.steps().size();
    Stage.Scope.DUTY.fire(session, this::file);
  }

  /**
   * Works out the bearing's loads from the machine's, once, so that they can replace given ones.
   */
  private Duty withBearingLoads(Duty given) {
    session.insert(given);
    Stage.Scope.MACHINE.fire(session, this::file);
    session.delete(given);
    Duty duty = given;
    for (Setting<?> setting : aboutDuty.all(Setting.class)) {
      duty = setting.applyTo(duty);
    }
    return duty;
  }

  /** Whether so many bearings can be rated over every step in bounded time and memory. */
  boolean canRate(int bearings) {
    return (long) bearings * steps <= STEP_RATINGS_ALLOWED;
  }

  /** The first call gives the candidates on offer; later ones add others to compare. */
  void rate(List<Candidate> candidates) {
    if (!canRate(candidates.size())) {
      throw BadInputException.field(
          "steps",
          "%s steps for each of %s bearings is more than the %s ratings allowed; give a bore, narrow the families, or merge steps"
              .formatted(steps, candidates.size(), STEP_RATINGS_ALLOWED));
    }
    if (ratings == null) {
      Set<Family> offered = familiesOf(candidates);
      offered.forEach(family -> session.insert(new Offered(family)));
      narrowRules(offered);
      ratings = new Ratings(rules, session.facts(Object.class), steps, this::file);
    }
    for (Candidate candidate : candidates) {
      for (Candidate side : sides(candidate)) {
        // Made here, so that lots on other threads only read the map.
        about(side);
        session.insert(side);
      }
    }
    ratings.rate(candidates);
    Stage.Scope.POOL.fire(session, this::file);
  }

  private static Set<Family> familiesOf(List<Candidate> candidates) {
    Set<Family> families = EnumSet.noneOf(Family.class);
    for (Candidate candidate : candidates) {
      sides(candidate).forEach(side -> families.add(side.family()));
    }
    return families;
  }

  /** Later candidates come from the same pool as the first, and so from the suited families. */
  private void narrowRules(Set<Family> offered) {
    if (application != null) {
      Set<Family> families = EnumSet.noneOf(Family.class);
      aboutDuty.all(Suited.class).forEach(suited -> families.add(suited.family()));
      families.addAll(offered);
      rules = rules.within(new Scope(application, ownBearings), families);
    }
  }

  /** Specifies rated candidates in full; those that already are stay as they are. */
  void specify(List<Candidate> candidates) {
    if (finalists == null) {
      finalists = Phase.FINALISTS.base(rules).open();
      finalists.expectJoinsWith(steps);
    }
    List<Candidate> fresh = new ArrayList<>();
    for (Candidate candidate : candidates) {
      if (specified.add(candidate)) {
        fresh.addAll(sides(candidate));
      }
    }
    Objects.requireNonNull(ratings, "ratings").factsFor(fresh).forEach(finalists::insert);
    for (Candidate side : fresh) {
      finalists.insert(new Finalist(side));
    }
    Stage.Scope.FINALISTS.fire(finalists, this::file);
  }

  Dossier aboutDuty() {
    return aboutDuty;
  }

  Dossier about(Candidate candidate) {
    return dossiers.computeIfAbsent(candidate, unused -> new Dossier());
  }

  /** The checks of a candidate and of its partner. */
  List<Dossier.Entry<Check>> checks(Candidate candidate) {
    Candidate partner = candidate.partner();
    if (partner == null) {
      return about(candidate).checks();
    }
    List<Dossier.Entry<Check>> both = new ArrayList<>(about(candidate).checks());
    both.addAll(about(partner).checks());
    return both;
  }

  @Override
  public void close() {
    session.close();
    if (ratings != null) {
      ratings.close();
    }
    if (finalists != null) {
      finalists.close();
    }
  }

  static List<Candidate> sides(Candidate candidate) {
    Candidate partner = candidate.partner();
    return partner == null ? List.of(candidate) : List.of(candidate, partner);
  }

  /** Applies derived values before defaults, and keeps the firings that changed something. */
  private Duty settle(Duty duty, List<Firing> firings) {
    Duty completed = duty;
    for (boolean assumed : new boolean[] {false, true}) {
      for (Firing firing : firings) {
        Duty before = completed;
        for (Object fact : firing.inserted()) {
          if (fact instanceof Setting<?> setting
              && setting.assumed() == assumed
              && !(assumed && completed.has(setting.field()))) {
            completed = setting.applyTo(completed);
          }
        }
        if (!completed.equals(before)) {
          file(firing);
        }
      }
    }
    return completed;
  }

  private BadInputException unsettled(Duty duty, List<Firing> firings) {
    return new BadInputException(
        firings.stream()
            .filter(firing -> !settle(duty, List.of(firing)).equals(duty))
            .map(Firing::rule)
            .map(
                rule ->
                    "%s:%s: rule \"%s\": (%s) loops: it changes the duty in every round"
                        .formatted(rule.file(), rule.line(), rule.name(), rule.id()))
            .collect(Collectors.joining("\n")));
  }

  private void file(Firing firing) {
    for (Object fact : firing.inserted()) {
      Dossier dossier = fact instanceof CandidateFact about ? about(about.candidate()) : aboutDuty;
      dossier.add(firing, fact);
    }
  }
}
