package org.raceway.web.drawing;

import org.raceway.report.Wording;
import org.raceway.selection.Bounds;
import org.raceway.units.Conversions;
import org.raceway.units.Numbers;
import org.raceway.units.UnitSystem;

/** Very small lengths as a chart shows them: micrometres, or thousandths of an inch. */
record Deviations(UnitSystem units) {
  String unit() {
    return units == UnitSystem.INCH ? "0.001 in" : "µm";
  }

  /** In the unit shown. */
  double shown(double um) {
    return units == UnitSystem.INCH ? um / Conversions.MM_PER_IN : um;
  }

  String plain(double um) {
    return Numbers.format(shown(um), units == UnitSystem.INCH ? 2 : 1).replace('-', '−');
  }

  String signed(double um) {
    return (um > 0 ? "+" : "") + plain(um);
  }

  String range(double minUm, double maxUm) {
    Bounds rounded = Wording.outwards(new Bounds(minUm, maxUm), units);
    return plain(rounded.min()) + " to " + plain(rounded.max());
  }
}
