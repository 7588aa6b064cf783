package org.raceway.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.kie.api.event.rule.BeforeMatchFiredEvent;
import org.kie.api.event.rule.DefaultAgendaEventListener;
import org.kie.api.event.rule.DefaultRuleRuntimeEventListener;
import org.kie.api.event.rule.MatchCreatedEvent;
import org.kie.api.event.rule.ObjectDeletedEvent;
import org.kie.api.event.rule.ObjectInsertedEvent;
import org.kie.api.event.rule.ObjectUpdatedEvent;
import org.kie.api.runtime.KieSession;
import org.kie.api.runtime.rule.AgendaGroup;
import org.kie.api.runtime.rule.FactHandle;
import org.raceway.input.BadInputException;

/** The facts of one run of the rules. Facts are told apart by identity. Not thread-safe. */
public final class RuleSession implements AutoCloseable {
  // A rule loops if, in one stage, it fires more often than the facts at its start can explain.
  private static final int FIRINGS_ALLOWED = 5_000;
  private static final int FIRINGS_ALLOWED_PER_FACT = 10;

  // A loop that joins its own facts piles up matches long before it has fired that often.
  private static final int WAITING_MATCHES_ALLOWED = 250_000;

  private final Network network;
  private final @Nullable Consumer<RuleInfo> observer;
  private final KieSession session;
  private final List<Object> facts = new ArrayList<>();
  private List<Firing> firings = new ArrayList<>();
  private @Nullable Firing firing;
  private @Nullable RuntimeException loop;
  private int allowed = FIRINGS_ALLOWED;
  private int matches;
  private int allowedPerFact = FIRINGS_ALLOWED_PER_FACT;

  RuleSession(Network network, @Nullable Consumer<RuleInfo> observer) {
    this.network = network;
    this.observer = observer;
    // Keep it thread-safe even for one thread: without that, sessions of one base share state.
    session = network.kieBase().newKieSession();
    session.addEventListener(new FactRecorder());
    session.addEventListener(new FiringRecorder());
  }

  /** Tells the loop guard that a rule may rightly join each fact with so many others. */
  public void expectJoinsWith(int others) {
    allowedPerFact = FIRINGS_ALLOWED_PER_FACT + others;
  }

  /** Adds a fact, unless that very object is one already. */
  public void insert(Object fact) {
    session.insert(fact);
  }

  /** Removes a fact, and at the next firing what was inserted logically because of it. */
  public void delete(Object fact) {
    FactHandle handle = session.getFactHandle(fact);
    if (handle != null) {
      session.delete(handle);
    }
  }

  /**
   * Fires the rules of a stage until none is left to fire.
   *
   * @return the firings of this call, in order
   * @throws BadInputException if a user's rule loops or fails
   */
  public List<Firing> fire(String stage) {
    if (!network.hasStage(stage)) {
      throw new IllegalArgumentException("this base was built without the stage " + stage);
    }
    firings = new ArrayList<>();
    matches = 0;
    allowed = FIRINGS_ALLOWED + allowedPerFact * facts.size();
    AgendaGroup group = session.getAgenda().getAgendaGroup(stage);
    if (group == null) {
      // The rules in force have none for this job.
      return List.of();
    }
    group.setFocus();
    try {
      session.fireAllRules();
    } catch (RuntimeException | StackOverflowError e) {
      throw loop == null ? explain(e) : loop;
    } finally {
      firing = null;
    }
    return Collections.unmodifiableList(firings);
  }

  /** The live facts of a type, in the order of their insertion. */
  public <T> List<T> facts(Class<T> type) {
    List<T> found = new ArrayList<>();
    for (Object fact : facts) {
      if (type.isInstance(fact)) {
        found.add(type.cast(fact));
      }
    }
    return found;
  }

  @Override
  public void close() {
    session.dispose();
  }

  private void refuseLoop() {
    Map<RuleInfo, Integer> counts = new HashMap<>();
    for (Firing each : firings) {
      counts.merge(each.rule(), 1, Integer::sum);
    }
    Map.Entry<RuleInfo, Integer> most =
        Collections.max(counts.entrySet(), Map.Entry.comparingByValue());
    if (most.getValue() >= allowed) {
      String reason =
          "loops: it was stopped after %s firings; does it insert or update a fact that it matches?";
      loop = failure(most.getKey(), reason.formatted(most.getValue()), null);
      throw loop;
    }
  }

  private RuntimeException explain(Throwable thrown) {
    Throwable cause = thrown;
    while (!(cause instanceof BadInputException) && cause.getCause() != null) {
      cause = cause.getCause();
    }
    if (cause instanceof BadInputException badInput) {
      return badInput;
    }
    RuleInfo rule = network.thrower(cause).orElse(firing == null ? null : firing.rule());
    return rule == null ? new IllegalStateException(thrown) : failure(rule, reason(cause), cause);
  }

  private static String reason(Throwable cause) {
    if (cause instanceof StackOverflowError) {
      return "loops: a function calls itself without end";
    }
    boolean plain =
        cause instanceof IllegalArgumentException || cause instanceof IllegalStateException;
    String hint = cause instanceof NullPointerException ? "; ask '!= null' first" : "";
    return "failed: " + (plain ? cause.getMessage() : cause) + hint;
  }

  private RuntimeException failure(RuleInfo rule, String reason, @Nullable Throwable cause) {
    String message = Problem.in(rule, "(" + rule.id() + ") " + reason).toString();
    return network.isBuiltIn(rule)
        ? new IllegalStateException(message, cause)
        : new BadInputException(message);
  }

  /** Searches from the end, where the facts that go are mostly found. */
  private int placeOf(Object fact) {
    int place = facts.size() - 1;
    while (place >= 0 && facts.get(place) != fact) {
      place--;
    }
    return place;
  }

  private final class FiringRecorder extends DefaultAgendaEventListener {
    @Override
    public void matchCreated(MatchCreatedEvent event) {
      if (++matches - firings.size() > WAITING_MATCHES_ALLOWED + allowed) {
        String reason =
            "loops: it was stopped at %s matches; does it insert a fact that it matches, or join facts without a condition?";
        loop =
            failure(
                network.rule(event.getMatch().getRule().getName()),
                reason.formatted(matches),
                null);
        throw loop;
      }
    }

    @Override
    public void beforeMatchFired(BeforeMatchFiredEvent event) {
      RuleInfo rule = network.rule(event.getMatch().getRule().getName());
      firing = new Firing(rule, event.getMatch().getObjects(), new ArrayList<>(2));
      firings.add(firing);
      if (firings.size() % allowed == 0) {
        refuseLoop();
      }
      if (observer != null) {
        observer.accept(rule);
      }
    }
  }

  private final class FactRecorder extends DefaultRuleRuntimeEventListener {
    @Override
    public void objectInserted(ObjectInsertedEvent event) {
      facts.add(event.getObject());
      if (firing != null) {
        firing.inserted().add(event.getObject());
      }
    }

    @Override
    public void objectUpdated(ObjectUpdatedEvent event) {
      int place = placeOf(event.getOldObject());
      if (place >= 0) {
        facts.set(place, event.getObject());
      }
    }

    @Override
    public void objectDeleted(ObjectDeletedEvent event) {
      int place = placeOf(event.getOldObject());
      if (place >= 0) {
        facts.remove(place);
      }
    }
  }
}
