package dev.howdah;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.assignableTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.equivalentTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.simpleName;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.dependencies.SliceRule;
import dev.howdah.php.PhpParser;
import dev.howdah.phpdoc.PhpDocParser;
import dev.howdah.reflection.ReflectionProvider;
import dev.howdah.types.Type;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the library's compiled classes to the arrows and invariants of the architecture page. */
class ArchitectureTest {
  private static final String PHP = "dev.howdah.php..";
  private static final String PHPDOC = "dev.howdah.phpdoc..";
  private static final String TYPES = "dev.howdah.types..";
  private static final String REFLECTION = "dev.howdah.reflection..";
  private static final String RULES = "dev.howdah.internal.rules..";
  private static final String KNOWLEDGE = "dev.howdah.internal.knowledge..";

  private static final JavaClasses LIBRARY =
      new ClassFileImporter()
          .importUrls(
              Stream.of(
                      PhpParser.class,
                      PhpDocParser.class,
                      Type.class,
                      ReflectionProvider.class,
                      Howdah.class)
                  .map(member -> member.getProtectionDomain().getCodeSource().getLocation())
                  .toList());

  @Test
  void modulesUseOnlyThoseBelowThem() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("php-parser")
        .definedBy(PHP)
        .layer("phpdoc-parser")
        .definedBy(PHPDOC)
        .layer("types")
        .definedBy(TYPES)
        .layer("reflection")
        .definedBy(REFLECTION)
        .layer("core")
        .definedBy(
            resideInAPackage("dev.howdah..")
                .and(not(resideInAnyPackage(PHP, PHPDOC, TYPES, REFLECTION))))
        .whereLayer("php-parser")
        .mayNotAccessAnyLayer()
        .whereLayer("phpdoc-parser")
        .mayNotAccessAnyLayer()
        .whereLayer("types")
        .mayNotAccessAnyLayer()
        .whereLayer("reflection")
        .mayOnlyAccessLayers("php-parser", "phpdoc-parser", "types")
        .check(LIBRARY);
  }

  @Test
  void packagesFormNoCyclesBehindTheirFacades() {
    SliceRule rule = slices().matching("dev.(**)").should().beFreeOfCycles();
    for (String module : List.of("", ".php", ".phpdoc", ".types", ".reflection")) {
      String facade = "dev.howdah" + module;
      rule =
          rule.ignoreDependency(resideInAPackage(facade), resideInAPackage(facade + ".internal.."));
    }
    rule.check(LIBRARY);
  }

  @Test
  void rulesAndKnowledgeSeeTheEngineOnlyThroughPublicInterfaces() {
    DescribedPredicate<JavaClass> helpers =
        resideInAnyPackage(
                RULES,
                KNOWLEDGE,
                "dev.howdah.internal.common",
                "dev.howdah.internal.extension",
                "dev.howdah.internal.pcre",
                "dev.howdah.php.internal.text",
                "dev.howdah.types.internal.rewriting",
                "dev.howdah.types.internal.support")
            .or(simpleName("InfixTypes"));
    noClasses()
        .that()
        .resideInAnyPackage(RULES, KNOWLEDGE)
        .should()
        .dependOnClassesThat(resideInAPackage("dev.howdah..internal..").and(not(helpers)))
        .check(LIBRARY);
  }

  @Test
  void sharedHelpersDoNotLeadBackToTheEngine() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "dev.howdah.internal.common",
            "dev.howdah.internal.extension",
            "dev.howdah.internal.pcre")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("dev.howdah.internal.flow..")
        .check(LIBRARY);
  }

  @Test
  void theLibraryNeitherPrintsNorExitsNorStartsProcesses() {
    Set<String> calls = Set.of("exit", "halt", "exec", "console", "printStackTrace", "dumpStack");
    noClasses()
        .should()
        .accessField(System.class, "out")
        .orShould()
        .accessField(System.class, "err")
        .orShould()
        .dependOnClassesThat()
        .belongToAnyOf(ProcessBuilder.class)
        .orShould()
        .accessTargetWhere(
            describe(
                "one of " + new TreeSet<>(calls),
                access ->
                    calls.contains(access.getName())
                        && (access.getTargetOwner().getPackageName().equals("java.lang")
                            || access.getTargetOwner().isAssignableTo(Throwable.class))))
        .check(LIBRARY);
  }

  @Test
  void staticFieldsAreConstants() {
    DescribedPredicate<JavaClass> containers =
        resideInAPackage("java.util.concurrent..")
            .or(assignableTo(ThreadLocal.class))
            .or(assignableTo(Appendable.class));
    fields()
        .that()
        .areStatic()
        .and()
        .doNotHaveModifier(JavaModifier.SYNTHETIC)
        .should()
        .beFinal()
        .andShould()
        .notHaveRawType(containers)
        .check(LIBRARY);
  }

  @Test
  void onlyTypesKnowsTheClassesOfTypes() {
    noClasses()
        .that()
        .resideOutsideOfPackage(TYPES)
        .should()
        .dependOnClassesThat(assignableTo(Type.class).and(not(equivalentTo(Type.class))))
        .check(LIBRARY);
  }
}
