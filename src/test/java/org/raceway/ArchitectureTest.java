package org.raceway;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.GeneralCodingRules;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final String ROOT = "org.raceway";

  /** A package may use its own line and those before it. The empty name is the front door. */
  private static final List<Set<String>> LAYERS =
      List.of(
          Set.of("units", "formula", "packaging"),
          Set.of("input"),
          Set.of("catalog", "duty"),
          Set.of("engine"),
          Set.of("selection", "diagnosis", "interview", "audit"),
          Set.of(""),
          Set.of("report", "batch", "web", "cli"));

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(location -> !location.contains("/test-classes/"))
          .importPackages(ROOT);

  @Test
  void packagesUseOnlyTheLayersBeneathThem() {
    List<String> violations = new ArrayList<>();
    for (JavaClass origin : CLASSES) {
      int layer = layerOf(origin);
      origin.getDirectDependenciesFromSelf().stream()
          .filter(use -> use.getTargetClass().getPackageName().startsWith(ROOT))
          .filter(use -> layerOf(use.getTargetClass()) > layer)
          .forEach(use -> violations.add(use.getDescription()));
    }
    assertEquals(List.of(), violations);
  }

  @Test
  void packagesFormNoCycles() {
    slices().matching(ROOT + ".(*)..").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void onlyTheEngineKnowsDrools() {
    noClasses()
        .that()
        .resideOutsideOfPackage(ROOT + ".engine..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.drools..", "org.kie..")
        .check(CLASSES);
  }

  @Test
  void onlyProgramsPrint() {
    noClasses()
        .that()
        .resideOutsideOfPackage(ROOT + ".cli..")
        .and()
        .haveNameNotMatching(".*\\.(Precompiler|CatalogIndexer)")
        .should(GeneralCodingRules.ACCESS_STANDARD_STREAMS)
        .check(CLASSES);
  }

  private static int layerOf(JavaClass type) {
    String name = type.getPackageName().substring(ROOT.length()).replaceAll("^\\.(\\w+).*", "$1");
    for (int layer = 0; layer < LAYERS.size(); layer++) {
      if (LAYERS.get(layer).contains(name)) {
        return layer;
      }
    }
    throw new AssertionError("Give " + type.getPackageName() + " a layer in ArchitectureTest");
  }
}
