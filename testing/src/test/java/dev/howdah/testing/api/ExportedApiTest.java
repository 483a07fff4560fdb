package dev.howdah.testing.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/**
 * Holds what the modules export against the listings in {@code api/}, whose README has the rules.
 */
class ExportedApiTest {
  private static final String UPDATE = System.getProperty("howdah.updateApi", "");
  private static final Pattern QUALIFIED_NAME =
      Pattern.compile("\\b(?:[a-z]\\w*\\.)+[A-Z][\\w$.]*\\w");

  private final List<ExportedModule> modules = ExportedModule.under(Path.of(".."));
  private final Map<Class<?>, String> javadoc = new HashMap<>();

  ExportedApiTest() throws Exception {
    for (ExportedModule module : modules) {
      for (Class<?> type : module.types()) {
        javadoc.put(type, module.javadocOf(type));
      }
    }
  }

  @TestFactory
  Stream<DynamicTest> eachModuleKeepsItsListing() {
    return modules.stream()
        .map(module -> DynamicTest.dynamicTest(module.name(), () -> check(module)));
  }

  @Test
  void eachListingHasItsModule() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("../api"))) {
      assertThat(files.filter(file -> file.toString().endsWith(".txt")).toList())
          .isSubsetOf(modules.stream().map(ExportedApiTest::fileOf).toList());
    }
  }

  @Test
  void everyExportedTypeHasJavadoc() {
    assertThat(javadoc.keySet())
        .isNotEmpty()
        .filteredOn(type -> javadoc.get(type).isEmpty())
        .isEmpty();
  }

  @Test
  void signaturesNameOnlyExportedAndJdkTypes() throws Exception {
    Set<String> exported =
        javadoc.keySet().stream().map(Class::getCanonicalName).collect(Collectors.toSet());
    for (ExportedModule module : modules) {
      boolean usesJunit = module.name().equals("dev.howdah.testing");
      assertThat(
              listing(module).stream()
                  .flatMap(line -> QUALIFIED_NAME.matcher(line).results())
                  .map(match -> match.group().replace('$', '.'))
                  .distinct())
          .filteredOn(name -> !exported.contains(name) && !name.startsWith("java."))
          .filteredOn(name -> !(usesJunit && name.startsWith("org.junit.")))
          .isEmpty();
    }
  }

  @Test
  void aChangedLineAndANewRequiredMethodAreIncompatible() {
    ApiChanges changes =
        ApiChanges.between(
            List.of("A: interface", "A: f() -> int"),
            List.of(
                "A: interface",
                "A: f() -> long",
                "A: g() -> int (required)",
                "B: h() -> int (required)"));
    assertThat(changes.incompatible())
        .containsExactly("- A: f() -> int", "+ A: g() -> int (required)");
    assertThat(changes.compatible())
        .containsExactly("+ A: f() -> long", "+ B: h() -> int (required)");
  }

  private void check(ExportedModule module) throws Exception {
    Path file = fileOf(module);
    List<String> actual = listing(module);
    ApiChanges changes =
        ApiChanges.between(Files.exists(file) ? Files.readAllLines(file) : List.of(), actual);
    if (!changes.incompatible().isEmpty() && !UPDATE.equals("incompatible")) {
      fail(module.name() + " has changed incompatibly; see api/README.md.\n" + changes.diff());
    } else if (UPDATE.equals("true") || UPDATE.equals("incompatible")) {
      Files.writeString(file, String.join("\n", actual) + "\n");
    } else if (!changes.compatible().isEmpty()) {
      fail(file + " is out of date; -Dhowdah.updateApi=true rewrites it.\n" + changes.diff());
    }
  }

  private static Path fileOf(ExportedModule module) {
    return Path.of("../api", module.name() + ".txt");
  }

  private List<String> listing(ExportedModule module) throws Exception {
    return module.types().stream()
        .flatMap(type -> ApiSignatures.of(type, isOpen(type)).stream())
        .toList();
  }

  private boolean isOpen(Class<?> type) {
    if (type.isInterface()) {
      return !type.isSealed()
          && !javadoc.getOrDefault(type, "").contains("Only Howdah implements it")
          && Stream.of(type.getInterfaces()).allMatch(this::isOpen);
    }
    return !Modifier.isFinal(type.getModifiers())
        && Stream.of(type.getDeclaredConstructors())
            .anyMatch(constructor -> ApiSignatures.isVisible(constructor.getModifiers()));
  }
}
