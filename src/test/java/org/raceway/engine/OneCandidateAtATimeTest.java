package org.raceway.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.drools.drl.ast.descr.PatternDescr;
import org.drools.drl.ast.descr.RuleDescr;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.raceway.selection.Stage;
import org.raceway.selection.facts.Candidate;
import org.raceway.selection.facts.CandidateFact;

/** Candidates are rated in lots, so a rule that looked from one to another would miss most. */
class OneCandidateAtATimeTest {
  private static final Pattern EQUALITY = Pattern.compile("(\\w+) == \\$[\\w.()]+");

  @Test
  void noBuiltInRuleOfTheCandidateStagesLooksAtAnotherCandidate() {
    List<String> found = new ArrayList<>();
    SourceFile.rulesIn(Path.of("rules"), "rules").forEach(file -> found.addAll(comparing(file)));
    assertEquals(List.of(), found);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "exists Candidate(own) $c : Candidate()",
        "$c : Candidate() not Candidate(boreMm < $c.boreMm)",
        "$c : Candidate() not Candidate(family == $c.family, own)",
        "$c : Candidate() Life()",
        "$c : Candidate() List() from collect(Check())",
        "not Candidate(own)"
      })
  void aRuleThatDoesIsFound(String conditions) {
    assertEquals(List.of("house"), comparing(ranking(conditions)));
  }

  @Test
  void aRuleMayLookAtThePartner() {
    assertTrue(comparing(ranking("$c : Candidate() not Life(candidate == $c.partner)")).isEmpty());
  }

  private static SourceFile ranking(String conditions) {
    return new SourceFile(
        "house.drl",
        """
        package house;
        import java.util.List;
        import org.raceway.selection.facts.*;
        rule "house" agenda-group "ranking" when %s then end
        """
            .formatted(conditions));
  }

  private static List<String> comparing(SourceFile source) {
    DrlFile file = new DrlFile(source);
    assertEquals(List.of(), file.problems());
    List<String> ids = new ArrayList<>();
    for (int place = 0; place < file.rules().size(); place++) {
      RuleInfo rule = file.rules().get(place);
      if (runsInLots(rule) && !keepsToOne(file.descr().getRules().get(place), file)) {
        ids.add(rule.id());
      }
    }
    return ids;
  }

  private static boolean runsInLots(RuleInfo rule) {
    return Arrays.stream(Stage.values())
        .filter(stage -> stage.scope() == Stage.Scope.CANDIDATES)
        .anyMatch(stage -> stage.agendaGroup().equals(rule.stage()));
  }

  /** One plain pattern may choose the candidate; every other must be tied to it. */
  private static boolean keepsToOne(RuleDescr rule, DrlFile file) {
    List<PatternDescr> free =
        DrlFile.patterns(rule.getLhs()).stream()
            .filter(pattern -> pattern.getSource() == null && isFree(pattern, file))
            .toList();
    return free.size() == 1 && rule.getLhs().getDescrs().contains(free.get(0));
  }

  /** Whether it is about a candidate, and no field of it says which. */
  private static boolean isFree(PatternDescr pattern, DrlFile file) {
    Class<?> fact = file.imports().resolve(pattern.getObjectType()).orElseThrow();
    return aboutCandidate(fact)
        && DrlFile.constraints(pattern).stream()
            .map(constraint -> EQUALITY.matcher(constraint.getExpression().strip()))
            .filter(Matcher::matches)
            .map(equality -> equality.group(1))
            .map(field -> field.equals("this") ? fact : BareConstants.typeOf(field, fact))
            .noneMatch(OneCandidateAtATimeTest::aboutCandidate);
  }

  private static boolean aboutCandidate(Class<?> type) {
    return type == Candidate.class || (type != null && CandidateFact.class.isAssignableFrom(type));
  }
}
