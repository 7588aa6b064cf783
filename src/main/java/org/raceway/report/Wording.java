package org.raceway.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.raceway.audit.TableLayout;
import org.raceway.catalog.Family;
import org.raceway.diagnosis.Diagnosis;
import org.raceway.diagnosis.Diagnosis.NamedPeak;
import org.raceway.diagnosis.Diagnosis.RootCause;
import org.raceway.diagnosis.facts.Confidence;
import org.raceway.duty.Lubricant;
import org.raceway.formula.DefectFrequencies;
import org.raceway.selection.Assessment;
import org.raceway.selection.Bounds;
import org.raceway.selection.Lubrication;
import org.raceway.selection.Remark;
import org.raceway.selection.TraceStep;
import org.raceway.selection.facts.Subject;
import org.raceway.units.Conversions;
import org.raceway.units.Numbers;
import org.raceway.units.Text;
import org.raceway.units.UnitSystem;

/** What the terminal and the pages both say, so that they cannot differ. Internal. */
public final class Wording {
  private static final int SHOWN_IN_DOUBT = 3;

  private Wording() {}

  /** Such as "1 rule" or "2 rules". */
  public static String count(long number, String thing) {
    return number + " " + thing + (number == 1 ? "" : "s");
  }

  /** Figures and advice together, in the order that their rules fired. */
  public static List<Remark> remarks(Assessment assessment, Subject subject) {
    List<String> fired = assessment.trace().stream().map(TraceStep::rule).toList();
    return Stream.concat(
            assessment.figures().stream()
                .map(figure -> new Remark(figure.subject(), figure.text(), figure.rule())),
            assessment.advice().stream())
        .filter(remark -> remark.subject() == subject)
        .sorted(Comparator.comparingInt(remark -> fired.indexOf(remark.rule())))
        .toList();
  }

  /** A range of clearance, {@linkplain #outwards rounded outwards}. */
  public static String range(Bounds um, UnitSystem units) {
    boolean inch = units == UnitSystem.INCH;
    double umPerUnit = inch ? Conversions.MM_PER_IN * 1000 : 1;
    Bounds rounded = outwards(um, units);
    return Numbers.format(rounded.min() / umPerUnit, 5)
        + " to "
        + Numbers.format(rounded.max() / umPerUnit, 5)
        + (inch ? " in" : " µm");
  }

  /** Widened to the last digit that is shown, so that a slight preload never reads as 0. */
  public static Bounds outwards(Bounds um, UnitSystem units) {
    double stepUm = units == UnitSystem.INCH ? Conversions.MM_PER_IN / 100 : 0.1;
    return new Bounds(
        stepUm * Math.floor(um.min() / stepUm + 1e-6),
        stepUm * Math.ceil(um.max() / stepUm - 1e-6));
  }

  /** The clearance that is left, and when. */
  public static String clearanceLeft(Bounds um, Family family, UnitSystem units) {
    return range(um, units)
        + (family == Family.CONNECTING_ROD_CAGE ? " as assembled" : " in operation");
  }

  /** The lubricant's grade, and how long it lasts. */
  public static List<String> lubricantDetails(Lubrication plan) {
    List<String> details = new ArrayList<>();
    if (plan.thickener() != null) {
      details.add(Text.of("{} NLGI {}", plan.thickener(), plan.nlgiGrade()).toString());
    }
    if (plan.viscosityGrade() != null) {
      details.add(
          (plan.lubricant() == Lubricant.GREASE ? "base oil " : "")
              + "ISO VG "
              + plan.viscosityGrade()
              + " or more");
    }
    if (plan.relubricationIntervalH() != null) {
      details.add(Text.of("lasts about {h}", roughly(plan.relubricationIntervalH())).toString());
    }
    return details;
  }

  /** A rule of thumb is good for two digits. */
  private static double roughly(double hours) {
    return BigDecimal.valueOf(hours).round(new MathContext(2, RoundingMode.DOWN)).doubleValue();
  }

  /** A table row's inputs, then its answers. */
  public static List<String> cells(TableLayout.Row row) {
    Stream<String> inputs = row.inputs().stream().map(cell -> cell.isEmpty() ? "any" : cell);
    return Stream.concat(inputs, row.answers().stream()).toList();
  }

  /** Whether a cause is set out in full, after so many others that are. */
  public static boolean leads(RootCause cause, int before, Diagnosis diagnosis) {
    return cause.confidence().compareTo(Confidence.LIKELY) >= 0
        || (!diagnosis.conclusive() && before < SHOWN_IN_DOUBT);
  }

  /** The bearing's frequencies, and what each measured peak matches. */
  public static List<Text> vibration(Diagnosis.Vibration vibration) {
    List<Text> lines = new ArrayList<>();
    DefectFrequencies parts = vibration.frequencies();
    if (parts != null) {
      lines.add(
          Text.of(
              "shaft {Hz}, cage {Hz}, outer ring {Hz}, inner ring {Hz}, roller spin {Hz}",
              parts.shaftHz(),
              parts.cageHz(),
              parts.outerRingHz(),
              parts.innerRingHz(),
              parts.rollerSpinHz()));
    }
    for (NamedPeak peak : vibration.peaks()) {
      lines.add(
          peak.source() == null
              ? Text.of("{Hz} matches nothing", peak.peakHz())
              : Text.of("{Hz} is {} × {}", peak.peakHz(), peak.harmonic(), peak.source()));
    }
    return lines;
  }
}
