package org.raceway.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.raceway.duty.Duties;
import org.raceway.duty.Duty;
import org.raceway.duty.Field;
import org.raceway.duty.Fields;
import org.raceway.input.BadInputException;
import org.raceway.input.Documents;
import org.raceway.units.Dimension;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Gives a command one flag for each duty field, and reads a duty from a file and those flags. */
final class DutyFlags {
  private DutyFlags() {}

  /** The optional duty file, at that place among the parameters. */
  static PositionalParamSpec file(int index) {
    return PositionalParamSpec.builder()
        .index(String.valueOf(index))
        .arity("0..1")
        .type(String.class)
        .paramLabel("DUTY")
        .description(
            "A YAML or JSON duty file, or - for standard input. Flags add to it or override it.")
        .build();
  }

  static OptionSpec explain() {
    return OptionSpec.builder("--explain")
        .initialValue(false)
        .description("Show each step: formula, values, rule and table.")
        .build();
  }

  /**
   * Making every flag would slow each start, so this adds only those among the arguments, unless an
   * option there is still unknown: help, which is inherited later, or a mistake that needs a
   * suggestion.
   */
  static void addTo(CommandSpec command, List<String> arguments) {
    Set<String> given = new HashSet<>();
    for (String argument : arguments) {
      if (argument.startsWith("-")) {
        given.add(argument.split("=", 2)[0]);
      }
    }
    List<Field<?>> named = new ArrayList<>();
    for (Field<?> field : Fields.all()) {
      if (given.remove(flag(field))) {
        named.add(field);
      }
    }
    given.removeAll(command.optionsMap().keySet());
    for (Field<?> field : given.isEmpty() ? named : Fields.all()) {
      command.addOption(option(field));
    }
  }

  static void addAllTo(CommandSpec command) {
    Fields.all().forEach(field -> command.addOption(option(field)));
  }

  private static OptionSpec option(Field<?> field) {
    OptionSpec.Builder option =
        OptionSpec.builder(flag(field))
            .type(String.class)
            .paramLabel(label(field))
            .description(field.help().replace("%", "%%"));
    if (field.kind() == Field.Kind.FLAG) {
      option.arity("0..1").fallbackValue("true").completionCandidates(List.of("yes", "no"));
    } else if (!field.choices().isEmpty()) {
      option.completionCandidates(field.choices());
    }
    return option.build();
  }

  static Duty read(CommandSpec command, @Nullable String file) {
    Duty duty = Duty.empty();
    if ("-".equals(file)) {
      duty = fromStandardInput(command);
    } else if (file != null) {
      duty = Duties.read(Path.of(file));
    }
    Map<String, OptionSpec> options = command.optionsMap();
    for (Field<?> field : Fields.all()) {
      OptionSpec option = options.get(flag(field));
      String text = option == null ? null : option.getValue();
      if (text != null) {
        try {
          duty = duty.withText(field, text);
        } catch (BadInputException e) {
          throw e.in(flag(field));
        }
      }
    }
    return duty;
  }

  private static Duty fromStandardInput(CommandSpec command) {
    String origin = "standard input";
    try {
      return Duties.from(Documents.read(Main.stdin(command), origin), origin);
    } catch (IOException e) {
      throw new BadInputException("cannot be read: " + e.getMessage()).in(origin);
    }
  }

  private static String flag(Field<?> field) {
    return "--" + field.key().replace('_', '-');
  }

  private static String label(Field<?> field) {
    Dimension dimension = field.dimension();
    if (field.kind() == Field.Kind.FLAG) {
      return "yes|no";
    }
    if (!field.choices().isEmpty()) {
      // The completion script tells lists of choices apart by this label.
      return field.key().toUpperCase(Locale.ROOT);
    }
    return dimension == null || dimension.symbol().isEmpty() || dimension.symbol().equals("%")
        ? "VALUE"
        : dimension.symbol();
  }
}
