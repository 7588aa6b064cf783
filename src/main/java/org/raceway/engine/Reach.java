package org.raceway.engine;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import org.raceway.catalog.Family;

/**
 * How far a selection in one scope can get among the built-in rules. The build works it out.
 *
 * @param families it holds for bearings of these families only
 * @param beyond the ids of the rules that cannot fire
 */
record Reach(Set<Family> families, Set<String> beyond) {
  static String resource(Scope scope) {
    String name = scope.application().name().toLowerCase(Locale.ROOT);
    return Unit.ROOT_PACKAGE + "/reach-" + name + (scope.ownBearings() ? "-own.txt" : ".txt");
  }

  static Reach read(Scope scope) {
    String[] lines =
        new String(BuiltInRules.resource(resource(scope)), StandardCharsets.UTF_8).split("\n", 0);
    Set<Family> families = EnumSet.noneOf(Family.class);
    for (String name : lines[0].split(" ", 0)) {
      if (!name.isEmpty()) {
        families.add(Family.valueOf(name));
      }
    }
    return new Reach(families, new HashSet<>(List.of(lines).subList(1, lines.length)));
  }

  /** The families on the first line, then an id a line. */
  byte[] toBytes() {
    List<String> lines = new ArrayList<>(new TreeSet<>(beyond));
    lines.add(0, String.join(" ", families.stream().map(Family::name).toList()));
    return String.join("\n", lines).getBytes(StandardCharsets.UTF_8);
  }
}
