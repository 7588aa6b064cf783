package org.raceway.selection;

import org.raceway.catalog.Bearing;
import org.raceway.duty.Duty;
import org.raceway.duty.Fields;
import org.raceway.duty.Role;
import org.raceway.selection.facts.Candidate;

/**
 * Whether a duty asks for one bearing, an opposed pair, or a locating and a floating one. Internal.
 */
public final class Positions {
  private Positions() {}

  static boolean paired(Duty duty) {
    return duty.radialLoadBN() != null || Boolean.TRUE.equals(duty.opposedPair());
  }

  /** Whether it is answered twice: as {@link #locating} and as {@link #floating}. */
  static boolean locatingAndFloating(Duty duty) {
    return duty.has(Fields.SPAN) && duty.role() == null && !paired(duty);
  }

  public static Duty locating(Duty duty) {
    return duty.with(Fields.ROLE, Role.LOCATING);
  }

  public static Duty floating(Duty duty) {
    return duty.without(Fields.PEAK_AXIAL_LOAD)
        .without(Fields.AXIAL_DIRECTION)
        .with(Fields.ROLE, Role.FLOATING);
  }

  /** A search pairs a bearing with another of its own kind. */
  static Candidate candidate(Bearing bearing, boolean paired) {
    return paired ? Candidate.pair(bearing, bearing) : Candidate.of(bearing);
  }
}
