package org.raceway.cli;

import java.util.concurrent.Callable;
import org.raceway.Raceway;
import org.raceway.duty.Duty;
import org.raceway.report.SelectionText;
import org.raceway.selection.Selection;
import org.raceway.units.UnitSystem;
import org.raceway.web.HtmlReport;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** {@code raceway select}. */
final class SelectCommand implements Callable<Integer> {
  private final CommandSpec spec = CommandSpec.wrapWithoutInspection(this);
  private final PositionalParamSpec file = DutyFlags.file(0);
  private final OptionSpec explain = DutyFlags.explain();
  private final CommonOptions options = new CommonOptions();

  private final OptionSpec top =
      OptionSpec.builder("--top")
          .type(int.class)
          .initialValue(Raceway.DEFAULT_TOP)
          .paramLabel("N")
          .description("How many bearings to list (default 5).")
          .build();

  /** Declared by hand, because picocli's annotations would slow every start. */
  CommandSpec declare() {
    spec.name("select").addPositional(file).addOption(top).addOption(explain);
    options.addTo(spec);
    spec.usageMessage()
        .description(
            "Rank the bearings that do a duty, each with its fits, clearance and lubricant.")
        .sortOptions(false)
        .abbreviateSynopsis(true)
        .footer(
            "",
            "Examples:",
            "  raceway select examples/gearbox.yaml --explain",
            "  raceway select --radial-load '5 kN' --speed 1000 --machine gearbox --bore 30",
            "  raceway select examples/gearbox.yaml --shaft-hardness 60 --top 10 --format json");
    return spec;
  }

  @Override
  public Integer call() {
    Duty duty = DutyFlags.read(spec, file.getValue());
    Raceway raceway = options.racewayFor(duty);
    Selection selection = raceway.select(duty, top.getValue());
    options.print(
        selection,
        () -> SelectionText.of(selection, duty.name(), explain.getValue()),
        () -> HtmlReport.of(raceway, duty, selection, UnitSystem.METRIC));
    return selection.found() ? Exit.OK : Exit.NEGATIVE;
  }
}
