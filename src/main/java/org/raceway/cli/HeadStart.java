package org.raceway.cli;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.raceway.duty.Application;
import org.raceway.duty.Duty;
import org.raceway.engine.RuleSet;
import org.raceway.engine.RuleSources;
import org.raceway.engine.Scope;
import org.raceway.selection.Selector;

/** Builds the built-in rules on another core while the options, duty and catalogue are read. */
final class HeadStart extends Thread {
  private final @Nullable Scope scope;

  private HeadStart(@Nullable Scope scope) {
    super("head-start");
    this.scope = scope;
    setDaemon(true);
  }

  /** Starts if the command looks as if it will select or check with the built-in rules. */
  static void on(String[] args) {
    for (String arg : args) {
      if (arg.startsWith("--rules") || arg.startsWith("--extra-rules")) {
        return;
      }
    }
    switch (args.length == 0 ? "" : args[0]) {
      case "select", "check", "batch", "serve" -> new HeadStart(null).start();
      default -> {}
    }
  }

  /** Starts on the rules of the duty's likely application. A wrong guess only costs time. */
  static void on(Duty duty, boolean ownBearings) {
    Application application = Objects.requireNonNullElse(duty.application(), Application.SHAFT);
    new HeadStart(new Scope(application, ownBearings)).start();
  }

  @Override
  public void run() {
    try {
      RuleSet rules = RuleSet.load(RuleSources.builtIn());
      if (scope == null) {
        Selector.prepare(rules);
      } else {
        Selector.prepare(rules, scope);
      }
    } catch (RuntimeException ignored) {
      // The command meets the same failure, and reports it.
    }
  }
}
