package org.raceway.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.raceway.Raceway;
import org.raceway.duty.Duty;
import org.raceway.input.BadInputException;
import org.raceway.report.Json;
import org.raceway.units.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/** The options that every command takes. */
@Command
final class CommonOptions {
  private final OptionSpec format =
      OptionSpec.builder("--format")
          .type(Format.class)
          .paramLabel("FORMAT")
          .description("text (default) or json; html and csv where they make sense.")
          .build();

  private final OptionSpec rules =
      OptionSpec.builder("--rules")
          .type(Path.class)
          .paramLabel("DIR")
          .description("Run the DRL files in DIR instead of the built-in rules.")
          .build();

  private final OptionSpec extraRules =
      paths("--extra-rules", "DIR", "Run the DRL files in DIR as well. Repeatable.");

  private final OptionSpec catalogs =
      paths("--catalog", "FILE", "Add your own bearings, from CSV or XLSX. Repeatable.");

  /** Picocli calls this for a mixin; a command that is built by hand calls it itself. */
  @Spec(Spec.Target.MIXEE)
  void addTo(CommandSpec command) {
    command.addOption(format).addOption(rules).addOption(extraRules).addOption(catalogs);
  }

  /** As {@link #raceway()}, with a head start on the rules that this duty will need. */
  Raceway racewayFor(Duty duty) {
    if (rules.getValue() == null && given(extraRules).isEmpty()) {
      HeadStart.on(duty, !given(catalogs).isEmpty(), format.getValue() == Format.JSON);
    }
    return raceway();
  }

  Raceway raceway() {
    Raceway.Builder builder = Raceway.builder();
    Path replacement = rules.getValue();
    if (replacement != null) {
      builder.rules(replacement);
    }
    given(extraRules).forEach(builder::extraRules);
    given(catalogs).forEach(builder::catalog);
    Raceway raceway = builder.build();
    raceway
        .catalog()
        .warnings()
        .forEach(warning -> command().commandLine().getErr().println("raceway: " + warning));
    return raceway;
  }

  List<Path> catalogFiles() {
    return given(catalogs);
  }

  boolean formatGiven() {
    return format.getValue() != null;
  }

  /** The format asked for, if the command offers it; else the first that it offers. */
  Format format(Format... offered) {
    Format asked = format.getValue();
    if (asked == null) {
      return offered[0];
    }
    if (!List.of(offered).contains(asked)) {
      throw BadInputException.field(
          "--format",
          Text.of("{} writes {}, not {}", command().qualifiedName(), List.of(offered), asked)
              .toString());
    }
    return asked;
  }

  /** Prints a result as text or JSON. */
  void print(Object result, Supplier<String> text) {
    print(format(Format.TEXT, Format.JSON) == Format.JSON ? Json.of(result) + "\n" : text.get());
  }

  /** Prints a result as text, JSON or a report. */
  void print(Object result, Supplier<String> text, Supplier<String> html) {
    if (format(Format.TEXT, Format.JSON, Format.HTML) == Format.HTML) {
      print(html.get());
    } else {
      print(result, text);
    }
  }

  void print(String output) {
    command().commandLine().getOut().print(output);
  }

  private CommandSpec command() {
    return format.command();
  }

  private static OptionSpec paths(String name, String label, String description) {
    return OptionSpec.builder(name)
        .type(List.class)
        .auxiliaryTypes(Path.class)
        .paramLabel(label)
        .description(description)
        .build();
  }

  private static List<Path> given(OptionSpec paths) {
    List<Path> given = paths.getValue();
    return given == null ? List.of() : List.copyOf(given);
  }
}
