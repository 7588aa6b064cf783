package org.raceway.cli;

import java.util.concurrent.Callable;
import org.raceway.Raceway;
import org.raceway.duty.Duty;
import org.raceway.report.AssessmentText;
import org.raceway.selection.Assessment;
import org.raceway.selection.Verdict;
import org.raceway.units.UnitSystem;
import org.raceway.web.HtmlReport;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** {@code raceway check}. */
final class CheckCommand implements Callable<Integer> {
  private final CommandSpec spec = CommandSpec.wrapWithoutInspection(this);
  private final PositionalParamSpec file = DutyFlags.file(1);
  private final OptionSpec explain = DutyFlags.explain();
  private final CommonOptions options = new CommonOptions();

  private final PositionalParamSpec designation =
      PositionalParamSpec.builder()
          .index("0")
          .required(true)
          .type(String.class)
          .paramLabel("DESIGNATION")
          .description("A designation or order code.")
          .build();

  private final OptionSpec with =
      OptionSpec.builder("--with")
          .type(String.class)
          .paramLabel("DESIGNATION")
          .description("The second bearing of an opposed pair, which carries radial_load_b.")
          .build();

  /** Declared by hand, because picocli's annotations would slow every start. */
  CommandSpec declare() {
    spec.name("check")
        .addPositional(designation)
        .addPositional(file)
        .addOption(with)
        .addOption(explain);
    options.addTo(spec);
    spec.usageMessage()
        .description("Check one bearing, or an opposed pair, against a duty: why, or why not.")
        .sortOptions(false)
        .abbreviateSynopsis(true)
        .footer(
            "",
            "Examples:",
            "  raceway check 'NA 4906 C3' examples/gearbox.yaml --explain",
            "  raceway check NA4906 --radial-load '2 kN' --speed 1500 --shaft-fit h6",
            "  raceway check 30206-A --with 30205-A --radial-load 4000 --radial-load-b 2500 --speed 900");
    return spec;
  }

  @Override
  public Integer call() {
    Duty duty = DutyFlags.read(spec, file.getValue());
    Raceway raceway = options.racewayFor(duty);
    String code = designation.getValue();
    String partner = with.getValue();
    Assessment assessment =
        partner == null ? raceway.check(code, duty) : raceway.check(code, partner, duty);
    options.print(
        assessment,
        () -> AssessmentText.of(assessment, explain.getValue()),
        () -> HtmlReport.of(raceway, duty, assessment, UnitSystem.METRIC));
    return assessment.verdict() == Verdict.FAIL ? Exit.NEGATIVE : Exit.OK;
  }
}
