package org.raceway.selection;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import org.raceway.catalog.Catalog;
import org.raceway.duty.Duty;
import org.raceway.engine.RuleSet;
import org.raceway.engine.RuleSources;
import org.raceway.input.ResultTrees;

/** Selections with and without their short cuts, for the tests that compare the two. */
final class Selectors {
  private static final RuleSet AS_A_USERS =
      RuleSet.load(new RuleSources(Path.of("rules"), List.of()));

  private Selectors() {}

  static Selector builtIn(Catalog catalog) {
    return new Selector(RuleSet.load(RuleSources.builtIn()), catalog);
  }

  /** The same rules, but loaded as a user's, which are never run in lots or left out. */
  static Selector plain(Catalog catalog) {
    return new Selector(AS_A_USERS, catalog);
  }

  /** Except under which rule a bearing is counted, if it fails several. */
  static void assertNarrowingChangesNothing(Selector selector, Duty duty) {
    ObjectNode full = (ObjectNode) ResultTrees.of(selector.select(duty, 5, false));
    ObjectNode narrowed = (ObjectNode) ResultTrees.of(selector.select(duty, 5, true));
    full.remove("excluded");
    narrowed.remove("excluded");
    assertEquals(full, narrowed);
  }
}
