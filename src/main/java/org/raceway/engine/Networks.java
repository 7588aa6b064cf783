package org.raceway.engine;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import org.raceway.catalog.Family;

/** The networks of a set of rules, one for each choice of stages. Thread-safe. */
final class Networks {
  private record Narrowed(Set<Family> families, Networks networks) {}

  private final LoadedRules loaded;
  private final boolean narrowable;
  private final Set<String> leftOut;
  private final ConcurrentMap<Set<String>, Network> byStages = new ConcurrentHashMap<>();
  private final ConcurrentMap<Scope, Narrowed> narrowed = new ConcurrentHashMap<>();

  private Networks(LoadedRules loaded, boolean narrowable, Set<String> leftOut) {
    this.loaded = loaded;
    this.narrowable = narrowable;
    this.leftOut = leftOut;
  }

  static Networks of(LoadedRules loaded) {
    return new Networks(loaded, false, Set.of());
  }

  /** Only of the built-in rules, unchanged, is each scope's {@link Reach} known. */
  static Networks ofBuiltIn(LoadedRules loaded) {
    return new Networks(loaded, true, Set.of());
  }

  Network of(Set<String> stages) {
    Network known = byStages.get(stages);
    return known != null
        ? known
        : byStages.computeIfAbsent(
            Set.copyOf(stages),
            copy -> new Network(loaded, copy, rule -> !leftOut.contains(rule.id())));
  }

  /** Without the rules that cannot fire in this scope and for these families, if known. */
  Networks within(Scope scope, Set<Family> families) {
    if (!narrowable) {
      return this;
    }
    Narrowed found = narrowed.computeIfAbsent(scope, this::narrow);
    return found.families().containsAll(families) ? found.networks() : this;
  }

  private Narrowed narrow(Scope scope) {
    Reach reach = Reach.read(scope);
    return new Narrowed(reach.families(), new Networks(loaded, false, reach.beyond()));
  }
}
