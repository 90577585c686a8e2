package dev.wizardkit.examples;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
  private static final JavaClasses ALL =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.wizardkit");

  @Test
  void dependenciesPointOneWay() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .withOptionalLayers(true)
        .layer("examples")
        .definedBy("dev.wizardkit.examples..")
        .layer("web")
        .definedBy("dev.wizardkit.forms.web..")
        .layer("swing")
        .definedBy("dev.wizardkit.forms.swing..")
        .layer("admin")
        .definedBy("dev.wizardkit.forms.admin..")
        .layer("drafts")
        .definedBy("dev.wizardkit.forms.drafts..")
        .layer("binding")
        .definedBy("dev.wizardkit.forms.binding..")
        .layer("validation")
        .definedBy("dev.wizardkit.forms.validation..")
        .whereLayer("examples")
        .mayNotBeAccessedByAnyLayer()
        .whereLayer("web")
        .mayOnlyBeAccessedByLayers("examples")
        .whereLayer("swing")
        .mayOnlyBeAccessedByLayers("examples")
        .whereLayer("admin")
        .mayOnlyBeAccessedByLayers("examples")
        .whereLayer("drafts")
        .mayOnlyBeAccessedByLayers("examples", "web", "swing", "admin")
        .whereLayer("binding")
        .mayOnlyBeAccessedByLayers("examples", "web", "swing", "admin", "drafts")
        .check(ALL);
  }

  /** An API package and its machinery use each other: builders call down, and values come up. */
  @Test
  void packagesFormNoCycle() {
    slices()
        .matching("dev.wizardkit.(**)")
        .should()
        .beFreeOfCycles()
        .ignoreDependency(DescribedPredicate.alwaysTrue(), not(resideInAPackage("..internal..")))
        .check(ALL);
    slices()
        .matching("dev.wizardkit.(**)")
        .should()
        .beFreeOfCycles()
        .ignoreDependency(resideInAPackage("..internal.."), DescribedPredicate.alwaysTrue())
        .check(ALL);
  }

  /**
   * Each row names an API package, then its internal ones. None may use one that stands before it.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = ':',
      textBlock =
          """
    core: access run route state graph data
    forms.binding: content errors apply describe text wording
    forms.swing: panel step field input session widget
    forms.drafts: upload tools autosave session format migration mapping
    forms.admin: command audit export scope text
    forms.web: routing api template post detour control page command context identity body text http
    """)
  void machineryPointsOneWay(String api, String order) {
    List<String> packages =
        Stream.of(order.split(" "))
            .map(name -> "dev.wizardkit." + api + ".internal." + name + "..")
            .toList();
    classes()
        .that()
        .resideInAPackage("dev.wizardkit." + api + ".internal..")
        .should()
        .resideInAnyPackage(packages.toArray(String[]::new))
        .check(ALL);
    for (int i = 1; i < packages.size(); i++) {
      noClasses()
          .that()
          .resideInAPackage(packages.get(i))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages.subList(0, i).toArray(String[]::new))
          .allowEmptyShould(true)
          .check(ALL);
    }
  }

  @Test
  void coreNeedsOnlyTheJdkAndJSpecify() {
    classes()
        .that()
        .resideInAPackage("dev.wizardkit.core..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage("dev.wizardkit.core..", "java..", "org.jspecify..")
        .check(ALL);
  }

  @Test
  void coreSharesNoInternalsButItsDataModelAndAccess() {
    noClasses()
        .that()
        .resideOutsideOfPackages("dev.wizardkit.core", "dev.wizardkit.core.internal..")
        .should()
        .dependOnClassesThat(
            resideInAPackage("dev.wizardkit.core.internal..")
                .and(not(resideInAPackage("dev.wizardkit.core.internal.data..")))
                .and(not(resideInAPackage("dev.wizardkit.core.internal.access"))))
        .check(ALL);
  }

  /**
   * The jar's {@code drafts} command is the library's own, so that picocli stays out of the API.
   */
  @Test
  void examplesUseNoInternals() {
    noClasses()
        .that()
        .resideInAPackage("dev.wizardkit.examples..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("dev.wizardkit..internal..")
        .check(ALL.that(not(resideInAPackage("dev.wizardkit.examples.drafts"))));
    noClasses()
        .that()
        .resideInAPackage("dev.wizardkit.examples.drafts")
        .should()
        .dependOnClassesThat(
            resideInAPackage("dev.wizardkit..internal..")
                .and(not(resideInAPackage("..admin.internal.command"))))
        .check(ALL);
  }

  @Test
  void onlyTheWebViewLoadsServletsAndOnlySwingLoadsAwt() {
    noClasses()
        .that()
        .resideOutsideOfPackages("dev.wizardkit.forms.web..", "dev.wizardkit.examples..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("jakarta.servlet..")
        .check(ALL);
    noClasses()
        .that()
        .resideOutsideOfPackages("dev.wizardkit.forms.swing..", "dev.wizardkit.examples..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.awt..", "javax.swing..")
        .check(ALL);
  }

  @Test
  void noTwoClassesOfTheLibrariesShareAName() {
    assertThat(libraryFiles().map(JavaClass::getSimpleName)).doesNotHaveDuplicates();
  }

  @Test
  void noFolderHoldsMoreThanFortyFiveFiles() {
    assertThat(libraryFiles().collect(groupingBy(JavaClass::getPackageName, counting())))
        .allSatisfy((name, files) -> assertThat(files).as(name).isLessThan(45));
  }

  private static Stream<JavaClass> libraryFiles() {
    return ALL.stream()
        .filter(
            type ->
                type.isTopLevelClass()
                    && !type.getSimpleName().equals("package-info")
                    && !type.getPackageName().startsWith("dev.wizardkit.examples"));
  }
}
