package org.raceway.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.raceway.Raceway;
import org.raceway.duty.Duties;
import org.raceway.duty.Duty;
import org.raceway.input.BadInputException;
import org.raceway.input.Documents;
import org.raceway.input.ResultTrees;
import org.raceway.interview.Answers;
import org.raceway.interview.Interview;
import org.raceway.interview.InterviewFile;
import org.raceway.report.Json;
import org.raceway.report.SelectionText;
import org.raceway.selection.Selection;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code raceway ask}. */
@Command(
    name = "ask",
    description = "Answer a few questions, and get a bearing and a duty file.",
    sortOptions = false,
    footer = {
      "",
      "At any question: ? (don't know), help, back, list, change N, quit.",
      "",
      "Examples:",
      "  raceway ask --save pump.yaml",
      "  raceway ask --resume pump.yaml --save pump.yaml",
      "  raceway ask --format json < answers.txt"
    })
final class AskCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(
      names = "--resume",
      paramLabel = "FILE",
      description = "Start from a duty file, and ask only for what it leaves open.")
  private @Nullable Path resume;

  @Option(
      names = "--save",
      paramLabel = "FILE",
      description = "Write the duty to FILE, as YAML, after every answer.")
  private @Nullable Path save;

  @Option(names = "--force", description = "Let --save replace a file other than the resumed one.")
  private boolean force;

  @Option(names = "--top", paramLabel = "N", description = "How many bearings to list (default 5).")
  private int top = Raceway.DEFAULT_TOP;

  @Option(names = "--explain", description = "Show each step: formula, values, rule and table.")
  private boolean explain;

  @Mixin private CommonOptions options;

  // Both are also read while the JVM shuts down.
  private volatile @Nullable String saved;
  private volatile @Nullable Interview soFar;

  @Override
  public Integer call() throws IOException {
    // Whatever can be refused is refused before the first question.
    boolean json = options.format(Format.TEXT, Format.JSON) == Format.JSON;
    if (top < 1) {
      throw BadInputException.field("--top", "must be at least 1, not " + top);
    }
    Raceway raceway = options.raceway();
    Interview start = resume == null ? raceway.interview(Answers.none()) : resumed(raceway, resume);
    if (save != null) {
      prepare(save, start);
    }
    BufferedReader in = new BufferedReader(new InputStreamReader(Main.stdin(spec), Main.charset()));
    AskDialogue dialogue = new AskDialogue(raceway, in, err(), this::keep);
    Thread onCtrlC = new Thread(() -> interrupted(json));
    Runtime.getRuntime().addShutdownHook(onCtrlC);
    Interview interview;
    try {
      interview = dialogue.run(start, resume != null);
    } finally {
      forget(onCtrlC);
    }
    if (interview.done() && saved == null) {
      keep(interview);
    }
    boolean ready = interview.done() && interview.missing() == null;
    if (!json && saved == null) {
      options.print(
          ready ? Duties.toYaml(interview.duty()) + "\n" : InterviewFile.write(interview));
    }
    Selection selection = ready ? raceway.select(interview.duty(), top) : null;
    if (json) {
      ObjectNode result = ResultTrees.mapper().createObjectNode();
      if (selection != null) {
        result.setAll((ObjectNode) ResultTrees.of(selection));
      }
      options.print(Json.of(result.set("interview", ResultTrees.of(interview))) + "\n");
    } else if (selection != null) {
      options.print(SelectionText.of(selection, interview.duty().name(), explain));
    }
    spec.commandLine().getOut().flush();
    if (selection == null) {
      return unfinished(interview, dialogue.quit(), json);
    }
    if (saved != null) {
      err().println("\nThe duty is in " + save + "; 'raceway select' on it gives this result.");
    }
    return selection.found() ? Exit.OK : Exit.NEGATIVE;
  }

  private static void forget(Thread hook) {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      // Ctrl-C has ended the input too. The hook is printing the answers, and then the JVM halts.
      while (true) {
        LockSupport.park();
      }
    }
  }

  /** Ctrl-C keeps the answers, as quit does. */
  private void interrupted(boolean json) {
    Interview interview = soFar;
    err().println();
    if (interview == null) {
      return;
    }
    if (json) {
      options.print(Json.of(Map.of("interview", interview)) + "\n");
    } else if (saved == null) {
      options.print(InterviewFile.write(interview));
    }
    spec.commandLine().getOut().flush();
    err().println("Stopped.");
    sayHowToGoOn(json);
  }

  private int unfinished(Interview interview, boolean quit, boolean json) {
    String why = quit ? "Stopped" : "raceway: the input ended before the last question";
    err()
        .println(
            (interview.done() ? "raceway: nothing can be selected: " + interview.missing() : why)
                + ".");
    sayHowToGoOn(json);
    return quit && !interview.done() ? Exit.OK : Exit.BAD_INPUT;
  }

  private void sayHowToGoOn(boolean json) {
    if (saved != null) {
      err().println("Go on with: raceway ask --resume " + save + " --save " + save);
    } else if (json) {
      err().println("The answers so far are in the output, under 'interview'.");
    } else {
      err().println("The output is the duty so far; put it in a file and go on with --resume.");
    }
  }

  private static Interview resumed(Raceway raceway, Path file) {
    Duty duty = Duties.read(file);
    String text = Files.isRegularFile(file) ? Documents.text(file) : "";
    try {
      return raceway.interview(InterviewFile.resume(duty, text, raceway::interview));
    } catch (BadInputException e) {
      throw e.in(file.toString());
    }
  }

  private void prepare(Path file, Interview start) throws IOException {
    if (file.toString().toLowerCase(Locale.ROOT).endsWith(".json")) {
      throw BadInputException.field("--save", "writes YAML; name a .yaml file");
    }
    boolean resumed = resume != null && Files.exists(file) && Files.isSameFile(file, resume);
    if (Files.isDirectory(file) || !Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
      write(file, InterviewFile.write(start));
    } else if (force || resumed) {
      err().println(file + " will be rewritten as you answer; other comments in it are not kept.");
      // Until an answer changes something, the file is left as it is.
      saved = resumed ? InterviewFile.write(start) : null;
    } else {
      throw new BadInputException(
              "already exists; add --resume " + file + " to continue it, or --force to replace it")
          .in(file.toString());
    }
  }

  private void keep(Interview interview) {
    soFar = interview;
    String text = InterviewFile.write(interview);
    if (save != null && !text.equals(saved)) {
      try {
        write(save, text);
      } catch (BadInputException e) {
        saved = null;
        err().println("raceway: " + e.getMessage() + "; the duty will be printed instead");
      }
    }
  }

  private void write(Path file, String text) {
    WholeFile.write(
        file,
        out -> {
          out.write(text.getBytes(StandardCharsets.UTF_8));
          return text;
        });
    saved = text;
  }

  private PrintWriter err() {
    return spec.commandLine().getErr();
  }
}
