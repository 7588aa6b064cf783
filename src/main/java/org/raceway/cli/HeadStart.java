package org.raceway.cli;

import java.util.List;
import java.util.Objects;
import org.raceway.duty.Application;
import org.raceway.duty.Duty;
import org.raceway.engine.RuleSet;
import org.raceway.engine.RuleSources;
import org.raceway.engine.Scope;
import org.raceway.input.ResultTrees;
import org.raceway.selection.Assessment;
import org.raceway.selection.CheckResult;
import org.raceway.selection.Selection;
import org.raceway.selection.Selector;
import org.raceway.selection.TraceStep;

/** Does slow set-up on another core while the options, duty and catalogue are read. */
final class HeadStart {
  private HeadStart() {}

  /** Starts if the command looks as if it will select or check with the built-in rules. */
  static void on(String[] args) {
    for (String arg : args) {
      if (arg.startsWith("--rules") || arg.startsWith("--extra-rules")) {
        return;
      }
    }
    switch (args.length == 0 ? "" : args[0]) {
      case "select", "check", "batch", "serve" -> start(() -> Selector.prepare(builtIn()));
      default -> {}
    }
  }

  /**
   * Starts on the rules of the duty's likely application, and then on the writer of the answer. A
   * wrong guess only costs time.
   */
  static void on(Duty duty, boolean ownBearings, boolean json) {
    Application application = Objects.requireNonNullElse(duty.application(), Application.SHAFT);
    start(
        () -> {
          Selector.prepare(builtIn(), new Scope(application, ownBearings));
          if (json) {
            List.of(Selection.class, Assessment.class, CheckResult.class, TraceStep.class)
                .forEach(ResultTrees.mapper()::writerFor);
          }
        });
  }

  private static RuleSet builtIn() {
    return RuleSet.load(RuleSources.builtIn());
  }

  private static void start(Runnable work) {
    Thread thread = new Thread(work, "head-start");
    thread.setDaemon(true);
    // The command meets the same failure, and reports it.
    thread.setUncaughtExceptionHandler((failed, failure) -> {});
    thread.start();
  }
}
