package org.raceway.cli;

import java.io.Console;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.concurrent.Callable;
import org.raceway.engine.Provenance;
import org.raceway.input.BadInputException;
import org.raceway.input.Suggestions;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The command line. Results go to standard output, all else to standard error. */
public final class Main implements Callable<Integer> {
  /** Later ones warn of them, and then drop them. */
  private static final int LAST_JAVA_WITH_OLD_LOCALES = 20;

  private static final List<String> COMMANDS =
      List.of(
          "select",
          "check",
          "ask",
          "diagnose",
          "batch",
          "catalog",
          "fit",
          "schema",
          "rules",
          "serve",
          CompletionCommand.NAME);

  private final InputStream in;

  private final CommandSpec spec = CommandSpec.wrapWithoutInspection(this);

  private final OptionSpec version =
      OptionSpec.builder("-V", "--version")
          .initialValue(false)
          .description("Show the version.")
          .build();

  private Main(InputStream in) {
    this.in = in;
  }

  /** Declared by hand, because picocli's annotations would slow every start. */
  private CommandSpec declare() {
    OptionSpec help =
        OptionSpec.builder("-h", "--help")
            .usageHelp(true)
            .scopeType(ScopeType.INHERIT)
            .description("Show this help.")
            .build();
    spec.name("raceway").addOption(help).addOption(version);
    spec.usageMessage()
        .description("Selects bearings, diagnoses their failures and audits its own rules.")
        .synopsisSubcommandLabel("COMMAND")
        .footer(
            "",
            "Examples:",
            "  raceway ask",
            "  raceway select examples/gearbox.yaml",
            "  raceway select --radial-load '5 kN' --speed 1000 --life 20000 --bore 30",
            "  raceway check 'NA 4906' examples/gearbox.yaml --explain",
            "  raceway fit 30 k5",
            "",
            "Exit status: 0 an answer; 1 nothing suits or a check fails; 2 bad input.");
    return spec;
  }

  private static Object command(String name) {
    return switch (name) {
      case "select" -> new SelectCommand().declare();
      case "check" -> new CheckCommand().declare();
      case "ask" -> new AskCommand();
      case "diagnose" -> new DiagnoseCommand();
      case "batch" -> new BatchCommand();
      case "catalog" -> new CatalogCommand();
      case "fit" -> new FitCommand();
      case "schema" -> new SchemaCommand();
      case "rules" -> new RulesCommand();
      case "serve" -> new ServeCommand();
      case CompletionCommand.NAME -> new CompletionCommand();
      default -> throw new IllegalArgumentException(name);
    };
  }

  public static void main(String[] args) {
    prepare(args);
    System.exit(
        run(
            args,
            System.in,
            new PrintWriter(new OutputStreamWriter(System.out, charset())),
            new PrintWriter(new OutputStreamWriter(System.err, charset()), true)));
  }

  /** Sets the JVM up for a quick start. */
  static void prepare(String[] args) {
    // Jackson makes a calendar as it starts, for which the older locale data load much sooner.
    if (Runtime.version().feature() <= LAST_JAVA_WITH_OLD_LOCALES) {
      System.setProperty("java.locale.providers", "COMPAT");
    }
    HeadStart.on(args);
    // Picocli would load java.sql and java.time only to offer converters that no option needs.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
  }

  /** Runs one command and returns its exit status. */
  static int run(String[] args, InputStream in, PrintWriter out, PrintWriter err) {
    CommandLine line = new CommandLine(new Main(in).declare());
    // Reflecting on every command would slow each start, so only the one named is built.
    boolean named =
        args.length > 0 && COMMANDS.contains(args[0]) && !args[0].equals(CompletionCommand.NAME);
    for (String name : named ? List.of(args[0]) : COMMANDS) {
      CommandLine command = new CommandLine(command(name));
      if (name.equals("select") || name.equals("check")) {
        if (named) {
          DutyFlags.addTo(command.getCommandSpec(), List.of(args));
        } else {
          DutyFlags.addAllTo(command.getCommandSpec());
        }
      }
      line.addSubcommand(name, command);
    }
    line.setOut(out)
        .setErr(err)
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setUsageHelpWidth(100)
        .setParameterExceptionHandler((mistake, unused) -> misused(mistake, err))
        .setExecutionExceptionHandler((failure, unused, parsed) -> failed(failure, err));
    try {
      return line.execute(args);
    } finally {
      out.flush();
      err.flush();
    }
  }

  /** The standard input of the run that a command belongs to. */
  static InputStream stdin(CommandSpec command) {
    return ((Main) command.root().userObject()).in;
  }

  @Override
  public Integer call() {
    if (version.<Boolean>getValue()) {
      spec.commandLine().getOut().println("raceway " + Provenance.release());
      return Exit.OK;
    }
    spec.commandLine().usage(spec.commandLine().getErr());
    return Exit.BAD_INPUT;
  }

  private static int misused(ParameterException mistake, PrintWriter err) {
    err.println("raceway: " + mistake.getMessage() + hint(mistake));
    err.println("See '" + mistake.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
    return Exit.BAD_INPUT;
  }

  private static String hint(ParameterException mistake) {
    if (!(mistake instanceof UnmatchedArgumentException unmatched)
        || unmatched.getUnmatched().isEmpty()) {
      return "";
    }
    CommandSpec command = mistake.getCommandLine().getCommandSpec();
    return Suggestions.hint(
        unmatched.getUnmatched().get(0),
        unmatched.isUnknownOption()
            ? command.optionsMap().keySet()
            : command.subcommands().keySet());
  }

  private static int failed(Exception failure, PrintWriter err) {
    if (failure instanceof BadInputException) {
      err.println("raceway: " + failure.getMessage());
      return Exit.BAD_INPUT;
    }
    if (failure instanceof InvalidPathException path) {
      err.println("raceway: " + path.getInput() + ": is not a file name: " + path.getReason());
      return Exit.BAD_INPUT;
    }
    err.println("raceway: internal error: " + failure);
    if (System.getenv("RACEWAY_DEBUG") == null) {
      err.println("Set RACEWAY_DEBUG=1 to see where.");
    } else {
      failure.printStackTrace(err);
    }
    return Exit.INTERNAL;
  }

  /** UTF-8, except on a Windows console, which has its own code page. */
  static Charset charset() {
    Console console =
        System.getProperty("os.name", "").startsWith("Windows") ? System.console() : null;
    return console == null ? StandardCharsets.UTF_8 : console.charset();
  }
}
