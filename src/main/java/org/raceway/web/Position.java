package org.raceway.web;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.raceway.duty.Duty;
import org.raceway.input.BadInputException;
import org.raceway.selection.Positions;
import org.raceway.selection.Selection;

/**
 * One bearing position of a selection. A shaft with a span has two.
 *
 * @param suffix ends the names of the parameters that are about this position
 */
record Position(@Nullable String heading, String suffix, Selection selection) {
  static final String LOCATING = "Locating bearing, A";
  static final String FLOATING = "Floating bearing, B";

  static List<Position> of(Selection selection) {
    Selection floating = selection.floating();
    return floating == null
        ? List.of(new Position(null, "", selection))
        : List.of(new Position(LOCATING, "", selection), new Position(FLOATING, "_b", floating));
  }

  /**
   * The value of the parameter {@code position} that names this one; null if it is the only one.
   */
  @Nullable String key() {
    return heading == null ? null : suffix.isEmpty() ? "a" : "b";
  }

  /** The duty of the position that the query names, as a selection divides it. */
  static Duty duty(Duty whole, Query query) {
    return switch (query.text("position")) {
      case "" -> whole;
      case "a" -> Positions.locating(whole);
      case "b" -> Positions.floating(whole);
      default -> throw BadInputException.field("position", "must be a or b");
    };
  }

  /** The rank of the candidate that the query asks to see. */
  int picked(Query query) {
    return query.count("pick" + suffix, 1, Math.max(1, selection.candidates().size()));
  }
}
