package org.raceway.engine;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.drools.drl.ast.descr.BaseDescr;
import org.drools.drl.ast.descr.ExistsDescr;
import org.drools.drl.ast.descr.ExprConstraintDescr;
import org.drools.drl.ast.descr.PatternDescr;
import org.drools.drl.ast.descr.RuleDescr;
import org.raceway.catalog.Family;
import org.raceway.duty.Application;

/**
 * What a rule needs before it can fire, and what it may then insert. It errs on the safe side: a
 * condition of any but the plainest form counts as met, and any fact within its grasp as inserted.
 */
final class RuleOutline {
  private static final Pattern WORD = Pattern.compile("[\\w$]+");

  /** A whole constraint that compares a field with constants, perhaps binding it too. */
  private static final Pattern COMPARISON =
      Pattern.compile(
          "(?:\\$\\w+\\s*:\\s*)?([\\w.]+)\\s+(==|!=|in|not in)\\s+\\(?([A-Z_,\\s]+)\\)?");

  /** The facts that name a family whether or not the catalogue has a bearing of it. */
  private static final Set<String> ABOUT_FAMILIES = Set.of("Suited", "Unsuited");

  private static final Set<String> IS_OWN = Set.of("own", "candidate.own");

  private final String id;
  private final List<Class<?>> needs = new ArrayList<>();
  private final Set<Class<?>> makes = new HashSet<>();
  private final Set<Application> applications = EnumSet.allOf(Application.class);
  private final List<Set<Family>> familyChoices = new ArrayList<>();
  private final List<Set<Family>> bearingChoices = new ArrayList<>();
  private final Set<Family> familiesNamed;
  private boolean needsOwnBearing;

  RuleOutline(DrlFile file, int place) {
    RuleDescr rule = file.descr().getRules().get(place);
    id = file.rules().get(place).id();
    for (BaseDescr condition : rule.getLhs().getDescrs()) {
      Object needed =
          condition instanceof ExistsDescr exists && exists.getDescrs().size() == 1
              ? exists.getDescrs().get(0)
              : condition;
      if (needed instanceof PatternDescr pattern && pattern.getSource() == null) {
        file.imports().resolve(pattern.getObjectType()).ifPresent(fact -> need(pattern, fact));
      }
    }
    String consequence = DrlFile.withoutStrings(String.valueOf(rule.getConsequence()));
    familiesNamed = constants(Family.class, consequence);
    findMade(file, rule, consequence);
  }

  String id() {
    return id;
  }

  /** The final classes of which a fact must exist. */
  List<Class<?>> needs() {
    return needs;
  }

  Set<Class<?>> makes() {
    return makes;
  }

  /** Those that its consequence names. */
  Set<Family> familiesNamed() {
    return familiesNamed;
  }

  /** Given the suited families, and those of them that have bearings in the scope. */
  boolean admits(Scope scope, Set<Family> suited, Set<Family> stocked) {
    return applications.contains(scope.application())
        && (scope.ownBearings() || !needsOwnBearing)
        && familyChoices.stream().noneMatch(choice -> Collections.disjoint(choice, suited))
        && bearingChoices.stream().noneMatch(choice -> Collections.disjoint(choice, stocked));
  }

  private void need(PatternDescr pattern, Class<?> fact) {
    if (isOurs(fact) && Modifier.isFinal(fact.getModifiers())) {
      needs.add(fact);
    }
    for (ExprConstraintDescr constraint : DrlFile.constraints(pattern)) {
      needsOwnBearing |= IS_OWN.contains(constraint.getExpression().strip());
      Matcher comparison = COMPARISON.matcher(constraint.getExpression().strip());
      if (comparison.matches()) {
        Class<?> field = BareConstants.typeOf(comparison.group(1), fact);
        boolean negated = List.of("!=", "not in").contains(comparison.group(2));
        if (field == Family.class) {
          EnumSet<Family> named = constants(Family.class, comparison.group(3));
          boolean aboutFamily = ABOUT_FAMILIES.contains(fact.getSimpleName());
          (aboutFamily ? familyChoices : bearingChoices)
              .add(negated ? EnumSet.complementOf(named) : named);
        } else if (field == Application.class && !negated) {
          // A negated one is met by any duty until intake has filled in its application.
          applications.retainAll(constants(Application.class, comparison.group(3)));
        }
      }
    }
  }

  /** The classes that the consequence names, and those that any method named in the rule gives. */
  private void findMade(DrlFile file, RuleDescr rule, String consequence) {
    makes.addAll(typesIn(consequence, file));
    for (PatternDescr pattern : DrlFile.patterns(rule.getLhs())) {
      if (pattern.getSource() != null) {
        makes.addAll(typesIn(pattern.getObjectType(), file));
      }
    }
    String text = DrlFile.withoutStrings(file.textOf(rule));
    Set<String> words = words(text);
    Set<Class<?>> seen = typesIn(text, file);
    Deque<Class<?>> open = new ArrayDeque<>(seen);
    while (!open.isEmpty()) {
      for (Method method : open.remove().getMethods()) {
        if (words.contains(method.getName())) {
          for (Class<?> given : classesIn(method.getGenericReturnType())) {
            makes.add(given);
            if (seen.add(given)) {
              open.add(given);
            }
          }
        }
      }
    }
  }

  private static Set<Class<?>> typesIn(String code, DrlFile file) {
    Set<Class<?>> types = new HashSet<>();
    file.imports().classesIn(code).filter(RuleOutline::isOurs).forEach(types::add);
    return types;
  }

  private static List<Class<?>> classesIn(Type type) {
    List<Class<?>> classes = new ArrayList<>();
    if (type instanceof ParameterizedType generic) {
      classes.addAll(classesIn(generic.getRawType()));
      Arrays.stream(generic.getActualTypeArguments())
          .forEach(argument -> classes.addAll(classesIn(argument)));
    } else if (type instanceof Class<?> plain && isOurs(plain)) {
      classes.add(plain);
    }
    return classes;
  }

  private static <E extends Enum<E>> EnumSet<E> constants(Class<E> type, String code) {
    Set<String> words = words(code);
    EnumSet<E> named = EnumSet.allOf(type);
    named.removeIf(constant -> !words.contains(constant.name()));
    return named;
  }

  private static Set<String> words(String code) {
    return WORD.matcher(code).results().map(MatchResult::group).collect(Collectors.toSet());
  }

  private static boolean isOurs(Class<?> type) {
    return type.getName().startsWith("org.raceway.");
  }
}
