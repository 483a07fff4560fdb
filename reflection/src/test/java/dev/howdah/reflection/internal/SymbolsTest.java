package dev.howdah.reflection.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.howdah.reflection.ClassReflection;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class SymbolsTest {
  private static Map<SymbolKey, Long> fingerprints(String php) {
    return new SampleProject.Text("a.php", php).declarations().fingerprints();
  }

  @Test
  void onlyADeclarationChangesItsFingerprint() {
    Map<SymbolKey, Long> original =
        fingerprints("function f(X $a) {} class A { function m() {} function n() {} }");
    assertThat(
            fingerprints(
                "function f(X $a) { return\n1; } class A { function m() { f(2); } function n() {} }"))
        .isEqualTo(original);
    Map<SymbolKey, Long> documented =
        fingerprints(
            "function f(X $a) {} class A { /** @return int */ function m() {} function n() {} }");
    assertThat(documented.get(SymbolKey.ofFunction("f")))
        .isEqualTo(original.get(SymbolKey.ofFunction("f")));
    assertThat(documented.get(SymbolKey.ofClass("A")))
        .isNotEqualTo(original.get(SymbolKey.ofClass("A")));
    assertThat(fingerprints("use Y as X; function f(X $a) {}").get(SymbolKey.ofFunction("f")))
        .isNotEqualTo(original.get(SymbolKey.ofFunction("f")));
  }

  @Test
  void aBuiltinWinsAndThenTheFirstDeclaration() {
    SampleProject project =
        new SampleProject(
            "if (1) { function strlen() {} class A { const N = 1; } } else { class A { const N = 2; } } class_alias(A::class, 'B');");
    assertThat(project.reflection.findFunction("StrLen").isBuiltin()).isTrue();
    assertThat(project.constant("b", "N")).isEqualTo("1");
    assertThat(project.named("A").isA("B")).isTrue();
  }

  @Test
  void aNodeHasItsOwnClass() {
    SampleProject.Text unit =
        new SampleProject.Text(
            "src/a.php",
            "class A {} class A { const N = 2; }\nnew class extends A {};\nnew class {}; new class {};");
    ProjectReflection reflection =
        ListedSources.reflect(
            ReflectionOptions.builder().build(), List.of(unit.declarations()), List.of());
    List<ClassReflection> classes =
        unit.parse().classDeclarations().stream()
            .map(node -> reflection.declaredClass(unit, node))
            .toList();
    assertThat(classes)
        .extracting(ClassReflection::displayName)
        .containsExactly(
            "A",
            "A",
            "A@anonymous/src/a.php:3",
            "class@anonymous/src/a.php:4:1",
            "class@anonymous/src/a.php:4:2");
    assertThat(reflection.findClassConstant(classes.get(1).thisType(), "N")).isNotNull();
  }

  @Test
  void aLocatedFileIsReadWhenItsClassIsWanted() {
    List<String> asked = new ArrayList<>();
    SymbolLocator locator =
        name -> {
          asked.add(name);
          return List.of(new SampleProject.Text("vendor/Lib.php", "class Lib {}"));
        };
    ProjectReflection reflection =
        ListedSources.reflect(ReflectionOptions.builder().build(), List.of(), List.of(locator));
    assertThat(reflection.findClass("Exception")).isNotNull();
    assertThat(asked).isEmpty();
    assertThat(reflection.unitOf(reflection.findClass("Lib")).displayPath())
        .isEqualTo("vendor/Lib.php");
    assertThat(reflection.findClass("Other")).isNull();
  }

  @Test
  void aMissInAnotherCaseDoesNotHideALocatedClass() {
    SymbolLocator locator =
        name ->
            name.equals("Lib")
                ? List.of(new SampleProject.Text("Lib.php", "class Lib {}"))
                : List.of();
    ProjectReflection reflection =
        ListedSources.reflect(ReflectionOptions.builder().build(), List.of(), List.of(locator));
    assertThat(reflection.findClass("lib")).isNull();
    assertThat(reflection.findClass("Lib")).isNotNull();
    assertThat(reflection.findClass("EXCEPTION")).isSameAs(reflection.findClass("\\Exception"));
  }

  @Test
  void lookUpsAreRecordedAndDependentsFound() {
    SampleProject project =
        new SampleProject("const N = 1; class A { const M = N; } class B extends A {} class C {}");
    try (Lookups lookups = project.reflection.record()) {
      assertThat(project.constant("B", "M")).isEqualTo("1");
      assertThat(project.reflection.findFunction("missing")).isNull();
      assertThat(lookups.symbols())
          .containsExactly(SymbolKey.ofClass("B"), SymbolKey.ofFunction("missing"));
    }
    Map<SymbolKey, Set<SymbolKey>> dependencies = project.reflection.dependencies();
    assertThat(dependencies.get(SymbolKey.ofClass("B"))).contains(SymbolKey.ofClass("A"));
    assertThat(dependencies.get(SymbolKey.ofClass("A"))).contains(SymbolKey.ofConstant("N"));
    assertThat(dependencies).doesNotContainKey(SymbolKey.ofClass("C"));
  }
}
