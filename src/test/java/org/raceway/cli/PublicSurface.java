package org.raceway.cli;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.raceway.Raceway;
import org.raceway.diagnosis.FailureReports;
import org.raceway.duty.Duties;
import org.raceway.duty.Fields;
import org.raceway.engine.RuleInfo;
import org.raceway.engine.RuleSet;
import org.raceway.engine.RuleSources;
import org.raceway.input.BadInputException;
import org.raceway.report.Json;

/** Everything that docs/library.md promises to keep, as one line each. */
final class PublicSurface {
  private static final Pattern OUR_TYPE = Pattern.compile("org\\.raceway\\.[\\w.$]+");
  private static final Pattern INTERNAL =
      Pattern.compile(
          "org\\.raceway\\.(engine\\.(?!Basis|Provenance|RuleInfo)|input\\.(?!BadInput)).*");
  private static final Pattern FLAG = Pattern.compile("(?m)^ {2,6}(?:-\\w, )?(--[a-z0-9-]+)");
  private static final Pattern COMMAND = Pattern.compile("(?m)^  ([a-z]+)  ");
  private static final Set<String> OF_ANY_TYPE =
      Set.of("toString", "hashCode", "equals", "values", "valueOf");

  private final Set<String> lines = new TreeSet<>();

  private PublicSurface() {}

  static Set<String> now() {
    PublicSurface surface = new PublicSurface();
    for (RuleInfo rule : RuleSet.load(RuleSources.builtIn()).rules()) {
      surface.lines.add("rule " + rule.id());
      surface.lines.add("stage " + rule.stage());
    }
    Fields.all().forEach(field -> surface.lines.add("field " + field.key()));
    surface.addCommand("");
    surface.addTypes();
    return surface.lines;
  }

  private void addCommand(String command) {
    String help = Cli.run((command + " --help").strip().split(" ")).out();
    FLAG.matcher(help)
        .results()
        .forEach(flag -> lines.add("command" + command + " " + flag.group(1)));
    int listed = help.indexOf("Commands:");
    if (listed >= 0) {
      String names = help.substring(listed).split("\\r?\\n\\r?\\n", -1)[0];
      COMMAND.matcher(names).results().forEach(name -> addCommand(command + " " + name.group(1)));
    }
  }

  private void addTypes() {
    Deque<Class<?>> open =
        new ArrayDeque<>(
            List.of(
                Raceway.class,
                Duties.class,
                Fields.class,
                Json.class,
                BadInputException.class,
                FailureReports.class));
    new ClassFileImporter()
        .withImportOption(new ImportOption.DoNotIncludeTests())
        .importPackages(
            "org.raceway.formula",
            "org.raceway.selection.facts",
            "org.raceway.diagnosis.facts",
            "org.raceway.interview.facts")
        .forEach(fact -> open.add(fact.reflect()));
    Set<Class<?>> seen = new HashSet<>();
    while (!open.isEmpty()) {
      Class<?> type = open.remove();
      if (Modifier.isPublic(type.getModifiers())
          && !INTERNAL.matcher(type.getName()).matches()
          && seen.add(type)) {
        for (String member : members(type)) {
          if (INTERNAL.matcher(member).find()) {
            continue;
          }
          lines.add(
              "java "
                  + (type.getName() + " " + member)
                      .replaceAll("(org\\.raceway|java\\.lang|java\\.util)\\.", ""));
          for (Matcher used = OUR_TYPE.matcher(member); used.find(); ) {
            open.add(load(used.group()));
          }
        }
      }
    }
  }

  private static List<String> members(Class<?> type) {
    List<String> members = new ArrayList<>();
    Stream.of(type.getFields())
        .forEach(
            field ->
                members.add(
                    field.getName()
                        + (field.isEnumConstant()
                            ? ""
                            : ": " + field.getGenericType().getTypeName())));
    for (Method method : type.getMethods()) {
      if (method.getDeclaringClass().getName().startsWith("org.raceway")
          && !method.isSynthetic()
          && !OF_ANY_TYPE.contains(method.getName())) {
        members.add(
            method.getName()
                + parameters(method)
                + ": "
                + method.getGenericReturnType().getTypeName());
      }
    }
    if (type.getPackageName().endsWith(".facts")) {
      for (Constructor<?> constructor : type.getConstructors()) {
        members.add("new" + parameters(constructor));
      }
    }
    return members;
  }

  private static String parameters(java.lang.reflect.Executable code) {
    return Stream.of(code.getGenericParameterTypes())
        .map(java.lang.reflect.Type::getTypeName)
        .collect(Collectors.joining(", ", "(", ")"));
  }

  private static Class<?> load(String name) {
    try {
      return Class.forName(name);
    } catch (ClassNotFoundException e) {
      throw new AssertionError(name, e);
    }
  }
}
