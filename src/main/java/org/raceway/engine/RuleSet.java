package org.raceway.engine;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.raceway.catalog.Family;
import org.slf4j.LoggerFactory;

/** A set of compiled rules. Thread-safe. */
public final class RuleSet {
  static {
    // SLF4J warns on stderr if Drools first logs from two threads at once, so start it on one.
    LoggerFactory.getILoggerFactory();
  }

  private static @Nullable RuleSet builtIn;

  private final LoadedRules loaded;
  private final Networks networks;
  private final RuleTexts texts;
  private final @Nullable Consumer<RuleInfo> observer;

  private RuleSet(
      LoadedRules loaded,
      Networks networks,
      RuleTexts texts,
      @Nullable Consumer<RuleInfo> observer) {
    this.texts = texts;
    this.loaded = loaded;
    this.networks = networks;
    this.observer = observer;
  }

  /**
   * Loads the rules, compiling those that are neither built in nor cached.
   *
   * @throws org.raceway.input.BadInputException if a folder holds no rules or a rule has a mistake
   */
  public static RuleSet load(RuleSources sources) {
    return sources.isBuiltIn() ? builtIn() : of(RuleLoader.load(sources));
  }

  /** Shared, so that the bases that one thread builds ahead serve every other. */
  private static synchronized RuleSet builtIn() {
    if (builtIn == null) {
      LoadedRules loaded = RuleLoader.load(RuleSources.builtIn());
      builtIn = new RuleSet(loaded, Networks.ofBuiltIn(loaded), new RuleTexts(loaded), null);
    }
    return builtIn;
  }

  private static RuleSet of(LoadedRules loaded) {
    return new RuleSet(loaded, Networks.of(loaded), new RuleTexts(loaded), null);
  }

  /** Where these rules came from. */
  public RuleSources sources() {
    return loaded.sources();
  }

  /** The rules in force, by file and line. A replacement stands in the place of the original. */
  public List<RuleInfo> rules() {
    return List.copyOf(loaded.byId().values());
  }

  /** The rules that are not in force because a later one has their id. */
  public List<RuleInfo> replaced() {
    return loaded.units().stream()
        .flatMap(each -> each.unit().rules().stream())
        .filter(rule -> !loaded.inForce(rule))
        .toList();
  }

  /** The rule with that id. */
  public Optional<RuleInfo> rule(String id) {
    return Optional.ofNullable(loaded.byId().get(id));
  }

  /** A short hash of the text of the rules. */
  public String fingerprint() {
    return loaded.fingerprint();
  }

  /** The rules of some stages, ready to fire. Each such base is built once, on first use. */
  public RuleBase base(Set<String> stages) {
    return new RuleBase(networks.of(stages), observer);
  }

  /**
   * The same rules for a selection among bearings of these families. Its bases may leave out what
   * such a selection cannot fire.
   */
  public RuleSet within(Scope scope, Set<Family> families) {
    return new RuleSet(loaded, networks.within(scope, families), texts, observer);
  }

  /** A base of just these rules, built anew, to try them apart from the rest of their stage. */
  public RuleBase baseOf(List<RuleInfo> some) {
    Set<String> stages = some.stream().map(RuleInfo::stage).collect(Collectors.toSet());
    return new RuleBase(new Network(loaded, stages, Set.copyOf(some)::contains), observer);
  }

  /** The wanted rules as they are written, in the order of {@link #rules()}. Parses their files. */
  public List<RuleText> texts(Predicate<RuleInfo> wanted) {
    return texts.of(wanted);
  }

  /** These rules, but with the rule of that id as the other set has it, or lacks it. */
  public RuleSet withRuleOf(RuleSet other, String id) {
    return of(loaded.withRuleOf(other.loaded, id));
  }

  /** The same rules and bases, telling {@code onFire} of each firing on the thread that fires. */
  public RuleSet observed(Consumer<RuleInfo> onFire) {
    return new RuleSet(
        loaded, networks, texts, observer == null ? onFire : observer.andThen(onFire));
  }

  /** The same rules and bases without observers, for trial runs that are no part of an answer. */
  public RuleSet unobserved() {
    return new RuleSet(loaded, networks, texts, null);
  }

  /** The case files that come with these rules: the built-in ones, and those in their folders. */
  public List<SourceFile> cases() {
    List<SourceFile> files = new ArrayList<>();
    List<Path> folders = new ArrayList<>(sources().extra());
    Path replacement = sources().replacement();
    if (replacement == null) {
      files.addAll(SourceFile.shipped("rules/cases"));
    } else {
      folders.add(0, replacement);
    }
    for (Path folder : folders) {
      Path cases = folder.resolve("cases");
      if (Files.isDirectory(cases)) {
        files.addAll(SourceFile.casesIn(cases, cases.toString()));
      }
    }
    return files;
  }
}
