package org.raceway.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.drools.drl.ast.descr.AccumulateDescr;
import org.drools.drl.ast.descr.AnnotationDescr;
import org.drools.drl.ast.descr.AttributeDescr;
import org.drools.drl.ast.descr.BaseDescr;
import org.drools.drl.ast.descr.CollectDescr;
import org.drools.drl.ast.descr.ConditionalElementDescr;
import org.drools.drl.ast.descr.EvalDescr;
import org.drools.drl.ast.descr.ExprConstraintDescr;
import org.drools.drl.ast.descr.PackageDescr;
import org.drools.drl.ast.descr.PatternDescr;
import org.drools.drl.ast.descr.QueryDescr;
import org.drools.drl.ast.descr.RuleDescr;
import org.drools.drl.parser.DrlParser;
import org.drools.drl.parser.DroolsParserException;
import org.jspecify.annotations.Nullable;
import org.raceway.input.Suggestions;

/** A parsed DRL file: its rules as Drools describes them, and what is wrong with it so far. */
final class DrlFile {
  private static final Pattern QUOTED = Pattern.compile("\"(?:\\\\.|[^\"\\\\])*+\"");
  private static final List<String> ANNOTATIONS =
      List.of("id", "source", "basis", "table", "gap", "group");

  private final SourceFile source;
  private final Imports imports;
  private final PackageDescr descr;
  private final List<RuleInfo> rules = new ArrayList<>();
  private final List<Problem> problems = new ArrayList<>();

  DrlFile(SourceFile source) {
    this.source = source;
    imports = new Imports(source.text());
    descr = parse();
    if (problems.isEmpty()) {
      refuseUnsupported();
    }
    if (problems.isEmpty()) {
      descr.getRules().forEach(rule -> rules.add(info(rule)));
    }
  }

  SourceFile source() {
    return source;
  }

  Imports imports() {
    return imports;
  }

  PackageDescr descr() {
    return descr;
  }

  /** In the order of {@code descr().getRules()}. */
  List<RuleInfo> rules() {
    return rules;
  }

  List<Problem> problems() {
    return problems;
  }

  /** The rule as it is written, from {@code rule} to {@code end}. */
  String textOf(RuleDescr rule) {
    return source.text().substring(rule.getStartCharacter(), rule.getEndCharacter());
  }

  /** Every pattern below a condition, however deeply nested. */
  static List<PatternDescr> patterns(@Nullable BaseDescr condition) {
    List<PatternDescr> found = new ArrayList<>();
    if (condition instanceof PatternDescr pattern) {
      found.add(pattern);
      found.addAll(patterns(pattern.getSource()));
    } else if (condition instanceof AccumulateDescr accumulate) {
      found.addAll(patterns(accumulate.getInput()));
    } else if (condition instanceof CollectDescr collect) {
      found.addAll(patterns(collect.getInputPattern()));
    } else if (condition instanceof ConditionalElementDescr group) {
      group.getDescrs().forEach(part -> found.addAll(patterns(part)));
    }
    return found;
  }

  static List<ExprConstraintDescr> constraints(PatternDescr pattern) {
    return pattern.getConstraint().getDescrs().stream()
        .filter(ExprConstraintDescr.class::isInstance)
        .map(ExprConstraintDescr.class::cast)
        .toList();
  }

  /** The text of an annotation such as {@code @source("…")}; null if it is absent or blank. */
  static @Nullable String annotation(RuleDescr rule, String name) {
    AnnotationDescr annotation = rule.getAnnotation(name);
    Object value = annotation == null ? null : annotation.getValue();
    String text = value == null ? "" : value.toString().strip();
    if (text.length() > 1 && text.startsWith("\"") && text.endsWith("\"")) {
      text = text.substring(1, text.length() - 1).replace("\\\"", "\"");
    }
    return text.isBlank() ? null : text;
  }

  private PackageDescr parse() {
    DrlParser parser = new DrlParser();
    PackageDescr parsed = null;
    try {
      parsed = parser.parse(false, source.text());
    } catch (DroolsParserException e) {
      problems.add(new Problem(source.name(), 0, null, "cannot be parsed as DRL"));
    }
    // Later errors follow from the first.
    parser.getErrors().stream()
        .findFirst()
        .ifPresent(error -> problems.add(SyntaxErrors.explain(source, error)));
    return parsed == null ? new PackageDescr() : parsed;
  }

  private void refuseUnsupported() {
    refuse("declare", descr.getTypeDeclarations());
    refuse("declare", descr.getEnumDeclarations());
    refuse("global", descr.getGlobals());
    refuse("query", descr.getRules().stream().filter(QueryDescr.class::isInstance).toList());
    descr.getRules().forEach(rule -> refuseTernaries(rule, rule.getLhs()));
  }

  static String withoutStrings(String code) {
    return QUOTED.matcher(code).replaceAll("");
  }

  /** Drools drops such an eval without a word, so the rule would always fire. */
  private void refuseTernaries(RuleDescr rule, @Nullable BaseDescr condition) {
    if (condition instanceof EvalDescr eval) {
      if (withoutStrings(String.valueOf(eval.getContent())).contains("?")) {
        complain(rule, "eval cannot hold '? :'; write it with && and ||");
      }
    } else if (condition instanceof ConditionalElementDescr group) {
      group.getDescrs().forEach(part -> refuseTernaries(rule, part));
    }
  }

  private void refuse(String keyword, List<? extends BaseDescr> uses) {
    for (BaseDescr use : uses) {
      String reason = "'" + keyword + "' is not supported: use the facts of docs/rules.md";
      problems.add(new Problem(source.name(), use.getLine(), null, reason));
    }
  }

  private RuleInfo info(RuleDescr rule) {
    refuseMisspeltAnnotations(rule);
    String id = annotation(rule, "id");
    return new RuleInfo(
        id == null ? rule.getName() : id,
        rule.getName(),
        source.name(),
        rule.getLine(),
        annotation(rule, "table"),
        annotation(rule, "source"),
        basis(rule),
        stage(rule));
  }

  /** A rule with {@code @ID} would run beside the one that it is meant to replace. */
  private void refuseMisspeltAnnotations(RuleDescr rule) {
    for (String name : rule.getAnnotationNames()) {
      List<String> meant = Suggestions.closest(name.toLowerCase(Locale.ROOT), ANNOTATIONS);
      if (!ANNOTATIONS.contains(name)
          && !meant.isEmpty()
          && rule.getAnnotation(meant.get(0)) == null) {
        complain(rule, "@" + name + " means nothing; did you mean @" + meant.get(0) + "?");
      }
    }
  }

  private @Nullable Basis basis(RuleDescr rule) {
    String text = annotation(rule, "basis");
    Basis basis =
        Arrays.stream(Basis.values())
            .filter(each -> each.name().toLowerCase(Locale.ROOT).equals(text))
            .findFirst()
            .orElse(null);
    if (text != null && basis == null) {
      complain(rule, "@basis is catalog, standard, borrowed or judgement, not '" + text + "'");
    }
    return basis;
  }

  private String stage(RuleDescr rule) {
    AttributeDescr own = rule.getAttributes().get("agenda-group");
    AttributeDescr group = own == null ? descr.getAttribute("agenda-group") : own;
    if (group == null) {
      complain(rule, "has no agenda-group, so no step would ever fire it");
      return "";
    }
    return group.getValue().strip();
  }

  private void complain(RuleDescr rule, String reason) {
    problems.add(new Problem(source.name(), rule.getLine(), rule.getName(), reason));
  }
}
